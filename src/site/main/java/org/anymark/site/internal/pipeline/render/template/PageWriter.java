package org.anymark.site.internal.pipeline.render.template;

import java.io.Writer;
import java.util.ArrayList;
import java.util.List;

/**
 * Takes what a template prints, and stops a loop that would fill the heap. It joins the pieces at the end, which copies a
 * page once. A StringBuilder copies it each time that it grows, and again at the first character outside Latin-1.
 */
final class PageWriter extends Writer {
    private static final int MAX_PAGE_CHARS = 100 << 20;
    private static final int USUAL_PIECES = 256;
    private static final int MOST_PIECES = 10_000;

    private final StringBuilder joined = new StringBuilder();

    private final List<String> pieces = new ArrayList<>(USUAL_PIECES);
    private int length;

    @Override
    public void write(char[] chars, int offset, int count) {
        write(new String(chars, offset, count));
    }

    @Override
    public void write(String piece) {
        if (piece.length() > MAX_PAGE_CHARS - length) {
            throw new IllegalStateException("the page has grown past " + (MAX_PAGE_CHARS >> 20) + " MiB");
        }
        length += piece.length();
        if (pieces.size() == MOST_PIECES) {
            // A piece of one character takes forty bytes, so a runaway loop must not keep them all.
            joined.append(String.join("", pieces));
            pieces.clear();
        }
        pieces.add(piece);
    }

    String text() {
        String rest = String.join("", pieces);
        return joined.isEmpty() ? rest : joined + rest;
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
}
