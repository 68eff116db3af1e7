package org.anymark.plugins.internal.annotations;

import java.util.BitSet;
import java.util.regex.Matcher;

/** One line of a code block, and where its strings are. */
final class CodeLine {
    private final String text;
    private final int number;
    private final int offset;
    private final BitSet inString = new BitSet();

    /** @param offset the index of its first character in the block */
    CodeLine(String text, int number, int offset) {
        this.text = text;
        this.number = number;
        this.offset = offset;
        findStrings();
    }

    String text() {
        return text;
    }

    boolean isInString(int index) {
        return inString.get(index);
    }

    /** The space before a marker goes with it, so that copied code has none left over. Indentation stays. */
    int startOfSpaceBefore(int index) {
        int start = index;
        while (start > 0 && Character.isWhitespace(text.charAt(start - 1))) {
            start--;
        }
        return start == 0 ? index : start;
    }

    /** The marker that was found, in place of this part of the line. */
    Marker marker(Matcher found, int start, int end) {

        return new Marker(Integer.parseInt(found.group("number")), offset + start, offset + end, number);
    }

    /** Only double quotes count, since a single one is often an apostrophe. A quote that is not closed opens nothing. */
    private void findStrings() {
        int opening = -1;
        int index = 0;
        while (index < text.length()) {
            char c = text.charAt(index);
            if (c == '"' && opening < 0) {
                opening = index;
            } else if (c == '"') {
                inString.set(opening, index + 1);
                opening = -1;
            }
            index += c == '\\' ? 2 : 1;
        }
    }
}
