package org.anymark.engine;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.anymark.engine.internal.text.Chars;
import org.anymark.engine.internal.text.Pieces;
import org.jspecify.annotations.Nullable;

/** The shipped rules for header ids. */
enum StandardIdRule implements HeaderIdRule {
    ANYMARK("-", 2),
    GITHUB("-", 1),
    PYTHON_MARKDOWN("_", 1);

    private static final int MOST_DIGITS = 9;

    private final String separator;
    private final int firstNumber;

    StandardIdRule(String separator, int firstNumber) {
        this.separator = separator;
        this.firstNumber = firstNumber;
    }

    static @Nullable HeaderIdRule named(String name) {
        return switch (name) {
            case "anymark" -> ANYMARK;
            case "github" -> GITHUB;
            case "pythonMarkdown" -> PYTHON_MARKDOWN;
            default -> null;
        };
    }

    @Override
    public String slug(String plainText) {
        if (this == PYTHON_MARKDOWN) {
            return pythonSlug(plainText);
        }
        String text = this == ANYMARK ? Pieces.normalise(plainText, Normalizer.Form.NFC) : plainText;
        StringBuilder slug = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            int c = text.codePointAt(i);
            if (this == ANYMARK && slug.length() == 0 && !Character.isLetter(c)) {
                continue;
            }
            if (c == ' ' || (this == ANYMARK && (Chars.isWhitespace(c) || Character.isWhitespace(c)))) {
                slug.append('-');
            } else if (keeps(c)) {
                slug.appendCodePoint(c);
            }
        }
        return this == ANYMARK && slug.length() == 0 ? "section" : Pieces.lowerCase(slug.toString());
    }

    @Override
    public String unique(String slug, Predicate<String> taken) {
        return unique(slug, taken, new HashMap<>());
    }

    /** {@code leads} remembers from which taken id a search went on to which number, so that none is tried twice. */
    String unique(String slug, Predicate<String> taken, Map<String, Integer> leads) {
        if (!slug.isEmpty() && !taken.test(slug)) {
            return slug;
        }
        int counted = this == PYTHON_MARKDOWN ? startOfNumber(slug) : -1;
        String stem = counted < 0 ? slug + separator : slug.substring(0, counted);
        int number = counted < 0 ? firstNumber : Integer.parseInt(slug.substring(counted)) + 1;
        List<String> passed = new ArrayList<>();
        String id = stem + number;
        while (taken.test(id)) {
            passed.add(id);
            number = leads.getOrDefault(id, number + 1);
            id = stem + number;
        }
        for (String each : passed) {
            leads.put(each, number);
        }
        return id;
    }

    private boolean keeps(int c) {
        if (Character.isLetterOrDigit(c) || c == '-' || c == '_' || Chars.isMark(c)) {
            return true;
        }
        int type = Character.getType(c);
        return this == ANYMARK ? c == '.' : type == Character.CONNECTOR_PUNCTUATION || type == Character.LETTER_NUMBER;
    }

    private static String pythonSlug(String plainText) {
        StringBuilder kept = new StringBuilder();
        String text = Pieces.normalise(plainText, Normalizer.Form.NFKD);
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Chars.isAsciiAlphanumeric(c) || c == '_' || c == '-' || (c < 0x80 && Character.isWhitespace(c))) {
                kept.append(Character.toLowerCase(c));
            }
        }
        StringBuilder slug = new StringBuilder();
        String words = kept.toString().strip();
        for (int i = 0; i < words.length(); i++) {
            char c = Character.isWhitespace(words.charAt(i)) ? '-' : words.charAt(i);
            if (c != '-' || slug.length() == 0 || slug.charAt(slug.length() - 1) != '-') {
                slug.append(c);
            }
        }
        return slug.toString();
    }

    /** Where the number of a final {@code _N} starts, or -1. */
    private static int startOfNumber(String slug) {
        int start = slug.length();
        while (start > 0 && Chars.isDigit(slug.charAt(start - 1))) {
            start--;
        }
        int digits = slug.length() - start;
        return digits > 0 && digits <= MOST_DIGITS && Chars.at(slug, start - 1) == '_' ? start : -1;
    }
}
