package org.anymark.core.internal.pipeline.parse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.core.internal.base.problem.Place;
import org.anymark.core.internal.pipeline.parse.Excerpt.Line;
import org.anymark.engine.text.Nearest;

/** The notation {@code --8<-- "file:selector"} of pymdownx.snippets: which lines name a file, and what they pick. */
final class Snippets {
    private static final String SCISSORS = "-8<-";

    private static final Pattern MARKER =
            Pattern.compile("[ \\t]*+(?<escape>;*+)-++8<-++(?:[ \\t]++(?<quote>[\"'])(?<file>.+)\\k<quote>)?[ \\t]*+");
    /** Also finds a marker that lacks its quotes, or the space before them. */
    private static final Pattern LOOSE_MARKER =
            Pattern.compile("[ \\t]*+-++8<-++[ \\t\"']*+(?<file>[^\"']++)[\"' \\t]*+");

    private static final Pattern SECTION_MARKER = Pattern.compile("(?i)(?<escape>;)?(?<!-)-++8<-++[ \\t]++"
            + "\\[[ \\t]*+(?<type>start|end)[ \\t]*+:[ \\t]*+(?<name>[\\w-]++)[ \\t]*+]");
    private static final Pattern RANGE = Pattern.compile("(?<first>-?\\d{1,9})?(?::(?<last>-?\\d{1,9})?)?");
    private static final Pattern FENCE = Pattern.compile("[ \\t>]*+(?:```++|~~~++)[ \\t]*+");

    /**
     * A line without its marker.
     *
     * @param snippet the file to put in after the line's text, which is then only the marker's indentation
     */
    record Piece(Line line, Optional<String> snippet) {
        static Piece text(Line line) {
            return new Piece(line, Optional.empty());
        }

        static Piece snippet(Line marker, String file) {
            return new Piece(marker.withText(marker.indentation()), Optional.of(file.strip()));
        }

        /** Whether an empty line in front of this one would part it from the text above. */
        boolean continuesText() {
            if (snippet.isPresent()) {
                return true;
            }
            return !line.text().isBlank() && !FENCE.matcher(line.text()).matches();
        }
    }

    private Snippets() {}

    /** Every page is searched, which is quickest from a rare character on. */
    static boolean mayOccurIn(String text) {
        return text.contains("8<-");
    }

    static List<Piece> read(List<Line> lines) {
        List<Piece> pieces = new ArrayList<>(lines.size());
        boolean inListOfFiles = false;
        for (Line line : lines) {
            String text = line.text();
            boolean hasScissors = text.contains(SCISSORS);
            Matcher marker = MARKER.matcher(text);
            Matcher section = SECTION_MARKER.matcher(text);
            if (hasScissors && marker.matches()) {
                String file = marker.group("file");
                if (!marker.group("escape").isEmpty()) {
                    pieces.add(unescaped(line, marker.start("escape")));
                } else if (file == null) {
                    inListOfFiles = !inListOfFiles;
                } else if (!isCommentedOut(file)) {
                    pieces.add(Piece.snippet(line, file));
                }
            } else if (hasScissors && section.find()) {
                if (section.group("escape") != null) {
                    pieces.add(unescaped(line, section.start("escape")));
                }
            } else if (!inListOfFiles || text.isBlank()) {
                pieces.add(Piece.text(line));
            } else if (!isCommentedOut(text)) {
                pieces.add(Piece.snippet(line, text));
            }
        }
        return pieces;
    }

    private static boolean isCommentedOut(String file) {
        return file.strip().startsWith(";");
    }

    private static Piece unescaped(Line line, int semicolon) {
        String text = line.text();
        return Piece.text(line.withText(text.substring(0, semicolon) + text.substring(semicolon + 1)));
    }

