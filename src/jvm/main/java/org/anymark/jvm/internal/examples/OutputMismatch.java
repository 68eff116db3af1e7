package org.anymark.jvm.internal.examples;

import java.util.List;
import java.util.Optional;

/**
 * The first place where what an example printed differs from its {@code output} fence.
 *
 * @param line the index of a line of the fence, or the number of its lines if the example printed more
 */
record OutputMismatch(int line, String message) {
    private static final String ANY_LINES = "...";
    private static final int MOST_LINES_SHOWN = 5;

    static Optional<OutputMismatch> between(String fence, String output) {
        List<String> written = linesOf(fence);
        List<String> printed = linesOf(output);
        // The place of the last "...", and how many printed lines it and all before it cover.
        int dots = -1;
        int covered = 0;
        int w = 0;
        int p = 0;
        // The attempt that got furthest in the fence tells best what is wrong.
        int bestW = -1;
        int bestP = 0;
        while (w < written.size() || p < printed.size()) {
            if (w < written.size() && written.get(w).strip().equals(ANY_LINES)) {
                dots = w++;
                covered = p;
            } else if (w < written.size()
                    && p < printed.size()
                    && written.get(w).equals(printed.get(p))) {
                w++;
                p++;
            } else {
                if (w > bestW) {
                    bestW = w;
                    bestP = p;
                }
                if (dots < 0 || covered == printed.size()) {
                    return Optional.of(describe(written, bestW, printed.subList(bestP, printed.size())));
                }
                w = dots + 1;
                p = ++covered;
            }
        }
        return Optional.empty();
    }

    private static OutputMismatch describe(List<String> written, int line, List<String> rest) {
        if (line == written.size()) {
            return new OutputMismatch(line, "the example goes on to print " + listed(rest));
        }
        String expected = "'" + written.get(line) + "'";
        if (rest.isEmpty()) {
            return new OutputMismatch(line, "the example prints nothing more, where the page has " + expected);
        }
        if (line > 0 && written.get(line - 1).strip().equals(ANY_LINES)) {
            return new OutputMismatch(line, "the example prints no line " + expected + ", but " + listed(rest));
        }
        return new OutputMismatch(line, "the example prints '" + rest.getFirst() + "', where the page has " + expected);
    }

    private static String listed(List<String> lines) {
        int shown = Math.min(lines.size(), MOST_LINES_SHOWN);
        String list = "'" + String.join("', '", lines.subList(0, shown)) + "'";
        return shown == lines.size() ? list : list + " and " + (lines.size() - shown) + " more";
    }

    /** Without what a reader cannot see: space at the end of a line, and blank lines at either end. */
    private static List<String> linesOf(String text) {
        return text.stripTrailing()
                .lines()
                .dropWhile(String::isBlank)
                .map(String::stripTrailing)
                .toList();
    }
}
