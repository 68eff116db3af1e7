package org.anymark.core.internal.pipeline.configure;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.anymark.core.internal.base.data.Value.Table;
import org.anymark.core.internal.base.data.Yaml;
import org.anymark.core.internal.base.problem.Problems;
import org.anymark.core.internal.imports.ImportRequest;
import org.anymark.core.internal.imports.Importers;
import org.anymark.core.internal.imports.Searches;
import org.anymark.site.model.Location;
import org.anymark.site.support.TextFiles;

/** Finds and reads the file that holds a site's settings. */
public final class SettingsFile {
    public static final String NAME = "site.yml";

    private static final List<String> MISSPELLINGS =
            List.of("site.yaml", "site.yml.txt", "Site.yml", "site.YML", "SITE.YML");

    private SettingsFile() {}

    /** Ours, and those of the tools whose projects are imported. */
    public static List<String> allNames() {
        return Stream.concat(Stream.of(NAME), Importers.settingsFiles().stream())
                .toList();
    }

    /** The settings of another tool's project, if the folder holds one. */
    public static Optional<Table> translate(
            Request request, Function<String, Optional<String>> environment, Problems problems, Set<Path> inputs) {
        return translate(request, environment, problems, inputs, new Searches());
    }

    private static Optional<Table> translate(
            Request request,
            Function<String, Optional<String>> environment,
            Problems problems,
            Set<Path> inputs,
            Searches searches) {
        ImportRequest project = new ImportRequest(
                request.folder(), !request.policy().runsSiteCode(), environment, SettingsFile::matcher, searches);
        return Importers.read(project, problems, inputs);
    }

    private static Predicate<String> matcher(List<String> patterns, Location place) {
        return PathPatterns.of(
                patterns.stream().map(pattern -> new Setting(pattern, place)).toList())::matches;
    }

    public static Table read(Request request, Problems problems, Set<Path> inputs) {
        return read(request, problems, inputs, new Searches());
    }

    /**
     * @param inputs receives every file whose change, creation or removal could change the result
     * @param searches receives what an importer looks for in other files, such as the pages
     */
    public static Table read(Request request, Problems problems, Set<Path> inputs, Searches searches) {
        Path folder = request.folder();
        if (!Files.isDirectory(folder)) {
            throw Location.startOf(folder)
                    .failure(
                            "missing-folder",
                            Files.exists(folder)
                                    ? "this is a file; name the site's folder"
                                    : "there is no such folder");
        }
        Path file = folder.resolve(NAME);
        List<Path> misnamed = MISSPELLINGS.stream().map(folder::resolve).toList();
        inputs.add(file);
        inputs.add(folder.resolve(GitIgnore.NAME));
        inputs.addAll(misnamed);
        Location start = Location.startOf(file);
        if (Files.exists(file, NOFOLLOW_LINKS)) {
            Table table = Yaml.read(TextFiles.read(request.policy().admitPath(file, start), problems), start);
            return new Table(table.entries(), start);
        }
        for (Path other : misnamed) {
            if (Files.exists(other)) {
                throw Location.startOf(other)
                        .failure("misnamed-settings", "settings are read from site.yml; rename this file");
            }
        }
        return translate(request, name -> Optional.ofNullable(System.getenv(name)), problems, inputs, searches)
                .orElseGet(() -> {
                    refuseMisplaced(folder, inputs);
                    return Table.empty(start);
                });
    }

    /** Settings inside the folder of pages would be ignored, their exclusions too, and be published. */
    private static void refuseMisplaced(Path site, Set<Path> inputs) {
        List<String> names = allNames();
        for (String inner : Folders.USUAL_CONTENT) {
            for (String name : names) {
                Path file = site.resolve(inner).resolve(name);
                inputs.add(file);
                if (Files.exists(file)) {
                    throw Location.startOf(file)
                            .failure(
                                    "misnamed-settings",
                                    "settings are read only from the site's own folder; name '" + inner
                                            + "' as the site, or move this file up");
                }
            }
        }
    }
}
