package org.anymark.plugins.internal.search;

/**
 * Packs a word of a few ASCII letters into a number, five bits to a letter. Three words in four are such, and one
 * comparison finds a number where a term needs a loop for its hash and another for its letters.
 */
final class PlainWord {
    static final int LONGEST = 12;

    private static final int BITS = 5;
    private static final int LETTER = (1 << BITS) - 1;

    private PlainWord() {}

    /** The word with one more letter, in either case. The empty word is 0. */
    static long append(long word, int letter) {
        return (word << BITS) | (letter & LETTER);
    }

    /** The word as a term, which is in lower case. */
    static int[] letters(long word) {
        int bits = Long.SIZE - Long.numberOfLeadingZeros(word);
        int[] letters = new int[(bits + BITS - 1) / BITS];
        long rest = word;
        for (int i = letters.length - 1; i >= 0; i--) {
            letters[i] = 'a' - 1 + (int) (rest & LETTER);
            rest >>= BITS;
        }
        return letters;
    }
}
