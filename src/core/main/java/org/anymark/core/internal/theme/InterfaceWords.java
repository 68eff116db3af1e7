package org.anymark.core.internal.theme;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.anymark.core.internal.base.data.Value.Table;
import org.anymark.core.internal.base.data.Yaml;
import org.anymark.core.internal.base.problem.Problems;
import org.anymark.core.internal.pipeline.configure.LanguageSettings;
import org.anymark.engine.text.Nearest;
import org.anymark.site.model.Location;

/**
 * Merges the words of the interface: the shipped English ones, their translation, and then the files of each theme that
 * is not shipped. Every theme gets the shipped words, because plugins and notes need them too.
 */
public final class InterfaceWords {
    public static final String FILE = "words.yml";

    private final List<Layer> layers;
    private final Problems problems;
    private final Map<String, Object> words = new LinkedHashMap<>();

    private InterfaceWords(List<Layer> layers, Problems problems) {
        this.layers = layers;
        this.problems = problems;
    }

    /** @param layers the topmost first */
    static Map<String, Object> merge(List<Layer> layers, LanguageSettings languages, Problems problems) {
        InterfaceWords merged = new InterfaceWords(layers, problems);
        Optional<byte[]> shipped = ShippedWords.translationInto(languages.current());
        merged.addShipped(ShippedWords.english());
        shipped.ifPresent(merged::addShipped);
        merged.addOwn(FILE);
        if (languages.isTranslation()) {
            // The site's own words are in the original language. They remain only where nothing is shipped.
            merged.addShipped(shipped.orElseGet(ShippedWords::english));
        }
        merged.addOwn("words." + languages.current() + ".yml");
        return Collections.unmodifiableMap(merged.words);
    }

    /** Whether a theme's file holds words: {@code words.yml}, or those of one language, as {@code words.de.yml}. */
    static boolean areIn(String file) {
        return file.matches("words(\\.[A-Za-z]{2,3}(-[A-Za-z0-9-]+)?)?\\.yml");
    }

    private void addShipped(byte[] file) {
        add(Yaml.read(new String(file, UTF_8), Location.startOf(Path.of(FILE))));
    }

    private void addOwn(String file) {
        for (int i = layers.size() - 1; i >= 0; i--) {
            if (!layers.get(i).isShipped()) {
                Table ownWords = layers.get(i).yaml(file, problems);
                reportMisspelt(ownWords);
                add(ownWords);
            }
        }
    }

    private void add(Table table) {
        table.entries().keySet().forEach(key -> words.put(key, table.text(key, "")));
    }

    /** A new key counts as a slip if it is close to a key of a lower layer, and no other file mentions it. */
    private void reportMisspelt(Table ownWords) {
        Nearest known = new Nearest(words.keySet());
        ownWords.entries().forEach((key, entry) -> {
            if (words.containsKey(key)) {
                return;
            }
            Optional<String> meant = known.to(key);
            if (meant.isPresent() && !isMentioned(key)) {
                String message = "the theme has no word '" + key + "'" + Nearest.didYouMean(meant.get());
                problems.add(entry.keyPlace().warning("unknown-key", message));
            }
        });
    }

    private boolean isMentioned(String word) {
        return layers.stream()
                .flatMap(layer -> layer.files().entrySet().stream())
                .anyMatch(file -> !areIn(file.getKey()) && new String(file.getValue(), UTF_8).contains(word));
    }
}
