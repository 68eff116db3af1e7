package org.anymark.plugins.internal.search;

/**
 * How much a term counts in a section, as a small whole number that the browser multiplies by the term's rarity. Text
 * earns at most {@link #TEXT}, so a header beats any text; and the shorter a title or header, the more each word says.
 */
final class Weights {
    /** For the words of a page's title in the page's other sections, so "docker cache" finds Caching under Docker. */
    static final int CONTEXT = 3;

    /** For the names of the sections above a page, so "android setup" finds the page Setup in the section Android. */
    static final int SECTION_NAME = 22;

    private static final int TEXT = 20;
    // BM25's usual parameters: how soon repeats stop counting, and how much a section's length matters.
    private static final float K1 = 1.2f;
    private static final float B = 0.75f;

    private Weights() {}

    static int title(int words) {
        return 40 + 30 / Math.max(words, 1);
    }

    static int header(int words) {
        return 22 + 16 / Math.max(words, 1);
    }

    /** Packs how often a term is in the text with what it earned from a title or header. */
    static char tally(int count, int bonus) {
        return (char) (Math.min(count, 0xFF) << 8 | bonus);
    }

    /** BM25's term for a section's length. */
    static float damping(int words, float averageWords) {
        return K1 * (1 - B + B * words / averageWords);
    }

    static int of(char tally, float damping) {
        int count = tally >> 8;
        int bonus = tally & 0xFF;
        if (count == 0) {
            return bonus;
        }
        return bonus + 1 + (int) (TEXT * count / (count + damping));
    }
}
