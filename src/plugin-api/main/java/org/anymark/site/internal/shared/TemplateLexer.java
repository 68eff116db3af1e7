package org.anymark.site.internal.shared;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads one <code>{{ value }}</code> or <code>{% tag %}</code>, for themes and for pages. Pebble reports what is left open
 * at the place where it gave up, which is often far below. This lets it be reported where it was opened.
 */
public final class TemplateLexer {
    private static final Pattern TAG_NAME = Pattern.compile("\\{%[-+]?\\s*(\\w*)");
    private static final String OPENING_BRACKETS = "([{";
    private static final String CLOSING_BRACKETS = ")]}";

    /**
     * @param end the offset after the closer, or else how far the search for it has gone
     * @param tag the name of a tag, or an empty string for a value
     * @param mistake continues a sentence about the opener, such as "has a quote that is not closed"
     */
    public record Code(int end, String tag, Optional<String> mistake) {}

    private final String text;
    private final int limit;
    private final boolean isPebble;

    /** @param limit the offset before which code must be closed */
    public TemplateLexer(String text, int limit, boolean isPebble) {
        this.text = text;
        this.limit = limit;
        this.isPebble = isPebble;
    }

    /** Reads from an opener on. In quotes and brackets, as in a map within a map, the closer closes nothing. */
    public Code read(int start) {
        String closer = text.startsWith("{{", start) ? "}}" : "%}";
        Deque<Character> brackets = new ArrayDeque<>();
        boolean closerWasQuoted = false;
        int at = start + 2;
        for (; at < limit && !isOpener(at); at++) {
            char c = text.charAt(at);
            if (brackets.isEmpty() && text.startsWith(closer, at)) {
                Matcher tag = TAG_NAME.matcher(text).region(start, at);
                return new Code(at + closer.length(), tag.lookingAt() ? tag.group(1) : "", Optional.empty());
            } else if (c == '"' || c == '\'') {
                int end = endOfQuote(at);
                closerWasQuoted |= text.indexOf(closer, at, end) >= 0;
                at = end;
            } else if (OPENING_BRACKETS.indexOf(c) >= 0) {
                brackets.push(c);
            } else if (CLOSING_BRACKETS.indexOf(c) >= 0) {
                if (brackets.isEmpty() && c != '}' && !closerWasQuoted) {
                    return mistake(at, "has a '" + c + "' that closes nothing");
                }
                if (brackets.isEmpty() || OPENING_BRACKETS.indexOf(brackets.element()) != CLOSING_BRACKETS.indexOf(c)) {
                    break;
                }
                brackets.pop();
            }
        }
        if (closerWasQuoted) {
            return mistake(at, "has a quote that is not closed");
        }
        if (closer.equals("%}") && text.startsWith("{{", at) && isTagClosedAfter(at)) {
            return mistake(at, "has '{{' inside a tag; write the expression there without the braces");
        }
        if (!brackets.isEmpty()) {
            return mistake(at, "has a '" + brackets.element() + "' that is not closed");
        }
        return mistake(at, "is not closed with '" + closer + "'");
    }

    /** Finds the tag that ends {@code raw} or {@code verbatim}, between which nothing is code. */
    public static Optional<Matcher> endOfLiteral(Code opening, String text) {
        Matcher closing = Pattern.compile("\\{%[-+]?\\s*+end" + opening.tag() + "\\s*+[-+]?%}")
                .matcher(text);
        return closing.find(opening.end()) ? Optional.of(closing) : Optional.empty();
    }

    private static Code mistake(int searchedTo, String mistake) {
        return new Code(searchedTo, "", Optional.of(mistake));
    }

    private boolean isOpener(int at) {
        return text.charAt(at) == '{' && at + 1 < text.length() && "{%#".indexOf(text.charAt(at + 1)) >= 0;
    }

    /** Whether the tag that is being read is closed before another one starts. */
    private boolean isTagClosedAfter(int offset) {
        int nextTag = text.indexOf("{%", offset);
        return text.indexOf("%}", offset, nextTag < 0 ? text.length() : nextTag) >= 0;
    }

    /** Returns the offset of the closing quote, or the limit. */
    private int endOfQuote(int start) {
        char quote = text.charAt(start);
        for (int at = start + 1; at < limit; at++) {
            if (text.charAt(at) == quote) {
                return at;
            } else if (text.charAt(at) == '\\') {
                at++;
            } else if (isPebble && quote == '"' && text.startsWith("#{", at)) {
                at = endOfInterpolation(at);
            }
        }
        return limit;
    }

    /** In Pebble's double quotes, <code>#{…}</code> holds an expression, which may have quotes of its own. */
    private int endOfInterpolation(int start) {
        for (int at = start; at < limit; at++) {
            char c = text.charAt(at);
            if (c == '}') {
                return at;
            } else if (c == '"' || c == '\'') {
                at = endOfQuote(at);
            }
        }
        return limit;
    }
}
