package org.anymark.site.internal.parse;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.site.internal.configure.Setting;
import org.anymark.site.internal.configure.Settings;
import org.anymark.site.internal.data.Value.Scalar;
import org.anymark.site.internal.disk.FileNames;
import org.anymark.site.internal.disk.Stamp;
import org.anymark.site.internal.disk.TextFiles;
import org.anymark.site.internal.problem.Place;
import org.anymark.site.internal.problem.Problems;
import org.anymark.site.internal.text.SitePaths;

/** Expands the {@code {{#include file}}} directives and the snippets of one page, and remembers where each piece came from. */
final class Includes {
    private static final int MAX_DEPTH = 16;
    private static final int MAX_INCLUDES = 5_000;
    private static final int MAX_CHARS_READ = 100 << 20;
    private static final Pattern DIRECTIVE = Pattern.compile(
            "(\\\\)?\\{\\{[ \\t]{0,8}#(include|rustdoc_include|playground|playpen|title)[ \\t]++([^}\\n]{1,1000}+)}}");

    /**
     * The markup, ready for the engine.
     *
     * @param title what a {@code {{#title}}} directive says
     */
    record Expanded(String text, SourceMap map, Optional<Scalar> title) {}

    private enum Form {
        MARKUP,
        SNIPPET,
        RUST
    }

    private final Settings settings;
    private final Problems problems;
    private final IncludedFiles files;
    private final boolean hasSnippets;
    private final Splice out = new Splice();
    private final Deque<String> open = new ArrayDeque<>();
    private Optional<Scalar> title = Optional.empty();
    private int count;
    private long charsRead;

    private Includes(boolean hasSnippets, Settings settings, Problems problems, Map<Path, Stamp> inputs) {
        this.settings = settings;
        this.problems = problems;
        this.files = new IncludedFiles(settings, problems, inputs);
        this.hasSnippets = hasSnippets;
    }

    static boolean mayHaveSnippets(PageText page, Settings settings) {
        return page.body().contains(Snippets.SCISSORS)
                || !settings.snippets().append().isEmpty();
    }

    /** @param inputs receives the files that were asked for, found or not */
    static Expanded expand(
            PageText page, boolean hasSnippets, Settings settings, Problems problems, Map<Path, Stamp> inputs) {
        Place start = new Place(page.file(), page.bodyLine(), 1);
        if (!hasSnippets
                && !(page.body().contains("{{")
                        && DIRECTIVE.matcher(page.body()).find())) {
            return new Expanded(page.body(), SourceMap.startingAt(start), Optional.empty());
        }
        Includes includes = new Includes(hasSnippets, settings, problems, inputs);
        includes.open.push(FileNames.real(page.file()) + ":");
        includes.out.append("", start);
        includes.append(page.file(), Excerpt.all(page.body(), page.bodyLine()), "", true);
        for (Setting snippet : hasSnippets ? settings.snippets().append() : List.<Setting>of()) {
            includes.out.newLine("");
            includes.out.newLine("");
            includes.include(snippet.text(), snippet.place(), Form.SNIPPET);
        }
        return new Expanded(includes.out.text() + "\n", includes.out.map(), includes.title);
    }

    private void append(Path file, List<Excerpt.Line> lines, String prefix, boolean isMarkup) {
        List<Snippets.Piece> pieces = hasSnippets
                ? Snippets.read(lines)
                : lines.stream().map(line -> new Snippets.Piece(line, "")).toList();
        for (int i = 0; i < pieces.size(); i++) {
            Excerpt.Line line = pieces.get(i).line();
            if (i > 0) {
                out.newLine(prefix);
            }
            appendLine(file, line, isMarkup);
            if (!pieces.get(i).snippet().isEmpty()) {
                include(
                        pieces.get(i).snippet(),
                        new Place(file, line.number(), line.text().length() + 1),
                        Form.SNIPPET);
            }
        }
    }

    private void appendLine(Path file, Excerpt.Line line, boolean isMarkup) {
        int copied = 0;
        Matcher directive = DIRECTIVE.matcher(line.text());
        while (isMarkup && directive.find()) {
            if (!settings.directives().runs(directive.group(2))) {
                continue;
            }
            out.append(line.text().substring(copied, directive.start()), new Place(file, line.number(), copied + 1));
            boolean escaped = directive.group(1) != null;
            copied = escaped ? directive.start() + 1 : directive.end();
            if (!escaped) {
                carryOut(
                        directive.group(2),
                        directive.group(3).strip(),
                        new Place(file, line.number(), directive.start() + 1));
            }
        }
        out.append(line.text().substring(copied), new Place(file, line.number(), copied + 1));
    }

