package org.anymark.site.internal.shared;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.engine.LineStarts;
import org.anymark.engine.Position;
import org.anymark.site.model.Location;

/**
 * Cuts markup into text and template code, for Pebble and for Jinja. Pebble's own rules suit HTML: it would take a header's
 * <code>{#id}</code> for a comment, and drop the line break after each tag. So Pebble never sees the text.
 */
public final class MarkupScanner {
    public static final String RAW_HINT = "; if it is meant as text, put it between {% raw %} and {% endraw %}";

    /** <code>{{#</code> starts a directive, and <code>{#</code> a comment only before white space. */
    private static final Pattern OPENER = Pattern.compile("\\{\\{(?!\\s?#)|\\{%|\\{#[\\s-]");

    /** Jinja's comments need no space. */
    private static final Pattern JINJA_OPENER = Pattern.compile("\\{\\{(?!\\s?#)|\\{%|(?<!\\{)\\{#");

    /** Such as a header's <code>{#id}</code> or a shell's <code>${#list[@]}</code>. */
    private static final Pattern NO_COMMENT = Pattern.compile("\\{#[^\\s{}#-][^{}\\n]*+(?<!#)}");

    /** Each opener that is never closed costs a search, which may reach to the end of the text. */
    private static final int MOST_SEARCHED_IN_VAIN = 200_000_000;

    /**
     * A stretch of the text.
     *
     * @param tag the name of a tag, or an empty string
     * @param margin for a tag that is alone on its line, the white space before it
     */
    public record Stretch(Kind kind, int start, int end, String tag, Optional<String> margin) {}

    public enum Kind {
        TEXT,
        /** An expression in double braces. */
        VALUE,
        TAG
    }

    private final MarkupFile file;
    private final String text;
    private final LineStarts lines;
    private final boolean isJinja;
    private final BiConsumer<Location, String> warnings;
    private final int lastEndOfComment;
    private final List<Stretch> stretches = new ArrayList<>();

    /** Where the text starts that is not yet in a stretch. */
    private int position;

    private int endOfParagraph;
    private long searchedInVain;

    private MarkupScanner(MarkupFile file, boolean isJinja, BiConsumer<Location, String> warnings) {
        this.file = file;
        this.text = file.text();
        this.lines = new LineStarts(text);
        this.isJinja = isJinja;
        this.warnings = warnings;
        this.lastEndOfComment = text.lastIndexOf("#}");
    }

    public static boolean hasCode(String text) {
        return text.indexOf('{') >= 0 && OPENER.matcher(text).find();
    }

    /** Comments are left out, and what stands between {@code raw} and {@code endraw} is text. */
    public static List<Stretch> scan(MarkupFile file) {
        return new MarkupScanner(file, false, (_, _) -> {}).scanAll();
    }

    /** The same by Jinja's rules. An opener that is never closed is no error here, but stays text with a warning. */
    public static List<Stretch> scanJinja(MarkupFile file, BiConsumer<Location, String> warnings) {
        return new MarkupScanner(file, true, warnings).scanAll();
    }

    private List<Stretch> scanAll() {
        Matcher opener = (isJinja ? JINJA_OPENER : OPENER).matcher(text);
        for (int from = 0; opener.find(from); from = Math.max(position, opener.end())) {
            Position at = lines.positionOf(opener.start());
            if (!file.isCode(at.line(), at.column())) {
                continue;
            }
            if (opener.group().startsWith("{#")) {
                readComment(opener.start());
            } else {
                readCode(opener.start());
            }
        }
        addText(text.length());
        return stretches;
    }

    private void readComment(int start) {
        boolean isClosed = lastEndOfComment >= start + 2;
        if (NO_COMMENT.matcher(text).region(start, text.length()).lookingAt()) {
            if (isClosed) {
                reject(start, 0, "Jinja would take this '{#' for the start of a comment" + RAW_HINT);
            }
        } else if (isClosed) {
            int end = text.indexOf("#}", start + 2) + 2;
            passOver(start, end, marginIfAlone(start, end));
        } else if (OPENER.matcher(text).region(start, text.length()).lookingAt()) {
            reject(start, 0, "this '{#' is not closed with '#}'" + RAW_HINT);
        }
    }

