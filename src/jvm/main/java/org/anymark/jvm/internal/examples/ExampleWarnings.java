package org.anymark.jvm.internal.examples;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.model.Location;
import org.anymark.site.support.FileNames;

/** Turns the mistakes of programs into warnings at the lines that must be mended. */
final class ExampleWarnings {
    private final ExampleSettings settings;
    private final Path site;
    private final Consumer<Diagnostic> problems;
    private boolean hasNamedMissingEntries;

    ExampleWarnings(ExampleSettings settings, Path site, Consumer<Diagnostic> problems) {
        this.settings = settings;
        this.site = site;
        this.problems = problems;
    }

    /** @param examples those that the program was made of */
    void add(List<Example> examples, List<CompileError> mistakes) {
        for (CompileError mistake : mistakes) {
            switch (mistake.cause()) {
                case CODE -> warnInCode(examples.get(mistake.part()), mistake);
                case IMPORTS_SETTING -> warn(settings.importsLocation(), "an import fails: " + mistake.message());
                case CLASS_PATH ->
                    warn(settings.classPathLocation(), "the class path cannot be used: " + mistake.message());
            }
            if (mistake.lacksClass() && !hasNamedMissingEntries) {
                nameMissingEntries();
            }
        }
    }

    /** Included code may well compile in its own file, so the message also names the example that shows it. */
    private void warnInCode(Example example, CompileError mistake) {
        Location location = example.locate(mistake.offset());
        Location fence = example.fence();
        String message = mistake.message();
        if (!location.file().equals(fence.file())) {
            message += " (in the example at " + FileNames.relative(site, fence.file()) + ":" + fence.line() + ")";
        }
        warn(location, message);
    }

    /** Build tools pass folders that a project never fills, so a missing one matters only once a class is missed. */
    private void nameMissingEntries() {
        hasNamedMissingEntries = true;
        for (Path entry : settings.classPath().missing()) {
            String shown = entry.startsWith(site) ? FileNames.relative(site, entry) : FileNames.text(entry);
            warn(
                    settings.classPathLocation(),
                    "'" + shown + "' is on the class path but does not exist; compile the project first");
        }
    }

    private void warn(Location location, String message) {
        problems.accept(location.warning(Examples.CODE, message));
    }
}
