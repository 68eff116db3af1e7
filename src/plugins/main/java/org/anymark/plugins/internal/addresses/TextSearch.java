package org.anymark.plugins.internal.addresses;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import org.anymark.plugins.internal.common.LinkTarget;

/** Finds where in the current site some old sections' text stands. It reads the site once, however many they are. */
final class TextSearch {
    /** A phrase that stands in more sections than this says nothing about where a text went. */
    private static final int MOST_PLACES = 20;
    /** A phrase's low bits tell whether it may be wanted. */
    private static final int LOW_BITS = (1 << 26) - 1;

    /**
     * How many of a text's phrases each place holds.
     *
     * @param telling the number of phrases that are rare enough to count
     * @param found the number of those that are anywhere
     */
    private record Votes(Map<LinkTarget, Integer> byPlace, int telling, int found) {
        /** A text is found if a third of it is, even when it was spread over a few places. */
        Optional<LinkTarget> winner(String expectedFile) {
            if (found * 3 < telling) {
                return Optional.empty();
            }
            return best(place -> byPlace.getOrDefault(place, 0) * 4 >= found, expectedFile);
        }

        Optional<LinkTarget> best(Predicate<LinkTarget> mayWin, String expectedFile) {
            Comparator<LinkTarget> byVotes = Comparator.comparing(place -> byPlace.getOrDefault(place, 0));
            return byPlace.keySet().stream()
                    .filter(mayWin)
                    .max(byVotes.thenComparing(place -> place.file().equals(expectedFile)));
        }
    }

    private final List<LinkTarget> places = new ArrayList<>();
    private final Map<LinkTarget, String> headings = new HashMap<>();
    /** Sorted, each with a phrase in its high half and an index of {@link #places} in its low. There may be millions. */
    private final long[] occurrences;

    private final SourcePages sources;

    /** @param wanted the old pages whose text may be asked for */
    TextSearch(Collection<PublishedPage> wanted, List<PublishedPage> candidates, SourcePages sources) {
        this.sources = sources;
        BitSet mayBeWanted = new BitSet();
        for (PublishedPage page : wanted) {
            for (int phrase : phrasesOf(page, page.sections())) {
                mayBeWanted.set(phrase & LOW_BITS);
            }
        }
        LongStream.Builder found = LongStream.builder();
        for (PublishedPage page : candidates) {
            for (Section section : page.sections()) {
                for (int phrase : phrasesOf(page, List.of(section))) {
                    if (mayBeWanted.get(phrase & LOW_BITS)) {
                        found.add(occurrence(phrase, places.size()));
                    }
                }
                LinkTarget place = new LinkTarget(page.file(), section.anchor());
                places.add(place);
                headings.put(place, section.heading());
            }
        }
        occurrences = found.build().toArray();
        Arrays.sort(occurrences);
    }

    /**
     * The section that holds most of this one's text. Sections often share set phrases, so one with the same header wins
     * if it holds any of the text. Of equals, one in the expected file wins.
     */
    Optional<LinkTarget> findSection(PublishedPage old, Section section, String expectedFile) {
        Votes votes = votesOf(phrasesOf(old, List.of(section)), place -> place);
        return votes.best(
                        place -> !section.heading().isEmpty()
                                && section.heading().equals(headings.get(place)),
                        expectedFile)
                .or(() -> votes.winner(expectedFile));
    }

    /** The page that holds most of this one's text. */
    Optional<LinkTarget> findPage(PublishedPage old) {
        return votesOf(phrasesOf(old, old.sections()), place -> LinkTarget.top(place.file()))
                .winner("");
    }

    private Votes votesOf(int[] phrases, UnaryOperator<LinkTarget> candidateOf) {
        Map<LinkTarget, Integer> votes = new LinkedHashMap<>();
        int telling = 0;
        int found = 0;
        for (int phrase : phrases) {
            List<LinkTarget> holders = holdersOf(phrase);
            if (holders.size() <= MOST_PLACES) {
                telling++;
                found += Math.min(1, holders.size());
                holders.replaceAll(candidateOf);
                for (LinkTarget candidate : new LinkedHashSet<>(holders)) {
                    votes.merge(candidate, 1, Integer::sum);
                }
            }
        }
        return new Votes(votes, telling, found);
    }

    /** It stops when it has too many. */
    private List<LinkTarget> holdersOf(int phrase) {
        List<LinkTarget> holders = new ArrayList<>();
        int at = Arrays.binarySearch(occurrences, occurrence(phrase, 0));
        if (at < 0) {
            at = -at - 1;
        }
        while (at < occurrences.length && occurrences[at] >> Integer.SIZE == phrase && holders.size() <= MOST_PLACES) {
            holders.add(places.get((int) occurrences[at++]));
        }
        return holders;
    }

    private static long occurrence(int phrase, int place) {
        return ((long) phrase << Integer.SIZE) | place;
    }

    /** Each language has hashes of its own, since a page that is not translated is in several. */
    private int[] phrasesOf(PublishedPage page, List<Section> sections) {
        int language = sources.languageOf(page.file()).hashCode();
        int[] phrases = new int
                [sections.stream().mapToInt(section -> section.text().size()).sum()];
        int count = 0;
        for (Section section : sections) {
            for (int i = 0; i < section.text().size(); i++) {
                phrases[count++] = section.text().get(i) ^ language;
            }
        }
        return phrases;
    }
}