    private void readCode(int start) {
        TemplateLexer.Code code = new TemplateLexer(text, limitOfCode(start), !isJinja).read(start);
        int end = code.end();
        if (code.mistake().isPresent()) {
            reject(
                    start,
                    end - start,
                    "this '" + text.substring(start, start + 2) + "' "
                            + code.mistake().get() + RAW_HINT);
        } else if (text.startsWith("{{", start)) {
            passOver(start, end, Optional.empty());
            stretches.add(new Stretch(Kind.VALUE, start, end, "", Optional.empty()));
        } else if (code.tag().equals("raw") || code.tag().equals("verbatim")) {
            readLiteral(start, code);
        } else {
            Optional<String> margin = marginIfAlone(start, end);
            passOver(start, end, margin);
            stretches.add(new Stretch(Kind.TAG, start, end, code.tag(), margin));
        }
    }

    /** Our own code must be closed in its paragraph, so that a stray opener is reported where it is. Jinja's need not be. */
    private int limitOfCode(int start) {
        if (isJinja) {
            return text.length();
        }
        if (endOfParagraph <= start) {
            int blankLine = text.indexOf("\n\n", start);
            endOfParagraph = blankLine < 0 ? text.length() : blankLine;
        }
        return endOfParagraph;
    }

    private void readLiteral(int start, TemplateLexer.Code opening) {
        Matcher closer = TemplateLexer.endOfLiteral(opening, text).orElse(null);
        if (closer == null) {
            reject(start, text.length() - start, "'{% " + opening.tag() + " %}' has no {% end" + opening.tag() + " %}");
            return;
        }
        passOver(start, opening.end(), marginIfAlone(start, opening.end()));
        passOver(closer.start(), closer.end(), marginIfAlone(closer.start(), closer.end()));
    }

    /** Adds the text up to some code, and moves past that code and the white space that goes with it. */
    private void passOver(int start, int end, Optional<String> margin) {
        int textEnd = start - margin.map(String::length).orElse(0);
        while (text.charAt(start + 2) == '-' && textEnd > position && isSpace(text.charAt(textEnd - 1))) {
            textEnd--;
        }
        addText(textEnd);
        position = margin.isPresent() ? Math.min(text.length(), endOfBlanks(end) + 1) : end;
        while (text.charAt(end - 3) == '-' && position < text.length() && isSpace(text.charAt(position))) {
            position++;
        }
    }

    private void addText(int end) {
        if (position < end) {
            stretches.add(new Stretch(Kind.TEXT, position, end, "", Optional.empty()));
        }
    }

    /** Jinja keeps the line of a lone tag, and does not indent what it includes. */
    private Optional<String> marginIfAlone(int start, int end) {
        if (isJinja) {
            return Optional.empty();
        }
        int lineStart = start;
        while (lineStart > 0 && isBlank(text.charAt(lineStart - 1))) {
            lineStart--;
        }
        int lineEnd = endOfBlanks(end);
        boolean startsLine = lineStart == 0 || text.charAt(lineStart - 1) == '\n';
        boolean endsLine = lineEnd == text.length() || text.charAt(lineEnd) == '\n';
        if (startsLine && endsLine) {
            return Optional.of(text.substring(lineStart, start));
        }
        return Optional.empty();
    }

    private int endOfBlanks(int from) {
        int end = from;
        while (end < text.length() && isBlank(text.charAt(end))) {
            end++;
        }
        return end;
    }

    private static boolean isBlank(char c) {
        return c == ' ' || c == '\t' || c == '\u00a0';
    }

    private boolean isSpace(char c) {
        return Character.isWhitespace(c) || (isJinja && Character.isSpaceChar(c));
    }

    private void reject(int start, int searched, String message) {
        Position at = lines.positionOf(start);
        Location place = file.placeOf(at.line(), at.column());
        searchedInVain += searched;
        if (!isJinja) {
            throw place.failure("template", message);
        }
        if (searchedInVain > MOST_SEARCHED_IN_VAIN) {
            throw place.failure("limit", "too many braces on this page are never closed" + RAW_HINT);
        }
        warnings.accept(place, "this stays text, because " + message);
    }
}
