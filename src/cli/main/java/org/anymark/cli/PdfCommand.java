package org.anymark.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import org.anymark.cli.internal.pdf.BrowserFinder;
import org.anymark.cli.internal.pdf.PdfException;
import org.anymark.cli.internal.pdf.PdfFile;
import org.anymark.cli.internal.pdf.PdfManual;
import org.anymark.cli.internal.pdf.PdfPrinter;
import org.anymark.site.SiteBuilder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code anymark-site pdf}. */
@Command(
        name = "pdf",
        description = "Print the whole site as a PDF, with Chrome, Chromium or Edge.",
        footer = {
            "",
            "Examples:",
            "  anymark-site pdf --output manual.pdf",
            "  anymark-site pdf docs --output manual.pdf --browser chromium"
        })
final class PdfCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Spec
    @Nullable
    CommandSpec spec;

    @Mixin
    final SiteArgument site = new SiteArgument();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "The PDF to write.")
    @Nullable
    Path output;

    @Option(
            names = "--browser",
            paramLabel = "PROGRAM",
            description = "The browser's command or path (default: $ANYMARK_BROWSER, or the first that is found).")
    String browser = "";

    @Option(names = "--language", paramLabel = "TAG", description = "Print this translation (default: the original).")
    String language = "";

    @Mixin
    final VersionOptions version = new VersionOptions();

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "How long the browser may take (default: 600).")
    int timeout = 600;

    @Option(names = "--offline", description = "Load no images, fonts or scripts from other hosts.")
    boolean offline;

    @Mixin
    final DialectOption dialect = new DialectOption();

    @Option(names = "--drafts", description = "Include pages that are marked as drafts.")
    boolean drafts;

    @Option(
            names = "--safe",
            description = "Distrust the site: run none of its code, stay inside its folder, and stay offline.")
    boolean safe;

    @Mixin
    final ProjectOptions project = new ProjectOptions();

    PdfCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Path file = outputFile();
        if (timeout < 1) {
            throw mistake("--timeout must be at least 1");
        }
        Path folder = site.folder(terminal);
        SiteBuilder builder = SiteBuilder.of(folder).drafts(drafts).safe(safe);
        dialect.value(terminal, folder).ifPresent(builder::dialect);
        project.applyTo(builder, terminal);
        version.applyTo(builder);
        Report report = new Report(terminal);
        PdfManual manual = new PdfManual(
                builder,
                language,
                result -> report.print(result, Report.WARNINGS_SHOWN),
                result -> Report.counts(result.diagnostics()));
        try {
            PdfPrinter.Pdf pdf =
                    manual.print(new PdfPrinter(findBrowser(), Duration.ofSeconds(timeout), offline || safe));
            // These quote the pages, which must not steer the terminal.
            report.printNotes(pdf.notes().stream()
                    .map(note -> note.replaceAll("\\p{Cc}", " "))
                    .distinct()
                    .toList());
            PdfFile.replace(file, pdf.bytes());
            terminal.out()
                    .println("Printed " + Report.count(pdf.pageCount(), "page") + " to " + terminal.show(file) + ".");
            return AnyMarkSite.FINE;
        } catch (PdfManual.UnknownLanguage e) {
            throw mistake(String.valueOf(e.getMessage()));
        } catch (PdfException e) {
            terminal.err().println("anymark-site: " + e.getMessage());
            if (terminal.isDebugging()) {
                e.printStackTrace(terminal.err());
            }
            return AnyMarkSite.FAILED;
        }
    }

    private Path outputFile() {
        Path file = terminal.resolve(requireNonNull(output));
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw mistake("--output needs the name of a file, such as manual.pdf, and '" + output + "' is none");
        }
        return file;
    }

    private Path findBrowser() throws PdfException {
        BrowserFinder finder = new BrowserFinder(
                terminal.environment(), requireNonNull(terminal.folder().getRoot()));
        String name = browser.isEmpty() ? terminal.environment().getOrDefault("ANYMARK_BROWSER", "") : browser;
        if (name.isEmpty()) {
            return finder.find();
        }
        return finder.named(name, terminal.folder());
    }

    private ParameterException mistake(String message) {
        return new ParameterException(requireNonNull(spec).commandLine(), message);
    }
}
