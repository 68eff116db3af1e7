package org.anymark.site;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.anymark.core.internal.base.problem.Problems;
import org.anymark.site.model.Diagnostic;

/** How a build or a check went. It is immutable. */
public final class BuildResult {
    private final boolean succeeded;
    private final List<Diagnostic> diagnostics;
    private final List<Diagnostic> remarks;
    private final List<String> notes;
    private final Map<Diagnostic, Throwable> causes;
    private final int pageCount;
    private final Optional<Path> output;
    private final List<String> missingRedirects;

    BuildResult(boolean succeeded, Problems problems, int pageCount, Optional<Path> output) {
        this(succeeded, problems, pageCount, output, List.of());
    }

    BuildResult(
            boolean succeeded, Problems problems, int pageCount, Optional<Path> output, List<String> missingRedirects) {
        this.missingRedirects = List.copyOf(missingRedirects);
        this.succeeded = succeeded;
        this.diagnostics = problems.sorted();
        this.remarks = problems.remarks();
        this.notes = problems.notes();
        this.causes = problems.causes();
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

    /**
     * The warnings whose level is {@code note}, sorted by file and place. They fail nothing, and are not among the
     * {@link #diagnostics()}.
     */
    public List<Diagnostic> remarks() {
        return remarks;
    }

    /** Messages about the build as a whole, such as what a safe build left out. They fail nothing. */
    public List<String> notes() {
        return notes;
    }

    /** The exception behind one of the {@link #diagnostics()}, such as the one that a plugin threw. */
    public Optional<Throwable> causeOf(Diagnostic diagnostic) {
        return Optional.ofNullable(causes.get(diagnostic));
    }

    /** The number of pages, not counting generated ones. */
    public int pageCount() {
        return pageCount;
    }

    /** The folder that the site was written to, if it was. */
    public Optional<Path> output() {
        return output;
    }

    /**
     * After a check against an earlier site, the entries that would keep its addresses. Each is a line of YAML for the
     * setting {@code redirects}, without indentation.
     */
    public List<String> missingRedirects() {
        return missingRedirects;
    }

    /** The diagnostics, one on each line, which suits an assertion's message. */
    @Override
    public String toString() {
        return diagnostics.stream().map(diagnostic -> diagnostic + "\n").collect(Collectors.joining())
                + (succeeded ? "succeeded" : "failed");
    }
}
