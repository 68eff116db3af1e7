package org.anymark.jvm.internal.examples;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.model.Location;
import org.anymark.site.support.FileNames;

/** Turns what is wrong with programs into warnings at the lines that must be mended. */
final class ExampleWarnings {
    /** A value or a line of output can be of any length. */
    private static final int LONGEST_MESSAGE = 2000;

    private final ExampleSettings settings;
    private final Path site;
    private final Consumer<Diagnostic> problems;
    private boolean hasNamedMissingEntries;

    ExampleWarnings(ExampleSettings settings, Path site, Consumer<Diagnostic> problems) {
        this.settings = settings;
        this.site = site;
        this.problems = problems;
    }

    void add(Series series, List<Finding> findings) {
        for (Finding finding : findings) {
            Fence code = series.examples().get(finding.part()).code();
            switch (finding.cause()) {
                case CODE -> warn(code, code.locate(finding.offset()), finding.message());
                case DEPRECATED_API -> report("deprecated-api", code, code.locate(finding.offset()), finding.message());
                case IMPORTS_SETTING -> warn(settings.locationOf("imports"), "an import fails: " + finding.message());
                case SOURCES_SETTING ->
                    warn(settings.locationOf("sources"), "a source does not compile: " + finding.message());
                case CLASS_PATH ->
                    warn(settings.locationOf("classpath"), "the class path cannot be used: " + finding.message());
            }
            if (finding.lacksClass() && !hasNamedMissingEntries) {
                nameMissingEntries();
            }
        }
    }

    /** @param location a place in the fence */
    void warn(Fence fence, Location location, String message) {
        report(Examples.CODE, fence, location, message);
    }

    /** Included code may well be right in its own file, so the message also names the example that shows it. */
    private void report(String code, Fence fence, Location location, String message) {
        Location start = fence.start();
        String text = message.length() > LONGEST_MESSAGE ? message.substring(0, LONGEST_MESSAGE) + "..." : message;
        if (!location.file().equals(start.file())) {
            text += " (in the example at " + FileNames.relative(site, start.file()) + ":" + start.line() + ")";
        }
        problems.accept(location.warning(code, text));
    }

    /** Build tools pass folders that a project never fills, so a missing one matters only once a class is missed. */
    private void nameMissingEntries() {
        hasNamedMissingEntries = true;
        for (Path entry : settings.classPath().missing()) {
            String shown = entry.startsWith(site) ? FileNames.relative(site, entry) : FileNames.text(entry);
            warn(
                    settings.locationOf("classpath"),
                    "'" + shown + "' is on the class path but does not exist; compile the project first");
        }
    }

    void warn(Location location, String message) {
        problems.accept(location.warning(Examples.CODE, message));
    }
}
