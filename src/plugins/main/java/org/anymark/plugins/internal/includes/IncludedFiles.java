package org.anymark.plugins.internal.includes;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.anymark.engine.text.Nearest;
import org.anymark.plugins.internal.includes.IncludeRequest.Kind;
import org.anymark.site.internal.shared.IncludeExpander;
import org.anymark.site.support.FileNames;
import org.anymark.site.support.SitePaths;

/** Finds the file that a directive or a snippet names, or explains why there is none. */
final class IncludedFiles {
    private final IncludeSettings settings;
    private final IncludeExpander.Page page;

    IncludedFiles(IncludeSettings settings, IncludeExpander.Page page) {
        this.settings = settings;
        this.page = page;
    }

    /** Finds the file, or reports why it cannot be included. */
    Optional<Path> findOrReport(IncludeRequest request) {
        Optional<Path> file = find(request);
        if (file.isEmpty()) {
            reportMissing(request);
        }
        return file;
    }

    Optional<Path> find(IncludeRequest request) {
        for (Path candidate : candidates(request, settings.restrictsSnippets())) {
            Optional<Path> found = page.find(candidate);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** The paths that the request may mean, in the order in which they are tried. */
    private List<Path> candidates(IncludeRequest request, boolean staysInSnippetFolders) {
        if (request.isWebAddress()) {
            return List.of();
        }
        if (request.kind() == Kind.SNIPPET) {
            return snippetCandidates(request.path(), staysInSnippetFolders);
        }
        List<Path> candidates = new ArrayList<>();
        for (Path folder : page.foldersOf(request.place().file())) {
            resolve(folder, request.path()).ifPresent(candidates::add);
        }
        return List.copyOf(candidates);
    }

    private List<Path> snippetCandidates(String path, boolean staysInSnippetFolders) {
        List<Path> candidates = new ArrayList<>();
        for (Path base : settings.snippetPaths()) {
            if (Files.isRegularFile(base)) {
                // An entry that names a file offers that file alone.
                resolve(folderOf(base), path).filter(base::equals).ifPresent(candidates::add);
            } else {
                resolve(base, path)
                        .filter(file -> file.startsWith(base) || !staysInSnippetFolders)
                        .ifPresent(candidates::add);
            }
        }
        return candidates;
    }

    private Optional<Path> resolve(Path folder, String path) {
        if (path.startsWith("/")) {
            return FileNames.tryResolve(page.projectRoot(), "." + path);
        }
        return FileNames.tryResolve(folder, path);
    }

    private static Path folderOf(Path file) {
        return requireNonNull(file.getParent());
    }

    private void reportMissing(IncludeRequest request) {
        String quoted = "'" + request.path() + "'";
        if (request.isWebAddress()) {
            String message = " is left out, because a build downloads nothing; save it in the project";
            page.reportMissing(request.place(), "missing-include", quoted + message);
            return;
        }
        List<Path> unrestricted = candidates(request, false);
        List<Path> tried = candidates(request, settings.restrictsSnippets());
        List<Path> missing = tried.stream().filter(page::isInProject).toList();
        if (!missing.isEmpty() || unrestricted.isEmpty()) {
            String hint =
                    spellingThatWorks(request, missing).map(Nearest::didYouMean).orElse("");
            page.reportMissing(request.place(), "missing-include", "there is no file " + quoted + " to include" + hint);
        } else if (tried.isEmpty()) {
            page.reportMissing(
                    request.place(),
                    "outside-project",
                    quoted + " is outside the snippet folders, so it cannot be included");
        } else {
            String root = page.projectRoot().equals(settings.site().folder()) ? "the site's folder" : "the project";
            String message = " is not among the files of " + root + ", so it cannot be included";
            page.reportMissing(request.place(), "outside-project", quoted + message);
        }
    }

    /** Tries the path from the other folders that a writer may have had in mind, and then similar names. */
    private Optional<String> spellingThatWorks(IncludeRequest request, List<Path> missing) {
        List<Path> starts = List.of(
                page.projectRoot(),
                settings.site().folder(),
                settings.site().contentFolder(),
                folderOf(request.place().file()));
        for (Path start : starts) {
            Optional<String> spelling = FileNames.tryResolve(start, "./" + request.path())
                    .filter(file -> page.find(file).isPresent())
                    .flatMap(file -> spellingOf(file, request));
            if (spelling.isPresent()) {
                return spelling;
            }
        }
        return missing.stream()
                .filter(file -> !Files.isDirectory(file))
                .findFirst()
                .flatMap(file -> similarName(file, request.path()));
    }

    private Optional<String> spellingOf(Path file, IncludeRequest request) {
        if (request.kind() != Kind.SNIPPET) {
            return Optional.of("/" + FileNames.relative(page.projectRoot(), file));
        }
        return settings.snippetPaths().stream()
                .filter(base -> file.startsWith(base) && !file.equals(base))
                .findFirst()
                .map(base -> FileNames.relative(base, file));
    }

    private Optional<String> similarName(Path missing, String typed) {
        try {
            List<String> neighbours = FileNames.list(folderOf(missing)).stream()
                    .filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS))
                    .map(FileNames::name)
                    .toList();
            return new Nearest(neighbours)
                    .to(SitePaths.name(typed))
                    .map(name -> typed.substring(0, typed.lastIndexOf('/') + 1) + name);
        } catch (IOException noSuchFolder) {
            return Optional.empty();
        }
    }
}
