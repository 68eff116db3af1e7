package org.anymark.engine.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.anymark.engine.internal.text.Chars;
import org.anymark.engine.pattern.SourceText;

/** Splits a row at its pipes. */
final class Cells {
    private Cells() {}

    /** The trimmed cells. An escaped pipe loses its backslash here, so that it works in code too. */
    static List<SourceText> of(SourceText line, boolean pipesInCode) {
        SourceText row = line.trim();
        String text = pipesInCode ? maskCode(row.text()) : row.text();
        List<SourceText> cells = new ArrayList<>();
        List<SourceText> pieces = new ArrayList<>();
        int start = text.startsWith("|") ? 1 : 0;
        int from = start;
        while (start < text.length()) {
            int pipe = text.indexOf('|', from);
            int end = pipe < 0 ? text.length() : pipe;
            from = end + 1;
            if (pipe > 0 && text.charAt(pipe - 1) == '\\') {
                pieces.add(row.slice(start, pipe - 1));
                start = pipe;
            } else {
                pieces.add(row.slice(start, end));
                cells.add((pieces.size() == 1 ? pieces.get(0) : SourceText.join(pieces)).trim());
                pieces.clear();
                start = from;
            }
        }
        return cells;
    }

    /** Blanks out the pipes between matching runs of backticks, but for escaped ones. */
    private static String maskCode(String text) {
        Map<Integer, Integer> lastRuns = new HashMap<>();
        for (int start = text.indexOf('`'), end; start >= 0; start = text.indexOf('`', end)) {
            end = Chars.endOfRun(text, start, '`');
            lastRuns.put(end - start, start);
        }
        char[] masked = text.toCharArray();
        int open = 0;
        for (int i = 0, run; i < masked.length; i += Math.max(1, run)) {
            run = Chars.endOfRun(text, i, '`') - i;
            boolean escaped = Chars.at(text, i - 1) == '\\';
            if (run > 0 && open == 0) {
                open = !escaped && lastRuns.getOrDefault(run, i) > i ? run : 0;
            } else if (run == open) {
                open = 0;
            } else if (open > 0 && masked[i] == '|' && !escaped) {
                masked[i] = ' ';
            }
        }
        return new String(masked);
    }
}
