package org.anymark.site;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.anymark.core.internal.base.problem.Problems;
import org.anymark.core.internal.pipeline.Build;
import org.anymark.core.internal.pipeline.LazyBuild;
import org.anymark.core.internal.pipeline.LazyBuilds;
import org.anymark.core.internal.pipeline.discover.Route;
import org.anymark.core.internal.pipeline.publish.output.MemoryOutput;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.model.Page;
import org.anymark.site.support.SitePaths;

/**
 * One build of a site, in memory. Its pages are parsed, but each is rendered only when it is asked for, or when the
 * snapshot is {@linkplain #complete completed}. A translation is not even parsed until then. Its files are those that a build would write. Any thread may use it.
 *
 * <p>A path here starts at the output's root, has slashes and is not percent-encoded, as {@code guide/index.html}.
 */
public final class SiteSnapshot implements AutoCloseable {
    /** Empty if an error stopped the build before any page could be made. */
    private final Optional<LazyBuilds> build;

    private final MemoryOutput output;
    private final Problems problems;
    private final String basePath;
    private final AtomicReference<Set<String>> addedByLastBuild;
    private final Runnable release;
    private final AtomicBoolean isClosed = new AtomicBoolean();

    SiteSnapshot(
            Optional<LazyBuilds> build,
            MemoryOutput output,
            Problems problems,
            String basePath,
            AtomicReference<Set<String>> addedByLastBuild,
            Runnable release) {
        this.build = build;
        this.output = output;
        this.problems = problems;
        this.basePath = basePath;
        this.addedByLastBuild = addedByLastBuild;
        this.release = release;
    }

    /** The path of the site's {@code url} on its host, percent-encoded and with a slash at each end. */
    public String basePath() {
        return basePath;
    }

    /** Whether a page or a file of the content goes to this path. Unlike {@link #file}, this makes nothing. */
    public boolean hasSourceFor(String path) {
        return find(path).isPresent();
    }

    /**
     * The pages of the language whose folder this path is in, by their paths and in reading order. Nothing need be at
     * the path itself. This renders no page.
     */
    public Map<String, Page> pagesInLanguageOf(String path) {
        return build.map(lazy -> lazy.pagesInLanguageOf(SitePaths.composed(path)))
                .orElse(Map.of());
    }

    /**
     * Does as much of the build as it takes to know this file. For a page that is the page alone, and for a file that a
     * plugin adds at the end, such as the sitemap, it is the whole build.
     *
     * @return empty if there is no such file, or if making it failed; {@link #errors()} then says why
     */
    public Optional<OutputFile> file(String path) {
        String composed = SitePaths.composed(path);
        if (build.isEmpty() || !SitePaths.isPlain(composed)) {
            return Optional.empty();
        }
        Optional<LazyBuilds.Found> found = find(composed);
        if (found.isPresent()) {
            found.get().build().publish(found.get().route());
        }
        // Any later step may add a file, or be the first to use one.
        if (!output.hasBytes(composed)
                && output.source(composed).isEmpty()
                && found.filter(SiteSnapshot::isPage).isEmpty()) {
            complete(() -> true);
        }
        Optional<Page> page = found.filter(SiteSnapshot::isPage)
                .map(at -> at.build().build().site().pageOf(at.route()));
        return LazyBuild.attempt(
                        () -> output.bytes(composed), problems, build.get().siteFolder())
                .flatMap(bytes -> bytes)
                .map(bytes -> OutputFile.of(bytes, page))
                .or(() -> output.source(composed).flatMap(OutputFile::copyOf));
    }

    /**
     * The warnings about the page at this path, without waiting for the rest of the build. A link to a file that a
     * plugin added to the last complete build is taken to be sound until this one is complete.
     */
    public List<Diagnostic> warningsOf(String path) {
        Optional<LazyBuilds.Found> page =
                find(path).filter(found -> found.route().isWrittenPage());
        if (page.isEmpty()) {
            return List.of();
        }
        Set<String> expected = isComplete() ? Set.of() : requireNonNull(addedByLastBuild.get());
        Build started = page.get().build().build();
        return LazyBuild.attempt(
                        () -> started.warningsOf(page.get().route(), expected::contains),
                        problems,
                        started.site().folder())
                .orElse(List.of());
    }

    /** The errors so far. Making a page can add to them. */
    public List<Diagnostic> errors() {
        return problems.errors();
    }

    /** Whether a page has been made and there was no error so far, which shows that the theme and the plugins work. */
    public boolean isSound() {
        return !problems.hasErrors()
                && build.filter(LazyBuilds::hasPublishedAPage).isPresent();
    }

    /**
     * Makes the remaining pages, lets plugins finish and checks the links.
     *
     * @param isWanted asked every few pages; if it says false, this returns, and a later call goes on from there
     */
    public void complete(BooleanSupplier isWanted) {
        build.ifPresent(lazy -> lazy.complete(isWanted));
        if (isComplete()) {
            addedByLastBuild.set(build.orElseThrow().addedPaths());
        }
    }

    /** Whether the build has got to its end. */
    public boolean isComplete() {
        return build.filter(LazyBuilds::isComplete).isPresent();
    }

    /** What has been found so far. It counts as succeeded, and counts the pages, once the snapshot is complete. */
    public BuildResult result() {
        int pageCount =
                build.filter(LazyBuilds::isComplete).map(LazyBuilds::pageCount).orElse(0);
        return new BuildResult(isComplete() && !problems.hasErrors(), problems, pageCount, Optional.empty());
    }

    /** Lets the session close plugin jars that only this snapshot still needs. */
    @Override
    public void close() {
        if (!isClosed.getAndSet(true)) {
            release.run();
        }
    }

    private Optional<LazyBuilds.Found> find(String path) {
        return build.flatMap(lazy -> lazy.find(SitePaths.composed(path)));
    }

    private static boolean isPage(LazyBuilds.Found found) {
        return found.route().kind() != Route.Kind.ASSET;
    }
}
