package org.anymark.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.anymark.site.BuildResult;
import org.anymark.site.internal.shared.GitHubAnnotations;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.support.FileNames;

/** Prints diagnostics for programs, on standard output. */
final class MachineReport {
    private MachineReport() {}

    static void json(BuildResult result, Terminal terminal) throws IOException {
        try (JsonGenerator json = new JsonFactory().createGenerator(terminal.out())) {
            json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET).setPrettyPrinter(new DefaultPrettyPrinter());
            json.writeStartArray();
            for (Diagnostic diagnostic : result.diagnostics()) {
                json.writeStartObject();
                json.writeStringField("file", terminal.show(diagnostic.file()));
                json.writeNumberField("line", diagnostic.line());
                json.writeNumberField("column", diagnostic.column());
                json.writeStringField("severity", severity(diagnostic));
                json.writeStringField("code", diagnostic.code());
                json.writeStringField("message", diagnostic.message());
                json.writeEndObject();
            }
            json.writeEndArray();
        }
        terminal.out().println();
    }

    static void github(BuildResult result, Terminal terminal) {
        Path workspace =
                FileNames.resolve(terminal.folder(), terminal.environment().getOrDefault("GITHUB_WORKSPACE", ""));
        new GitHubAnnotations(workspace, terminal::show)
                .linesFor(result.remarks(), result.diagnostics())
                .forEach(terminal.out()::println);
    }

    private static String severity(Diagnostic diagnostic) {
        return diagnostic.severity().name().toLowerCase(Locale.ROOT);
    }
}
