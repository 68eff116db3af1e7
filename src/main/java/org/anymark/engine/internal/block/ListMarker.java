package org.anymark.engine.internal.block;

import org.anymark.engine.internal.text.Chars;
import org.anymark.engine.pattern.Line;
import org.jspecify.annotations.Nullable;

/**
 * The marker of a list item.
 *
 * @param sign the bullet, or the sign after the number
 * @param number the number, {@link #BULLET} or {@link #HASH}
 */
record ListMarker(char sign, int number, int length) {
    static final int BULLET = -1;
    static final int HASH = -2;

    private static final int MOST_DIGITS = 9;

    static @Nullable ListMarker read(Line line, boolean allowHash) {
        char first = line.charAt(0);
        if (first == '-' || first == '+' || first == '*') {
            return Chars.isAsciiSpace(line.charAt(1)) ? new ListMarker(first, BULLET, 1) : null;
        }
        if (first == '#') {
            boolean marks = allowHash && line.charAt(1) == '.' && Chars.isAsciiSpace(line.charAt(2));
            return marks ? new ListMarker('.', HASH, 2) : null;
        }
        int digits = 0;
        int number = 0;
        while (digits < MOST_DIGITS && Chars.isDigit(line.charAt(digits))) {
            number = number * 10 + line.charAt(digits++) - '0';
        }
        char sign = line.charAt(digits);
        boolean marks = digits > 0 && (sign == '.' || sign == ')') && Chars.isAsciiSpace(line.charAt(digits + 1));
        return marks ? new ListMarker(sign, number, digits + 1) : null;
    }

    /** CommonMark lets only a bullet or a 1 with text after it break into a paragraph. */
    boolean canInterrupt(Line line) {
        return (number == BULLET || number == 1) && line.endOfSpace(length) < line.length();
    }
}
