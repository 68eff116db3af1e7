package org.anymark.core.internal.base.data;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.anymark.site.internal.shared.DataView;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.model.Location;
import org.anymark.site.support.FileNames;
import org.anymark.site.support.SitePaths;

/** Reads a data file in the format that its extension names. Unlike settings, data may be a list or a single value. */
public final class DataFormats {
    private DataFormats() {}

    /** Gives the data as {@linkplain DataView#PLUGIN plugins get it}. */
    public static Object readData(String text, Path file, Consumer<Diagnostic> warnings) {
        return switch (SitePaths.extension(FileNames.name(file))) {
            case "csv" -> Csv.read(text, ",;\t|", file, warnings);
            case "tsv" -> Csv.read(text, "\t", file, warnings);
            default -> read(text, file).toJava();
        };
    }

    /** Reads JSON, TOML or else YAML. */
    public static Value read(String text, Path file) {
        Location start = Location.startOf(file);
        return switch (SitePaths.extension(FileNames.name(file))) {
            case "json" -> Json.read(text, start);
            case "toml" -> Toml.read(text, start);
            default -> Yaml.readAnyValue(text, start);
        };
    }
}
