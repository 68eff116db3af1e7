package org.anymark.site.internal.parse;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.anymark.site.internal.configure.Setting;
import org.anymark.site.internal.configure.Settings;
import org.anymark.site.internal.disk.FileNames;
import org.anymark.site.internal.disk.Stamp;
import org.anymark.site.internal.problem.Place;
import org.anymark.site.internal.problem.Problems;
import org.anymark.site.internal.text.Nearest;
import org.anymark.site.internal.text.SitePaths;

/** Finds the files that a page pulls in, and notes each one that was asked for. */
final class IncludedFiles {
    private final Settings settings;
    private final Problems problems;
    private final Map<Path, Stamp> inputs;

    IncludedFiles(Settings settings, Problems problems, Map<Path, Stamp> inputs) {
        this.settings = settings;
        this.problems = problems;
        this.inputs = inputs;
    }

    /** A file by its path from the one that names it. If it is empty, the reason has been reported. */
    Optional<Path> beside(String name, Place place) {
        List<Path> folders = new ArrayList<>(List.of(requireNonNull(place.file().getParent())));
        // A page that is a link to a file elsewhere has its neighbours there.
        if (Files.isSymbolicLink(place.file())) {
            folders.add(requireNonNull(FileNames.real(place.file()).getParent()));
        }
        return firstIn(folders, name, place);
    }

    /** A file by its path from one of the snippet folders. */
    Optional<Path> snippet(String name, Place place) {
        List<Path> folders = new ArrayList<>();
        for (Setting path : settings.snippets().paths()) {
            FileNames.tryResolve(settings.folder(), path.path())
                    .map(folder -> Files.isRegularFile(folder) ? folder.getParent() : folder)
                    .ifPresent(folders::add);
        }
        return firstIn(folders.isEmpty() ? List.of(settings.folder()) : folders, name, place);
    }

    private Optional<Path> firstIn(List<Path> folders, String name, Place place) {
        List<Path> missing = new ArrayList<>();
        for (Path folder : folders) {
            Path file = resolve(folder, name, place);
            inputs.put(file, Stamp.of(file));
            if (FileNames.isInside(file, settings.boundary()) && !FileNames.isInGit(file, settings.boundary())) {
                if (Files.isRegularFile(file)) {
                    return Optional.of(file);
                }
                missing.add(file);
            }
        }
        String root = settings.boundary().equals(settings.folder()) ? "the site's folder" : "the project";
        problems.add(
                missing.isEmpty()
                        ? place.diagnostic(
                                settings.missingFileSeverity(),
                                "outside-project",
                                "'" + name + "' is not among the files of " + root + ", so it cannot be included")
                        : place.diagnostic(
                                settings.missingFileSeverity(),
                                "missing-include",
                                "there is no file '" + name + "' to include" + hint(missing.get(0), name)));
        return Optional.empty();
    }

    private Path resolve(Path folder, String name, Place place) {
        return (name.startsWith("/")
                        ? FileNames.tryResolve(settings.boundary(), "." + name)
                        : FileNames.tryResolve(folder, name))
                .orElseThrow(() -> place.failure("missing-include", "'" + name + "' is not a valid path"));
    }

    private static String hint(Path missing, String typed) {
        try {
            List<String> siblings = FileNames.list(requireNonNull(missing.getParent())).stream()
                    .map(FileNames::name)
                    .toList();
            return new Nearest(siblings)
                    .to(SitePaths.name(typed))
                    .filter(name -> !name.equals(SitePaths.name(typed)))
                    .map(name -> Nearest.didYouMean(SitePaths.join(SitePaths.folder(typed), name)))
                    .orElse("");
        } catch (IOException noFolder) {
            return "";
        }
    }
}
