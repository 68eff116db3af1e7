package org.anymark.maven;

import java.nio.file.Path;
import org.anymark.site.BuildResult;
import org.anymark.site.internal.shared.GitHubAnnotations;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.model.Severity;
import org.anymark.site.support.FileNames;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;

/** Writes what a build found to Maven's log. */
final class MavenReport {
    private final Log log;
    private final BuildResult result;

    MavenReport(Log log, BuildResult result) {
        this.log = log;
        this.result = result;
    }

    boolean hasErrors() {
        return result.diagnostics().stream().anyMatch(MavenReport::isError);
    }

    /** Logs everything, and then fails the goal if it is told to. */
    void conclude(boolean fails) throws MojoFailureException {
        printAll(fails);
        if (fails) {
            throw new MojoFailureException(
                    "The site has " + count(result.diagnostics().size(), "problem") + ". See above.");
        }
    }

    void printAll(boolean fails) {
        result.notes().forEach(log::info);
        result.remarks().forEach(this::printRemark);
        // Under --quiet Maven shows only errors, and the reason for a failure must be among them.
        boolean warningsFail = fails && !hasErrors();
        result.diagnostics().forEach(diagnostic -> print(diagnostic, warningsFail));
        if (!result.missingRedirects().isEmpty()) {
            log.warn("Add these under 'redirects' in site.yml to keep the old addresses:");
            result.missingRedirects().forEach(line -> log.warn("  " + line));
        }
        if (isInGitHubActions()) {
            annotate();
        }
    }

    static boolean isInGitHubActions() {
        return "true".equals(System.getenv("GITHUB_ACTIONS"));
    }

    /** Logs a line that a command has printed. */
    @SuppressWarnings("SystemOut")
    static void relay(String line, Log log) {
        if (line.startsWith("::")) {
            System.out.println(line);
        } else if (isError(line)) {
            log.error(inMavensTerms(line));
        } else if (line.contains(": warning: ")) {
            log.warn(inMavensTerms(line));
        } else {
            log.info(line);
        }
    }

    static boolean isError(String line) {
        return line.contains(": error: ") || line.startsWith("::error ") || line.startsWith("anymark-site: ");
    }

    /** GitHub only reads a command at the start of a line, where Maven's log has its level. */
    @SuppressWarnings("SystemOut")
    private void annotate() {
        Path workspace =
                Path.of(System.getenv().getOrDefault("GITHUB_WORKSPACE", "")).toAbsolutePath();
        new GitHubAnnotations(workspace, FileNames::text)
                .linesFor(result.remarks(), result.diagnostics())
                .forEach(System.out::println);
    }

    void print(Diagnostic diagnostic, boolean asError) {
        if (asError || isError(diagnostic)) {
            log.error(line(diagnostic));
        } else {
            log.warn(line(diagnostic));
        }
        result.causeOf(diagnostic).ifPresent(log::debug);
    }

    void printRemark(Diagnostic remark) {
        log.info(line(remark));
    }

    String pages() {
        return count(result.pageCount(), "page");
    }

    static boolean isError(Diagnostic diagnostic) {
        return diagnostic.severity() == Severity.ERROR;
    }

    /** The path is absolute, as the compiler's are, so that an IDE finds the file from any module. */
    private static String line(Diagnostic diagnostic) {
        return FileNames.text(diagnostic.file()) + ":" + diagnostic.line() + ":" + diagnostic.column() + ": "
                + inMavensTerms(diagnostic.message()) + " [" + diagnostic.code() + "]";
    }

    /** The builder's advice names the flags of the command line. */
    static String inMavensTerms(String message) {
        return message.replace("--as VERSION", "-Danymark.as=VERSION")
                .replaceAll("(?<=pass |with |without |; )--(force|as|browser|timeout)\\b", "-Danymark.$1");
    }

    private static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
