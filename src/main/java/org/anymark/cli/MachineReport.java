package org.anymark.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.anymark.site.model.Diagnostic;

/** Prints diagnostics for programs, on standard output. */
final class MachineReport {
    private MachineReport() {}

    static void json(List<Diagnostic> diagnostics, Terminal terminal) throws IOException {
        try (JsonGenerator json = new JsonFactory().createGenerator(terminal.out())) {
            json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET).setPrettyPrinter(new DefaultPrettyPrinter());
            json.writeStartArray();
            for (Diagnostic diagnostic : diagnostics) {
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

    /** Workflow commands, which GitHub Actions shows beside the lines of a pull request. */
    static void github(List<Diagnostic> diagnostics, Terminal terminal) {
        for (Diagnostic diagnostic : diagnostics) {
            terminal.out()
                    .println("::" + severity(diagnostic) + " file=" + property(terminal.show(diagnostic.file()))
                            + ",line=" + diagnostic.line() + ",col=" + diagnostic.column() + ",title="
                            + property(diagnostic.code()) + "::" + data(diagnostic.message()));
        }
    }

    private static String severity(Diagnostic diagnostic) {
        return diagnostic.severity().name().toLowerCase(Locale.ROOT);
    }

    private static String data(String text) {
        return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A");
    }

    private static String property(String text) {
        return data(text).replace(":", "%3A").replace(",", "%2C");
    }
}
