package org.anymark.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import org.anymark.engine.AnyMark;
import org.anymark.engine.LimitException;
import org.anymark.engine.PatternsException;
import org.anymark.engine.Rendering;
import org.anymark.engine.Warning;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.model.Severity;
import org.anymark.site.model.SiteException;
import org.anymark.site.support.FileNames;
import org.anymark.site.support.SitePaths;
import org.anymark.site.support.TextFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Turn markup into an HTML fragment, with the engine alone.",
        sortOptions = false,
        footer = {
            "",
            "Examples:",
            "  echo 'Some *text*' | anymark-site render",
            "  anymark-site render --dialect gfm --output html a.md b.md"
        })
@SuppressWarnings("deprecation") // The builder still uses what plugins should not.
final class RenderCommand implements Callable<Integer> {
    private static final Path STANDARD_INPUT = Path.of("-");

    private final Terminal terminal;
    private final Set<Diagnostic> problems = new TreeSet<>();
    private final Map<String, Path> written = new HashMap<>();

    @Parameters(paramLabel = "FILE", description = "The files to read (default: standard input).")
    List<Path> files = new ArrayList<>();

    @Mixin
    final DialectOption dialect = new DialectOption();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "Write NAME.html for each NAME.md here (default: standard output).")
    @Nullable
    Path output;

    RenderCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (output != null && (files.isEmpty() || files.contains(STANDARD_INPUT))) {
            terminal.err().println("anymark-site: --output needs files, whose names it uses");
            return AnyMarkSite.WRONG_USAGE;
        }
        engine(dialect.value(terminal, terminal.folder()).orElse("anymark")).ifPresent(this::renderAll);
        terminal.out().flush();
        new Report(terminal).print(List.copyOf(problems));
        boolean hasErrors = problems.stream().anyMatch(found -> found.severity() == Severity.ERROR);
        return hasErrors ? AnyMarkSite.FAILED : AnyMarkSite.FINE;
    }

    private void renderAll(AnyMark engine) {
        for (Path typed : files.isEmpty() ? List.of(STANDARD_INPUT) : files) {
            Path file = typed.equals(STANDARD_INPUT) ? Path.of("stdin") : terminal.resolve(typed);
            // A stream, so that pipes work as files do.
            try (InputStream in = typed.equals(STANDARD_INPUT) ? terminal.in() : Files.newInputStream(file)) {
                render(engine, TextFiles.read(in, file, problems::add), file);
            } catch (IOException e) {
                error(file, "io", "cannot read this file: " + FileNames.reason(e));
            } catch (SiteException e) {
                problems.addAll(e.diagnostics());
            } catch (LimitException e) {
                problems.add(new Diagnostic(file, e.line(), e.column(), Severity.ERROR, "limit", e.problem()));
            }
        }
    }

    /** Empty after an error. */
    private Optional<AnyMark> engine(String name) {
        if (AnyMark.dialects().contains(name)) {
            return Optional.of(AnyMark.setup().dialect(name).build());
        }
        Path file = FileNames.resolve(terminal.folder(), name);
        try {
            return Optional.of(AnyMark.setup()
                    .patternsIni(FileNames.name(file), TextFiles.read(file, problems::add))
                    .build());
        } catch (PatternsException e) {
            problems.add(new Diagnostic(file, Math.max(1, e.line()), 1, Severity.ERROR, "patterns", e.problem()));
            return Optional.empty();
        }
    }

    private void render(AnyMark engine, String text, Path file) {
        Rendering rendering = engine.render(text);
        for (Warning warning : rendering.warnings()) {
            problems.add(new Diagnostic(
                    file, warning.line(), warning.column(), Severity.WARNING, warning.code(), warning.message()));
        }
        if (output == null) {
            terminal.out().print(rendering.html());
        } else {
            write(rendering.html(), file, terminal.resolve(output));
        }
    }

    private void write(String html, Path source, Path folder) {
        String name = SitePaths.withoutExtension(FileNames.name(source)) + ".html";
        Path target = FileNames.resolve(folder, name);
        Path other = written.putIfAbsent(name, source);
        if (other != null && !other.equals(source)) {
            error(source, "same-url", "this and " + terminal.show(other) + " would both be written to " + name);
        } else if (FileNames.real(target).equals(FileNames.real(source))) {
            error(source, "output", "this would be overwritten by its own HTML; choose another output folder");
        } else {
            try {
                Files.createDirectories(folder);
                Files.writeString(target, html);
            } catch (IOException e) {
                error(target, "io", "cannot write this file: " + FileNames.reason(e));
            }
        }
    }

    private void error(Path file, String code, String message) {
        problems.add(new Diagnostic(file, 1, 1, Severity.ERROR, code, message));
    }
}
