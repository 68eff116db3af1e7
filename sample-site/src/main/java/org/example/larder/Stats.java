package org.example.larder;

/// A cache's counters at one moment.
///
/// @param hits the reads that the cache answered itself
/// @param misses the reads that called the loader
public record Stats(long hits, long misses) {
    /// {@return the share of reads that were hits, from 0 to 1} It is 0 before the first read.
    public double hitRate() {
        return hits == 0 ? 0 : (double) hits / (hits + misses);
    }
}
