package org.anymark.site.internal.parse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.site.internal.text.Nearest;

/** Picks the lines of an included file: all, a range, or a region between {@code ANCHOR} comments. */
final class Excerpt {
    private static final Pattern RANGE = Pattern.compile("(\\d{0,9})(:(\\d{0,9}))?");
    private static final Pattern ANCHOR = Pattern.compile("ANCHOR(_END)?:\\s*+([\\p{L}\\p{N}_-]++)");

    /** A line and its number in the file. */
    record Line(int number, String text) {}

    /** Says why the selector picks nothing. */
    static final class NotFound extends Exception {
        NotFound(String message) {
            super(message, null, false, false);
        }
    }

    private Excerpt() {}

    static List<Line> all(String text, int firstNumber) {
        List<Line> lines = new ArrayList<>();
        text.lines().forEach(line -> lines.add(new Line(firstNumber + lines.size(), line)));
        return lines;
    }

    /** @param selector what follows the file's name and a colon: {@code 2}, {@code 2:9}, {@code :9}, {@code 2:} or a name */
    static List<Line> select(List<Line> lines, String selector) throws NotFound {
        Matcher range = RANGE.matcher(selector);
        if (!range.matches()) {
            return region(lines, selector);
        }
        int first = range.group(1).isEmpty() ? 1 : Math.max(1, Integer.parseInt(range.group(1)));
        int last = first;
        if (range.group(2) != null) {
            last = range.group(3).isEmpty() ? Integer.MAX_VALUE : Integer.parseInt(range.group(3));
        }
        if (first > lines.size() || last < first) {
            throw new NotFound("has " + lines.size() + " lines, so the range " + selector + " is empty");
        }
        return lines.subList(first - 1, Math.min(last, lines.size()));
    }

    private static List<Line> region(List<Line> lines, String name) throws NotFound {
        List<Line> inside = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (Line line : lines) {
            Matcher anchor = ANCHOR.matcher(line.text());
            if (!anchor.find()) {
                if (names.contains(name)) {
                    inside.add(line);
                }
            } else if (anchor.group(1) == null) {
                names.add(anchor.group(2));
            } else if (anchor.group(2).equals(name) && names.contains(name)) {
                return inside;
            }
        }
        if (names.contains(name)) {
            return inside;
        }
        throw new NotFound("has no region '" + name + "'"
                + (names.isEmpty() ? "; mark it with 'ANCHOR: " + name + "'" : Nearest.hint(name, names)));
    }
}
