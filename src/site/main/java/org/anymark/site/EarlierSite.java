package org.anymark.site;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.anymark.core.internal.base.problem.Problems;
import org.anymark.core.internal.pipeline.configure.Settings;
import org.anymark.plugins.internal.addresses.EarlierOutput;
import org.anymark.plugins.internal.addresses.GitTree;
import org.anymark.plugins.internal.addresses.PublishedSite;
import org.anymark.site.model.Location;
import org.anymark.site.model.Severity;
import org.anymark.site.support.FileNames;

/** What a check compares the site with. */
sealed interface EarlierSite {
    /**
     * @param opener opens the site in another folder, with the choices that were made for this one
     * @throws SiteException if there is nothing to compare with
     */
    PublishedSite read(Settings settings, Function<Path, SiteSession> opener, Problems problems);

    /** The output of any generator. */
    record Folder(Path folder) implements EarlierSite {
        @Override
        public PublishedSite read(Settings settings, Function<Path, SiteSession> opener, Problems problems) {
            if (!Files.isDirectory(folder)) {
                throw Location.startOf(folder).failure("missing-folder", "there is no such folder to compare with");
            }
            PublishedSite pages = readOutput(folder, problems);
            if (pages.isEmpty()) {
                throw Location.startOf(folder)
                        .failure(
                                "no-pages",
                                "this folder has no HTML page to compare with; name the output of a build, or a branch as heads/NAME");
            }
            return pages;
        }
    }

    /** The sources at a git revision, or the output that one holds. */
    record Revision(String name) implements EarlierSite {
        /** A file that a build has missed may show the next one that more are missing. */
        private static final int MOST_BUILDS = 5;

        @Override
        public PublishedSite read(Settings settings, Function<Path, SiteSession> opener, Problems problems) {
            Location blamed = Location.startOf(settings.file());
            boolean isSafe = !settings.policy().runsSiteCode();
            try (GitTree tree = GitTree.of(name, settings.folder(), SiteFiles.settingsNames(), blamed, isSafe)) {
                if (tree.isOutput()) {
                    return readOutput(tree.top(), problems);
                }
                if (!Files.isDirectory(tree.site())
                        || !FileNames.real(tree.site()).equals(tree.site())) {
                    throw blamed.failure(
                            "missing-folder",
                            "the site's folder is not in '" + name
                                    + "'; build that revision, and compare with its output");
                }
                return build(tree, opener, blamed, problems);
            }
        }

        /** The revision's own warnings are history. Its errors matter, because they may hide pages. */
        private PublishedSite build(
                GitTree tree, Function<Path, SiteSession> opener, Location blamed, Problems problems) {
            PublishedSite pages;
            BuildResult result;
            int rounds = 0;
            boolean hasMoreFiles;
            do {
                pages = PublishedSite.earlier();
                try (SiteSession session = opener.apply(tree.site())) {
                    result = session.alsoChecking(new PageRecorder(pages)).check();
                    hasMoreFiles = tree.borrow(session.inputs().files());
                } catch (IOException e) {
                    throw blamed.failure(
                            "io", "cannot copy what '" + name + "' needs from the work tree: " + FileNames.reason(e));
                }
            } while (hasMoreFiles && ++rounds < MOST_BUILDS);
            Optional<String> error = result.diagnostics().stream()
                    .filter(diagnostic -> diagnostic.severity() == Severity.ERROR)
                    .map(diagnostic -> diagnostic.format(tree.top()))
                    .findFirst();
            if (result.pageCount() == 0) {
                throw blamed.failure(
                        "no-pages",
                        "the site cannot be built at '" + name + "'"
                                + error.map(text -> ": " + text).orElse(""));
            }
            error.ifPresent(text -> problems.note(
                    "the site has errors at '" + name + "', so some of its addresses may be unknown: " + text));
            return pages;
        }
    }

    /** A build makes one version, so of several only the current one is compared. */
    private static PublishedSite readOutput(Path folder, Problems problems) {
        Optional<String> version = EarlierOutput.defaultVersion(folder);
        version.ifPresent(name ->
                problems.note("the earlier site has versions, so this one is compared with its folder '" + name + "'"));
        return EarlierOutput.read(
                version.map(name -> FileNames.resolve(folder, name)).orElse(folder));
    }
}
