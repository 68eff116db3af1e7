package org.anymark.core.internal.pipeline.configure;

import java.nio.file.Files;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.anymark.core.internal.base.data.Value;
import org.anymark.core.internal.base.data.Value.Table;
import org.anymark.site.support.FileNames;
import org.anymark.site.support.SitePaths;

/** Which files in the content folder belong to the site. Paths start at that folder. */
public final class ContentSettings {
    /** A folder that holds one of these is the root of a software project. */
    public static final List<String> SIGNS_OF_SOFTWARE = List.of("""
            pom.xml build.gradle build.gradle.kts settings.gradle settings.gradle.kts build.sbt build.xml build.mill
            project.clj deps.edn MODULE.bazel WORKSPACE package.json Cargo.toml go.mod pyproject.toml setup.py Gemfile
            composer.json mix.exs Package.swift pubspec.yaml CMakeLists.txt meson.build Makefile src
            """.strip().split("\\s+"));

    private final PathPatterns exclude;
    private final PathPatterns drafts;
    private final boolean isSoftwareProject;
    private final Optional<GitIgnore> gitIgnore;
    private final boolean mayRevealHidden;
    private final List<StaticFolder> staticFolders;

    /** What pages end in besides the usual, each in lower case and with its dot. */
    private final List<String> otherEndings;

    ContentSettings(Table settings, Folders folders, Request request) {
        exclude = PathPatterns.of(Setting.list(settings, "exclude"));
        drafts = PathPatterns.of(Setting.list(settings, "drafts"));
        boolean isSitesOwnFolder =
                settings.get("content").isEmpty() && folders.content().equals(folders.site());
        isSoftwareProject = isSitesOwnFolder
                && SIGNS_OF_SOFTWARE.stream()
                        .anyMatch(name -> Files.exists(folders.site().resolve(name)));
        // In a folder that is only for pages, the files that git ignores are often generated pages.
        boolean isProjectRoot =
                isSoftwareProject || (isSitesOwnFolder && folders.site().equals(folders.project()));
        gitIgnore = isProjectRoot ? Optional.of(new GitIgnore(folders, request)) : Optional.empty();
        mayRevealHidden = request.policy().revealsSecrets();
        staticFolders = settings.list("static").stream()
                .map(entry -> StaticFolder.of(entry, request))
                .toList();
        otherEndings = settings.list("extensions").stream()
                .map(ContentSettings::endingOf)
                .toList();
    }

    private static String endingOf(Value extension) {
        String name =
                extension.asText("extensions").replaceFirst("^\\*?\\.", "").toLowerCase(Locale.ROOT);
        if (!name.matches("\\w+(\\.\\w+)?")) {
            throw extension.wrong("extensions", "a file's extension, such as txt");
        }
        return "." + name;
    }

    /** Whether the file is a page by its extension. */
    public boolean isPage(String path) {
        return SitePaths.isPage(path) || otherEndingOf(path).isPresent();
    }

    /** The path that a page goes by. Of a double extension, such as {@code .md.vm}, only the first counts. */
    public String pathOfPage(String file) {
        boolean isDouble = otherEndingOf(file)
                .filter(ending -> ending.lastIndexOf('.') > 0)
                .isPresent();
        return isDouble ? SitePaths.withoutExtension(file) : file;
    }

    private Optional<String> otherEndingOf(String path) {
        for (String ending : otherEndings) {
            if (path.regionMatches(true, path.length() - ending.length(), ending, 0, ending.length())) {
                return Optional.of(ending);
            }
        }
        return Optional.empty();
    }

    public List<StaticFolder> staticFolders() {
        return staticFolders;
    }

    public PathPatterns exclude() {
        return exclude;
    }

    public PathPatterns drafts() {
        return drafts;
    }

    /** Whether the pages lie among a program's sources, so that only the files that the site uses are published. */
    public boolean isSoftwareProject() {
        return isSoftwareProject;
    }

    /** Whether the file is no part of the site: it is hidden, excluded, or ignored by git. */
    public boolean leavesOutFile(String path) {
        List<String> names = List.of(path.split("/", -1));
        for (int depth = 0; depth < names.size(); depth++) {
            String name = names.get(depth);
            if (isAlwaysHidden(name) || (name.startsWith(".") && !exclude.reveals(names, depth, false))) {
                return true;
            }
        }
        return isExcluded(names, false);
    }

    /** Whether nothing in the folder can be a part of the site, so that it need be neither walked nor watched. */
    public boolean leavesOutFolder(String path) {
        List<String> names = List.of(path.split("/", -1));
        if (names.stream().anyMatch(this::isAlwaysHidden)) {
            return true;
        }
        return !path.isEmpty() && !exclude.mayLetInBelow(names) && isExcluded(names, true);
    }

    private boolean isAlwaysHidden(String name) {
        boolean mayBeRevealed = mayRevealHidden && name.startsWith(".") && !name.equals(".git");
        return FileNames.isClutter(name) && !(mayBeRevealed && exclude.spellsOut(name));
    }

    private boolean isExcluded(List<String> names, boolean isFolder) {
        BitSet leftOut = gitIgnore.map(git -> git.ignoredAlong(names, isFolder)).orElseGet(BitSet::new);
        exclude.applyTo(leftOut, names, isFolder);
        return !leftOut.isEmpty();
    }
}
