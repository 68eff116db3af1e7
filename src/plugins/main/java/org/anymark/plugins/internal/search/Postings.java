package org.anymark.plugins.internal.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.anymark.plugins.internal.search.IndexedPage.IndexedSection;
import org.anymark.site.internal.shared.ContentHash;

/**
 * The inverted index: the site's terms in order and, for each, the sections that have it. A section is two numbers in
 * {@link NumberCode}: its distance from the section before, and the term's weight in it. Which thread indexed which
 * page leaves no trace in it.
 */
final class Postings {
    /** A term, and where its sections stand in {@link #encoded()}. */
    record Entry(String term, int start, int size) {}

    private interface Visitor {
        /** @param term its index among the site's sorted terms */
        void visit(int term, int distance, int weight);
    }

    private final List<IndexedPage> pages;
    private final List<String> terms;
    /** For each vocabulary, where its terms stand in {@link #terms}. */
    private final Map<Vocabulary, int[]> indexesByVocabulary = new HashMap<>();

    private final List<Entry> entries = new ArrayList<>();
    private final byte[] encoded;

    Postings(List<IndexedPage> pages) {
        this.pages = pages;
        Map<Vocabulary, List<String>> termsByVocabulary = new HashMap<>();
        pages.forEach(page -> termsByVocabulary.computeIfAbsent(page.vocabulary(), Vocabulary::terms));
        Map<String, Integer> indexes = new HashMap<>();
        termsByVocabulary.values().forEach(own -> own.forEach(term -> indexes.put(term, 0)));
        terms = indexes.keySet().stream().sorted().toList();
        for (int i = 0; i < terms.size(); i++) {
            indexes.put(terms.get(i), i);
        }
        termsByVocabulary.forEach((vocabulary, own) -> indexesByVocabulary.put(
                vocabulary,
                own.stream().mapToInt(term -> requireNonNull(indexes.get(term))).toArray()));

        // Measuring first lets all lists share one array of the right size.
        int[] sizes = new int[terms.size()];
        visitAll((term, distance, weight) -> sizes[term] += NumberCode.length(distance) + NumberCode.length(weight));
        int[] offsets = new int[terms.size()];
        int total = 0;
        for (int term = 0; term < sizes.length; term++) {
            entries.add(new Entry(terms.get(term), total, sizes[term]));
            offsets[term] = total;
            total += sizes[term];
        }
        byte[] bytes = new byte[total];
        visitAll((term, distance, weight) -> {
            int afterDistance = NumberCode.write(distance, bytes, offsets[term]);
            offsets[term] = NumberCode.write(weight, bytes, afterDistance);
        });
        encoded = bytes;
    }

    List<String> terms() {
        return terms;
    }

    /** How the terms with letters outside ASCII were spelt. */
    Map<String, String> spellings() {
        Vocabulary all = new Vocabulary();
        indexesByVocabulary
                .keySet()
                .forEach(vocabulary -> vocabulary.spellings().forEach(all::noteSpelling));
        return all.spellings();
    }

    List<Entry> entries() {
        return entries;
    }

    byte[] encoded() {
        return encoded;
    }

    void addTo(ContentHash hash) {
        hash.add(String.join(" ", terms)).add(encoded);
    }

    /** Visits each term of each section, in the sections' order. */
    private void visitAll(Visitor visitor) {
        float averageWords = averageWords();
        int[] lastSectionByTerm = new int[terms.size()];
        int sectionNumber = 0;
        for (IndexedPage page : pages) {
            int[] indexes = requireNonNull(indexesByVocabulary.get(page.vocabulary()));
            for (IndexedSection section : page.sections()) {
                float damping = Weights.damping(section.words(), averageWords);
                int[] numbers = section.terms();
                char[] tallies = section.tallies();
                for (int i = 0; i < numbers.length; i++) {
                    int term = indexes[numbers[i]];
                    visitor.visit(term, sectionNumber - lastSectionByTerm[term], Weights.of(tallies[i], damping));
                    lastSectionByTerm[term] = sectionNumber;
                }
                sectionNumber++;
            }
        }
    }

    private float averageWords() {
        double average = pages.stream()
                .filter(page -> !page.ranksLast())
                .flatMap(page -> page.sections().stream())
                .mapToInt(IndexedSection::words)
                .average()
                .orElse(1);
        return (float) Math.max(1, average);
    }
}
