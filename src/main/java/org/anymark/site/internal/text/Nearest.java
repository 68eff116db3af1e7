package org.anymark.site.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeSet;

/**
 * Finds the name that somebody probably meant. One slip leaves a name's start or end intact, so only its neighbours in
 * forward and backward order are compared, and thousands of questions about thousands of names stay cheap.
 */
public final class Nearest {
    private static final int NEIGHBOURS = 40;
    private static final int LONGEST = 200;
    private static final int MOST_LISTED = 60;

    private final List<Candidate> forward = new ArrayList<>();
    private final List<Candidate> backward = new ArrayList<>();

    private record Candidate(String key, String name) implements Comparable<Candidate> {
        @Override
        public int compareTo(Candidate other) {
            int order = key.compareTo(other.key);
            return order != 0 ? order : name.compareTo(other.name);
        }
    }

    public Nearest(Collection<String> names) {
        for (String name : names) {
            forward.add(new Candidate(fold(name), name));
            backward.add(new Candidate(reverse(fold(name)), name));
        }
        Collections.sort(forward);
        Collections.sort(backward);
    }

    /** Returns "; did you mean 'x'?", or a list of the valid names if none is close. */
    public static String hint(String typed, Collection<String> valid) {
        return new Nearest(valid)
                .to(typed)
                .map(Nearest::didYouMean)
                .orElseGet(() -> valid.isEmpty() || valid.size() > MOST_LISTED
                        ? ""
                        : "; expected one of: " + String.join(", ", new TreeSet<>(valid)));
    }

    public static String didYouMean(String name) {
        return "; did you mean '" + name + "'?";
    }

    public Optional<String> to(String typed) {
        String wanted = fold(typed);
        String best = null;
        double bestScore = 0.5;
        List<Candidate> candidates = new ArrayList<>(around(forward, wanted));
        if (candidates.size() < forward.size()) {
            candidates.addAll(around(backward, reverse(wanted)));
        }
        for (Candidate candidate : candidates) {
            double score = difference(wanted, fold(candidate.name()));
            if (score < bestScore) {
                bestScore = score;
                best = candidate.name();
            }
        }
        return Optional.ofNullable(best);
    }

    private static List<Candidate> around(List<Candidate> sorted, String key) {
        int found = Collections.binarySearch(sorted, new Candidate(key, ""));
        int at = found < 0 ? -found - 1 : found;
        return sorted.subList(Math.max(0, at - NEIGHBOURS), Math.min(sorted.size(), at + NEIGHBOURS));
    }

    /** From 0 for equal to 1 for unrelated. A name that only gained or lost words counts as fairly close. */
    private static double difference(String a, String b) {
        int longer = Math.max(a.length(), b.length());
        int shorter = Math.min(a.length(), b.length());
        double ratio = 2 * shorter <= longer ? 1 : (double) editDistance(a, b) / (longer + 1);
        boolean contained = shorter >= 4 && (a.contains(b) || b.contains(a));
        return contained ? Math.min(ratio, 0.49 - 0.2 * shorter / longer) : ratio;
    }

    /** Levenshtein's distance, in which swapping two neighbours is one edit. */
    private static int editDistance(String a, String b) {
        int[][] rows = new int[3][b.length() + 1];
        Arrays.setAll(rows[0], j -> j);
        for (int i = 1; i <= a.length(); i++) {
            int[] row = rows[i % 3];
            int[] above = rows[(i - 1) % 3];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replace = above[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                row[j] = Math.min(replace, Math.min(above[j], row[j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    row[j] = Math.min(row[j], rows[(i - 2) % 3][j - 2] + 1);
                }
            }
        }
        return rows[a.length() % 3][b.length()];
    }

    private static String fold(String name) {
        return name.substring(0, Math.min(name.length(), LONGEST)).toLowerCase(Locale.ROOT);
    }

    private static String reverse(String text) {
        return new StringBuilder(text).reverse().toString();
    }
}
