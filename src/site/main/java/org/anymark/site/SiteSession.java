package org.anymark.site;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.anymark.core.internal.base.problem.Level;
import org.anymark.core.internal.base.problem.Problems;
import org.anymark.core.internal.pipeline.Build;
import org.anymark.core.internal.pipeline.LazyBuild;
import org.anymark.core.internal.pipeline.LazyBuilds;
import org.anymark.core.internal.pipeline.Pipelines;
import org.anymark.core.internal.pipeline.configure.Settings;
import org.anymark.core.internal.pipeline.publish.output.Destination;
import org.anymark.core.internal.pipeline.publish.output.MemoryOutput;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.model.SiteException;

/**
 * A site that stays open, so that each build after the first does only the work that changes have made necessary.
 *
 * <pre>{@code
 * try (SiteSession session = SiteBuilder.of(Path.of("docs")).open()) {
 *     session.build();
 *     session.filesChanged(List.of(Path.of("docs/content/index.md")));
 *     session.build();
 * }
 * }</pre>
 *
 * <p>A session watches nothing itself. It says which files matter through {@link #inputs()}, and must be told when one
 * changes. Mistakes in the site come back as diagnostics, not as exceptions. Any thread may use a session, and a call
 * waits for the one before it.
 */
public final class SiteSession implements AutoCloseable {
    /** What the builder says about writing the output. */
    record Writing(Optional<Boolean> strict, boolean force, ProgressListener progress) {}

    private final Path folderAsGiven;
    private final Path folder;
    private final Pipelines pipelines;
    private final Writing writing;
    private final AtomicReference<Set<String>> addedByLastBuild = new AtomicReference<>(Set.of());
    private Problems latestProblems = new Problems();
    private OutputCheck outputCheck = OutputCheck.NONE;
    private boolean isClosed;

    SiteSession(Path folderAsGiven, Path folder, Pipelines pipelines, Writing writing) {
        this.folderAsGiven = folderAsGiven;
        this.folder = folder;
        this.pipelines = pipelines;
        this.writing = writing;
    }

    /** The site's folder, absolute and with symbolic links followed. Diagnostics and inputs start with it. */
    public Path folder() {
        return folder;
    }

    /** Builds the site into its output folder, as {@link SiteBuilder#build()} does. */
    public synchronized BuildResult build() {
        Problems problems = startBuild();
        try {
            Settings settings = pipelines.original().configure().settings();
            Runnable onWait = () -> writing.progress().advance("Waiting for another build into this folder", 0, 0);
            try (Destination destination = Destination.open(
                    settings, VersionSettings.preferredIn(settings), writing.force(), onWait, problems)) {
                int pageCount =
                        pipelines.start(destination.output(), problems, false).publishAll();
                boolean isStrict = writing.strict().orElse(settings.checks().strict());
                if (problems.reaches(isStrict ? Level.WARNING : Level.ERROR)) {
                    return new BuildResult(false, problems, pageCount, Optional.empty());
                }
                destination.commit();
                return new BuildResult(true, problems, pageCount, Optional.of(destination.folder()));
            }
        } catch (SiteException e) {
            return failed(e, problems);
        }
    }

    /** Does all that a build does but write, and fails on warnings too. */
    public synchronized BuildResult check() {
        Problems problems = startBuild();
        try {
            Settings settings = pipelines.original().configure().settings();
            int pageCount =
                    pipelines.start(outputCheck.start(settings), problems, true).publishAll();
            List<String> missingRedirects = outputCheck.finish(settings, problems);
            return new BuildResult(
                    !problems.reaches(Level.TOLERATED), problems, pageCount, Optional.empty(), missingRedirects);
        } catch (SiteException e) {
            return failed(e, problems);
        }
    }

