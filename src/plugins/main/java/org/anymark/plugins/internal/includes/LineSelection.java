package org.anymark.plugins.internal.includes;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.site.event.SourcedText;

/** Picks lines of a file. Each method gives their indexes, which count from 0. */
final class LineSelection {
    private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?:-(\\d{1,9}))?");

    private LineSelection() {}

    /** Reads ranges such as {@code 1-3,7}, in the order given. What lies past the end is left out. */
    static List<Integer> ranges(String ranges, int lineCount) {
        List<Integer> picked = new ArrayList<>();
        for (Matcher range = RANGE.matcher(ranges); range.find(); ) {
            int first = Integer.parseInt(range.group(1));
            int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
            for (int number = Math.max(1, first); number <= Math.min(last, lineCount); number++) {
                picked.add(number - 1);
            }
        }
        return picked;
    }

    /**
     * Each block that opens on a line with this word, and ends where its braces are closed. Braces in comments count too,
     * which is how a passage is marked.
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
