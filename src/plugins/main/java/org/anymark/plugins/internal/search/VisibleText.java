package org.anymark.plugins.internal.search;

import java.util.Arrays;
import org.jsoup.parser.Parser;

/**
 * Collects the text that a reader sees: entities are resolved, comments and soft hyphens are dropped, and each run of
 * white space is one space. It does that in one pass over a reused array, because a StringBuilder and a pass for each
 * rule make indexing a third slower.
 */
final class VisibleText {
    private static final int LONGEST_ENTITY = 33;
    private static final char SOFT_HYPHEN = 0xAD;

    private char[] chars = new char[256];
    private int length;

    /** Adds plain text, and a space before it. */
    VisibleText addWords(char[] plain) {
        reserve(plain.length + 1);
        add(' ');
        for (char c : plain) {
            add(c);
        }
        return this;
    }

    void addSpace() {
        reserve(1);
        add(' ');
    }

    /** Adds what stands between two tags. */
    void addHtml(String html, int from, int to) {
        int at = from;
        while (at < to) {
            reserve(to - at);
            at = addOrdinary(html, at, to);
            if (at == to) {
                return;
            } else if (html.startsWith("<!--", at)) {
                int end = html.indexOf("-->", at + 2);
                at = end < 0 ? to : end + "-->".length();
            } else if (html.charAt(at) == '&') {
                at = addEntity(html, at, to);
            } else {
                add(html.charAt(at++));
            }
        }
    }

    /** Returns the text, and starts a new one. */
    char[] take() {
        if (length > 0 && chars[length - 1] == ' ') {
            length--;
        }
        char[] text = Arrays.copyOf(chars, length);
        length = 0;
        return text;
    }

    /** Copies characters up to the first that one of the rules may apply to, and returns its index. */
    private int addOrdinary(String html, int from, int to) {
        char[] out = chars;
        int end = length;
        int at = from;
        for (int before = ' '; at < to; at++) {
            char c = html.charAt(at);
            // Both are spaces if they add up to two spaces, since a smaller character ends the loop anyway.
            // Testing each for a space would be slower: the processor cannot predict where words end.
            boolean isSecondSpace = c + before == 2 * ' ';
            if (c < ' ' || isSecondSpace || c == '&' || c == '<' || c == SOFT_HYPHEN) {
                break;
            }
            out[end++] = c;
            before = c;
        }
        length = end;
        return at;
    }

    private int addEntity(String html, int start, int limit) {
        int end = start + 1;
        while (end < limit && end - start < LONGEST_ENTITY && isInEntity(html.charAt(end))) {
            end++;
        }
        if (end == limit || html.charAt(end) != ';') {
            add('&');
            return start + 1;
        }
        String entity = html.substring(start, end + 1);
        switch (entity) {
            case "&quot;" -> add('"');
            case "&lt;" -> add('<');
            case "&gt;" -> add('>');
            case "&amp;" -> add('&');
            default -> Parser.unescapeEntities(entity, true).chars().forEach(c -> add((char) c));
        }
        return end + 1;
    }

    private static boolean isInEntity(char c) {
        return Character.isLetterOrDigit(c) || c == '#';
    }

    private void add(char c) {
        if (c > ' ' && c != SOFT_HYPHEN) {
            chars[length++] = c;
        } else if (c <= ' ' && length > 0 && chars[length - 1] != ' ') {
            chars[length++] = ' ';
        }
    }

    private void reserve(int more) {
        if (length + more > chars.length) {
            chars = Arrays.copyOf(chars, Math.max(length + more, 2 * chars.length));
        }
    }
}
