package org.anymark.plugins.internal.search;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.anymark.plugins.internal.search.IndexedPage.IndexedSection;
import org.anymark.site.internal.shared.ContentHash;

/** The half of the index that shows results: {@code text-N} has a range of sections. */
final class PassageFiles {
    /** Small, because each result that is shown may need a file of its own. */
    private static final int TEXT_BYTES = 26_000;

    /** @param number its place among all sections of the site */
    private record Passage(int number, IndexedPage page, IndexedSection section, boolean startsPage) {
        int size() {
            int pageSize = startsPage ? page.url().length() + page.title().length() : 0;
            return pageSize
                    + section.fragment().length()
                    + section.header().length()
                    + section.text().length
                    + 2 * IndexScript.PUNCTUATION_BYTES;
        }
    }

    private final List<List<Passage>> parts;
    private final long version;

    PassageFiles(List<IndexedPage> pages) {
        List<Passage> passages = new ArrayList<>();
        ContentHash hash = new ContentHash();
        for (IndexedPage page : pages) {
            hash.add(page.url() + "\0");
            hash.add(page.title() + "\0");
            page.trail().forEach(title -> hash.add(title + "\0"));
            for (int i = 0; i < page.sections().size(); i++) {
                IndexedSection section = page.sections().get(i);
                passages.add(new Passage(passages.size(), page, section, i == 0));
                hash.add(section.fragment() + "\0");
                hash.add(section.header() + "\0");
                hash.add(section.text());
            }
        }
        parts = IndexScript.split(passages, TEXT_BYTES, Passage::size);
        version = hash.value();
    }

    void addTo(IndexScript.Output output) {
        new IndexScript(output, version).addParts("text", parts, PassageFiles::writePassages);
    }

    /** Writes the fields of {@code index} that lead to these files. */
    void describe(JsonGenerator json) throws IOException {
        IndexScript.writeStarts("text", parts, Passage::number, json);
        json.writeNumberField("textVersion", version);
    }

    /**
     * Each passage is {@code [[fragment, header, text]]}. The first one of a page, and of the file, also has
     * {@code [url, title, trail]}.
     */
    private static void writePassages(List<Passage> part, JsonGenerator json) throws IOException {
        json.writeStartArray();
        for (Passage passage : part) {
            IndexedSection section = passage.section();
            json.writeStartArray();
            json.writeStartArray();
            json.writeString(section.fragment());
            json.writeString(section.header());
            json.writeUTF8String(section.text(), 0, section.text().length);
            json.writeEndArray();
            if (passage.startsPage() || passage.number() == part.get(0).number()) {
                json.writeStartArray();
                json.writeString(passage.page().url());
                json.writeString(passage.page().title());
                IndexScript.writeStrings(passage.page().trail(), json);
                json.writeEndArray();
            }
            json.writeEndArray();
        }
        json.writeEndArray();
    }
}
