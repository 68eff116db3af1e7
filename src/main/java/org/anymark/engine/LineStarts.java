package org.anymark.engine;

import java.util.Arrays;

/** From source offsets to lines and columns, without keeping the source. */
final class LineStarts {
    private final int[] starts;

    LineStarts(String source) {
        int[] found = new int[source.length() / 32 + 8];
        int count = 1;
        for (int end = source.indexOf('\n'); end >= 0; end = source.indexOf('\n', end + 1)) {
            if (count == found.length) {
                found = Arrays.copyOf(found, count * 2);
            }
            found[count++] = end + 1;
        }
        starts = Arrays.copyOf(found, count);
    }

    /** One position, with no table. */
    static Position find(String source, int offset) {
        int line = 1;
        int start = 0;
        for (int end = source.indexOf('\n'); end >= 0 && end < offset; end = source.indexOf('\n', start)) {
            line++;
            start = end + 1;
        }
        return new Position(line, offset - start + 1);
    }

    Position positionOf(int offset) {
        int place = Math.max(offset, 0);
        int found = Arrays.binarySearch(starts, place);
        int line = found >= 0 ? found : -found - 2;
        return new Position(line + 1, place - starts[line] + 1);
    }

    int offsetOf(Position position) {
        return starts[Math.min(position.line(), starts.length) - 1] + position.column() - 1;
    }
}
