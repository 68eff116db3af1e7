package org.anymark.plugins.internal.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.concurrent.ForkJoinTask;

/**
 * Splits the index into scripts, so that a query loads only those it needs. {@code index} says where each one's range
 * starts, and which version it must have, so that a browser never combines the files of two builds. {@code index.js}
 * among the resources reads them.
 */
final class IndexFiles {
    private IndexFiles() {}

    /** @param language a tag's first part, such as {@code pt} */
    static void add(List<IndexedPage> pages, String language, IndexScript.Output output) {
        // All pages are done, so other processors are idle. The two halves take about equally long.
        ForkJoinTask<TermFiles> inverting =
                ForkJoinTask.adapt(() -> new TermFiles(pages, language)).fork();
        PassageFiles passages = new PassageFiles(pages);
        passages.addTo(output);
        TermFiles terms = inverting.join();
        terms.addTo(output);

        new IndexScript(output, terms.version()).add("index", pages, (all, json) -> {
            json.writeStartObject();
            terms.describe(json);
            passages.describe(json);
            json.writeStringField("pages", sectionCounts(all));
            json.writeNumberField(
                    "others", all.stream().filter(IndexedPage::ranksLast).count());
            json.writeFieldName("fillers");
            IndexScript.writeStrings(FillerWords.of(language), json);
            json.writeEndObject();
        });
    }

    private static String sectionCounts(List<IndexedPage> pages) {
        byte[] counts = new byte[NumberCode.LONGEST * pages.size()];
        int end = 0;
        for (IndexedPage page : pages) {
            end = NumberCode.write(page.sections().size(), counts, end);
        }
        return new String(counts, 0, end, UTF_8);
    }
}
