package org.anymark.core.internal.base.text;

import java.text.Bidi;
import java.util.Locale;
import java.util.Set;

/** Which way languages and texts are written. */
public final class Direction {
    private static final Set<String> RIGHT_TO_LEFT_LANGUAGES =
            Set.of("ar", "ckb", "dv", "fa", "he", "iw", "ks", "ps", "sd", "syr", "ug", "ur", "yi");
    private static final Set<String> RIGHT_TO_LEFT_SCRIPTS = Set.of("Arab", "Hebr", "Thaa", "Nkoo", "Adlm");

    private Direction() {}

    /** @param language a tag such as {@code ar} or {@code az-Arab} */
    public static boolean isRightToLeft(String language) {
        Locale locale = Locale.forLanguageTag(language);
        if (locale.getScript().isEmpty()) {
            return RIGHT_TO_LEFT_LANGUAGES.contains(locale.getLanguage());
        }
        return RIGHT_TO_LEFT_SCRIPTS.contains(locale.getScript());
    }

    public static boolean hasRightToLeftLetters(String text) {
        return Bidi.requiresBidi(text.toCharArray(), 0, text.length());
    }
}
