package org.anymark.core.internal.pipeline.parse;

import java.util.ArrayList;
import java.util.List;
import org.anymark.engine.LineStarts;
import org.anymark.engine.Position;
import org.anymark.site.event.SourcedText;
import org.anymark.site.model.Location;

/** Leads from a place in the text that was parsed to the file that it came from, past front matter and includes. */
public final class SourceMap {
    /** From this line and column of the parsed text on, the text is that at {@code origin}. */
    record Span(int line, int column, Location origin) {
        private boolean runsOnInto(Span next) {
            return next.column == 1
                    && next.origin.column() == 1
                    && next.origin.file().equals(origin.file())
                    && next.origin.line() - origin.line() == next.line - line;
        }
    }

    private final List<Span> spans;
    private final int firstEdited;
    private final int lastEdited;
    private final int addedLines;

    SourceMap(List<Span> spans) {
        this(List.copyOf(spans), Integer.MAX_VALUE, Integer.MAX_VALUE, 0);
    }

    private SourceMap(List<Span> spans, int firstEdited, int lastEdited, int addedLines) {
        this.spans = spans;
        this.firstEdited = firstEdited;
        this.lastEdited = lastEdited;
        this.addedLines = addedLines;
    }

    public static SourceMap startingAt(Location origin) {
        return new SourceMap(List.of(new Span(1, 1, origin)));
    }

    static SourceMap of(SourcedText text) {
        LineStarts lines = new LineStarts(text.text());
        List<Span> spans = new ArrayList<>();
        for (int start : text.partStarts()) {
            Position position = lines.positionOf(start);
            Span span = new Span(position.line(), position.column(), text.locate(start));
            // A map is kept for each page, so it holds no span that says nothing new.
            boolean isLineBreak = position.column() > 1 && text.text().startsWith("\n", start);
            if (spans.isEmpty() || !(isLineBreak || spans.getLast().runsOnInto(span))) {
                spans.add(span);
            }
        }
        return new SourceMap(spans);
    }

    /** The text that this is the map of, with its places. */
    SourcedText applyTo(String text) {
        SourcedText.Builder sourced = SourcedText.builder(placeOf(1, 1));
        int nextSpan = 0;
        int lineStart = 0;
        for (int line = 1; lineStart < text.length(); line++) {
            int lineBreak = text.indexOf('\n', lineStart);
            int lineEnd = lineBreak < 0 ? text.length() : lineBreak + 1;
            int copied = lineStart;
            for (; nextSpan < spans.size() && spans.get(nextSpan).line() <= line; nextSpan++) {
                int cut = Math.min(lineEnd, lineStart + spans.get(nextSpan).column() - 1);
                sourced.append(text.substring(copied, cut), placeOf(line, copied - lineStart + 1));
                copied = cut;
            }
            sourced.append(text.substring(copied, lineEnd), placeOf(line, copied - lineStart + 1));
            lineStart = lineEnd;
        }
        return sourced.build();
    }

    /** Follows a plugin's edit: lines before and after the changed stretch keep their places. */
    SourceMap afterEdit(String before, String after) {
        List<String> old = before.lines().toList();
        List<String> edited = after.lines().toList();
        int shorter = Math.min(old.size(), edited.size());
        int head = 0;
        while (head < shorter && old.get(head).equals(edited.get(head))) {
            head++;
        }
        int tail = 0;
        while (head + tail < shorter && old.get(old.size() - 1 - tail).equals(edited.get(edited.size() - 1 - tail))) {
            tail++;
        }
        return new SourceMap(spans, head + 1, edited.size() - tail, edited.size() - old.size());
    }

    /** Line 0 stands for something that a plugin added, and gives the start of the page. */
    public Location placeOf(int editedLine, int column) {
        if (editedLine == 0) {
            return Location.startOf(spans.get(0).origin().file());
        }
        int line = lineBeforeEdit(editedLine);
        Span span = spanAt(line, column);
        Location origin = span.origin();
        if (line == span.line()) {
            return new Location(origin.file(), origin.line(), origin.column() + column - span.column());
        }
        return new Location(origin.file(), origin.line() + line - span.line(), column);
    }

    /** A line that the edit added counts as the last one that it changed. */
    private int lineBeforeEdit(int editedLine) {
        if (editedLine > lastEdited) {
            return editedLine - addedLines;
        }
        if (editedLine < firstEdited) {
            return editedLine;
        }
        int lastChanged = lastEdited - addedLines;
        return Math.max(firstEdited, Math.min(editedLine, lastChanged));
    }

    /** The last span that starts at or before this place, by binary search. */
    private Span spanAt(int line, int column) {
        int low = 0;
        int high = spans.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            Span span = spans.get(middle);
            if (span.line() < line || (span.line() == line && span.column() <= column)) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return spans.get(low);
    }
}
