package org.anymark.plugins.internal.search;

import java.util.List;

/**
 * What search keeps of a page until all pages are known.
 *
 * @param trail the titles that are shown above its results
 * @param vocabulary gives the sections' term numbers their meaning
 * @param sections the first stands for the page itself
 * @param ranksLast whether it is one of the {@link OtherResults}, which follow all pages in the index
 */
record IndexedPage(
        String url,
        String title,
        List<String> trail,
        Vocabulary vocabulary,
        List<IndexedSection> sections,
        boolean ranksLast) {
    /**
     * A header and the text up to the next one.
     *
     * @param fragment the end of its address, with the hash sign
     * @param text in UTF-8, since one curly quote doubles the size of a string, and the whole site's text is kept
     * @param words the length of the text
     * @param terms each term once
     * @param tallies for each term, as {@link Weights#tally} packs them
     */
    @SuppressWarnings("ArrayRecordComponent") // There are millions of entries, and sections are never compared.
    record IndexedSection(String fragment, String header, byte[] text, int words, int[] terms, char[] tallies) {}
}
