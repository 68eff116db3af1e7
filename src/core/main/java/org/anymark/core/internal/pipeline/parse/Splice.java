package org.anymark.core.internal.pipeline.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.core.internal.base.problem.Place;

/** Text put together from pieces of several files, with the map back to them. */
final class Splice {
    private static final int MAX_PREFIX = 200;
    private static final Pattern CONTAINERS =
            Pattern.compile("(?:[ \\t>]|[-*+][ \\t]|\\d{1,9}[.)][ \\t]|#\\.[ \\t])*+");

    private final StringBuilder text = new StringBuilder();
    private final List<SourceMap.Span> spans = new ArrayList<>();
    private int line = 1;
    private int lineStart;

    /** Adds a piece of one line. */
    void append(String piece, Place origin) {
        int column = text.length() - lineStart + 1;
        if (!continuesLastSpan(column, origin)) {
            spans.add(new SourceMap.Span(line, column, origin));
        }
        text.append(piece);
    }

    void newLine(String prefix) {
        text.append('\n');
        line++;
        lineStart = text.length();
        text.append(prefix);
    }

    /** What further lines need in front, to stay in the list items and quotes that the current line is in. */
    String containerPrefix() {
        Matcher containers =
                CONTAINERS.matcher(text).region(lineStart, Math.min(text.length(), lineStart + MAX_PREFIX));
        if (!containers.lookingAt()) {
            return "";
        }
        // A quote's sign is repeated on each line, and a list's marker becomes indentation.
        return containers.group().replaceAll("[^\\t>]", " ");
    }

    int length() {
        return text.length();
    }

    String text() {
        return text.toString();
    }

    SourceMap map() {
        return new SourceMap(spans);
    }

    private boolean continuesLastSpan(int column, Place origin) {
        if (spans.isEmpty() || column != 1 || origin.column() != 1) {
            return false;
        }
        SourceMap.Span last = spans.get(spans.size() - 1);
        return line > last.line()
                && last.origin().file().equals(origin.file())
                && origin.line() - last.origin().line() == line - last.line();
    }
}
