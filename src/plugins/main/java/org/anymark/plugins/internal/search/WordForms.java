package org.anymark.plugins.internal.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.tartarus.snowball.SnowballStemmer;
import org.tartarus.snowball.ext.danishStemmer;
import org.tartarus.snowball.ext.dutchStemmer;
import org.tartarus.snowball.ext.englishStemmer;
import org.tartarus.snowball.ext.finnishStemmer;
import org.tartarus.snowball.ext.frenchStemmer;
import org.tartarus.snowball.ext.germanStemmer;
import org.tartarus.snowball.ext.hungarianStemmer;
import org.tartarus.snowball.ext.italianStemmer;
import org.tartarus.snowball.ext.norwegianStemmer;
import org.tartarus.snowball.ext.portugueseStemmer;
import org.tartarus.snowball.ext.romanianStemmer;
import org.tartarus.snowball.ext.russianStemmer;
import org.tartarus.snowball.ext.spanishStemmer;
import org.tartarus.snowball.ext.swedishStemmer;
import org.tartarus.snowball.ext.turkishStemmer;

/**
 * Groups the site's terms by their stems, as Snowball's stemmer for its language gives them. The index lists each term's
 * group, so the browser needs no stemmer and cannot disagree with this one.
 */
final class WordForms {
    /** The browser takes a word for a new form of a term if it starts with the term's stem. A shorter one says too little. */
    private static final int SHORTEST_STEM = 3;

    /** A query loads the sections of all of a word's forms. */
    private static final int MOST_FORMS = 24;

    private final Map<String, String> stemsByTerm = new HashMap<>();
    private final Map<String, List<String>> termsByStem = new HashMap<>();

    /** @param spellings of the terms that lost accents when they were folded */
    WordForms(List<String> terms, Map<String, String> spellings, String language) {
        stemmerFor(language).ifPresent(stemmer -> {
            for (String term : terms) {
                if (isWord(term)) {
                    add(term, stemOf(spellings.getOrDefault(term, term), stemmer));
                }
            }
        });
    }

    /** How many of the term's first letters belong to its stem; 0 if it has none. */
    int stemLength(String term) {
        String stem = stemsByTerm.getOrDefault(term, "");
        int length = 0;
        while (length < Math.min(stem.length(), term.length()) && stem.charAt(length) == term.charAt(length)) {
            length++;
        }
        // Endings replace such a last letter: "make" gives "making", and "retry" gives "retries".
        if (length == stem.length() && length > SHORTEST_STEM && (stem.endsWith("e") || stem.endsWith("i"))) {
            length--;
        }
        return length < SHORTEST_STEM ? 0 : length;
    }

    /** The other terms with the same stem, with spaces between them. */
    String othersOf(String term) {
        List<String> group = termsByStem.getOrDefault(stemsByTerm.getOrDefault(term, ""), List.of());
        StringJoiner others = new StringJoiner(" ");
        for (String form : group.subList(0, Math.min(group.size(), MOST_FORMS))) {
            if (!form.equals(term)) {
                others.add(form);
            }
        }
        return others.toString();
    }

    private void add(String term, String stem) {
        if (!stem.isEmpty()) {
            stemsByTerm.put(term, stem);
            termsByStem.computeIfAbsent(stem, key -> new ArrayList<>()).add(term);
        }
    }

    private static boolean isWord(String term) {
        for (int i = 0; i < term.length(); i++) {
            if (!Character.isLetter(term.charAt(i))) {
                return false;
            }
        }
        return term.length() >= SHORTEST_STEM;
    }

    private static String stemOf(String word, SnowballStemmer stemmer) {
        stemmer.setCurrent(word);
        stemmer.stem();
        return Folding.fold(stemmer.getCurrent());
    }

    private static Optional<SnowballStemmer> stemmerFor(String language) {
        return Optional.ofNullable(
                switch (language) {
                    case "da" -> new danishStemmer();
                    case "de" -> new germanStemmer();
                    case "en" -> new englishStemmer();
                    case "es" -> new spanishStemmer();
                    case "fi" -> new finnishStemmer();
                    case "fr" -> new frenchStemmer();
                    case "hu" -> new hungarianStemmer();
                    case "it" -> new italianStemmer();
                    case "nb", "nn", "no" -> new norwegianStemmer();
                    case "nl" -> new dutchStemmer();
                    case "pt" -> new portugueseStemmer();
                    case "ro" -> new romanianStemmer();
                    case "ru" -> new russianStemmer();
                    case "sv" -> new swedishStemmer();
                    case "tr" -> new turkishStemmer();
                    default -> null;
                });
    }
}
