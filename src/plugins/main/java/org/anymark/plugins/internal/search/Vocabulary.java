package org.anymark.plugins.internal.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;

/**
 * Numbers terms in the order they are first seen. It is a hash table of its own because a HashMap needs a string for
 * each word of the site, which makes indexing a third slower: 250 ms of processor time for 20 MB of pages.
 */
final class Vocabulary {
    private static final int RECENT_BITS = 13;

    // The last plain word that had each hash, and its number.
    private final long[] recentWords = new long[1 << RECENT_BITS];
    private final int[] recentNumbers = new int[1 << RECENT_BITS];

    /** Open addressing. A slot holds a term's number plus one, and at most half are taken. */
    private int[] slots = new int[1 << 12];

    // By a term's number: its hash, and where it starts in the one array that holds the code points of all terms.
    private int[] hashes = new int[1 << 11];
    private int[] starts = new int[(1 << 11) + 1];
    private int[] letters = new int[1 << 14];
    private int size;

    /** How the terms with letters outside ASCII were spelt before they were folded. */
    private final Map<String, String> spellings = new HashMap<>();

    /** Keeps the first spelling in alphabetical order, so that the order of the pages does not matter. */
    void noteSpelling(String term, String spelling) {
        spellings.merge(term, spelling, BinaryOperator.minBy(Comparator.naturalOrder()));
    }

    Map<String, String> spellings() {
        return spellings;
    }

    int size() {
        return size;
    }

    /** In the order of their numbers. */
    List<String> terms() {
        return IntStream.range(0, size)
                .mapToObj(n -> new String(letters, starts[n], starts[n + 1] - starts[n]))
                .toList();
    }

    /** @param word as {@link PlainWord} packs it */
    int numberOfPlain(long word) {
        int slot = (int) ((word * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - RECENT_BITS));
        if (recentWords[slot] != word) {
            int[] term = PlainWord.letters(word);
            recentWords[slot] = word;
            recentNumbers[slot] = numberOf(term, term.length);
        }
        return recentNumbers[slot];
    }

    int numberOf(int[] term, int length) {
        int hash = 0;
        for (int i = 0; i < length; i++) {
            hash = (hash + term[i]) * 0x9E3779B1;
        }
        hash ^= hash >>> 15;
        int mask = slots.length - 1;
        for (int slot = hash & mask; slots[slot] != 0; slot = (slot + 1) & mask) {
            int number = slots[slot] - 1;
            if (hashes[number] == hash && isTerm(number, term, length)) {
                return number;
            }
        }
        return add(term, length, hash);
    }

    private boolean isTerm(int number, int[] term, int length) {
        int start = starts[number];
        if (starts[number + 1] - start != length) {
            return false;
        }
        for (int i = 0; i < length; i++) {
            if (letters[start + i] != term[i]) {
                return false;
            }
        }
        return true;
    }

    private int add(int[] term, int length, int hash) {
        if (size == hashes.length) {
            grow();
        }
        if (starts[size] + length > letters.length) {
            letters = Arrays.copyOf(letters, 2 * letters.length);
        }
        System.arraycopy(term, 0, letters, starts[size], length);
        starts[size + 1] = starts[size] + length;
        hashes[size] = hash;
        place(size);
        return size++;
    }

    private void grow() {
        hashes = Arrays.copyOf(hashes, 2 * size);
        starts = Arrays.copyOf(starts, 2 * size + 1);
        slots = new int[4 * size];
        for (int number = 0; number < size; number++) {
            place(number);
        }
    }

    private void place(int number) {
        int slot = hashes[number] & (slots.length - 1);
        while (slots[slot] != 0) {
            slot = (slot + 1) & (slots.length - 1);
        }
        slots[slot] = number + 1;
    }
}
