package org.anymark.core.internal.host;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.IntConsumer;
import org.anymark.site.model.Location;
import org.anymark.site.model.Source;
import org.jspecify.annotations.Nullable;

/**
 * Takes pages through a stage on several threads. A page that meets a serial plugin waits there until all earlier
 * pages are done, so that plugin sees exactly what one thread would show it. Pages are claimed in order, so the
 * earliest unfinished one never waits.
 */
public final class PageRunner {
    private record Ticket(Run run, int index) {}

    @SuppressWarnings("ThreadLocalUsage") // Each ticket is removed when its page is done.
    private final ThreadLocal<Ticket> ticket = new ThreadLocal<>();

    private final int threads;
    private final RunningCode running;

    public PageRunner(int threads, RunningCode running) {
        this.running = running;
        this.threads = threads;
    }

    /** Runs the task for each page's index. If tasks throw, it rethrows for the earliest page. */
    public void forEach(List<? extends Source> pages, IntConsumer task) {
        Run run = new Run(pages, task);
        List<Thread> helpers = new ArrayList<>();
        for (int i = 1; i < Math.min(threads, pages.size()); i++) {
            Thread helper = new Thread(run, "anymark-pages-" + i);
            helper.setDaemon(true);
            helper.start();
            helpers.add(helper);
        }
        run.run();
        run.awaitAll(helpers);
    }

    void awaitTurn() {
        Ticket current = ticket.get();
        if (current != null) {
            current.run().awaitTurn(current.index());
        }
    }

    Optional<String> currentPage() {
        return Optional.ofNullable(ticket.get())
                .map(current -> current.run().pages.get(current.index()).path());
    }

    private final class Run implements Runnable {
        private final List<? extends Source> pages;
        private final IntConsumer task;
        private final BitSet done = new BitSet();
        private int claimed;
        private int turn;
        private int failedIndex = Integer.MAX_VALUE;
        private @Nullable Throwable failure;

        Run(List<? extends Source> pages, IntConsumer task) {
            this.pages = pages;
            this.task = task;
        }

        @Override
        public void run() {
            for (int index = claim(); index < pages.size(); index = claim()) {
                Throwable thrown = null;
                ticket.set(new Ticket(this, index));
                try {
                    runTask(index);
                } catch (RuntimeException | Error e) {
                    thrown = e;
                }
                ticket.remove();
                finish(index, thrown);
            }
        }

        private void runTask(int index) {
            Source page = pages.get(index);
            running.run(
                    Optional.empty(),
                    "on " + page.path(),
                    Location.startOf(page.file().orElse(Path.of(""))),
                    () -> {
                        task.accept(index);
                        return page;
                    });
        }

        private synchronized int claim() {
            return failure == null ? claimed++ : pages.size();
        }

        private synchronized void finish(int index, @Nullable Throwable thrown) {
            if (thrown != null && index < failedIndex) {
                failedIndex = index;
                failure = thrown;
            }
            done.set(index);
            turn = done.nextClearBit(turn);
            notifyAll();
        }

        synchronized void awaitTurn(int index) {
            try {
                while (turn < index) {
                    wait();
                }
            } catch (InterruptedException e) {
                throw interrupted();
            }
            if (failedIndex < index) {
                throw new CancellationException("an earlier page failed");
            }
        }

        void awaitAll(List<Thread> helpers) {
            try {
                for (Thread helper : helpers) {
                    helper.join();
                }
            } catch (InterruptedException e) {
                finish(0, interrupted());
            }
            rethrow();
        }

        private synchronized void rethrow() {
            if (failure instanceof RuntimeException exception) {
                throw exception;
            }
            if (failure instanceof Error error) {
                throw error;
            }
        }

        private static CancellationException interrupted() {
            Thread.currentThread().interrupt();
            return new CancellationException("the build was interrupted");
        }
    }
}
