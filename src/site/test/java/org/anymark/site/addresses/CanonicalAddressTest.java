package org.anymark.site.addresses;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.anymark.site.TestSite;
import org.jsoup.Jsoup;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CanonicalAddressTest {
    private static final String ROOT = "https://example.org/manual/";

    @ParameterizedTest
    @CsvSource({"html, care.html", "directory, care/"})
    void theHomePageGoesByTheSitesRoot(String style, String otherPage, @TempDir Path folder) {
        TestSite site = new TestSite(folder)
                .settings("url: " + ROOT + "\nurls: " + style)
                .page("index.md", "# Home")
                .page("care.md", "# Care")
                .buildCleanly();

        assertThat(site.document("index.html").select("link[rel=canonical]").eachAttr("href"))
                .containsExactly(ROOT);
        assertThat(Jsoup.parse(site.read("sitemap.xml"), Parser.xmlParser())
                        .select("loc")
                        .eachText())
                .containsExactly(ROOT, ROOT + otherPage);
    }

    @Test
    void aFoldersPageGoesByTheFolder(@TempDir Path folder) {
        TestSite site = new TestSite(folder)
                .settings("url: " + ROOT + "\nlanguages: [de]\nredirects: {old.md: guide/README.md}")
                .page("guide/README.md", "# Guide")
                .page("guide/README.de.md", "# Anleitung")
                .buildCleanly();

        assertThat(site.document("guide/index.html")
                        .select("link[rel=canonical], link[hreflang]")
                        .eachAttr("href"))
                .containsExactly(ROOT + "guide/", ROOT + "guide/", ROOT + "de/guide/");
        assertThat(site.read("old.html")).contains(ROOT + "guide/\"");
        assertThat(site.read("sitemap.xml")).doesNotContain("index.html");
    }

    @Test
    void aPathAloneOnlyTellsThe404PageWhereItIs(@TempDir Path folder) {
        TestSite site = new TestSite(folder)
                .settings("url: /manual")
                .page("index.md", "[A](/manual/a.md)")
                .page("a.md", "");
        assertThat(site.lines(site.builder().as("1.0", List.of()).build())).isEmpty();

        assertThat(site.document("1.0/404.html").expectFirst("a.brand").attr("href"))
                .isEqualTo("/manual/1.0/index.html");
        assertThat(site.read("1.0/a.html")).doesNotContain("canonical");
        assertThat(site.published()).doesNotContain("1.0/sitemap.xml");
    }
}
