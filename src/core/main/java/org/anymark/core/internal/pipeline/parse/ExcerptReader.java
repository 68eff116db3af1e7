package org.anymark.core.internal.pipeline.parse;

import java.nio.file.Path;
import java.util.List;
import org.anymark.core.internal.base.problem.Problems;
import org.anymark.core.internal.pipeline.configure.Directives;
import org.anymark.core.internal.pipeline.configure.Settings;
import org.anymark.core.internal.pipeline.parse.Excerpt.Line;
import org.anymark.core.internal.pipeline.parse.IncludeRequest.Kind;
import org.anymark.site.support.FileNames;
import org.anymark.site.support.SitePaths;
import org.anymark.site.support.TextFiles;

/** Reads the lines that the includes of one page ask for. */
final class ExcerptReader {
    private static final int MAX_CHARS_READ = 100 << 20;

    private final Settings settings;
    private final Problems problems;
    private long charsRead;

    ExcerptReader(Settings settings, Problems problems) {
        this.settings = settings;
        this.problems = problems;
    }

    /** Returns no lines, and reports it, if the file lacks the range or the region. */
    List<Line> read(Path file, IncludeRequest request) {
        String text = TextFiles.read(file, problems);
        charsRead += text.length();
        if (charsRead > MAX_CHARS_READ) {
            String message = "this page's includes read more than " + (MAX_CHARS_READ >> 20) + " MiB of text";
            throw request.place().failure("limit", message);
        }
        try {
            Excerpt excerpt = request.selector().isEmpty() ? whole(file, text, request) : part(text, request);
            if (request.kind() == Kind.PLAYGROUND) {
                return excerpt.fenced("rust").lines();
            }
            return excerpt.lines();
        } catch (Excerpt.NotFound e) {
            String message = "'" + request.path() + "' " + e.getMessage();
            problems.add(settings.checks().missing(request.place(), "missing-region", message));
            return List.of();
        }
    }

    /** A page loses its front matter. */
    private static Excerpt whole(Path file, String text, IncludeRequest request) {
        if (!SitePaths.isPage(FileNames.name(file))) {
            return Excerpt.of(linesOf(text, 1, request));
        }
        PageText page = PageText.split(text, file);
        return Excerpt.of(linesOf(page.body(), page.bodyLine(), request));
    }

    private Excerpt part(String text, IncludeRequest request) throws Excerpt.NotFound {
        Excerpt excerpt;
        if (ExcerptMethods.isAskedFor(request)) {
            excerpt = ExcerptMethods.select(text, request);
        } else if (request.kind() == Kind.SNIPPET) {
            excerpt = Snippets.select(linesOf(text, 1, request), request.selector());
        } else {
            excerpt = IncludeDirectives.select(linesOf(text, 1, request), request);
        }
        if (excerpt.missingEnd().isPresent()) {
            String message = "'" + request.selector() + "' has no end in '" + request.path()
                    + "', so the rest of that file is included; end it with '"
                    + excerpt.missingEnd().get() + "'";
            problems.add(request.place().warning("unclosed-region", message));
        }
        return dedents(request, excerpt) ? excerpt.dedented() : excerpt;
    }

    private static List<Line> linesOf(String text, int firstNumber, IncludeRequest request) {
        if (request.kind() == Kind.SNIPPET) {
            return Snippets.linesOf(text, firstNumber);
        }
        return Excerpt.linesOf(text, firstNumber);
    }

    /** mdBook and pymdownx keep the indentation of what their own notations pick, and in a page it is markup. */
    private boolean dedents(IncludeRequest request, Excerpt excerpt) {
        boolean followsOtherTool = request.kind() == Kind.SNIPPET || settings.directives() == Directives.MDBOOK;
        boolean isCodeSample = !SitePaths.isPage(request.path()) && (excerpt.hasJavaNotation() || !followsOtherTool);
        return settings.snippets().dedent().orElse(isCodeSample);
    }
}
