package org.anymark.site.navigation;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.anymark.site.ManualSection;
import org.anymark.site.TestSite;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinksTest {
    private TestSite site;

    @BeforeEach
    void createSite(@TempDir Path folder) {
        site = new TestSite(folder);
    }

    /** Where the links of a page's content lead, as a browser resolves them under a sub-path. */
    private List<String> targets(String page) {
        URI base = URI.create("/sub/" + page);
        return site.links(page).stream()
                .map(link -> base.resolve(link).toString().replaceFirst("^/sub/", ""))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "html, guide/a.html, guide/other.html, ref/index.html, index.html",
        "directory, guide/a/index.html, guide/other/, ref/, ''"
    })
    void everySpellingLeadsToThePage(String urls, String page, String other, String folder, String home) {
        site.settings("urls: " + urls)
                .page("index.md", "# Home")
                .page("ref/README.md", "# Reference")
                .page("guide/other.md", "# Other\n\n## Id")
                .page("guide/a.md", """
                        [1](other.md#id) [2](other#id) [3](other.html#id) [4](./other/#id) [5](/guide/other.md#id)
                        <a href=other.md#id>6</a> [7](../../content/guide/other.md#id) [8](other.md?q=1&r=2#id)
                        [1](../ref/) [2](../ref) [3](/ref/README.md) [4](../ref/index.md) [5](../ref/index.html)
                        [1](..) [2](/) [3](../index.md)
                        """)
                .buildCleanly();
        assertThat(site.links(page)).noneMatch(link -> link.startsWith("/"));
        List<String> targets = targets(page);
        assertThat(targets).hasSize(16);
        assertThat(targets.subList(0, 7)).containsOnly(other + "#id");
        assertThat(targets.get(7)).isEqualTo(other + "?q=1&r=2#id");
        assertThat(targets.subList(8, 13)).containsOnly(folder);
        assertThat(targets.subList(13, 16)).containsOnly(home);
    }

    @Test
    void rawHtmlIsResolvedAndOtherwiseUntouched() {
        site.settings("urls: directory")
                .page("a.png", "")
                .page("b,c.png", "")
                .page("page.md", """
                <picture  data-x='1'><SOURCE SRCSET='a.png 1x,b,c.png 2x'><img src="/a.png"></picture>
                <video poster=a.png></video><!-- <a href="gone.md"> --><script>'<a href="gone.md">'</script>
                """)
                .buildCleanly();
        assertThat(site.read("page/index.html"))
                .contains("<picture  data-x='1'><SOURCE SRCSET='../a.png 1x,../b%2Cc.png 2x'><img src=\"../a.png\">")
                .contains("<video poster=../a.png></video><!-- <a href=\"gone.md\"> -->");
    }

    @Test
    void rawHtmlMayBeWrittenAgainstThePagesUrl() {
        site.settings("urls: directory")
                .page("img/a.png", "")
                .page("page.md", "<img src='../img/a.png'>")
                .buildCleanly();
        assertThat(site.article("page/index.html").expectFirst("img").attr("src"))
                .isEqualTo("../img/a.png");
    }

    @Test
    void fullAddressesAndCodeAreLeftAlone() {
        site.page(
                        "a.md",
                        "[1](https://example.org/a.md) [2](//example.org/a.md) [3](mailto:a@example.org) `[4](x.md)` [5](#top)")
                .buildCleanly();
        assertThat(site.links("a.html"))
                .containsExactly("https://example.org/a.md", "//example.org/a.md", "mailto:a@example.org", "#top");
    }

    @Test
    void theManualsCrossLinksTakeTheirTargetsText() {
        new ManualSection("writing/links.md", "Cross-links").writeTo(site).buildCleanly();
        assertThat(site.article("index.html").select("p a"))
                .map(link -> link.text() + " " + link.attr("href"))
                .containsExactly(
                        "System requirements guide/install.html#system-requirements",
                        "System requirements guide/install.html#system-requirements",
                        "Installing guide/install.html",
                        "System requirements guide/install.html#system-requirements",
                        "what you need guide/install.html#system-requirements",
                        "System requirements guide/install.html#system-requirements");
    }

    @Test
    void aTakenLabelStaysText() {
        site.page("a.md", "# A\n\n## `List<T>` & C#")
                .page("b.md", "[[List<T> & C#]] [](a.md#listt--c)")
                .buildCleanly();
        assertThat(site.article("b.html").select("p a").eachText()).containsExactly("List<T> & C#", "List<T> & C#");
    }

    @Test
    void theCurrentPageWinsAndOtherwiseTheCandidatesAreListed() {
        site.page("a.md", "# A\n\n## Usage\n\n[[usage]]")
                .page("b.md", "# B\n\n## Usage")
                .page("c.md", "See [[Usage]].")
                .page("x/faq.md", "# One")
                .page("y/faq.md", "# Two\n\n[[faq]]");
        assertThat(site.build())
                .containsExactly(
                        "content/c.md:1:5: warning: 'Usage' could mean [[a.md#usage]], [[b.md#usage]]; write the one you mean [ambiguous-target]");
        assertThat(site.article("a.html").select("p a").eachAttr("href")).containsExactly("#usage");
        assertThat(site.article("y/faq.html").select("p a").eachText()).containsExactly("Two");
        site.page("c.md", "See [[b.md#usage]].").buildCleanly();
    }

    @Test
    void aFragmentInGithubsSpellingIsRewritten() {
        site.page("a.md", "# A\n\n## 1. Version 2.0\n\n## Same\n\n## Same\n\n## Größe")
                .page("b.md", "[1](a.md#1-version-20) [2](a.md#same-1) [3](a.md#gr%C3%B6%C3%9Fe) [4](a.md#Same)")
                .buildCleanly();
        assertThat(site.links("b.html"))
                .containsExactly("a.html#version-2.0", "a.html#same-2", "a.html#gr%C3%B6%C3%9Fe", "a.html#same");
    }

    @Test
    void idsAndNamesInRawHtmlAreAnchors() {
        site.page("a.md", "<a name=old></a><p id='new'>x</p>")
                .page("b.html", "<p id=in>")
                .page("c.md", "[1](a.md#old) [2](a.md#new) [3](b.html#in)")
                .buildCleanly();
        assertThat(site.page("c.md", "[3](b.html#out)").problem()).contains("b.html has no anchor '#out'");
    }

    @Test
    void aLinkThatLeavesTheContentGoesToTheRepository(@TempDir Path project) {
        new TestSite(project).file(".git/HEAD", "").file("src/Main.java", "").file("art/a b.png", "");
        TestSite manual = new TestSite(project.resolve("manual"))
                .page("a.md", "[1](../../src/Main.java#L3) [2](/src) ![3](<../../art/a b.png>)");
        assertThat(manual.check()).hasSize(3).allMatch(line -> line.contains("set 'repo'"));
        manual.settings("repo: https://example.org/acme.git").buildCleanly();
        assertThat(manual.links("a.html"))
                .containsExactly(
                        "https://example.org/acme/blob/main/src/Main.java#L3",
                        "https://example.org/acme/blob/main/src");
        assertThat(manual.article("a.html").expectFirst("img").attr("src"))
                .isEqualTo("https://example.org/acme/raw/main/art/a%20b.png");
        assertThat(manual.page("a.md", "[1](../../src/Gone.java)").problem()).contains("[missing-file]");
    }

    @Test
    void theNotFoundPageWorksAtAnyDepth() {
        site.settings("url: https://example.org/docs\ntheme: plain")
                .page("a.md", "# A")
                .page("404.md", "# Lost\n\n[A](a.md)")
                .buildCleanly();
        Document page = site.document("404.html");
        assertThat(site.links("404.html")).containsExactly("/docs/a.html");
        assertThat(page.select("a[href]").eachAttr("href")).allMatch(link -> link.matches("/docs/.*|#.*"));
        assertThat(page.select("style").html()).contains("body");
        assertThat(site.document("a.html").select("a[href*=404]")).isEmpty();
    }

    @Test
    void theSitemapAndCanonicalLinksNeedTheSitesUrl() {
        site.page("index.md", "# Home").page("a & b.md", "# A").buildCleanly();
        assertThat(site.published()).doesNotContain("sitemap.xml");
        assertThat(site.document("index.html").select("link[rel=canonical]")).isEmpty();

        site.settings("url: https://example.org/docs\nurls: directory").buildCleanly();
        assertThat(Jsoup.parse(site.read("sitemap.xml"), Parser.xmlParser())
                        .select("urlset > url > loc")
                        .eachText())
                .containsExactly("https://example.org/docs/", "https://example.org/docs/a%20%26%20b/");
        assertThat(site.document("a & b/index.html")
                        .expectFirst("link[rel=canonical]")
                        .attr("href"))
                .isEqualTo("https://example.org/docs/a%20%26%20b/");
    }
}