    /** The file that a line names in what is almost a marker. */
    static Optional<String> fileOfMisspeltMarker(String line) {
        if (!line.contains(SCISSORS) || MARKER.matcher(line).matches()) {
            return Optional.empty();
        }
        Matcher marker = LOOSE_MARKER.matcher(line);
        if (!marker.matches()) {
            return Optional.empty();
        }
        return Optional.of(marker.group("file").strip());
    }

    static IncludeRequest request(String argument, Place place) {
        return IncludeDirectives.request(IncludeRequest.Kind.SNIPPET, argument, place);
    }

    /** The lines of a file as pymdownx counts them: a line break at its end is followed by one more, empty line. */
    static List<Line> linesOf(String text, int firstNumber) {
        List<Line> lines = Excerpt.linesOf(text, firstNumber);
        if (text.endsWith("\n")) {
            lines.add(new Line(firstNumber + lines.size(), ""));
        }
        return lines;
    }

    /** Picks a section by its name, or ranges such as {@code 3} (from line 3 on), {@code :9} and {@code 1:3,-2}. */
    static Excerpt select(List<Line> lines, String selector) throws Excerpt.NotFound {
        List<Line> picked = new ArrayList<>();
        Optional<String> missingEnd = Optional.empty();
        boolean hasJavaNotation = false;
        boolean hasSection = false;
        for (String part : selector.split(",", -1)) {
            Matcher range = RANGE.matcher(part.strip());
            if (range.matches()) {
                picked.addAll(range(lines, range));
            } else {
                Excerpt section = section(lines, part.strip());
                picked.addAll(section.lines());
                missingEnd = missingEnd.or(section::missingEnd);
                hasJavaNotation |= section.hasJavaNotation();
                hasSection = true;
            }
        }
        if (picked.isEmpty() && !hasSection) {
            int written = lines.size() - (endsWithEmptyLine(lines) ? 1 : 0);
            throw Excerpt.NotFound.emptyRange(selector, written);
        }
        return new Excerpt(picked, missingEnd, hasJavaNotation);
    }

    static boolean endsWithEmptyLine(List<Line> lines) {
        return !lines.isEmpty() && lines.get(lines.size() - 1).text().isEmpty();
    }

    private static List<Line> range(List<Line> lines, Matcher range) {
        int first = 1;
        if (range.group("first") != null) {
            first = Math.max(1, lineNumber(range.group("first"), lines.size()));
        }
        int last = lines.size();
        if (range.group("last") != null) {
            last = Math.min(last, lineNumber(range.group("last"), lines.size()));
        }
        if (first > last) {
            return List.of();
        }
        return lines.subList(first - 1, last);
    }

    /** A negative number counts from the end, and -1 is the last line. */
    private static int lineNumber(String typed, int lineCount) {
        int number = Integer.parseInt(typed);
        return number < 0 ? lineCount + 1 + number : number;
    }

    private static Excerpt section(List<Line> lines, String name) throws Excerpt.NotFound {
        List<Line> picked = new ArrayList<>();
        Set<String> started = new HashSet<>();
        for (Line line : lines) {
            Matcher marker = SECTION_MARKER.matcher(line.text());
            boolean isInside = started.contains(name);
            if (!marker.find() || marker.group("escape") != null) {
                if (isInside) {
                    picked.add(line);
                }
            } else if (marker.group("type").equalsIgnoreCase("start")) {
                started.add(marker.group("name"));
            } else if (isInside && marker.group("name").equals(name)) {
                return Excerpt.of(picked);
            }
        }
        if (!started.contains(name)) {
            return ExcerptRegions.find(lines, name, started)
                    .orElseThrow(
                            () -> new Excerpt.NotFound("has no section '" + name + "'" + Nearest.hint(name, started)));
        }
        return Excerpt.unclosed(picked, "--8<-- [end:" + name + "]");
    }

    static boolean isSectionMarker(String line) {
        Matcher marker = SECTION_MARKER.matcher(line);
        return marker.find() && marker.group("escape") == null;
    }
}
