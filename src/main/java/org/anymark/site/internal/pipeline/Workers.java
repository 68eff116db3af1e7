package org.anymark.site.internal.pipeline;

/**
 * How a build does its work.
 *
 * @param isRepeated whether later builds will want to reuse this one's results
 */
public record Workers(int threads, Progress progress, boolean isRepeated) {
    /** Hears of each page that has passed a stage, on any thread. */
    @FunctionalInterface
    public interface Progress {
        void advance(String stage, int done, int total);
    }
}
