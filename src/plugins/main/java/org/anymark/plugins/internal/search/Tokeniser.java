package org.anymark.plugins.internal.search;

import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Cuts text into terms, exactly as {@code tokens.js} does in the browser.
 *
 * <p>A word is segments joined by {@code - _ .}, and a segment is parts that a capital starts. Each of the three is a
 * term, folded and without its joiners: {@code http.maxIdle} gives httpmaxidle, http, maxidle, max and idle. Scripts
 * that are written without spaces give each pair of neighbours, and their last character. {@code C++}, {@code C#},
 * {@code @Inject}, {@code --with} and operators such as {@code &&} are terms with their signs. An Arabic word is a term
 * with and without its article.
 */
final class Tokeniser {
    static final int LONGEST_TERM = 32;

    // The kinds of character, numbered so that one comparison can test for several. Words are made of CASELESS and all
    // kinds after it. A capital starts a part after LOWER or DIGIT.
    private static final byte SIGN = -1;
    private static final byte BREAK = 0;
    private static final byte JOINER = 1;
    private static final byte UNSPACED = 2;
    private static final byte CASELESS = 3;
    private static final byte UPPER = 4;
    private static final byte LOWER = 5;
    private static final byte DIGIT = 6;
    private static final String SIGNS = "!$%&*+:<=>?^|~";
    private static final int LONGEST_OPERATOR = 3;
    private static final Set<String> OPERATORS_BETWEEN_WORDS = Set.of("&&", "||", "?.", "?:", "::", "->", "=>", "!!");

    /** "The", also after the one-letter words for "and", "so", "with", "like" and "for". */
    private static final Pattern ARABIC_ARTICLE = Pattern.compile("[وف]?(?:[بك]?ال|لل)(?=..)");

    private static final byte[] ASCII = asciiKinds();

    /** Takes a term, which is only valid during the call. */
    interface Sink {
        void accept(int[] term, int length);

        /** Takes a term that {@link PlainWord} has packed. */
        default void acceptPlain(long word) {
            int[] letters = PlainWord.letters(word);
            accept(letters, letters.length);
        }

        /** Hears how a term with letters outside ASCII was spelt, in lower case. A stemmer needs the accents. */
        default void noteSpelling(String term, String spelling) {}
    }

    private final Sink sink;
    private final int[] term = new int[LONGEST_TERM + "++".length()];

    /** The length of the last term of a word, which is the whole word. */
    private int termLength;

    private int[] text = new int[0];
    private byte[] kinds = new byte[0];

    Tokeniser(Sink sink) {
        this.sink = sink;
    }

    /** Returns the number of words. */
    int read(char[] source) {
        int length = classify(source);
        int words = 0;
        for (int at = 0; at < length; ) {
            if (kinds[at] >= CASELESS) {
                at = readPlainOrOtherWord(at);
                words++;
            } else if (kinds[at] == UNSPACED) {
                int end = readUnspaced(at);
                words += (end - at + 1) / 2;
                at = end;
            } else if (isInOperator(at)) {
                at = readSigns(at);
            } else {
                at++;
            }
        }
        return words;
    }

    /** Fills {@link #text} and {@link #kinds}, and returns the number of code points. */
    private int classify(char[] chars) {
        if (kinds.length < chars.length + 2) {
            text = new int[2 * chars.length + 2];
            kinds = new byte[text.length];
        }
        int[] codePoints = text;
        byte[] found = kinds;
        int length = 0;
        for (int i = 0; i < chars.length; i++, length++) {
            int c = chars[i];
            if (c < 0x80) {
                found[length] = ASCII[c];
            } else {
                c = Character.codePointAt(chars, i);
                found[length] = kindOf(c);
                i += Character.charCount(c) - 1;
            }
            codePoints[length] = c;
        }
        // With two breaks after the end, nothing that looks ahead has to check for it.
        Arrays.fill(kinds, length, length + 2, BREAK);
        Arrays.fill(text, length, length + 2, 0);
        return length;
    }

    /** Like the other methods that read, this returns the index after what it has read. */
    private int readPlainOrOtherWord(int start) {
        int[] source = text;
        long word = 0;
        int end = start;
        // The first letter may be a capital. This bit makes it lower case.
        for (int c = source[end] | 0x20; c >= 'a' && c <= 'z'; c = source[++end]) {
            word = PlainWord.append(word, c);
        }
        boolean endsHere = kinds[end] == BREAK ? source[end] != '#' : source[end] == '.' && kinds[end + 1] == BREAK;
        if (!endsHere || end - start > PlainWord.LONGEST || lengthOfPrefix(start) > 0) {
            return readWordWithSign(start);
        }
        sink.acceptPlain(word);
        return end;
    }

    private int readWordWithSign(int start) {
        int end = readWord(startsVersion(start) ? start + 1 : start);
        int prefix = lengthOfPrefix(start);
        if (prefix > 0) {
            System.arraycopy(term, 0, term, prefix, termLength);
            System.arraycopy(text, start - prefix, term, 0, prefix);
            emitWithSigns(prefix);
            return end;
        }
        int signs = lengthOfSuffix(end);
        if (signs > 0) {
            System.arraycopy(text, end, term, termLength, signs);
            emitWithSigns(signs);
        }
        return end + signs;
    }

    private void emitWithSigns(int signs) {
        if (termLength > 0) {
            sink.accept(term, termLength + signs);
        }
    }

    /** A version is the same with and without its v. */
    private boolean startsVersion(int start) {
        if ((text[start] | 0x20) != 'v' || !isAsciiDigit(start + 1)) {
            return false;
        }
        int end = start + 1;
        while (isAsciiDigit(end)) {
            end++;
        }
        return text[end] == '.' && isAsciiDigit(end + 1);
    }

    /** The length of the signs of {@code @Inject}, {@code -r} or {@code --with}, or 0. */
    private int lengthOfPrefix(int start) {
        if (start > 0 && text[start - 1] == '@') {
            return isLetter(start - 2) ? 0 : 1;
        }
        int first = start;
        while (first > 0 && text[first - 1] == '-') {
            first--;
        }
        if (first == start || start - first > 2 || text[start] >= 0x80 || kinds[start] == DIGIT) {
            return 0;
        }
        boolean isAttached = first > 0 && (kinds[first - 1] >= CASELESS || isInOperator(first - 1));
        return isAttached ? 0 : start - first;
    }

    /** The length of the signs of {@code C++} or {@code C#}, or 0. */
    private int lengthOfSuffix(int start) {
        int length = 0;
        if (text[start] == '#') {
            length = 1;
        } else if (text[start] == '+' && text[start + 1] == '+') {
            length = 2;
        }
        int next = start + length;
        return length == 0 || isLetter(next) || text[next] == '+' || text[next] == '#' ? 0 : length;
    }

    /** A short run of signs is a term if it stands alone, or is one of the usual operators. */
    private int readSigns(int start) {
        int end = start + 1;
        while (isInOperator(end)) {
            end++;
        }
        boolean standsAlone = !isLetter(start - 1) && !isLetter(end) && (start == 0 || !isInOperator(start - 1));
        if (standsAlone
                ? end - start <= LONGEST_OPERATOR
                : end - start == 2 && OPERATORS_BETWEEN_WORDS.contains(new String(text, start, 2))) {
            emitOperator(start, end);
        }
        return end;
    }

    /** A full stop may belong to the operator or to the sentence, so both readings are terms. */
    private void emitOperator(int start, int end) {
        boolean isPunctuation = true;
        for (int i = start; i < end; i++) {
            isPunctuation &= kinds[i] == JOINER || (text[i] == ':' && end - start == 1);
        }
        if (isPunctuation) {
            return;
        }
        if (text[end - 1] == '.') {
            emitOperator(start, end - 1);
        }
        System.arraycopy(text, start, term, 0, end - start);
        sink.accept(term, end - start);
    }

    private boolean isInOperator(int at) {
        return kinds[at] == SIGN || (kinds[at] == JOINER && text[at] != '_');
    }

    private boolean isLetter(int at) {
        return at >= 0 && kinds[at] >= UNSPACED;
    }

    private boolean isAsciiDigit(int at) {
        return text[at] >= '0' && text[at] <= '9';
    }

    private int readWord(int start) {
        int end = readSegment(start);
        int firstEnd = end;
        while (kinds[end] == JOINER) {
            int next = end + 1;
            while (kinds[next] == JOINER) {
                next++;
            }
            if (kinds[next] < CASELESS) {
                break;
            }
            end = readSegment(next);
        }
        if (end > firstEnd) {
            emit(start, end);
        }
        return end;
    }

    private int readSegment(int start) {
        byte[] kind = kinds;
        int part = start;
        int at = start + 1;
        for (; kind[at] >= CASELESS; at++) {
            if (kind[at] == UPPER && startsPart(at)) {
                emit(part, at);
                part = at;
            }
        }
        emit(part, at);
        if (part > start) {
            emit(start, at);
        }
        return at;
    }

    /** The S of {@code toString} and of {@code HTTPServer}, but not the L of {@code URLs}. */
    private boolean startsPart(int capital) {
        byte before = kinds[capital - 1];
        return before >= LOWER || (before == UPPER && kinds[capital + 1] == LOWER && kinds[capital + 2] == LOWER);
    }

    private int readUnspaced(int start) {
        int end = start;
        while (kinds[end] == UNSPACED) {
            end++;
        }
        int[] run = folded(start, end);
        for (int i = 0; i < run.length; i++) {
            int length = Math.min(2, run.length - i);
            System.arraycopy(run, i, term, 0, length);
            sink.accept(term, length);
        }
        return end;
    }

    private void emit(int start, int end) {
        int length = 0;
        for (int i = start; i < end && length < LONGEST_TERM; i++) {
            int c = text[i];
            if (c >= 0x80) {
                int[] folded = folded(start, end);
                length = Math.min(folded.length, LONGEST_TERM);
                String whole = new String(folded, 0, length);
                emitWithoutArticle(whole);
                System.arraycopy(folded, 0, term, 0, length);
                sink.noteSpelling(whole, new String(text, start, end - start).toLowerCase(Locale.ROOT));
                break;
            }
            if (kinds[i] != JOINER) {
                // This bit makes an ASCII letter lower case, and digits have it already.
                term[length++] = c | 0x20;
            }
        }
        termLength = length;
        if (length > 0) {
            sink.accept(term, length);
        }
    }

    private void emitWithoutArticle(String word) {
        Matcher article = ARABIC_ARTICLE.matcher(word);
        if (article.lookingAt()) {
            int[] bare = word.substring(article.end()).codePoints().toArray();
            sink.accept(bare, bare.length);
        }
    }

    private int[] folded(int start, int end) {
        StringBuilder word = new StringBuilder(end - start);
        for (int i = start; i < end; i++) {
            if (kinds[i] != JOINER) {
                word.appendCodePoint(text[i]);
            }
        }
        return Folding.fold(word.toString()).codePoints().toArray();
    }

    private static byte kindOf(int c) {
        if (c == '-' || c == '_' || c == '.') {
            return JOINER;
        }
        if (SIGNS.indexOf(c) >= 0) {
            return SIGN;
        }
        byte kind = switch (Character.getType(c)) {
            case Character.UPPERCASE_LETTER -> UPPER;
            case Character.LOWERCASE_LETTER -> LOWER;
            case Character.DECIMAL_DIGIT_NUMBER -> DIGIT;
            case Character.TITLECASE_LETTER,
                    Character.MODIFIER_LETTER,
                    Character.OTHER_LETTER,
                    Character.LETTER_NUMBER,
                    Character.NON_SPACING_MARK,
                    Character.COMBINING_SPACING_MARK,
                    Character.ENCLOSING_MARK -> CASELESS;
            default -> BREAK;
        };
        if (kind != BREAK && isUnspaced(c)) {
            return UNSPACED;
        }
        return kind;
    }

    /** Thai, Lao, Burmese, Khmer, kana and Han. */
    private static boolean isUnspaced(int c) {
        return (c >= 0xE00 && c <= 0xEFF)
                || (c >= 0x1000 && c <= 0x109F)
                || (c >= 0x1780 && c <= 0x17FF)
                || (c >= 0x3005 && c <= 0x30FF)
                || (c >= 0x31F0 && c <= 0x9FFF)
                || (c >= 0xF900 && c <= 0xFAFF)
                || (c >= 0xFF66 && c <= 0xFF9F)
                || (c >= 0x20000 && c <= 0x3FFFF);
    }

    private static byte[] asciiKinds() {
        byte[] kinds = new byte[0x80];
        for (int c = 0; c < kinds.length; c++) {
            kinds[c] = kindOf(c);
        }
        return kinds;
    }
}
