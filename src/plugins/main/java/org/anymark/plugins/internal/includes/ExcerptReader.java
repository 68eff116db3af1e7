package org.anymark.plugins.internal.includes;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.anymark.plugins.internal.includes.IncludeRequest.Kind;
import org.anymark.site.event.SourcedText;
import org.anymark.site.internal.shared.IncludeExpander;
import org.anymark.site.internal.shared.SourcedTexts;
import org.anymark.site.model.Location;
import org.anymark.site.support.FileNames;
import org.anymark.site.support.SitePaths;

/** Reads the lines that the directives and snippets of one page ask for. */
final class ExcerptReader {
    private static final int MAX_CHARS_READ = 100 << 20;

    private final IncludeSettings settings;
    private final IncludeExpander.Page page;
    private long charsRead;

    ExcerptReader(IncludeSettings settings, IncludeExpander.Page page) {
        this.settings = settings;
        this.page = page;
    }

    /** Returns no lines, and reports it, if the file lacks the range or the region. */
    List<SourcedText> read(Path file, IncludeRequest request) {
        boolean isWholePage = request.selector().isEmpty() && SitePaths.isPage(FileNames.name(file));
        SourcedText text = isWholePage ? page.readWithoutFrontMatter(file) : page.read(file);
        charsRead += text.text().length();
        if (charsRead > MAX_CHARS_READ) {
            String message = "this page's includes read more than " + (MAX_CHARS_READ >> 20) + " MiB of text";
            throw request.place().failure("limit", message);
        }
        try {
            List<SourcedText> lines = pick(text, request);
            return request.kind() == Kind.PLAYGROUND ? asRustCode(lines, Location.startOf(file)) : lines;
        } catch (Excerpt.NotFound e) {
            page.reportMissing(request.place(), "missing-region", "'" + request.path() + "' " + e.getMessage());
            return List.of();
        }
    }

    private List<SourcedText> pick(SourcedText text, IncludeRequest request) throws Excerpt.NotFound {
        Excerpt excerpt = Selector.pick(text, request);
        if (excerpt.missingEnd().isPresent()) {
            String message = "'" + request.selector() + "' has no end in '" + request.path()
                    + "', so the rest of that file is included; end it with '"
                    + excerpt.missingEnd().get() + "'";
            page.report(request.place().warning("unclosed-region", message));
        }
        if (!request.selector().isEmpty() && dedents(request, excerpt)) {
            return SourcedTexts.dedented(excerpt.lines());
        }
        return excerpt.lines();
    }

    /** mdBook and pymdownx keep the indentation of what their own notations pick, and in a page it is markup. */
    private boolean dedents(IncludeRequest request, Excerpt excerpt) {
        boolean followsOtherTool = request.kind() == Kind.SNIPPET || settings.directives() == Directives.MDBOOK;
        boolean isCodeSample = !SitePaths.isPage(request.path()) && (excerpt.hasJavaNotation() || !followsOtherTool);
        return settings.dedent().orElse(isCodeSample);
    }

    private static List<SourcedText> asRustCode(List<SourcedText> lines, Location start) {
        String fence = SourcedTexts.fenceAround(lines);
        List<SourcedText> block = new ArrayList<>(lines);
        block.addFirst(SourcedText.of(fence + "rust", start));
        block.addLast(SourcedText.of(fence, start));
        return block;
    }
}
