package org.anymark.engine.internal.table;

import java.util.ArrayList;
import java.util.List;
import org.anymark.engine.pattern.SourceText;

/** Splits a row at its pipes. */
final class Cells {
    private Cells() {}

    /** The trimmed cells. An escaped pipe loses its backslash here, so that it works in code too. */
    static List<SourceText> of(SourceText line) {
        SourceText row = line.trim();
        String text = row.text();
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
}
