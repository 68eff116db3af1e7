package org.anymark.site.support;

import static java.util.Objects.requireNonNull;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is computed on first use, once, whichever thread asks. */
public final class Lazy<T> implements Supplier<T> {
    private @Nullable Supplier<T> supplier;
    private volatile @Nullable T value;

    /** @param supplier runs at most once, unless it throws, and must not give null */
    public Lazy(Supplier<T> supplier) {
        this.supplier = supplier;
    }

    @Override
    public T get() {
        T known = value;
        return known != null ? known : compute();
    }

    private synchronized T compute() {
        T known = value;
        if (known == null) {
            known = requireNonNull(supplier).get();
            value = known;
            // The supplier may hold on to a whole build.
            supplier = null;
        }
        return known;
    }
}
