package org.anymark.plugins.internal.includes;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.engine.text.Nearest;
import org.anymark.plugins.internal.includes.Excerpt.NotFound;
import org.anymark.plugins.internal.includes.IncludeRequest.Kind;
import org.anymark.site.event.SourcedText;
import org.jspecify.annotations.Nullable;

/** Picks the lines of a file that an include asks for, in any notation. */
final class Selector {
    private static final Pattern DIRECTIVE_RANGE = Pattern.compile("(?<first>\\d{0,9})(?::(?<last>\\d{0,9}))?");
    private static final Pattern SNIPPET_RANGE = Pattern.compile("(?<first>-?\\d{1,9})?(?::(?<last>-?\\d{1,9})?)?");
    private static final Pattern DASHED_RANGE = Pattern.compile("(\\d{1,9})(?:-(\\d{1,9}))?");

    private Selector() {}

    /** What a directive or a snippet asks for after the colon: a method, lines or a region, or else the whole file. */
    static Excerpt pick(SourcedText file, IncludeRequest request) throws NotFound {
        if (MethodSelector.isAskedFor(request)) {
            return MethodSelector.select(file, request);
        }
        List<SourcedText> lines = file.lines();
        // To pymdownx, a line break at the end of a file is followed by one more, empty line.
        if (request.kind() == Kind.SNIPPET && file.text().endsWith("\n")) {
            lines.add(file.slice(file.text().length(), file.text().length()));
        }
        if (request.selector().isEmpty()) {
            return Excerpt.of(lines);
        }
        return request.kind() == Kind.SNIPPET ? forSnippet(lines, request.selector()) : forDirective(lines, request);
    }

    /** One line ({@code 2}), a range ({@code 2:9}, {@code :9}, {@code 2:}) or a region by its name. */
    private static Excerpt forDirective(List<SourcedText> lines, IncludeRequest request) throws NotFound {
        Matcher range = DIRECTIVE_RANGE.matcher(request.selector());
        if (!range.matches()) {
            return region(lines, request.selector(), RegionMarkers.ANCHOR, request.kind() == Kind.RUSTDOC_INCLUDE);
        }
        int first = Math.max(1, lineNumber(range.group("first"), 1, lines));
        int last = range.group("last") == null ? first : lineNumber(range.group("last"), lines.size(), lines);
        List<SourcedText> picked = between(first, last, lines);
        if (picked.isEmpty()) {
            throw NotFound.emptyRange(request.selector(), lines.size());
        }
        return Excerpt.of(picked);
    }

    /** Sections by their names, and ranges such as {@code 3} (from line 3 on), {@code :9} and {@code 1:3,-2}. */
    private static Excerpt forSnippet(List<SourcedText> lines, String selector) throws NotFound {
        List<SourcedText> picked = new ArrayList<>();
        Optional<String> missingEnd = Optional.empty();
        boolean hasJavaNotation = false;
        boolean hasSection = false;
        for (String part : selector.split(",", -1)) {
            Matcher range = SNIPPET_RANGE.matcher(part.strip());
            if (range.matches()) {
                int first = lineNumber(range.group("first"), 1, lines);
                picked.addAll(between(first, lineNumber(range.group("last"), lines.size(), lines), lines));
            } else {
                Excerpt section = region(lines, part.strip(), RegionMarkers.SCISSORS, false);
                picked.addAll(section.lines());
                missingEnd = missingEnd.or(section::missingEnd);
                hasJavaNotation |= section.hasJavaNotation();
                hasSection = true;
            }
        }
        if (picked.isEmpty() && !hasSection) {
            throw NotFound.emptyRange(selector, withoutEmptyLastLine(lines).size());
        }
        return new Excerpt(picked, missingEnd, hasJavaNotation);
    }

    static List<SourcedText> withoutEmptyLastLine(List<SourcedText> lines) {
        boolean hasOne = !lines.isEmpty() && lines.getLast().text().isEmpty();
        return hasOne ? lines.subList(0, lines.size() - 1) : lines;
    }

    /** A negative number counts from the end, and -1 is the last line. */
    private static int lineNumber(@Nullable String typed, int otherwise, List<SourcedText> lines) {
        if (typed == null || typed.isEmpty()) {
            return otherwise;
        }
        int number = Integer.parseInt(typed);
        return number < 0 ? lines.size() + 1 + number : number;
    }

    /** The lines from one number to another, as far as the file has them. */
    private static List<SourcedText> between(int first, int last, List<SourcedText> lines) {
        int start = Math.max(1, first) - 1;
        int end = Math.min(last, lines.size());
        return start < end ? lines.subList(start, end) : List.of();
    }

    /** @param takesRepeats whether every region of the name counts, and not only the first */
    private static Excerpt region(List<SourcedText> lines, String name, RegionMarkers markers, boolean takesRepeats)
            throws NotFound {
        List<SourcedText> picked = new ArrayList<>();
        Set<String> names = new HashSet<>();
        boolean isInside = false;
        for (SourcedText line : lines) {
            RegionMarkers.Marker marker = markers.in(line.text()).orElse(null);
            if (marker == null) {
                if (isInside) {
                    picked.add(line);
                }
            } else if (!marker.isEnd()) {
                names.add(marker.name());
                isInside |= marker.name().equals(name);
            } else if (isInside && marker.name().equals(name)) {
                isInside = false;
                if (!takesRepeats) {
                    break;
                }
            }
        }
        if (!names.contains(name)) {
            return JavaRegions.find(lines, name, names).orElseThrow(() -> noSuchRegion(name, markers, names));
        }
        return isInside ? Excerpt.unclosed(picked, markers.endOf(name)) : Excerpt.of(picked);
    }

    private static NotFound noSuchRegion(String name, RegionMarkers markers, Set<String> names) {
        String message = "has no " + markers.noun + " '" + name + "'";
        if (names.isEmpty() && markers == RegionMarkers.ANCHOR) {
            return new NotFound(message + "; mark it with 'ANCHOR: " + name + "'");
        }
        return new NotFound(message + Nearest.hint(name, names));
    }

    /** The indexes of ranges such as {@code 1-3,7}, from 0 and in the order given. What lies past the end is left out. */
    static List<Integer> ranges(String ranges, int lineCount) {
        List<Integer> picked = new ArrayList<>();
        for (Matcher range = DASHED_RANGE.matcher(ranges); range.find(); ) {
            int first = Integer.parseInt(range.group(1));
            int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
            for (int number = Math.max(1, first); number <= Math.min(last, lineCount); number++) {
                picked.add(number - 1);
            }
        }
        return picked;
    }

    /**
     * The indexes of the lines of each block that opens on a line with this word, and ends where its braces are closed.
     * Braces in comments count too, which is how a passage is marked.
     *
     * @param withEnds whether the first and the last line belong to it
     */
    static List<Integer> blocks(String word, List<SourcedText> lines, boolean withEnds) {
        List<Integer> picked = new ArrayList<>();
        long depth = 0;
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).text();
            boolean opens = depth <= 0 && line.contains(word) && line.contains("{");
            if (opens || depth > 0) {
                depth = Math.max(0, depth) + count(line, '{') - count(line, '}');
                if (withEnds || (!opens && depth > 0)) {
                    picked.add(i);
                }
            }
        }
        return picked;
    }

    private static long count(String line, char sign) {
        return line.chars().filter(c -> c == sign).count();
    }
}
