package org.anymark.core.internal.template;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.core.internal.base.problem.Place;
import org.anymark.engine.LineStarts;
import org.anymark.engine.Position;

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

    private static final Pattern TAG_NAME = Pattern.compile("\\{%[-+]?\\s*(\\w*)");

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
    private final BiConsumer<Place, String> warnings;
    private final int lastEndOfComment;
    private final List<Stretch> stretches = new ArrayList<>();

    /** Where the text starts that is not yet in a stretch. */
    private int position;

    private long searchedInVain;

    private MarkupScanner(MarkupFile file, boolean isJinja, BiConsumer<Place, String> warnings) {
        this.file = file;
        this.text = file.text();
        this.lines = new LineStarts(text);
        this.isJinja = isJinja;
        this.warnings = warnings;
        this.lastEndOfComment = text.lastIndexOf("#}");
    }

    static boolean hasCode(String text) {
        return text.indexOf('{') >= 0 && OPENER.matcher(text).find();
    }

    /** Comments are left out, and what stands between {@code raw} and {@code endraw} is text. */
    static List<Stretch> scan(MarkupFile file) {
        return new MarkupScanner(file, false, (_, _) -> {}).scanAll();
    }

    /** The same by Jinja's rules. An opener that is never closed is no error here, but stays text with a warning. */
    public static List<Stretch> scanJinja(MarkupFile file, BiConsumer<Place, String> warnings) {
        return new MarkupScanner(file, true, warnings).scanAll();
    }

    private List<Stretch> scanAll() {
        Matcher opener = (isJinja ? JINJA_OPENER : OPENER).matcher(text);
        for (int from = 0; opener.find(from); from = Math.max(position, opener.end())) {
            Position at = lines.positionOf(opener.start());
            if (!file.isCode(at.line(), at.column())) {
                continue;
            }
            switch (opener.group()) {
                case "{{" -> readValue(opener.start());
                case "{%" -> readTag(opener.start());
                default -> readComment(opener.start());
            }
        }
        addText(text.length());
        return stretches;
    }

    private void readValue(int start) {
        int end = endOfCode(start, "}}");
        if (end >= 0) {
            passOver(start, end, Optional.empty());
            stretches.add(new Stretch(Kind.VALUE, start, end, "", Optional.empty()));
        }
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
            rejectUnclosed(start, start, "#}");
        }
    }

    private void readTag(int start) {
        int end = endOfCode(start, "%}");
        if (end < 0) {
            return;
        }
        Matcher tag = TAG_NAME.matcher(text).region(start, end);
        String name = tag.lookingAt() ? tag.group(1) : "";
        Optional<String> margin = marginIfAlone(start, end);
        if (!name.equals("raw") && !name.equals("verbatim")) {
            passOver(start, end, margin);
            stretches.add(new Stretch(Kind.TAG, start, end, name, margin));
            return;
        }
        Matcher closer =
                Pattern.compile("\\{%[-+]?\\s*+end" + name + "\\s*+[-+]?%}").matcher(text);
        if (!closer.find(end)) {
            reject(start, text.length() - start, "'{% " + name + " %}' has no {% end" + name + " %}");
            return;
        }
        passOver(start, end, margin);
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

    /** The offset after the closer, or -1. Inside quotes or a map's braces, it closes nothing. */
    private int endOfCode(int start, String closer) {
        int braces = 0;
        char quote = 0;
        int at = start + 2;
        for (; at < text.length() && !endsSearch(at, quote); at++) {
            char c = text.charAt(at);
            if (quote != 0) {
                if (c == '\\') {
                    at++;
                } else if (c == quote) {
                    quote = 0;
                }
            } else if (braces == 0 && text.startsWith(closer, at)) {
                return at + closer.length();
            } else if (c == '"' || c == '\'') {
                quote = c;
            } else if (c == '{') {
                braces++;
            } else if (c == '}' && braces > 0) {
                braces--;
            }
        }
        rejectUnclosed(start, at, closer);
        return -1;
    }

    /** Our own code holds no blank line. Jinja's may, but it holds no opener outside quotes. */
    private boolean endsSearch(int at, char quote) {
        if (!isJinja) {
            return text.startsWith("\n\n", at);
        }
        return quote == 0 && (text.startsWith("{{", at) || text.startsWith("{%", at));
    }

    private void rejectUnclosed(int start, int searchedTo, String closer) {
        String opener = text.substring(start, start + 2);
        reject(start, searchedTo - start, "this '" + opener + "' is not closed with '" + closer + "'" + RAW_HINT);
    }

    private void reject(int start, int searched, String message) {
        Position at = lines.positionOf(start);
        Place place = file.placeOf(at.line(), at.column());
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
