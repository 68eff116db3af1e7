package org.anymark.site.internal.shared;

import java.io.StringWriter;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.anymark.engine.Position;
import org.anymark.site.model.Location;
import org.anymark.site.support.TextFiles;

/**
 * Takes what a page prints when it runs as a template, notes where each line came from, and enforces the limits. The
 * output of a macro or a filter is gathered in a {@code StringWriter}; all of that then counts as one value.
 */
@SuppressWarnings("deprecation") // The builder still uses what plugins should not.
public final class MarkupOutput extends Writer {
    /** Rounds of loops, calls of macros and includes, together. */
    public static final int MOST_ROUNDS = 1_000_000;

    private static final int DEEPEST_INCLUDE = 16;

    /** From this line and column of the output on, the text is that at {@code origin}. */
    public record Origin(int line, int column, Location origin) {}

    /** @param margin what each line starts with, those of outer includes too */
    private record Include(String margin, boolean isAlone) {}

    private final StringBuilder text = new StringBuilder();
    private final List<Origin> origins = new ArrayList<>();
    private final Deque<Include> includes = new ArrayDeque<>();
    private int line = 1;
    private int lineStart;
    private int rounds;

    /** The place of the code that is printing now. */
    private Location printing;

    public MarkupOutput(Location start) {
        printing = start;
        origins.add(new Origin(1, 1, start));
    }

    public String text() {
        return text.toString();
    }

    /** In the order of the text, and starting at its start. */
    public List<Origin> origins() {
        return origins;
    }

    /** Writes text that stands in the file at this position. */
    public void copy(String written, MarkupFile file, Position start, Writer writer) {
        if (writer instanceof StringWriter gathered) {
            gathered.write(written);
            checkSize(gathered.getBuffer().length());
            return;
        }
        append(written, offset -> file.placeOf(start.line() + offset, offset == 0 ? start.column() : 1));
    }

    /** Writes what the code at this place prints. */
    public void print(String value, Location place, Writer writer) {
        if (writer instanceof StringWriter gathered) {
            gathered.write(value);
        }
        startValue(place, writer);
        if (writer == this) {
            write(value);
        }
    }

    public void startValue(Location place, Writer writer) {
        if (writer instanceof StringWriter gathered) {
            checkSize(gathered.getBuffer().length());
        } else {
            printing = place;
        }
    }

    public void countRound(Location place, Writer writer) {
        startValue(place, writer);
        if (++rounds > MOST_ROUNDS) {
            throw place.failure(
                    "limit", "this page's loops, macros and includes run more than " + MOST_ROUNDS + " times");
        }
    }

    /** @param margin the white space before a tag that is alone on its line, which all included lines then get */
    public void enterInclude(Location place, Optional<String> margin, Writer writer) {
        countRound(place, writer);
        if (includes.size() == DEEPEST_INCLUDE) {
            throw place.failure(
                    "limit", "includes are nested more than " + DEEPEST_INCLUDE + " deep; does a file include itself?");
        }
        includes.push(new Include(margin() + margin.orElse(""), margin.isPresent()));
    }

    /** The line of a lone tag has vanished, and a file need not end with a line break. */
    public void leaveInclude(Writer writer) {
        if (!includes.pop().isAlone()) {
            return;
        }
        if (writer instanceof StringWriter gathered) {
            if (!gathered.toString().endsWith("\n")) {
                gathered.write('\n');
            }
        } else if (text.length() > lineStart) {
            write("\n");
        }
    }

    @Override
    public void write(String value) {
        append(TextFiles.withNewlines(value), offset -> printing);
    }

    @Override
    public void write(char[] chars, int offset, int length) {
        write(new String(chars, offset, length));
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}

    /** @param originOfLine gives the place of each line of the addition, counted from 0 */
    private void append(String addition, IntFunction<Location> originOfLine) {
        int start = 0;
        for (int offset = 0; start < addition.length(); offset++) {
            int lineBreak = addition.indexOf('\n', start);
            int end = lineBreak < 0 ? addition.length() : lineBreak + 1;
            if (lineBreak != start) {
                if (text.length() == lineStart) {
                    text.append(margin());
                }
                origins.add(new Origin(line, text.length() - lineStart + 1, originOfLine.apply(offset)));
            }
            checkSize(text.length() + end - start);
            text.append(addition, start, end);
            if (lineBreak >= 0) {
                line++;
                lineStart = text.length();
            }
            start = end;
        }
    }

    private String margin() {
        return includes.isEmpty() ? "" : includes.element().margin();
    }

    private void checkSize(int length) {
        if (length > TextFiles.MAX_BYTES) {
            throw printing.failure("limit", "this makes the page larger than " + (TextFiles.MAX_BYTES >> 20) + " MiB");
        }
    }
}
