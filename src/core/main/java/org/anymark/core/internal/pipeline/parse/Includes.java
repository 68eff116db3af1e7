package org.anymark.core.internal.pipeline.parse;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.anymark.core.internal.base.data.Value.Scalar;
import org.anymark.core.internal.base.problem.Place;
import org.anymark.core.internal.base.problem.Problems;
import org.anymark.core.internal.pipeline.configure.Directives;
import org.anymark.core.internal.pipeline.configure.Setting;
import org.anymark.core.internal.pipeline.configure.Settings;
import org.anymark.core.internal.pipeline.parse.Excerpt.Line;
import org.anymark.core.internal.pipeline.parse.IncludeDirectives.Escape;
import org.anymark.core.internal.pipeline.parse.IncludeDirectives.FileDirective;
import org.anymark.core.internal.pipeline.parse.IncludeDirectives.Found;
import org.anymark.core.internal.pipeline.parse.IncludeDirectives.Misspelt;
import org.anymark.core.internal.pipeline.parse.IncludeDirectives.Title;
import org.anymark.core.internal.pipeline.parse.IncludeRequest.Kind;
import org.anymark.site.internal.shared.FileStamp;
import org.anymark.site.support.FileNames;
import org.anymark.site.support.SitePaths;
import org.anymark.site.support.TextFiles;

/** Expands the directives and the snippets of one page, and remembers where each piece came from. */
final class Includes {
    private static final int MAX_DEPTH = 16;
    private static final int MAX_INCLUDES = 5_000;

    /**
     * The markup, ready for the engine.
     *
     * @param title what a {@code {{#title}}} directive says
     */
    record Expanded(String text, SourceMap map, Optional<Scalar> title) {}

    private record PartOfFile(Path realPath, String selector) {}

    private final Settings settings;
    private final Problems problems;
    private final IncludedFiles files;
    private final ExcerptReader reader;
    private final boolean hasSnippets;
    private final Splice out = new Splice();
    private final Deque<PartOfFile> beingIncluded = new ArrayDeque<>();
    private Optional<Scalar> title = Optional.empty();
    private int includeCount;

    private Includes(boolean hasSnippets, Settings settings, Problems problems, Map<Path, FileStamp> inputs) {
        this.settings = settings;
        this.problems = problems;
        this.files = new IncludedFiles(settings, problems, inputs);
        this.reader = new ExcerptReader(settings, problems);
        this.hasSnippets = hasSnippets;
    }

    static boolean mayHaveSnippets(PageText page, Settings settings) {
        return Snippets.mayOccurIn(page.body()) || !settings.snippets().append().isEmpty();
    }

    /** @param inputs receives the files that were asked for, found or not */
    static Expanded expand(
            PageText page, boolean hasSnippets, Settings settings, Problems problems, Map<Path, FileStamp> inputs) {
        Place start = new Place(page.file(), page.bodyLine(), 1);
        if (!hasSnippets && !IncludeDirectives.occurIn(page.body(), settings.directives())) {
            return new Expanded(page.body(), SourceMap.startingAt(start), Optional.empty());
        }
        return new Includes(hasSnippets, settings, problems, inputs).expand(page, start);
    }

    private Expanded expand(PageText page, Place start) {
        beingIncluded.push(new PartOfFile(FileNames.real(page.file()), ""));
        out.append("", start);
        appendLines(page.file(), Excerpt.linesOf(page.body(), page.bodyLine()), "", settings.directives());
        if (hasSnippets) {
            for (Setting snippet : settings.snippets().append()) {
                out.newLine("");
                out.newLine("");
                include(Snippets.request(snippet.text(), snippet.place()), false);
            }
        }
        return new Expanded(out.text() + "\n", out.map(), title);
    }

    /** @param prefix what each line after the first starts with, to stay in the same list item or quote */
    private void appendLines(Path file, List<Line> written, String prefix, Directives directives) {
        List<Line> lines = directives == Directives.MDBOOK ? IncludeDirectives.unwrap(written) : written;
        List<Snippets.Piece> pieces = hasSnippets
                ? Snippets.read(lines)
                : lines.stream().map(Snippets.Piece::text).toList();
        for (int i = 0; i < pieces.size(); i++) {
            Snippets.Piece piece = pieces.get(i);
            Line line = piece.line();
            if (i > 0) {
                out.newLine(prefix);
            }
            appendLine(file, line, directives);
            if (piece.snippet().isPresent()) {
                Place marker = line.placeOf(line.text().length(), file);
                boolean textFollows = i + 1 < pieces.size() && pieces.get(i + 1).continuesText();
                include(Snippets.request(piece.snippet().get(), marker), textFollows);
            } else if (hasSnippets) {
                checkForMisspeltSnippet(file, line);
            }
        }
    }

