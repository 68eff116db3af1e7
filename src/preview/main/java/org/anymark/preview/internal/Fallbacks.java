package org.anymark.preview.internal;

import java.util.Optional;

/** The earlier builds that are served while the newest has errors. */
final class Fallbacks {
    private Optional<Edition> lastGood = Optional.empty();
    private Optional<Edition> lastComplete = Optional.empty();

    /** The last build that had no error when it was replaced. It may not have made all its pages by then. */
    synchronized Optional<Edition> lastGood() {
        return lastGood;
    }

    /** Pages read data files when they are made, so the last good build can still fail. This one has made all of them. */
    synchronized Optional<Edition> lastComplete() {
        return lastComplete;
    }

    /** Takes a build that is being replaced. If it is of no use, it need not be in memory beside the new one. */
    synchronized void retire(Edition edition) {
        if (!edition.snapshot().isSound()) {
            edition.snapshot().close();
            return;
        }
        if (edition.snapshot().isComplete()) {
            clear();
            lastComplete = Optional.of(edition);
        } else if (!lastGood.equals(lastComplete)) {
            lastGood.ifPresent(earlier -> earlier.snapshot().close());
        }
        lastGood = Optional.of(edition);
    }

    synchronized void clear() {
        lastGood.ifPresent(edition -> edition.snapshot().close());
        lastComplete.ifPresent(edition -> edition.snapshot().close());
        lastGood = Optional.empty();
        lastComplete = Optional.empty();
    }
}
