package org.anymark.preview.internal;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.anymark.site.BuildResult;
import org.anymark.site.SiteSession;
import org.anymark.site.SiteSnapshot;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.model.Page;
import org.anymark.site.support.FileNames;
import org.jspecify.annotations.Nullable;

/** The site as the preview serves it: the newest build if that is sound, else the last good one and the errors. */
final class LiveSite implements AutoCloseable {
    /** The whole build waits this long, so that it does not slow the page that the writer is waiting for. */
    private static final long IDLE_MILLIS = 200;

    /** Held while a tab's status is made. That runs plugins, so the lock is given up with the site. */
    final Object statusLock = new Object();

    private final SiteSession session;
    private final Consumer<BuildResult> onBuild;
    private final Changes changes = new Changes();
    private final Watch watch;
    private final ScheduledExecutorService completer =
            Executors.newSingleThreadScheduledExecutor(work -> Background.thread("complete", work));
    private final Thread loop = Background.thread("rebuild", this::rebuildOnChange);
    private final CompletableFuture<Void> firstBuild = new CompletableFuture<>();

    // These are guarded by this object, so that a request waits for a rebuild that is under way.
    private @Nullable Edition newest;
    private final Fallbacks fallbacks = new Fallbacks();

    private volatile Reload reload = Reload.first();
    private volatile Runnable observer = () -> {};
    private volatile Optional<BuildResult> lastSuccess = Optional.empty();
    private volatile boolean isClosed;

    // Only the completer's thread uses these.
    private @Nullable Reload reported;
    private List<Diagnostic> reportedErrors = List.of();

    LiveSite(SiteSession session, Consumer<BuildResult> onBuild, Consumer<String> onNote) {
        this.session = session;
        this.onBuild = onBuild;
        this.watch = new Watch(changes, onNote);
    }

    /**
     * Starts to build and to watch, in the background.
     *
     * @param observer run whenever what browsers show may be out of date
     * @param built completed after the first build, unless this site has been given up by then
     */
    void start(Runnable observer, CompletableFuture<Void> built) {
        this.observer = observer;
        Background.start("first-build", () -> {
            try {
                rebuild(false, true);
                loop.start();
                if (!isClosed) {
                    built.complete(null);
                }
            } catch (RuntimeException | Error e) {
                firstBuild.completeExceptionally(e);
                if (!isClosed) {
                    built.completeExceptionally(e);
                }
            }
        });
    }

    /** A file as messages name it. */
    String nameOf(Path file) {
        Path folder = session.folder();
        return file.startsWith(folder) && !file.equals(folder)
                ? FileNames.relative(folder, file)
                : FileNames.text(file);
    }

    Reload reload() {
        return newest().reload();
    }

    String basePath() {
        return newest().snapshot().basePath();
    }

    boolean hasSourceFor(String path) {
        Edition edition = shown();
        if (edition.snapshot().hasSourceFor(path)) {
            return true;
        }
        return edition.hasErrors()
                && fallbacks
                        .lastComplete()
                        .filter(complete -> complete.snapshot().hasSourceFor(path))
                        .isPresent();
    }

    Map<String, Page> pagesInLanguageOf(String path) {
        return newest().snapshot().pagesInLanguageOf(path);
    }

    Optional<ServedFile> file(String path) {
        Edition edition = shown();
        boolean hadErrors = edition.hasErrors();
        Optional<ServedFile> file = edition.file(path);
        if (!edition.hasErrors()) {
            return file;
        }
        if (!hadErrors) {
            // A template or plugin failed on this very request.
            completeSoon(edition.reload(), 0);
            return file(path);
        }
        if (file.isPresent() && !edition.isTranslatedPage(path, file.get())) {
            return file;
        }
        return fallbacks.lastComplete().flatMap(complete -> complete.file(path)).or(() -> file);
    }

    List<Diagnostic> errors() {
        return newest().snapshot().errors();
    }

    List<Diagnostic> warningsOf(String path) {
        return newest().snapshot().warningsOf(path);
    }

    /** What the last build that succeeded has found. It is a moment behind, since a build ends in the background. */
    Optional<BuildResult> lastSuccess() {
        return lastSuccess;
    }

    /** Does not wait for the build that is under way. */
    Optional<Diagnostic> slowPlugin(Duration patience) {
        return session.slowPlugin(patience);
    }

    /** A build that does not end never says what it has read, and the mend may be to a file that is new in it. */
    void watchUnfinishedBuild() {
        watch.pollKnownInputs();
    }

    /** Whether a plugin's call keeps a change waiting, or began before the plugins or the settings last changed. */
    boolean isHeldUpByAnOutdatedCall() {
        return changes.isOverdue()
                || changes.sinceCodeChanged().flatMap(session::slowPlugin).isPresent();
    }

    /** Closes without waiting for the build that is under way, which may never end. */
    void abandon() {
        isClosed = true;
        session.abandon();
        Background.start("close", this::close);
    }

    @Override
    public void close() {
        isClosed = true;
        firstBuild.cancel(false);
        loop.interrupt();
        completer.shutdownNow();
        watch.close();
        synchronized (this) {
            fallbacks.clear();
            if (newest != null) {
                newest.snapshot().close();
            }
            session.close();
        }
    }

    private Edition newest() {
        firstBuild.join();
        synchronized (this) {
            return requireNonNull(newest, "the last build was cut short");
        }
    }

    private Edition shown() {
        firstBuild.join();
        synchronized (this) {
            return newest().hasErrors() ? fallbacks.lastGood().orElse(newest()) : newest();
        }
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
            if (newest != null) {
                fallbacks.retire(newest);
                newest = null;
            }
            long now = System.currentTimeMillis();
            watch.beforeBuild(session.inputs(), now, distrustsWatchers);
            edition = new Edition(session.snapshot(), reload);
            newest = edition;
            watch.afterBuild(session.inputs());
        }
        firstBuild.complete(null);
        tellObserver();
        completeSoon(edition.reload(), edition.hasErrors() ? 0 : IDLE_MILLIS);
    }

    /** A build is named by its version here, so that a waiting task does not keep an outdated one in memory. */
    private void completeSoon(Reload version, long delayMillis) {
        if (!isClosed) {
            var _ = completer.schedule(() -> complete(version), delayMillis, TimeUnit.MILLISECONDS);
        }
    }

    private void complete(Reload version) {
        Edition edition = newest();
        // A request that meets an error asks for the end of a build a second time.
        if (!edition.reload().equals(version)
                || (version.equals(reported) && edition.snapshot().errors().equals(reportedErrors))) {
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
                fallbacks.clear();
            }
            watch.afterBuild(session.inputs());
        }
        reported = version;
        reportedErrors = snapshot.errors();
        BuildResult result = snapshot.result();
        if (result.succeeded()) {
            lastSuccess = Optional.of(result);
        }
        onBuild.accept(result);
        tellObserver();
    }

    private void tellObserver() {
        if (!isClosed) {
            observer.run();
        }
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
