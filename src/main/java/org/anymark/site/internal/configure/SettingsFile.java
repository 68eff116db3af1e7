package org.anymark.site.internal.configure;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.anymark.site.internal.data.Value.Table;
import org.anymark.site.internal.data.Yaml;
import org.anymark.site.internal.disk.TextFiles;
import org.anymark.site.internal.importer.Importers;
import org.anymark.site.internal.problem.Place;
import org.anymark.site.internal.problem.Problems;

/** Finds and reads the file that holds a site's settings. */
public final class SettingsFile {
    public static final String NAME = "site.yml";

    private SettingsFile() {}

    /** @param inputs receives every file whose change, creation or removal could change the result */
    public static Table read(Request request, Problems problems, Set<Path> inputs) {
        Path folder = request.folder();
        if (!Files.isDirectory(folder)) {
            throw Place.startOf(folder)
                    .failure(
                            "missing-folder",
                            Files.exists(folder)
                                    ? "this is a file; name the site's folder"
                                    : "there is no such folder");
        }
        Path file = folder.resolve(NAME);
        Path misnamed = folder.resolve("site.yaml");
        inputs.addAll(List.of(file, misnamed));
        Place start = Place.startOf(file);
        if (Files.exists(file, NOFOLLOW_LINKS)) {
            Table table = Yaml.read(TextFiles.read(Folders.confined(file, request, start), problems), start);
            return new Table(table.entries(), start);
        }
        if (Files.exists(misnamed)) {
            throw Place.startOf(misnamed)
                    .failure("misnamed-settings", "settings are read from site.yml; rename this file");
        }
        return Importers.read(folder, request.safe(), problems, inputs).orElseGet(() -> Table.empty(start));
    }
}
