package org.anymark.plugins.internal.addresses;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A text as the set of its runs of three words, each as a hash. Two texts that share many of these are the same text. */
final class WordTriples {
    private static final int LENGTH = 3;
    /** So many phrases are enough to find a text again. */
    private static final int SAMPLE_SIZE = 32;

    /** In ascending order, each once. */
    private final int[] hashes;

    private WordTriples(int[] hashes) {
        this.hashes = hashes;
    }

    static WordTriples of(CharSequence text) {
        int[] words = wordsOf(text);
        int count = words.length == 0 ? 0 : Math.max(1, words.length - LENGTH + 1);
        int[] hashes = new int[count];
        for (int start = 0; start < count; start++) {
            for (int i = start; i < Math.min(words.length, start + LENGTH); i++) {
                hashes[start] = Integer.rotateLeft((hashes[start] ^ words[i]) * 0x9E3779B1, 15);
            }
        }
        return new WordTriples(withoutRepeats(hashes));
    }

    /** The phrases with the lowest hashes, which lie all over the text. */
    WordTriples sample() {
        return new WordTriples(Arrays.copyOf(hashes, Math.min(hashes.length, SAMPLE_SIZE)));
    }

    int size() {
        return hashes.length;
    }

    int get(int index) {
        return hashes[index];
    }

    /** Punctuation and letter case do not count, since generators differ in them. An ideograph is a word of its own. */
    private static int[] wordsOf(CharSequence text) {
        IntStream.Builder words = IntStream.builder();
        int word = 0;
        for (int at = 0; at < text.length(); ) {
            int c = Character.codePointAt(text, at);
            at += Character.charCount(c);
            boolean isLetter = Character.isLetterOrDigit(c);
            if (isLetter) {
                word = word * 31 + Character.toLowerCase(c);
            }
            if (word != 0 && (!isLetter || Character.isIdeographic(c) || at == text.length())) {
                words.add(word);
                word = 0;
            }
        }
        return words.build().toArray();
    }

    private static int[] withoutRepeats(int[] hashes) {
        Arrays.sort(hashes);
        int count = 0;
        for (int hash : hashes) {
            if (count == 0 || hashes[count - 1] != hash) {
                hashes[count++] = hash;
            }
        }
        return Arrays.copyOf(hashes, count);
    }
}
