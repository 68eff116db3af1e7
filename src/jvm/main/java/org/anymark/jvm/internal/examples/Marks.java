package org.anymark.jvm.internal.examples;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the info string of a fence says, such as {@code java run hidden throws="IOException"}.
 *
 * @param words those without a value, of which the first is the language
 * @param exception the value of {@code throws}
 */
public record Marks(List<String> words, Optional<String> exception) {
    static final String COMPILE = "compile";
    public static final String RUN = "run";
    static final String CONTINUE = "continue";
    public static final String HIDDEN = "hidden";
    static final String THROWS = "throws";

    /** Matches values too, so that the words in a title count for nothing. */
    private static final Pattern WORD =
            Pattern.compile("(?<word>[\\w+#-]++)(?:=(?<value>\"(?:[^\"\\\\]|\\\\.)*+\"|'[^']*+'|\\S*+))?+");

    public static Marks of(String info) {
        List<String> words = new ArrayList<>();
        Optional<String> exception = Optional.empty();
        Matcher word = WORD.matcher(info);
        while (word.find()) {
            if (word.group("value") == null) {
                words.add(word.group("word"));
            } else if (word.group("word").equals(THROWS)) {
                exception = Optional.of(word.group("value").replaceAll("[\"'}]", ""));
            }
        }
        return new Marks(words, exception);
    }

    public boolean has(String word) {
        return words.contains(word);
    }

    boolean isLanguage(String name) {
        return !words.isEmpty() && words.getFirst().equalsIgnoreCase(name);
    }

    boolean isKotlin() {
        return isLanguage("kotlin") || isLanguage("kt");
    }

    public boolean isExample() {
        return (isLanguage("java") || isKotlin()) && (has(COMPILE) || has(RUN));
    }

    public boolean isOutput() {
        return isLanguage("output");
    }
}
