package org.anymark.site.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Ends a piece of work because of errors that are already put in the user's terms. A build does not throw it, but
 * returns the diagnostics in its result. A plugin may throw it, or let it pass, to end the build with these diagnostics.
 */
public class SiteException extends RuntimeException {
    private final List<Diagnostic> diagnostics;

    /**
     * It has no stack trace of its own, since the diagnostics say where the mistake is.
     *
     * @param diagnostics at least one error
     * @param cause the exception behind the first of them, if there is one
     */
    public SiteException(List<Diagnostic> diagnostics, @Nullable Throwable cause) {
        super(diagnostics.get(0).message(), cause, false, false);
        this.diagnostics = List.copyOf(diagnostics);
    }

    /** The errors; at least one. */
    public final List<Diagnostic> diagnostics() {
        return diagnostics;
    }
}
