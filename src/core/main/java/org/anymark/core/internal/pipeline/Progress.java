package org.anymark.core.internal.pipeline;

/** Hears of each page that has passed a stage, on any thread. */
@FunctionalInterface
public interface Progress {
    void advance(String stage, int done, int total);
}
