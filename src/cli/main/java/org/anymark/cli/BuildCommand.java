package org.anymark.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.anymark.site.BuildResult;
import org.anymark.site.SiteBuilder;
import org.anymark.site.SiteSession;
import org.anymark.site.model.Severity;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Build the site into a folder.",
        sortOptions = false,
        footer = {
            "",
            "Examples:",
            "  anymark-site build",
            "  anymark-site build docs --dialect gfm --output target/site --strict",
            "  anymark-site build --as 2.1 --alias latest --output public"
        })
final class BuildCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    final SiteArgument site = new SiteArgument();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "Where to write (default: _site in the site's folder).")
    @Nullable
    Path output;

    @Mixin
    final VersionOptions version = new VersionOptions();

    @Mixin
    final DialectOption dialect = new DialectOption();

    @Option(names = "--strict", description = "Fail on warnings too.")
    boolean strict;

    @Option(names = "--no-strict", description = "Do not fail on warnings, whatever the settings say.")
    boolean notStrict;

    @Option(names = "--drafts", description = "Include pages that are marked as drafts.")
    boolean drafts;

    @Option(
            names = "--safe",
            description = "Distrust the site: run none of its code, clean its HTML, and stay inside its folder.")
    boolean safe;

    @Option(names = "--force", description = "Overwrite files in the output that no build wrote.")
    boolean force;

    @Mixin
    final ProjectOptions project = new ProjectOptions();

    @Mixin
    final InputsOption inputs = new InputsOption();

    BuildCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        long start = System.nanoTime();
        Path folder = site.folder(terminal);
        SiteBuilder builder = SiteBuilder.of(folder).drafts(drafts).safe(safe).force(force);
        dialect.value(terminal, folder).ifPresent(builder::dialect);
        project.applyTo(builder, terminal);
        version.applyTo(builder);
        if (strict || notStrict) {
            builder.strict(strict);
        }
        if (output != null) {
            builder.output(terminal.resolve(output));
        }
        BuildResult result;
        try (ProgressLine progress = new ProgressLine(terminal)) {
            result = inputs.run(builder.onProgress(progress), SiteBuilder::build, SiteSession::build, terminal);
        }
        Report report = new Report(terminal);
        report.print(result, Report.WARNINGS_SHOWN);
        String counts = Report.counts(result.diagnostics());
        if (!result.succeeded()) {
            boolean isMixed =
                    result.diagnostics().stream().anyMatch(found -> found.code().equals("mixed-output"));
            terminal.err()
                    .println("Build failed" + why(result) + ": " + counts
                            + (isMixed
                                    ? ". The output may be partly replaced; build again before you publish it."
                                    : ". The output was not changed."));
            return AnyMarkSite.FAILED;
        }
        long tenths = (System.nanoTime() - start) / 100_000_000;
        terminal.out()
                .println("Built " + Report.count(result.pageCount(), "page") + " into "
                        + terminal.show(result.output().orElseThrow()) + " in " + tenths / 10 + "." + tenths % 10 + " s"
                        + (counts.isEmpty() ? "." : ", with " + counts + "."));
        return AnyMarkSite.FINE;
    }

    private String why(BuildResult failed) {
        if (strict) {
            return " under --strict";
        }
        boolean hasErrors = failed.diagnostics().stream().anyMatch(found -> found.severity() == Severity.ERROR);
        return hasErrors ? "" : ", because the settings say 'strict'";
    }
}
