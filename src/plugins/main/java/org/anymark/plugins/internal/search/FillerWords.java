package org.anymark.plugins.internal.search;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import org.anymark.site.support.Resources;

/** The words of a language that say nothing of a question's topic, such as "how" and "the". */
final class FillerWords {
    private FillerWords() {}

    /** They are folded as terms are. A language with no list has none. */
    static List<String> of(String language) {
        Properties lists = new Properties();
        try {
            lists.load(new StringReader(Resources.text(FillerWords.class, "filler-words.properties")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Stream.of(lists.getProperty(language, "").split(" +"))
                .map(Folding::fold)
                .filter(word -> !word.isEmpty())
                .distinct()
                .toList();
    }
}
