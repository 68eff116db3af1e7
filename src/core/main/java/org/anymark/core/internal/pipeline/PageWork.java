package org.anymark.core.internal.pipeline;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.anymark.core.internal.host.PageRunner;
import org.anymark.site.model.Source;

/** Spreads the work on pages over threads, and tells of the progress. */
record PageWork(PageRunner runner, Progress progress) {
    void forEach(String stage, List<? extends Source> pages, IntConsumer task) {
        AtomicInteger done = new AtomicInteger();
        runner.forEach(pages, index -> {
            task.accept(index);
            progress.advance(stage, done.incrementAndGet(), pages.size());
        });
    }
}
