package org.anymark.cli;

import java.util.List;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.model.Severity;

/** Prints diagnostics for people, on standard error. */
final class Report {
    /** How many warnings a build prints before it only counts. */
    static final int WARNINGS_SHOWN = 50;

    private static final String RED = "\033[1;31m";
    private static final String YELLOW = "\033[1;33m";
    private static final String PLAIN = "\033[0m";

    private final Terminal terminal;

    Report(Terminal terminal) {
        this.terminal = terminal;
    }

    void printNotes(List<String> notes) {
        notes.forEach(note -> terminal.err().println("note: " + note));
    }

    void print(List<Diagnostic> diagnostics) {
        print(diagnostics, Integer.MAX_VALUE);
    }

    /** Errors are always shown. */
    void print(List<Diagnostic> diagnostics, int mostWarnings) {
        int warnings = 0;
        StringBuilder text = new StringBuilder();
        for (Diagnostic diagnostic : diagnostics) {
            boolean isError = diagnostic.severity() == Severity.ERROR;
            if (isError || warnings++ < mostWarnings) {
                String severity = isError ? "error" : "warning";
                text.append(
                        terminal.show(diagnostic.file()) + ":" + diagnostic.line() + ":" + diagnostic.column() + ": ");
                text.append(terminal.hasColour() ? (isError ? RED : YELLOW) + severity + PLAIN : severity);
                text.append(": " + diagnostic.message() + " [" + diagnostic.code() + "]" + System.lineSeparator());
            }
        }
        terminal.err().print(text);
        if (warnings > mostWarnings) {
            terminal.err()
                    .println("... and " + count(warnings - mostWarnings, "more warning")
                            + "; 'anymark-site check' lists them all.");
        }
        terminal.err().flush();
    }

    /** Such as "1 error and 2 warnings", or an empty string. */
    static String counts(List<Diagnostic> diagnostics) {
        int errors = (int) diagnostics.stream()
                .filter(diagnostic -> diagnostic.severity() == Severity.ERROR)
                .count();
        int warnings = diagnostics.size() - errors;
        return (errors > 0 ? count(errors, "error") : "")
                + (errors > 0 && warnings > 0 ? " and " : "")
                + (warnings > 0 ? count(warnings, "warning") : "");
    }

    static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
