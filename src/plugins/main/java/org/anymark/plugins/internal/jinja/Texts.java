package org.anymark.plugins.internal.jinja;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;

/** Python's operations on text. They count code points, and each result is charged to the page before it is made. */
final class Texts {
    private static final Pattern LINE_BREAK = Pattern.compile("\r\n|[\n\\x0b\f\r\\x1c-\\x1e\\x85\\u2028\\u2029]");

    private Texts() {}

    static int lengthOf(String text) {
        return text.codePointCount(0, text.length());
    }

    static int compare(String one, String other) {
        PageRun.spend(one.length() + other.length());
        return Arrays.compare(one.codePoints().toArray(), other.codePoints().toArray());
    }

    static int indexOf(String text, String part, int from) {
        int found = text.indexOf(part, from);
        PageRun.spend((long) ((found < 0 ? text.length() : found) - from) * (1 + part.length() / 64));
        return found;
    }

    static void append(StringBuilder text, String addition) {
        PageRun.checkLength((long) text.length() + addition.length());
        PageRun.spend(addition.length());
        text.append(addition);
    }

    static String join(String separator, List<String> parts) {
        StringBuilder joined = new StringBuilder();
        for (int i = 0; i < parts.size(); i++) {
            append(joined, i == 0 ? "" : separator);
            append(joined, parts.get(i));
        }
        return joined.toString();
    }

    static String repeat(String text, long count) {
        int times = Math.clamp(count, 0, Integer.MAX_VALUE);
        PageRun.spendOnText((long) text.length() * times);
        return text.repeat(times);
    }

    static boolean isSpace(int c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0x85;
    }

    static String stripStart(String text, IntPredicate isStripped) {
        int start = 0;
        while (start < text.length() && isStripped.test(text.codePointAt(start))) {
            start = text.offsetByCodePoints(start, 1);
        }
        return text.substring(start);
    }

    static String stripEnd(String text, IntPredicate isStripped) {
        int end = text.length();
        while (end > 0 && isStripped.test(text.codePointBefore(end))) {
            end = text.offsetByCodePoints(end, -1);
        }
        return text.substring(0, end);
    }

    /** @param most how many cuts to make, or any number if it is negative */
    static List<String> split(String text, String separator, int most) {
        if (separator.isEmpty()) {
            throw CannotRun.unsupported("an empty text to search for");
        }
        List<String> parts = new ArrayList<>();
        int start = 0;
        for (int end; parts.size() != most && (end = indexOf(text, separator, start)) >= 0; ) {
            PageRun.spendOnItems(5);
            parts.add(text.substring(start, end));
            start = end + separator.length();
        }
        parts.add(text.substring(start));
        return parts;
    }

    /** Like {@link #split}, at each run of white space. */
    static List<String> words(String text, int most) {
        List<String> words = new ArrayList<>();
        int at = 0;
        while (at < text.length()) {
            if (isSpace(text.charAt(at))) {
                at++;
                continue;
            }
            int start = at;
            while (at < text.length() && (words.size() == most || !isSpace(text.charAt(at)))) {
                at++;
            }
            PageRun.spendOnItems(5);
            words.add(text.substring(start, at));
        }
        return words;
    }

    static List<String> lines(String text) {
        List<String> lines = split(LINE_BREAK.matcher(text).replaceAll("\n"), "\n", -1);
        if (lines.getLast().isEmpty()) {
            lines.removeLast();
        }
        return lines;
    }

    static String replace(String text, String old, String replacement, int most) {
        return join(replacement, split(text, old, most));
    }

    static String capitalize(String text) {
        if (text.isEmpty()) {
            return text;
        }
        String first = Character.toString(text.codePointAt(0));
        if (lengthOf(first.toUpperCase(Locale.ROOT)) > 1) {
            throw CannotRun.unsupported("a capital for '" + first + "'");
        }
        // The rest is lowered within the whole, since a Greek sigma depends on the letter before it.
        String rest = text.toLowerCase(Locale.ROOT)
                .substring(first.toLowerCase(Locale.ROOT).length());
        return Character.toString(Character.toTitleCase(text.codePointAt(0))) + rest;
    }

    /** @param align {@code <}, {@code >} or {@code ^}, which puts an odd filler at the end */
    static String pad(String text, int width, char align, String filler) {
        if (lengthOf(filler) != 1) {
            throw CannotRun.expected("one character to fill with", filler);
        }
        long missing = Math.max(0, (long) width - lengthOf(text));
        long before = switch (align) {
            case '<' -> 0;
            case '>' -> missing;
            default -> missing / 2;
        };
        return repeat(filler, before) + text + repeat(filler, missing - before);
    }

    /** At an odd width, Python puts an odd filler at the start. */
    static String center(String text, int width, String filler) {
        boolean leansRight = width % 2 == 1 && width > lengthOf(text) && lengthOf(text) % 2 == 0;
        return pad(leansRight ? filler + text : text, width, '^', filler);
    }

    static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("'", "&#39;")
                .replace("\"", "&#34;");
    }
}