    private void appendLine(Path file, Line line, Directives directives) {
        int copied = 0;
        for (Found found : IncludeDirectives.find(line.text(), directives)) {
            out.append(line.text().substring(copied, found.start()), line.placeOf(copied, file));
            copied = carryOut(found, line.placeOf(found.start(), file));
        }
        out.append(line.text().substring(copied), line.placeOf(copied, file));
    }

    /** Returns the offset in the line at which its text goes on. */
    private int carryOut(Found found, Place place) {
        if (found instanceof Escape) {
            return found.start() + 1;
        }
        if (found instanceof Title directive) {
            title = Optional.of(new Scalar(directive.text(), false, place));
            return directive.end();
        }
        if (found instanceof FileDirective directive) {
            include(request(directive.kind(), directive.argument(), place), false);
            return directive.end();
        }
        if (found instanceof Misspelt slip) {
            String correct = "{{#" + slip.name() + " " + slip.argument() + "}}";
            warnIfFileExists(request(Kind.INCLUDE, slip.argument(), place), correct);
        }
        return found.start();
    }

    private IncludeRequest request(Kind kind, String argument, Place place) {
        IncludeRequest request = IncludeDirectives.request(kind, argument, place);
        if (settings.directives() != Directives.MDBOOK) {
            return request;
        }
        // mdBook would end the path at a space. A file that has the whole name is what the writer means.
        if (request.path().contains(" ") && files.find(request).isPresent()) {
            return request;
        }
        return IncludeDirectives.mdBookRequest(kind, argument, place);
    }

    private void checkForMisspeltSnippet(Path file, Line line) {
        Snippets.fileOfMisspeltMarker(line.text()).ifPresent(snippet -> {
            Place marker = line.placeOf(line.indentation().length(), file);
            warnIfFileExists(Snippets.request(snippet, marker), "--8<-- \"" + snippet + "\"");
        });
    }

    /** Template languages have similar notations, so only the name of a real file shows that an include was meant. */
    private void warnIfFileExists(IncludeRequest request, String correctSpelling) {
        if (files.find(request).isPresent()) {
            String message = "this stays text, so '" + request.path() + "' is not included; write " + correctSpelling;
            problems.add(request.place().warning("misspelt-include", message));
        }
    }

    /** @param keepsFinalEmptyLine whether the empty line that a snippet ends with is needed to part it from what follows */
    private void include(IncludeRequest request, boolean keepsFinalEmptyLine) {
        Place place = request.place();
        checkCount(++includeCount, place);
        Path file = files.findOrReport(request).orElse(null);
        if (file == null) {
            return;
        }
        PartOfFile part = new PartOfFile(FileNames.real(file), request.selector());
        if (beingIncluded.contains(part)) {
            String message = "'" + request.path() + "' is already being included, so this would never end";
            problems.add(settings.checks().missing(place, "include-cycle", message));
            return;
        }
        List<Line> lines = reader.read(file, request);
        if (request.kind() == Kind.SNIPPET && !keepsFinalEmptyLine && Snippets.endsWithEmptyLine(lines)) {
            lines = lines.subList(0, lines.size() - 1);
        }
        checkLimits(place, lines);
        beingIncluded.push(part);
        appendLines(file, lines, out.containerPrefix(), directivesIn(request));
        beingIncluded.pop();
    }

    /** Included code may show a directive, so only mdBook's rules run the directives in a file that is no page. */
    private Directives directivesIn(IncludeRequest request) {
        if (SitePaths.isPage(request.path()) || settings.directives() == Directives.MDBOOK) {
            return settings.directives();
        }
        return Directives.NONE;
    }

    static void checkCount(int includes, Place place) {
        if (includes > MAX_INCLUDES) {
            throw place.failure("limit", "a page may have at most " + MAX_INCLUDES + " includes");
        }
    }

    private void checkLimits(Place place, List<Line> lines) {
        if (beingIncluded.size() > MAX_DEPTH) {
            throw place.failure("limit", "includes are nested more than " + MAX_DEPTH + " deep");
        }
        int prefixLength = out.containerPrefix().length();
        long length = out.length();
        for (Line line : lines) {
            length += prefixLength + line.text().length() + 1;
        }
        if (length > TextFiles.MAX_BYTES) {
            throw place.failure(
                    "limit", "with its includes, this page is larger than " + (TextFiles.MAX_BYTES >> 20) + " MiB");
        }
    }
}
