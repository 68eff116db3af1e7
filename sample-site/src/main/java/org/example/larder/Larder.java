package org.example.larder;

import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/// A cache that fetches what it lacks, and forgets what is old or seldom read. It is safe to share between threads.
///
/// ```java run
/// var shouted = Larder
///     .<String, String>builder()
///     .maxEntries(100)
///     .build(String::toUpperCase);
/// shouted.get("tea"); // => "TEA"
/// ```
///
/// @param <K> the keys, which must be immutable
/// @param <V> the values
public final class Larder<K, V> {
    private record Entry<V>(V value, Instant written) {}

    private final Map<K, Entry<V>> entries = new LinkedHashMap<>(16, 0.75f, true);
    private final Function<? super K, ? extends V> loader;
    private final int maxEntries;
    private final Duration lifetime;
    private final boolean staleOnError;
    private long hits;
    private long misses;

    private Larder(Builder<K, V> settings, Function<? super K, ? extends V> loader) {
        this.loader = loader;
        this.maxEntries = settings.maxEntries;
        this.lifetime = settings.lifetime;
        this.staleOnError = settings.staleOnError;
    }

    /// Starts to set up a cache.
    public static <K, V> Builder<K, V> builder() {
        return new Builder<>();
    }

    /// Gives the value of a key, and fetches it if it is missing or has [expired][Builder#expireAfter].
    ///
    /// @param key what the loader is asked for
    /// @return the cached or the fetched value
    /// @throws LoadFailed if the loader throws
    public synchronized V get(K key) {
        Entry<V> cached = entries.get(key);
        if (cached != null && Duration.between(cached.written(), Instant.now()).compareTo(lifetime) < 0) {
            hits++;
            return cached.value();
        }
        misses++;
        V value;
        try {
            value = loader.apply(key);
        } catch (RuntimeException e) {
            if (cached != null && staleOnError) {
                return cached.value();
            }
            throw new LoadFailed(key, e);
        }
        entries.put(key, new Entry<>(value, Instant.now()));
        if (entries.size() > maxEntries) {
            entries.remove(entries.keySet().iterator().next());
        }
        return value;
    }

    /// Drops an entry, so that the next [#get] fetches it again.
    public synchronized void invalidate(K key) {
        entries.remove(key);
    }

    /// {@return how many entries the cache holds}
    public synchronized int size() {
        return entries.size();
    }

    /// {@return a snapshot of the counters}
    public synchronized Stats stats() {
        return new Stats(hits, misses);
    }

    /// The settings of a cache. They are fixed once it is built.
    public static final class Builder<K, V> {
        private int maxEntries = 1_000;
        private Duration lifetime = Duration.ofSeconds(Long.MAX_VALUE);
        private boolean staleOnError;

        private Builder() {}

        /// Sets the most entries that the cache holds. Beyond that, the one that was read longest ago goes.
        ///
        /// @param most 1,000 by default
        public Builder<K, V> maxEntries(int most) {
            maxEntries = most;
            return this;
        }

        /// Sets how long an entry lives after it was *written*. Reads do not extend its life.
        ///
        /// @param lifetime for ever by default
        /// @since 2.0
        public Builder<K, V> expireAfter(Duration lifetime) {
            this.lifetime = lifetime;
            return this;
        }

        /// Sets how many seconds an entry lives.
        ///
        /// @deprecated Use [#expireAfter], which names its unit.
        @Deprecated(since = "2.0")
        public Builder<K, V> ttl(long seconds) {
            return expireAfter(Duration.ofSeconds(seconds));
        }

        /// Serves the expired value when a load fails, in place of a [LoadFailed].
        public Builder<K, V> staleOnError() {
            staleOnError = true;
            return this;
        }

        /// Makes the cache.
        ///
        /// @param loader fetches a missing value, on the thread that asked for it
        public Larder<K, V> build(Function<? super K, ? extends V> loader) {
            return new Larder<>(this, loader);
        }
    }
}
