package org.anymark.engine.internal.text;

import java.util.ArrayList;
import java.util.List;

/** Cuts text for library calls whose time grows faster than the length. */
public final class Pieces {
    private static final int SIZE = 512;

    private Pieces() {}

    /** The text in order, in pieces longer than any real header, with no surrogate pair cut. */
    public static List<String> of(String text) {
        List<String> pieces = new ArrayList<>(1);
        int start = 0;
        while (start < text.length()) {
            int end = Math.min(start + SIZE, text.length());
            if (Character.isLowSurrogate(Chars.at(text, end))) {
                end++;
            }
            pieces.add(text.substring(start, end));
            start = end;
        }
        return pieces;
    }
}
