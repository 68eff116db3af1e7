package org.anymark.site.addresses;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.anymark.site.TestSite;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NoIndexTest {
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aPageStaysFromCrawlersOnlyInASiteThatAsksForIt(boolean isAsked, @TempDir Path folder) {
        TestSite site = new TestSite(folder)
                .settings("url: https://example.org/\nplugins: [llms-txt, {head: {noindex: " + isAsked + "}}]")
                .page("index.md", "# Home")
                .page("soon.md", "---\nnoindex: true\n---\n# Soon")
                .buildCleanly();
        assertThat(site.read("soon.html").contains("noindex")).isEqualTo(isAsked);
        assertThat(site.read("sitemap.xml").contains("soon")).isNotEqualTo(isAsked);
        assertThat(site.read("llms.txt").contains("soon")).isNotEqualTo(isAsked);
        assertThat(site.read("index.html")).doesNotContain("noindex");
    }
}
