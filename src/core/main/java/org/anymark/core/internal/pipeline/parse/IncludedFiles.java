package org.anymark.core.internal.pipeline.parse;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.anymark.core.internal.base.disk.Disk;
import org.anymark.core.internal.base.problem.Problems;
import org.anymark.core.internal.pipeline.configure.LanguageSettings;
import org.anymark.core.internal.pipeline.configure.Setting;
import org.anymark.core.internal.pipeline.configure.Settings;
import org.anymark.core.internal.pipeline.parse.IncludeRequest.Kind;
import org.anymark.engine.text.Nearest;
import org.anymark.site.internal.shared.FileStamp;
import org.anymark.site.support.FileNames;
import org.anymark.site.support.SitePaths;

/** Finds the files that a page includes. Every path that it tries becomes an input of the page, for the preview. */
final class IncludedFiles {
    private final Settings settings;
    private final Problems problems;
    private final Map<Path, FileStamp> inputs;

    IncludedFiles(Settings settings, Problems problems, Map<Path, FileStamp> inputs) {
        this.settings = settings;
        this.problems = problems;
        this.inputs = inputs;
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
        for (Path candidate : candidates(request, settings.snippets().restrict())) {
            Optional<Path> found = inThisLanguage(candidate);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** The file's translation if it has one, as {@code warning.de.md} is of {@code warning.md}, or else the file. */
    Optional<Path> inThisLanguage(Path file) {
        LanguageSettings languages = settings.about().languages();
        if (!languages.hasTranslations()) {
            return Optional.of(file).filter(this::isIncludable);
        }
        Path content = settings.folders().content();
        boolean isInContent = file.startsWith(content);
        // Elsewhere in a project, a name such as config.it.yml is seldom Italian.
        if (!isInContent && !SitePaths.isPage(FileNames.name(file))) {
            return Optional.of(file).filter(this::isIncludable);
        }
        Path folder = isInContent ? content : folderOf(file);
        String path = languages.unmarked(FileNames.relative(folder, file));
        if (languages.isTranslation()) {
            for (String marked : LanguageSettings.markedPaths(path, languages.current())) {
                Path translation = FileNames.resolve(folder, marked);
                if (isIncludable(translation) && !UnparsedPages.isLeftOutAsDraft(translation, settings)) {
                    return Optional.of(translation);
                }
            }
        }
        List<Path> originals = new ArrayList<>(List.of(file, FileNames.resolve(folder, path)));
        LanguageSettings.markedPaths(path, languages.original())
                .forEach(marked -> originals.add(FileNames.resolve(folder, marked)));
        return originals.stream().filter(this::isIncludable).findFirst();
    }

    private boolean isIncludable(Path file) {
        inputs.put(file, FileStamp.of(file));
        return isInProject(file) && Files.isRegularFile(file);
    }

    private boolean isInProject(Path file) {
        return Disk.isProjectFile(file, settings.boundary());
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
        Path including = request.place().file();
        resolve(folderOf(including), request.path()).ifPresent(candidates::add);
        // A file that a translation's folder lacks is the original's.
        Path content = settings.folders().content();
        LanguageSettings languages = settings.about().languages();
        languages
                .markOf(FileNames.relative(content, including))
                .filter(LanguageSettings.Marked::isByFolder)
                .ifPresent(mark -> {
                    for (String original : List.of(mark.path(), languages.original() + "/" + mark.path())) {
                        resolve(folderOf(FileNames.resolve(content, original)), request.path())
                                .ifPresent(candidates::add);
                    }
                });
        // A page that is a symbolic link has its neighbours where the link leads.
        if (Files.isSymbolicLink(including)) {
            resolve(folderOf(FileNames.real(including)), request.path()).ifPresent(candidates::add);
        }
        return List.copyOf(candidates);
    }

    private List<Path> snippetCandidates(String path, boolean staysInSnippetFolders) {
        List<Path> candidates = new ArrayList<>();
        for (Path base : snippetPaths()) {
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

    private List<Path> snippetPaths() {
        List<Path> paths = new ArrayList<>();
        for (Setting path : settings.snippets().paths()) {
            FileNames.tryResolve(settings.folder(), path.path()).ifPresent(paths::add);
        }
        return paths;
    }

    private Optional<Path> resolve(Path folder, String path) {
        if (path.startsWith("/")) {
            return FileNames.tryResolve(settings.boundary(), "." + path);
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
            report(request, "missing-include", quoted + message);
            return;
        }
        List<Path> unrestricted = candidates(request, false);
        List<Path> tried = candidates(request, settings.snippets().restrict());
        List<Path> missing = tried.stream().filter(this::isInProject).toList();
        if (!missing.isEmpty() || unrestricted.isEmpty()) {
            String hint =
                    spellingThatWorks(request, missing).map(Nearest::didYouMean).orElse("");
            report(request, "missing-include", "there is no file " + quoted + " to include" + hint);
        } else if (tried.isEmpty()) {
            report(request, "outside-project", quoted + " is outside the snippet folders, so it cannot be included");
        } else {
            String root = settings.boundary().equals(settings.folder()) ? "the site's folder" : "the project";
            String message = " is not among the files of " + root + ", so it cannot be included";
            report(request, "outside-project", quoted + message);
        }
    }

    private void report(IncludeRequest request, String code, String message) {
        problems.add(settings.checks().missing(request.place(), code, message));
    }

    /** Tries the path from the other folders that a writer may have had in mind, and then similar names. */
    private Optional<String> spellingThatWorks(IncludeRequest request, List<Path> missing) {
        List<Path> starts = List.of(
                settings.boundary(),
                settings.folder(),
                settings.folders().content(),
                folderOf(request.place().file()));
        for (Path start : starts) {
            Optional<String> spelling = FileNames.tryResolve(start, "./" + request.path())
                    .filter(this::isIncludable)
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
            return Optional.of("/" + FileNames.relative(settings.boundary(), file));
        }
        return snippetPaths().stream()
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
