package org.anymark.core.internal.template;

import java.io.Writer;
import java.util.ArrayList;
import java.util.List;

/**
 * Takes what a template prints, and stops a loop that would fill the heap. It joins the pieces at the end, which copies a
 * page once. A StringBuilder copies it each time that it grows, and again at the first character outside Latin-1.
 */
final class PageWriter extends Writer {
    static final int MOST_CHARS_OF_A_PAGE = 100 << 20;

    /** For a component or a macro. It is what the engine allows the content of a page. */
    static final int MOST_CHARS_OF_A_PART = 40_000_000;

    private static final int USUAL_PIECES = 256;
    private static final int MOST_PIECES = 10_000;

    private final int limit;
    private final List<String> pieces = new ArrayList<>(USUAL_PIECES);

    /** How many pieces at the start were each joined from many. */
    private int joinedPieces;

    private int length;

    PageWriter(int limit) {
        this.limit = limit;
    }

    static void checkLength(long length, int limit) {
        if (length > limit) {
            String most = limit == MOST_CHARS_OF_A_PAGE ? (limit >> 20) + " MiB" : limit + " characters";
            throw new IllegalStateException("the page has grown past " + most);
        }
    }

    @Override
    public void write(char[] chars, int offset, int count) {
        write(new String(chars, offset, count));
    }

    @Override
    public void write(String piece) {
        checkLength((long) length + piece.length(), limit);
        length += piece.length();
        if (pieces.size() - joinedPieces == MOST_PIECES) {
            // A piece of one character takes forty bytes, so a runaway loop must not keep them all.
            List<String> small = pieces.subList(joinedPieces++, pieces.size());
            String joined = String.join("", small);
            small.clear();
            pieces.add(joined);
        }
        pieces.add(piece);
    }

    String text() {
        return String.join("", pieces);
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
}
