package org.anymark.plugins.internal.search;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.anymark.site.internal.shared.ContentHash;

/**
 * The half of the index that finds: {@code terms-N} has a range of terms with their sections, and
 * {@code words-N} the terms of some lengths, for mending typos.
 */
final class TermFiles {
    private static final int TERMS_BYTES = 40_000;
    private static final int WORDS_BYTES = 40_000;

    /** Shorter words are not offered as the correction of a typo. */
    private static final int SHORTEST_CORRECTION = 3;

    private static final int QUOTES_AND_COMMA = 3;

    private final Postings postings;
    private final WordForms forms;
    private final List<List<Postings.Entry>> terms;
    private final List<List<String>> words;
    private final long version;

    TermFiles(List<IndexedPage> pages, String language) {
        postings = new Postings(pages);
        Map<String, String> spellings = postings.spellings();
        forms = new WordForms(postings.terms(), spellings, language);
        terms = IndexScript.split(
                postings.entries(),
                TERMS_BYTES,
                entry -> entry.term().length() + entry.size() + IndexScript.PUNCTUATION_BYTES);
        words = IndexScript.split(wordsByLength(), WORDS_BYTES, word -> word.length() + QUOTES_AND_COMMA);

        ContentHash hash = new ContentHash().add(language + new TreeMap<>(spellings));
        postings.addTo(hash);
        version = hash.value();
    }

    long version() {
        return version;
    }

    void addTo(IndexScript.Output output) {
        IndexScript scripts = new IndexScript(output, version);
        scripts.addParts("terms", terms, this::writeTerms);
        scripts.addParts("words", words, IndexScript::writeStrings);
    }

    /** Writes the fields of {@code index} that lead to these files. */
    void describe(JsonGenerator json) throws IOException {
        IndexScript.writeStarts("terms", terms, Postings.Entry::term, json);
        IndexScript.writeStarts("words", words, String::length, json);
        json.writeNumberField("version", version);
    }

    private List<String> wordsByLength() {
        return postings.entries().stream()
                .map(Postings.Entry::term)
                .filter(term -> term.length() >= SHORTEST_CORRECTION)
                .sorted(Comparator.comparingInt(String::length))
                .toList();
    }

    /** Each term is {@code [term, sections, length of stem, other forms]}. What it lacks at the end is left out. */
    private void writeTerms(List<Postings.Entry> entries, JsonGenerator json) throws IOException {
        json.writeStartArray();
        for (Postings.Entry entry : entries) {
            json.writeStartArray();
            json.writeString(entry.term());
            json.writeRawUTF8String(postings.encoded(), entry.start(), entry.size());
            int stemLength = forms.stemLength(entry.term());
            String others = forms.othersOf(entry.term());
            if (stemLength > 0 || !others.isEmpty()) {
                json.writeNumber(stemLength);
            }
            if (!others.isEmpty()) {
                json.writeString(others);
            }
            json.writeEndArray();
        }
        json.writeEndArray();
    }
}