    /**
     * Starts a build in memory, which makes each page only when it is asked for. Later changes do not alter it, but for a translation that nobody has asked for yet. Close it
     * when it is no longer needed.
     */
    public synchronized SiteSnapshot snapshot() {
        Problems problems = startBuild();
        MemoryOutput output = new MemoryOutput();
        Optional<Pipelines.Started> builds =
                LazyBuild.attempt(() -> pipelines.start(output, problems, false), problems, folder);
        OpenJars jars = new OpenJars();
        builds.ifPresent(started -> jars.retain(started.original().plugins()));
        String basePath = pipelines
                .original()
                .lastSettings()
                .map(settings -> settings.about().basePath())
                .orElse("/");
        return new SiteSnapshot(
                builds.map(started -> new LazyBuilds(started, problems, start -> startLater(start, problems, jars))),
                output,
                problems,
                basePath,
                addedByLastBuild,
                jars::release);
    }

    /**
     * Tells the session that these files or folders were changed, made or deleted.
     *
     * @return those of them that can alter the site, so that an empty set calls for no new build
     */
    public synchronized Set<Path> filesChanged(Collection<Path> paths) {
        Set<Path> relevant = new HashSet<>();
        for (Path path : paths) {
            Path absolute = path.toAbsolutePath().normalize();
            if (absolute.startsWith(folderAsGiven)) {
                absolute = folder.resolve(folderAsGiven.relativize(absolute));
            }
            if (pipelines.fileChanged(absolute)) {
                relevant.add(path);
            }
        }
        return relevant;
    }

    /**
     * Tells the session that changes in the {@linkplain SiteInputs#folders() content} may have gone unreported. The next
     * build compares the files there with what it knows of them.
     */
    public synchronized void contentMayHaveChanged() {
        pipelines.anyFileMayHaveChanged();
    }

    /**
     * Everything whose change can alter the site, as far as that is known. Before a build that is the content and what
     * the settings name. A build adds the files that it comes across, so ask again after it.
     */
    public synchronized SiteInputs inputs() {
        checkOpen();
        // A mistake in the settings is for the next build to report. Here it only leaves fewer inputs known.
        var _ = LazyBuild.attempt(pipelines.original()::configure, new Problems(), folder);
        return SiteInputs.of(pipelines, latestProblems);
    }

    /**
     * Names a plugin of the site's own that has spent more than this time in one call, and has not returned yet. The
     * diagnostic's place is the line that is running, and its code is the plugin's name. This waits for no other call.
     */
    public Optional<Diagnostic> slowPlugin(Duration patience) {
        return pipelines.running().slowerThan(patience);
    }

    /**
     * Gives up the work that is under way, without waiting for it. Its threads are interrupted, and plugins that were
     * compiled from sources fail from now on, even inside an endless loop. Close the session afterwards, and open another.
     */
    public void abandon() {
        pipelines.running().abandon();
    }

    /** Closes the site's plugin jars, once no snapshot needs them. */
    @Override
    public synchronized void close() {
        isClosed = true;
        pipelines.close();
    }

    /** Has every {@link #check()} do this too. */
    synchronized SiteSession alsoChecking(OutputCheck check) {
        outputCheck = check;
        return this;
    }

    private Problems startBuild() {
        checkOpen();
        latestProblems = new Problems();
        return latestProblems;
    }

    private void checkOpen() {
        if (isClosed) {
            throw new IllegalStateException("this session is closed");
        }
    }

    /** Starts a translation's part of a snapshot, which may be asked for long after that was made. */
    private synchronized Optional<Build> startLater(Supplier<Build> start, Problems problems, OpenJars jars) {
        if (isClosed) {
            return Optional.empty();
        }
        Optional<Build> build = LazyBuild.attempt(start, problems, folder);
        build.ifPresent(started -> jars.retain(started.plugins()));
        return build;
    }

    private static BuildResult failed(SiteException failure, Problems problems) {
        problems.add(failure);
        return new BuildResult(false, problems, 0, Optional.empty());
    }
}
