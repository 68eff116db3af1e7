package org.anymark.plugins.internal.includes;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.plugins.internal.includes.DirectiveNotation.Escape;
import org.anymark.plugins.internal.includes.DirectiveNotation.FileDirective;
import org.anymark.plugins.internal.includes.DirectiveNotation.Found;
import org.anymark.plugins.internal.includes.DirectiveNotation.Misspelt;
import org.anymark.plugins.internal.includes.DirectiveNotation.Title;
import org.anymark.plugins.internal.includes.IncludeRequest.Kind;
import org.anymark.plugins.internal.includes.SnippetNotation.ReadLine;
import org.anymark.site.event.SourcedText;
import org.anymark.site.internal.shared.IncludeExpander;
import org.anymark.site.internal.shared.SourcedTexts;
import org.anymark.site.model.Location;
import org.anymark.site.support.FileNames;
import org.anymark.site.support.SitePaths;
import org.anymark.site.support.TextFiles;

/** Expands the directives and the snippets of one page, and remembers where each part came from. */
final class Expansion {
    private static final int MAX_DEPTH = 16;
    private static final int MAX_PREFIX = 200;
    private static final Pattern CONTAINERS =
            Pattern.compile("(?:[ \\t>]|[-*+][ \\t]|\\d{1,9}[.)][ \\t]|#\\.[ \\t])*+");

    private record PartOfFile(Path realPath, String selector) {}

    private final IncludeSettings settings;
    private final IncludeExpander.Page page;
    private final IncludedFiles files;
    private final ExcerptReader reader;
    private final boolean hasSnippets;
    private final SourcedText.Builder out;
    private final StringBuilder currentLine = new StringBuilder();
    private final Deque<PartOfFile> beingIncluded = new ArrayDeque<>();
    private long length;
    private int includeCount;

    Expansion(Location start, boolean hasSnippets, IncludeSettings settings, IncludeExpander.Page page) {
        this.settings = settings;
        this.page = page;
        this.files = new IncludedFiles(settings, page);
        this.reader = new ExcerptReader(settings, page);
        this.hasSnippets = hasSnippets;
        this.out = SourcedText.builder(start);
    }

    /** @param appended snippets to put in at the end */
    SourcedText expand(SourcedText markup, List<IncludeRequest> appended) {
        Location start = markup.locate(0);
        beingIncluded.push(new PartOfFile(FileNames.real(start.file()), ""));
        appendLines(markup.lines(), "", settings.directives());
        for (IncludeRequest snippet : appended) {
            startLine("", start);
            startLine("", start);
            include(snippet, false);
        }
        startLine("", markup.locate(markup.text().length()));
        return out.build();
    }

    /** @param prefix what each line after the first starts with, to stay in the same list item or quote */
    private void appendLines(List<SourcedText> written, String prefix, Directives directives) {
        List<SourcedText> lines = directives == Directives.MDBOOK ? DirectiveNotation.unwrap(written) : written;
        List<ReadLine> read = hasSnippets
                ? SnippetNotation.read(lines)
                : lines.stream().map(ReadLine::text).toList();
        for (int i = 0; i < read.size(); i++) {
            ReadLine next = read.get(i);
            SourcedText line = next.line();
            if (i > 0) {
                startLine(prefix, line.locate(0));
            }
            appendLine(line, directives);
            if (next.snippet().isPresent()) {
                Location marker = line.locate(line.text().length());
                boolean textFollows = i + 1 < read.size() && read.get(i + 1).continuesText();
                include(SnippetNotation.request(next.snippet().get(), marker), textFollows);
            } else if (hasSnippets) {
                checkForMisspeltSnippet(line);
            }
        }
    }

    private void appendLine(SourcedText line, Directives directives) {
        int copied = 0;
        for (Found found : DirectiveNotation.find(line.text(), directives)) {
            append(line.slice(copied, found.start()));
            copied = carryOut(found, line.locate(found.start()));
        }
        append(line.slice(copied, line.text().length()));
    }

