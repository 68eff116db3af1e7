package org.anymark.core.internal.theme;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.anymark.site.support.Resources;

/** Finds the shipped files with the words of the interface. All shipped themes share them. */
public final class ShippedWords {
    private static final String ENGLISH = "/" + Layer.RESOURCES + "default/" + InterfaceWords.FILE;
    private static final String TRANSLATIONS = "/" + Layer.RESOURCES + "languages/";
    private static final Set<String> TRADITIONAL_CHINESE_REGIONS = Set.of("TW", "HK", "MO");

    private ShippedWords() {}

    static byte[] english() {
        return Resources.bytes(ShippedWords.class, ENGLISH);
    }

    /** The file for a language tag such as {@code pt-BR}, unless the language is English or has no translation. */
    public static Optional<byte[]> translationInto(String language) {
        String resource = TRANSLATIONS + nameOf(Locale.forLanguageTag(language)) + ".yml";
        if (ShippedWords.class.getResource(resource) == null) {
            return Optional.empty();
        }
        return Optional.of(Resources.bytes(ShippedWords.class, resource));
    }

    /** The region does not count, except that it tells which characters Chinese is written in. */
    private static String nameOf(Locale locale) {
        boolean isTraditional = locale.getScript().equals("Hant")
                || (locale.getScript().isEmpty() && TRADITIONAL_CHINESE_REGIONS.contains(locale.getCountry()));
        if (locale.getLanguage().equals("zh") && isTraditional) {
            return "zh-Hant";
        }
        return locale.getLanguage();
    }
}
