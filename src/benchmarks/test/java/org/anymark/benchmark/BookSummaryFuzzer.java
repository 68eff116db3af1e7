package org.anymark.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import org.anymark.core.internal.base.data.Value;
import org.anymark.core.internal.base.data.Value.Items;
import org.anymark.core.internal.base.data.Value.Table;
import org.anymark.core.internal.base.data.Yaml;
import org.anymark.core.internal.base.problem.Problems;
import org.anymark.core.internal.imports.SettingsWriter;
import org.anymark.core.internal.pipeline.configure.Request;
import org.anymark.core.internal.pipeline.configure.SettingsFile;
import org.anymark.site.support.TextFiles;

/** Jazzer's target for SUMMARY.md: any text gives settings that survive being written as YAML and read again. */
public final class BookSummaryFuzzer {
    private static final Path BOOK = Path.of("target", "fuzzed-book").toAbsolutePath();

    private BookSummaryFuzzer() {}

    public static void fuzzerTestOneInput(byte[] data) throws IOException {
        Path summary = Files.write(Files.createDirectories(BOOK.resolve("src")).resolve("SUMMARY.md"), data);
        Problems problems = new Problems();
        Table settings = SettingsFile.translate(Request.of(BOOK), name -> Optional.empty(), problems, new HashSet<>())
                .orElseThrow();
        checkLines(
                settings, Math.max(1, TextFiles.read(summary, problems).lines().count()));
        String yaml = SettingsWriter.write(settings);
        if (!Yaml.read(yaml, settings.place()).toMap().equals(settings.toMap())) {
            throw new AssertionError("This reads back as something else:\n" + yaml);
        }
    }

    private static void checkLines(Value value, long lineCount) {
        if (value.place().line() > lineCount) {
            throw new AssertionError("The line of " + value + " is outside the file");
        }
        if (value instanceof Table table) {
            table.entries().values().forEach(entry -> checkLines(entry.value(), lineCount));
        } else if (value instanceof Items list) {
            list.items().forEach(item -> checkLines(item, lineCount));
        }
    }
}
