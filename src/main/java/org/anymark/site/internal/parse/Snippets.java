package org.anymark.site.internal.parse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.site.internal.text.Nearest;

/** The notation of {@code --8<--} lines: which name a file, and which of its lines they mean. */
final class Snippets {
    static final String SCISSORS = "-8<-";

    private static final Pattern MARKER =
            Pattern.compile("([ \\t]*+)(;*+)-++8<-++(?:[ \\t]++(?:\"(.+)\"|'(.+)'))?[ \\t]*+");
    private static final Pattern SECTION =
            Pattern.compile("(;)?(?<!-)-++8<-++[ \\t]++\\[[ \\t]*+(start|end)[ \\t]*+:[ \\t]*+([\\w-]++)[ \\t]*+]");
    private static final Pattern RANGE = Pattern.compile("(-?\\d{1,9})?(?::(-?\\d{1,9})?)?");

    /** @param snippet what to put in after the line's text, or an empty string */
    record Piece(Excerpt.Line line, String snippet) {}

    private Snippets() {}

    /** The lines without their markers. */
    static List<Piece> read(List<Excerpt.Line> lines) {
        List<Piece> pieces = new ArrayList<>(lines.size());
        boolean inBlock = false;
        for (Excerpt.Line line : lines) {
            String text = line.text();
            Matcher marker = MARKER.matcher(text);
            Matcher section = SECTION.matcher(text);
            boolean marked = text.contains(SCISSORS);
            if (marked && marker.matches()) {
                String name = Objects.toString(marker.group(3), Objects.toString(marker.group(4), ""));
                if (!marker.group(2).isEmpty()) {
                    pieces.add(without(line, marker.start(2)));
                } else if (name.isEmpty()) {
                    inBlock = !inBlock;
                } else if (!name.startsWith(";")) {
                    pieces.add(new Piece(new Excerpt.Line(line.number(), marker.group(1)), name.strip()));
                }
            } else if (marked && section.find()) {
                if (section.group(1) != null) {
                    pieces.add(without(line, section.start()));
                }
            } else if (!inBlock || text.isBlank()) {
                pieces.add(new Piece(line, ""));
            } else if (!text.strip().startsWith(";")) {
                String indent =
                        text.substring(0, text.length() - text.stripLeading().length());
                pieces.add(new Piece(new Excerpt.Line(line.number(), indent), text.strip()));
            }
        }
        return pieces;
    }

    private static Piece without(Excerpt.Line line, int semicolon) {
        String text = line.text().substring(0, semicolon) + line.text().substring(semicolon + 1);
        return new Piece(new Excerpt.Line(line.number(), text), "");
    }

    /** @param selector a section's name, or ranges such as {@code 3}, {@code :9} and {@code 1:3,-2}; one number starts a range */
    static List<Excerpt.Line> select(List<Excerpt.Line> lines, String selector, boolean dedent)
            throws Excerpt.NotFound {
        List<Excerpt.Line> selected = new ArrayList<>();
        for (String part : selector.split(",", -1)) {
            Matcher range = RANGE.matcher(part.strip());
            selected.addAll(range.matches() ? range(lines, range) : section(lines, part));
        }
        return dedent ? dedented(selected) : selected;
    }

    private static List<Excerpt.Line> range(List<Excerpt.Line> lines, Matcher range) throws Excerpt.NotFound {
        int first = range.group(1) == null ? 1 : Integer.parseInt(range.group(1));
        int last = range.group(2) == null ? lines.size() : Integer.parseInt(range.group(2));
        int from = Math.max(0, first < 0 ? lines.size() + first : first - 1);
        int to = Math.min(lines.size(), last < 0 ? lines.size() + last : last);
        if (from >= to) {
            throw new Excerpt.NotFound("has " + lines.size() + " lines, so the range " + range.group() + " is empty");
        }
        return lines.subList(from, to);
    }

    private static List<Excerpt.Line> section(List<Excerpt.Line> lines, String name) throws Excerpt.NotFound {
        Set<String> names = new HashSet<>();
        int start = -1;
        for (int i = 0; i < lines.size(); i++) {
            Matcher marker = SECTION.matcher(lines.get(i).text());
            if (marker.find() && marker.group(1) == null && marker.group(2).equals(start < 0 ? "start" : "end")) {
                names.add(marker.group(3));
                if (marker.group(3).equals(name) && start >= 0) {
                    return lines.subList(start, i);
                }
                start = marker.group(3).equals(name) ? i + 1 : start;
            }
        }
        if (start < 0) {
            throw new Excerpt.NotFound("has no section '" + name + "'" + Nearest.hint(name, names));
        }
        return lines.subList(start, lines.size());
    }

    private static List<Excerpt.Line> dedented(List<Excerpt.Line> lines) {
        int shared = lines.stream()
                .map(Excerpt.Line::text)
                .filter(text -> !text.isBlank())
                .mapToInt(text -> text.length() - text.stripLeading().length())
                .min()
                .orElse(0);
        return lines.stream()
                .map(line -> new Excerpt.Line(
                        line.number(),
                        line.text().substring(Math.min(shared, line.text().length()))))
                .toList();
    }
}
