package org.anymark.site.navigation;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.anymark.site.TestSite;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableOfContentsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '~', textBlock = """
            en ¦ ## Use *the* `--help` [flag](index.md)                  ¦ Use the --help flag
            en ¦ ## The *$a<b$* rule                                     ¦ The <span class="math">a&lt;b</span> rule
            en ¦ <h2 id="a" data-toc-label="boil &amp; pour">boil(x)</h2> ¦ boil &amp; pour
            en ¦ <h2 id="a" data-toc-label="<b>x</b>"><span class="math">x</span></h2> ¦ x
            en ¦ <h2 id="a" data-toc-label="">Kept</h2>                  ¦ Kept
            ar ¦ ## --help                                               ¦ <bdi>--help</bdi>
            ar ¦ ## الخيار `--help`                                      ¦ الخيار <bdi dir="ltr">--help</bdi>
            ar ¦ ## API الاستخدام                                        ¦ API الاستخدام
            """)
    void aHeaderIsLabelledAlikeBesideAndInTheText(String language, String header, String label, @TempDir Path folder) {
        TestSite site = new TestSite(folder)
                .settings("language: " + language)
                .page("index.md", "# Home\n\n[TOC]\n\n" + header + "\n\nText.")
                .buildCleanly();

        Document page = site.document("index.html");
        page.outputSettings().prettyPrint(false);
        assertThat(page.select(".page-toc a, .toc a")).map(Element::html).containsExactly(label, label);
    }
}
