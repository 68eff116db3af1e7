package org.anymark.preview.internal;

import java.util.List;
import java.util.Random;

/** The seeded choices of a random writer. Names come from small pools, so that links keep breaking and mending. */
final class Dice {
    private static final List<String> FOLDERS = List.of("", "guide/", "guide/deep/", "api/");
    private static final List<String> NAMES = List.of("index", "README", "setup", "2-usage", "10-faq", "größe");
    private static final List<String> WORDS = List.of("Install", "Usage", "Proxy", "Cache size", "Größe");

    private final Random random;

    Dice(long seed) {
        random = new Random(seed);
    }

    /** It ends in a slash, unless it is the content folder itself. */
    String folder() {
        return pick(FOLDERS);
    }

    String name() {
        return pick(NAMES);
    }

    String word() {
        return pick(WORDS);
    }

    int below(int bound) {
        return random.nextInt(bound);
    }

    boolean oneIn(int count) {
        return below(count) == 0;
    }

    String pick(String... choices) {
        return pick(List.of(choices));
    }

    <T> T pick(List<T> choices) {
        return choices.get(below(choices.size()));
    }
}
