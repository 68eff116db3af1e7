package org.anymark.cli;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.anymark.site.BuildResult;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.model.Severity;

/** Prints diagnostics for people, on standard error. */
final class Report {
    /** How many warnings a build prints before it only counts. */
    static final int WARNINGS_SHOWN = 50;

    private static final Set<String> EXPLAINING_CODES = Set.of("unsupported", "inherit", "summary", "reserved-folder");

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

    /** Prints all that a build has to say, but only about so many warnings, and as many notes. */
    void print(BuildResult result, int mostWarnings) {
        printNotes(result.notes());
        printRemarks(result.remarks(), mostWarnings);
        print(result.diagnostics(), mostWarnings);
        printCauses(result);
    }

    void print(List<Diagnostic> diagnostics, int mostWarnings) {
        printSome(diagnostics, "warning", mostWarnings);
    }

    void printRemarks(List<Diagnostic> remarks, int most) {
        printSome(remarks, "note", most);
    }

    /** Prints the stack traces behind the errors, if the user has asked for them. */
    void printCauses(BuildResult result) {
        if (terminal.isDebugging()) {
            for (Diagnostic diagnostic : result.diagnostics()) {
                result.causeOf(diagnostic).ifPresent(cause -> cause.printStackTrace(terminal.err()));
            }
        }
    }

    /** @param label what those diagnostics are called that are no errors */
    private void printSome(List<Diagnostic> diagnostics, String label, int most) {
        StringBuilder text = new StringBuilder();
        Set<String> codesShown = new HashSet<>();
        int shown = 0;
        int cut = 0;
        for (Diagnostic diagnostic : diagnostics) {
            // One warning often explains many others, so none of a new kind is cut, and none that says what is missing.
            boolean mayExplainOthers =
                    codesShown.add(diagnostic.code()) || EXPLAINING_CODES.contains(diagnostic.code());
            if (diagnostic.severity() == Severity.ERROR) {
                text.append(line(diagnostic, coloured("error", RED)));
            } else if (shown < most || mayExplainOthers) {
                text.append(line(diagnostic, coloured(label, YELLOW)));
                shown++;
            } else {
                cut++;
            }
        }
        terminal.err().print(text);
        if (cut > 0) {
            terminal.err().println("... and " + count(cut, "more " + label) + "; 'anymark-site check' lists them all.");
        }
        terminal.err().flush();
    }

    private String line(Diagnostic diagnostic, String label) {
        String place = terminal.show(diagnostic.file()) + ":" + diagnostic.line() + ":" + diagnostic.column();
        return place + ": " + label + ": " + printable(diagnostic.message()) + " [" + diagnostic.code() + "]"
                + System.lineSeparator();
    }

    /** Messages quote users' text, which must neither break the line nor steer the terminal. */
    private static String printable(String message) {
        return message.chars().anyMatch(Character::isISOControl) ? message.replaceAll("\\p{Cc}", " ") : message;
    }

    private String coloured(String text, String colour) {
        return terminal.hasColour() ? colour + text + PLAIN : text;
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