    /** Returns the offset in the line at which its text goes on. */
    private int carryOut(Found found, Location place) {
        if (found instanceof Escape) {
            return found.start() + 1;
        }
        if (found instanceof Title directive) {
            page.setTitle(directive.text(), place);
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

    private IncludeRequest request(Kind kind, String argument, Location place) {
        IncludeRequest request = DirectiveNotation.request(kind, argument, place);
        if (settings.directives() != Directives.MDBOOK) {
            return request;
        }
        // mdBook would end the path at a space. A file that has the whole name is what the writer means.
        if (request.path().contains(" ") && files.find(request).isPresent()) {
            return request;
        }
        return DirectiveNotation.mdBookRequest(kind, argument, place);
    }

    private void checkForMisspeltSnippet(SourcedText line) {
        SnippetNotation.fileOfMisspeltMarker(line.text()).ifPresent(snippet -> {
            Location marker = line.locate(SourcedTexts.indentationOf(line.text()));
            warnIfFileExists(SnippetNotation.request(snippet, marker), "--8<-- \"" + snippet + "\"");
        });
    }

    /** Template languages have similar notations, so only the name of a real file shows that an include was meant. */
    private void warnIfFileExists(IncludeRequest request, String correctSpelling) {
        if (files.find(request).isPresent()) {
            String message = "this stays text, so '" + request.path() + "' is not included; write " + correctSpelling;
            page.report(request.place().warning("misspelt-include", message));
        }
    }

    /** @param keepsFinalEmptyLine whether the empty line that a snippet ends with is needed to part it from what follows */
    private void include(IncludeRequest request, boolean keepsFinalEmptyLine) {
        Location place = request.place();
        IncludeExpander.checkCount(++includeCount, place);
        Path file = files.findOrReport(request).orElse(null);
        if (file == null) {
            return;
        }
        PartOfFile part = new PartOfFile(FileNames.real(file), request.selector());
        if (beingIncluded.contains(part)) {
            String message = "'" + request.path() + "' is already being included, so this would never end";
            page.reportMissing(place, "include-cycle", message);
            return;
        }
        List<SourcedText> lines = reader.read(file, request);
        if (request.kind() == Kind.SNIPPET && !keepsFinalEmptyLine) {
            lines = Selector.withoutEmptyLastLine(lines);
        }
        checkLimits(place, lines);
        beingIncluded.push(part);
        appendLines(lines, containerPrefix(), directivesIn(request));
        beingIncluded.pop();
    }

    /** Included code may show a directive, so only mdBook's rules run the directives in a file that is no page. */
    private Directives directivesIn(IncludeRequest request) {
        if (SitePaths.isPage(request.path()) || settings.directives() == Directives.MDBOOK) {
            return settings.directives();
        }
        return Directives.NONE;
    }

    private void append(SourcedText partOfLine) {
        out.append(partOfLine);
        currentLine.append(partOfLine.text());
        length += partOfLine.text().length();
    }

    private void startLine(String prefix, Location origin) {
        out.append("\n" + prefix, origin);
        currentLine.replace(0, currentLine.length(), prefix);
        length += 1 + prefix.length();
    }

    /** What further lines need in front, to stay in the list items and quotes that the current line is in. */
    private String containerPrefix() {
        Matcher containers = CONTAINERS.matcher(currentLine).region(0, Math.min(currentLine.length(), MAX_PREFIX));
        // A quote's sign is repeated on each line, and a list's marker becomes indentation.
        return containers.lookingAt() ? containers.group().replaceAll("[^\\t>]", " ") : "";
    }

    private void checkLimits(Location place, List<SourcedText> lines) {
        if (beingIncluded.size() > MAX_DEPTH) {
            throw place.failure("limit", "includes are nested more than " + MAX_DEPTH + " deep");
        }
        int prefixLength = containerPrefix().length();
        long total = length;
        for (SourcedText line : lines) {
            total += prefixLength + line.text().length() + 1;
        }
        if (total > TextFiles.MAX_BYTES) {
            throw place.failure(
                    "limit", "with its includes, this page is larger than " + (TextFiles.MAX_BYTES >> 20) + " MiB");
        }
    }
}
