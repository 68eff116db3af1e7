package org.anymark.engine.internal.id;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.text.Normalizer;
import java.util.HexFormat;
import java.util.function.IntPredicate;
import org.anymark.engine.internal.text.Chars;
import org.anymark.engine.internal.text.LinearText;

/** Turns a header's text into an id in the ways of AnyMark, GitHub and mdBook. {@link PythonSlugs} has those of MkDocs. */
public final class Slugs {
    private static final String WHEN_EMPTY = "section";

    private Slugs() {}

    /** Starts at the first letter, so that numbering the sections changes no id, or else at the first digit. */
    public static String anymark(String plainText) {
        String text = LinearText.normalise(plainText, Normalizer.Form.NFC);
        int start = indexOf(text, Character::isLetter);
        if (start == text.length()) {
            start = indexOf(text, Character::isDigit);
        }
        if (start == text.length()) {
            return WHEN_EMPTY;
        }
        String slug = hyphenate(text.substring(start), Chars::isUnicodeSpace, c -> isWordCharacter(c) || c == '.');
        return LinearText.lowerCase(slug);
    }

    public static String github(String plainText) {
        return LinearText.lowerCase(hyphenate(plainText, c -> c == ' ', Slugs::isKeptByGitHub));
    }

    public static String mdBook(String plainText) {
        String text = LinearText.lowerCase(Chars.stripUnicodeSpace(plainText));
        String slug =
                hyphenate(text, Chars::isUnicodeSpace, c -> Character.isAlphabetic(c) || Chars.isNumber(c) || c == '_');
        return slug.isEmpty() ? WHEN_EMPTY : slug;
    }

    /** Puts a hyphen for each space, and drops all other characters but hyphens and those that are kept. */
    private static String hyphenate(String text, IntPredicate isSpace, IntPredicate isKept) {
        StringBuilder slug = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            int c = text.codePointAt(i);
            if (c == '-' || isSpace.test(c)) {
                slug.append('-');
            } else if (isKept.test(c)) {
                slug.appendCodePoint(c);
            }
        }
        return slug.toString();
    }

    /** The index of the first such character, or the text's length. */
    private static int indexOf(String text, IntPredicate isWanted) {
        int index = 0;
        while (index < text.length() && !isWanted.test(text.codePointAt(index))) {
            index += Character.charCount(text.codePointAt(index));
        }
        return index;
    }

    private static boolean isWordCharacter(int c) {
        return Character.isLetterOrDigit(c) || Chars.isMark(c) || c == '_';
    }

    private static boolean isKeptByGitHub(int c) {
        int type = Character.getType(c);
        return isWordCharacter(c) || type == Character.CONNECTOR_PUNCTUATION || type == Character.LETTER_NUMBER;
    }

    /** Maven Site's rule keeps letter case, and writes what is no plain ASCII as its bytes: "A (b)" gives {@code A_.28b.29}. */
    public static String doxia(String text) {
        StringBuilder slug = new StringBuilder();
        // Doxia encodes each char by itself, which makes a question mark of either half of a surrogate pair.
        for (byte unit : text.strip().replaceAll("[^\\x00-\\uffff]", "??").getBytes(UTF_8)) {
            char c = (char) (unit & 0xff);
            if (c == ' ') {
                slug.append('_');
            } else if (c < 0x80 && (Character.isLetterOrDigit(c) || "-_.".indexOf(c) >= 0)) {
                slug.append(c);
            } else {
                slug.append('.').append(HexFormat.of().withUpperCase().toHexDigits(unit));
            }
        }
        boolean startsAsName = !slug.isEmpty() && (Character.isLetter(slug.charAt(0)) || slug.charAt(0) == '_');
        return startsAsName ? slug.toString() : "a" + slug;
    }
}
