package org.anymark.core.internal.host;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.anymark.site.support.Lazy;

/** What plugins keep from one build to the next. A value that a whole build has not asked for is dropped. */
public final class PluginCache {
    private record Key(Class<?> plugin, Object key) {}

    private volatile Map<Key, Supplier<?>> previous = Map.of();
    private volatile Map<Key, Supplier<?>> current = new ConcurrentHashMap<>();

    private final Optional<PluginCache> original;

    /** @param original for a translation, the cache of the language that it translates */
    public PluginCache(Optional<PluginCache> original) {
        this.original = original;
    }

    /** The cache of a plugin whose results are the same in all languages. */
    PluginCache shared() {
        return original.orElse(this);
    }

    public void startBuild() {
        if (!current.isEmpty()) {
            previous = current;
            current = new ConcurrentHashMap<>();
        }
    }

    @SuppressWarnings("unchecked") // A plugin uses one key for one type.
    <T> T get(Class<?> plugin, Object key, Supplier<T> work) {
        Supplier<?> value =
                current.computeIfAbsent(new Key(plugin, key), both -> previous.getOrDefault(both, new Lazy<>(work)));
        return (T) value.get();
    }
}
