package org.anymark.cli;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.anymark.site.BuildResult;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.model.Severity;

/** Prints what each build of the preview found. A warning or note is printed when it appears, and not after every save. */
final class PreviewLog {
    private final Terminal terminal;
    private final Report report;
    private final Set<String> notesShown = new HashSet<>();
    private Set<String> warningsShown = Set.of();

    PreviewLog(Terminal terminal) {
        this.terminal = terminal;
        this.report = new Report(terminal);
    }

    synchronized void built(BuildResult result) {
        report.printNotes(result.notes().stream().filter(notesShown::add).toList());
        List<Diagnostic> all = result.diagnostics();
        report.printRemarks(
                result.remarks().stream().filter(this::isWorthShowing).toList(), Report.WARNINGS_SHOWN);
        report.print(all.stream().filter(this::isWorthShowing).toList(), Report.WARNINGS_SHOWN);
        report.printCauses(result);
        if (all.stream().anyMatch(found -> found.severity() == Severity.ERROR)) {
            terminal.err().println("The build failed. Waiting for a change.");
            return;
        }
        warningsShown = Stream.concat(all.stream(), result.remarks().stream())
                .map(PreviewLog::identity)
                .collect(Collectors.toSet());
        String counts = all.isEmpty() ? "" : ", " + Report.counts(all);
        terminal.out().println("Up to date: " + Report.count(result.pageCount(), "page") + counts + ".");
    }

    synchronized void note(String message) {
        report.printNotes(List.of(message));
    }

    private boolean isWorthShowing(Diagnostic diagnostic) {
        return diagnostic.severity() == Severity.ERROR || !warningsShown.contains(identity(diagnostic));
    }

    /** Without the line, which moves with every edit above it. */
    private static String identity(Diagnostic diagnostic) {
        return diagnostic.file() + " " + diagnostic.message();
    }
}
