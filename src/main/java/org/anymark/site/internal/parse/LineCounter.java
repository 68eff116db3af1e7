package org.anymark.site.internal.parse;

import org.anymark.engine.Position;

/** Turns offsets into lines and columns, in one pass over the text if they are asked for in rising order. */
final class LineCounter {
    private final String text;
    private int counted;
    private int line = 1;
    private int lineStart;

    LineCounter(String text) {
        this.text = text;
    }

    Position positionOf(int offset) {
        if (offset < lineStart) {
            counted = 0;
            line = 1;
            lineStart = 0;
        }
        for (; counted < offset; counted++) {
            if (text.charAt(counted) == '\n') {
                line++;
                lineStart = counted + 1;
            }
        }
        return new Position(line, offset - lineStart + 1);
    }
}
