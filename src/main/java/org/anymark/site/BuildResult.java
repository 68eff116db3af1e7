package org.anymark.site;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.anymark.site.model.Diagnostic;

/** How a build or a check went. */
public final class BuildResult {
    private final boolean succeeded;
    private final List<Diagnostic> diagnostics;
    private final List<String> notes;
    private final int pageCount;
    private final Optional<Path> output;

    BuildResult(
            boolean succeeded, List<Diagnostic> diagnostics, List<String> notes, int pageCount, Optional<Path> output) {
        this.succeeded = succeeded;
        this.diagnostics = diagnostics;
        this.notes = notes;
        this.pageCount = pageCount;
        this.output = output;
    }

    /**
     * False after an error, and after a warning in a strict build or a check. The output is then as it was before,
     * unless an error has the code {@code mixed-output}.
     */
    public boolean succeeded() {
        return succeeded;
    }

    /** The warnings and errors, sorted by file and place. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    /** What a safe build left out. These are not problems of the site, so they fail nothing. */
    public List<String> notes() {
        return notes;
    }

    /** The number of pages, not counting generated ones. */
    public int pageCount() {
        return pageCount;
    }

    /** The folder that the site was written to, if it was. */
    public Optional<Path> output() {
        return output;
    }

    /** The diagnostics, one on each line, which suits an assertion's message. */
    @Override
    public String toString() {
        return diagnostics.stream().map(diagnostic -> diagnostic + "\n").collect(Collectors.joining())
                + (succeeded ? "succeeded" : "failed");
    }
}