    /** What {@code rustdoc_include} adds to {@code include} is hidden lines, which no reader sees. */
    private void carryOut(String directive, String argument, Place place) {
        switch (directive) {
            case "title" -> title = Optional.of(new Scalar(argument, false, place));
            case "playground", "playpen" -> include(argument.split("\\s", 2)[0], place, Form.RUST);
            default -> include(argument, place, Form.MARKUP);
        }
    }

    private void include(String argument, Place place, Form form) {
        if (++count > MAX_INCLUDES) {
            throw place.failure("limit", "a page may have at most " + MAX_INCLUDES + " includes");
        }
        if (argument.matches("(?i)https?://.*")) {
            problems.add(place.diagnostic(
                    settings.missingFileSeverity(),
                    "missing-include",
                    "'" + argument + "' is left out, because a build downloads nothing; save it in the project"));
            return;
        }
        int colon = argument.indexOf(':');
        String name = (colon < 0 ? argument : argument.substring(0, colon)).replace('\\', '/');
        String selector = colon < 0 ? "" : argument.substring(colon + 1).strip();
        Path file = (form == Form.SNIPPET ? files.snippet(name, place) : files.beside(name, place)).orElse(null);
        if (file == null) {
            return;
        }
        String key = FileNames.real(file) + ":" + selector;
        if (open.contains(key)) {
            problems.add(place.diagnostic(
                    settings.missingFileSeverity(),
                    "include-cycle",
                    "'" + name + "' is already being included, so this would never end"));
            return;
        }
        try {
            List<Excerpt.Line> lines = read(file, selector, form, place);
            checkLimits(place, lines);
            open.push(key);
            append(file, form == Form.RUST ? fenced(lines) : lines, out.containerPrefix(), SitePaths.isPage(name));
            open.pop();
        } catch (Excerpt.NotFound e) {
            problems.add(place.diagnostic(
                    settings.missingFileSeverity(), "missing-region", "'" + name + "' " + e.getMessage()));
        }
    }

    private List<Excerpt.Line> read(Path file, String selector, Form form, Place place) throws Excerpt.NotFound {
        String text = TextFiles.read(file, problems);
        charsRead += text.length();
        if (charsRead > MAX_CHARS_READ) {
            throw place.failure(
                    "limit", "this page's includes read more than " + (MAX_CHARS_READ >> 20) + " MiB of text");
        }
        if (!selector.isEmpty()) {
            return form == Form.SNIPPET
                    ? Snippets.select(
                            Excerpt.all(text, 1), selector, settings.snippets().dedent())
                    : Excerpt.select(Excerpt.all(text, 1), selector);
        }
        if (!SitePaths.isPage(FileNames.name(file))) {
            return Excerpt.all(text, 1);
        }
        PageText page = PageText.split(text, file);
        return Excerpt.all(page.body(), page.bodyLine());
    }

    /** The fence is longer than any that the code holds. */
    private static List<Excerpt.Line> fenced(List<Excerpt.Line> code) {
        int longest = code.stream()
                .mapToInt(line -> (int) line.text()
                        .stripLeading()
                        .chars()
                        .takeWhile(c -> c == '`')
                        .count())
                .max()
                .orElse(0);
        String fence = "`".repeat(Math.max(3, longest + 1));
        List<Excerpt.Line> lines = new ArrayList<>(List.of(new Excerpt.Line(1, fence + "rust")));
        lines.addAll(code);
        lines.add(new Excerpt.Line(1, fence));
        return lines;
    }

    private void checkLimits(Place place, List<Excerpt.Line> lines) {
        if (open.size() > MAX_DEPTH) {
            throw place.failure("limit", "includes are nested more than " + MAX_DEPTH + " deep");
        }
        long added = lines.stream().mapToLong(line -> line.text().length() + 1L).sum()
                + (long) lines.size() * out.containerPrefix().length();
        if (out.length() + added > TextFiles.MAX_BYTES) {
            throw place.failure(
                    "limit", "with its includes, this page is larger than " + (TextFiles.MAX_BYTES >> 20) + " MiB");
        }
    }
}
