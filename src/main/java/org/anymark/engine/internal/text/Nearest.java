package org.anymark.engine.internal.text;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that a writer most likely meant. */
public final class Nearest {
    /** Longer names are compared by their start, which bounds the cost. */
    private static final int COMPARED = 48;

    private Nearest() {}

    /** The nearest candidate however far off, the first of equals. */
    public static Optional<String> of(String name, Collection<String> candidates) {
        return within(Integer.MAX_VALUE, name, candidates);
    }

    /** The nearest candidate, if it is near enough to be a slip of the hand. */
    public static Optional<String> likely(String name, Collection<String> candidates) {
        return within(Math.min(name.length(), COMPARED) / 3 + 1, name, candidates);
    }

    /** A sentence that suggests the name, with a space before it, or nothing. */
    public static String suggestion(Optional<String> name) {
        return name.isPresent() ? " Did you mean '" + name.get() + "'?" : "";
    }

    private static Optional<String> within(int limit, String name, Collection<String> candidates) {
        String wanted = comparable(name);
        String best = null;
        int bestDistance = limit;
        for (String candidate : candidates) {
            int distance = distance(wanted, comparable(candidate));
            if (distance < bestDistance) {
                best = candidate;
                bestDistance = distance;
            }
        }
        return Optional.ofNullable(best);
    }

    private static String comparable(String name) {
        return name.substring(0, Math.min(name.length(), COMPARED)).toLowerCase(Locale.ROOT);
    }

    /** Edit distance, in which swapping two neighbours is one edit. */
    private static int distance(String a, String b) {
        int[] twoAbove = new int[b.length() + 1];
        int[] above = new int[b.length() + 1];
        int[] row = new int[b.length() + 1];
        for (int j = 0; j <= b.length(); j++) {
            above[j] = j;
        }
        for (int i = 1; i <= a.length(); i++) {
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
                row[j] = Math.min(above[j - 1] + change, Math.min(above[j], row[j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    row[j] = Math.min(row[j], twoAbove[j - 2] + 1);
                }
            }
            int[] spare = twoAbove;
            twoAbove = above;
            above = row;
            row = spare;
        }
        return above[b.length()];
    }
}
