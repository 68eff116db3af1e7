package org.anymark.core.internal.base.versions;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Tells which of two versions is newer. Numbers count as numbers, and {@code 2.0-rc1} comes before {@code 2.0}. A name
 * that starts with no number, such as {@code dev}, is newer than all that do.
 */
final class VersionOrder {
    private static final Pattern NUMBERED = Pattern.compile("[vV]?[0-9]");
    private static final Pattern PART = Pattern.compile("[0-9]+|\\p{L}+");

    /** The script of the selector has the same pattern. */
    private static final Pattern RELEASE = Pattern.compile("(?i)v?\\d+([.-](\\d+|x|final|ga|release))*");

    private static final int RELEASED = 0;
    private static final int NUMBER = 2;
    private static final Part END = new Part(RELEASED, BigInteger.ZERO, "");
    private static final Comparator<Part> PART_ORDER =
            Comparator.comparingInt(Part::rank).thenComparing(Part::number).thenComparing(Part::word);

    private record Part(int rank, BigInteger number, String word) {}

    private VersionOrder() {}

    static boolean isRelease(String name) {
        return RELEASE.matcher(name).matches();
    }

    /** Positive if the first is newer. */
    static int compare(String first, String second) {
        int order = Boolean.compare(isNumbered(second), isNumbered(first));
        List<Part> ofFirst = parts(first);
        List<Part> ofSecond = parts(second);
        for (int i = 0; order == 0 && i < Math.min(ofFirst.size(), ofSecond.size()); i++) {
            order = PART_ORDER.compare(ofFirst.get(i), ofSecond.get(i));
        }
        return order;
    }

    private static boolean isNumbered(String name) {
        return NUMBERED.matcher(name).lookingAt();
    }

    private static List<Part> parts(String name) {
        String bare = name.toLowerCase(Locale.ROOT).replaceFirst("^v(?=[0-9])", "");
        List<Part> parts = new ArrayList<>();
        for (MatchResult match : PART.matcher(bare).results().toList()) {
            String text = match.group();
            if (text.charAt(0) <= '9') {
                parts.add(new Part(NUMBER, new BigInteger(text), ""));
            } else {
                addAfterNumbers(word(text), parts);
            }
        }
        addAfterNumbers(END, parts);
        return parts;
    }

    /** Zeros at the end of a run of numbers mean nothing: 2.0.0 is 2. */
    private static void addAfterNumbers(Part part, List<Part> parts) {
        Part zero = new Part(NUMBER, BigInteger.ZERO, "");
        while (parts.size() > 1 && parts.get(parts.size() - 1).equals(zero)) {
            parts.remove(parts.size() - 1);
        }
        parts.add(part);
    }

    private static Part word(String word) {
        int rank = switch (word) {
            case "dev" -> -4;
            case "rc", "cr", "pre", "preview" -> -2;
            case "snapshot" -> -1;
            case "final", "ga", "release" -> RELEASED;
            case "post", "sp", "patch", "x" -> 1;
            // Among these the alphabet decides, which suits alpha, beta and milestone.
            default -> -3;
        };
        return rank == RELEASED ? END : new Part(rank, BigInteger.ZERO, word);
    }
}
