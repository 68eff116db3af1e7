package org.anymark.plugins.internal.search;

import java.text.Normalizer;
import java.util.Locale;

/** Takes away the differences that a reader does not type: case, accents, ligatures and width. */
final class Folding {
    private Folding() {}

    static String fold(String word) {
        if (isFolded(word)) {
            return word;
        }
        String apart = Normalizer.normalize(word, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
        StringBuilder folded = new StringBuilder(apart.length());
        for (int i = 0; i < apart.length(); i++) {
            char c = apart.charAt(i);
            switch (c) {
                case 'ß' -> folded.append("ss");
                case 'æ' -> folded.append("ae");
                case 'œ' -> folded.append("oe");
                case 'ø' -> folded.append('o');
                case 'ł' -> folded.append('l');
                case 'đ' -> folded.append('d');
                case 'ı' -> folded.append('i');
                case 'ς' -> folded.append('σ');
                // Arabic is written with and without the dots of these two.
                case 'ة' -> folded.append('ه');
                case 'ى' -> folded.append('ي');
                default -> {
                    if (!isDropped(c)) {
                        folded.append(c);
                    }
                }
            }
        }
        return Normalizer.normalize(folded, Normalizer.Form.NFC);
    }

    private static boolean isFolded(String word) {
        for (int i = 0; i < word.length(); i++) {
            if (word.charAt(i) < 'a' || word.charAt(i) > 'z') {
                return false;
            }
        }
        return true;
    }

    /**
     * Accents, Hebrew and Arabic vowel points, the stroke that stretches Arabic words, and variation selectors. Other
     * scripts spell words with their marks.
     */
    private static boolean isDropped(char c) {
        return c == ' '
                || (c >= 0x300 && c <= 0x36F)
                || (c >= 0x591 && c <= 0x5C7)
                || c == 0x640
                || (c >= 0x64B && c <= 0x65F)
                || (c >= 0xFE00 && c <= 0xFE0F);
    }
}
