package org.anymark.preview.internal;

import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.anymark.site.internal.shared.FileStamp;
import org.anymark.site.support.FileNames;

/** Gathers file events into batches. A save is several events and a branch switch thousands, so it waits for quiet. */
final class Changes {
    private static final long QUIET_MILLIS = 6;
    /** Some editors empty a file or move it away before they write it, so such a state gets time to pass. */
    private static final long UNSETTLED_MILLIS = 50;

    private static final long LONGEST_NANOS = TimeUnit.MILLISECONDS.toNanos(500);
    private static final int FEW = 8;

    /**
     * @param mayHaveMissed whether events were lost or folders moved, so that only the disk can tell what changed
     */
    record Batch(Set<Path> paths, boolean mayHaveMissed) {}

    private Set<Path> paths = new HashSet<>();
    private boolean mayHaveMissed;
    private long events;
    private boolean isTakerWaiting;
    private long pendingSinceNanos;
    private OptionalLong codeChangedAtNanos = OptionalLong.empty();

    synchronized void add(Path path) {
        if (FileNames.name(path).matches("(?i).*\\.(java|jar|ya?ml)")) {
            codeChangedAtNanos = OptionalLong.of(System.nanoTime());
        }
        signal();
        paths.add(path);
    }

    synchronized void mayHaveMissed() {
        signal();
        mayHaveMissed = true;
    }

    /** Whether a change has been waiting for longer than any batch takes to gather. */
    synchronized boolean isOverdue() {
        return isPending() && System.nanoTime() - pendingSinceNanos > 2 * LONGEST_NANOS;
    }

    /** The time since a plugin or the settings last changed, if they ever did. */
    synchronized Optional<Duration> sinceCodeChanged() {
        if (codeChangedAtNanos.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(Duration.ofNanos(System.nanoTime() - codeChangedAtNanos.getAsLong()));
    }

    /** Blocks until something has changed and the disk is quiet again. */
    Batch take() throws InterruptedException {
        long seen = awaitFirst();
        long start = System.nanoTime();
        while (System.nanoTime() - start < LONGEST_NANOS) {
            Thread.sleep(QUIET_MILLIS);
            if (count() == seen && isUnsettled()) {
                Thread.sleep(UNSETTLED_MILLIS);
            }
            if (count() == seen) {
                break;
            }
            seen = count();
        }
        return drain();
    }

    /** Blocks from the first sign of a change until its batch has been dealt with, so as to leave that the processor. */
    synchronized void giveWay() throws InterruptedException {
        while (!isTakerWaiting) {
            wait();
        }
    }

    private boolean isPending() {
        return !paths.isEmpty() || mayHaveMissed;
    }

    private void signal() {
        if (!isPending()) {
            pendingSinceNanos = System.nanoTime();
        }
        isTakerWaiting = false;
        events++;
        notifyAll();
    }

    private synchronized long awaitFirst() throws InterruptedException {
        while (!isPending()) {
            isTakerWaiting = true;
            notifyAll();
            wait();
        }
        return events;
    }

    private synchronized long count() {
        return events;
    }

    private synchronized boolean isUnsettled() {
        return mayHaveMissed
                || paths.size() > FEW
                || paths.stream().anyMatch(path -> FileStamp.of(path).size() <= 0 && isSource(FileNames.name(path)));
    }

    private static boolean isSource(String name) {
        return name.matches("(?i).*\\.(md|markdown|yml|json|toml|ini|peb|css|js|java)");
    }

    private synchronized Batch drain() {
        Batch batch = new Batch(paths, mayHaveMissed);
        paths = new HashSet<>();
        mayHaveMissed = false;
        return batch;
    }
}
