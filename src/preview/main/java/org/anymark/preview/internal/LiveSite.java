package org.anymark.preview.internal;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.anymark.site.BuildResult;
import org.anymark.site.SiteSession;
import org.anymark.site.SiteSnapshot;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.support.FileNames;
import org.jspecify.annotations.Nullable;

/** The site as the preview serves it: the newest build if that is sound, else the last good one and the errors. */
public final class LiveSite implements AutoCloseable {
    /** The whole build waits this long, so that it does not slow the page that the writer is waiting for. */
    private static final long IDLE_MILLIS = 200;

    /** A build. It may be served long after it was made, as the last good one, and so keeps its own reload tag. */
    private record Edition(SiteSnapshot snapshot, Reload reload) {
        Optional<ServedFile> file(String path) {
            return snapshot.file(path).map(file -> new ServedFile(file, reload));
        }

        boolean hasErrors() {
            return !snapshot.errors().isEmpty();
        }
    }

    private final SiteSession session;
    private final Consumer<BuildResult> onBuild;
    private final Changes changes = new Changes();
    private final Watch watch;
    private final List<Runnable> observers = new CopyOnWriteArrayList<>();
    private final ScheduledExecutorService completer =
            Executors.newSingleThreadScheduledExecutor(work -> Background.thread("complete", work));
    private final Thread loop = Background.thread("rebuild", this::rebuildOnChange);

    // These three are guarded by this object, so that a request waits for a rebuild that is under way.
    private @Nullable Edition newest;
    private @Nullable Edition lastGood;
    private long rebuiltAtMillis;

    private volatile Reload reload = Reload.first();
    private volatile boolean isClosed;

    public LiveSite(SiteSession session, Consumer<BuildResult> onBuild, Consumer<String> onNote) {
        this.session = session;
        this.onBuild = onBuild;
        this.watch = new Watch(changes, onNote);
    }

    void start() {
        rebuild(false, true);
        loop.start();
    }

    /** Runs the observer whenever what browsers show may be out of date. */
    void observe(Runnable observer) {
        observers.add(observer);
    }

    Path folder() {
        return session.folder();
    }

    Reload reload() {
        return newest().reload();
    }

    String basePath() {
        return newest().snapshot().basePath();
    }

    boolean hasSourceFor(String path) {
        return shown().snapshot().hasSourceFor(path);
    }

    Optional<ServedFile> file(String path) {
        Edition edition = shown();
        boolean hadErrors = edition.hasErrors();
        Optional<ServedFile> file = edition.file(path);
        if (!hadErrors && edition.hasErrors()) {
            // A template or plugin failed on this very request.
            completeSoon(edition.reload(), 0);
            return shown().file(path);
        }
        return file;
    }

    List<Diagnostic> errors() {
        return newest().snapshot().errors();
    }

    List<Diagnostic> warningsOf(String path) {
        return newest().snapshot().warningsOf(path);
    }

    @Override
    public void close() {
        isClosed = true;
        loop.interrupt();
        completer.shutdownNow();
        watch.close();
        synchronized (this) {
            replaceLastGood(null);
            if (newest != null) {
                newest.snapshot().close();
            }
            session.close();
        }
    }

    private synchronized Edition newest() {
        return requireNonNull(newest, "the first build has not been made");
    }

    private synchronized Edition shown() {
        return lastGood != null && newest().hasErrors() ? lastGood : newest();
    }

    private void rebuildOnChange() {
        try {
            while (!isClosed) {
                Changes.Batch batch = changes.take();
                Set<Path> relevant = session.filesChanged(batch.paths());
                if (batch.mayHaveMissed()) {
                    session.contentMayHaveChanged();
                    rebuild(false, true);
                } else if (!relevant.isEmpty()) {
                    rebuild(
                            relevant.stream()
                                    .allMatch(path -> FileNames.name(path).endsWith(".css")),
                            false);
                }
            }
        } catch (InterruptedException ignored) {
            // That is how it is closed.
        }
    }

    private void rebuild(boolean onlyStyles, boolean distrustsWatchers) {
        Edition edition;
        synchronized (this) {
            if (isClosed) {
                return;
            }
            // Styles are swapped only into a page that is otherwise current, which after an error it may not be.
            reload = reload.next(onlyStyles && newest != null && !newest.hasErrors());
            retireNewest();
            rebuiltAtMillis = System.currentTimeMillis();
            watch.beforeBuild(session.inputs(), distrustsWatchers);
            edition = new Edition(session.snapshot(), reload);
            newest = edition;
            watch.afterBuild(session.inputs(), rebuiltAtMillis);
        }
        observers.forEach(Runnable::run);
        completeSoon(edition.reload(), edition.hasErrors() ? 0 : IDLE_MILLIS);
    }

    /** An outdated build that is not the last good one need not be in memory beside the new one. */
    private void retireNewest() {
        if (newest != null && newest.snapshot().isSound()) {
            replaceLastGood(newest);
        } else if (newest != null) {
            newest.snapshot().close();
        }
        newest = null;
    }

    private void replaceLastGood(@Nullable Edition edition) {
        if (lastGood != null) {
            lastGood.snapshot().close();
        }
        lastGood = edition;
    }

    /** A build is named by its version here, so that a waiting task does not keep an outdated one in memory. */
    private void completeSoon(Reload version, long delayMillis) {
        if (!isClosed) {
            var _ = completer.schedule(() -> complete(version), delayMillis, TimeUnit.MILLISECONDS);
        }
    }

    private void complete(Reload version) {
        Edition edition = newest();
        if (!edition.reload().equals(version)) {
            return;
        }
        SiteSnapshot snapshot = edition.snapshot();
        if (!edition.hasErrors()) {
            snapshot.complete(() -> staysNewest(version));
        }
        synchronized (this) {
            if (!reload.equals(version) || isClosed) {
                return;
            }
            if (snapshot.isComplete() && snapshot.isSound()) {
                replaceLastGood(null);
            }
            watch.afterBuild(session.inputs(), rebuiltAtMillis);
        }
        onBuild.accept(snapshot.result());
        observers.forEach(Runnable::run);
    }

    private boolean staysNewest(Reload version) {
        try {
            changes.giveWay();
            return reload.equals(version) && !isClosed;
        } catch (InterruptedException closing) {
            return false;
        }
    }
}
