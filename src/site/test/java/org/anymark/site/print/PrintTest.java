package org.anymark.site.print;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.anymark.site.BuildResult;
import org.anymark.site.OnePageManual;
import org.anymark.site.SiteSession;
import org.anymark.site.SiteSnapshot;
import org.anymark.site.TestSite;
import org.anymark.site.event.BeforePublishPage;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The plugin that writes the whole manual as one page. */
class PrintTest {
    private static final String ON = "plugins: [print]\n";

    private TestSite site;

    @BeforeEach
    void start(@TempDir Path folder) {
        site = new TestSite(folder).settings(ON).page("index.md", "# Kettle");
    }

    @Test
    void pagesStandInReadingOrderBehindACoverAndContents() {
        site.settings(ON + """
                        title: Tea <&> more
                        description: All about it.
                        diagnostics: {not-in-nav: off}
                        nav:
                          - Use: [b.md, Elsewhere: "https://example.org/", a.md]
                          - c.md
                        """)
                .page("a.md", "# A")
                .page("b.md", "# B\n\n## Deep")
                .page("c.md", "---\ntitle: C\n---\nNo header.")
                .page("d.md", "# D")
                .page("e.md", "---\nprint: false\n---\n# E");
        Document book = book();
        assertThat(book.select("h1").eachText())
                .containsExactly("Tea <&> more", "Contents", "Kettle", "Use", "B", "A", "C", "Other pages", "D");
        assertThat(book.select(".print-cover p").text()).isEqualTo("All about it.");
        assertThat(book.select(".print-contents ol ol a").eachText()).containsExactly("B", "A", "D");
        assertThat(book.select("#page-b :is(h1, h2)").eachAttr("aria-level")).containsExactly("2", "3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"html", "directory"})
    void linksToPagesStayInsideAndOtherAddressesStartAtTheRoot(String urls) {
        site.settings(ON + "url: https://example.org/m/\nredirects: {old.md: index.md}\nurls: " + urls)
                .page("index.md", "# Kettle\n\n## Größe\n\n[list](guide/)")
                .page("out.md", "---\nprint: false\n---\n")
                .page("guide/a b.svg", "<svg/>")
                .page("guide/care.md", """
                        # Care

                        ## Größe

                        [own](#größe) [other](../index.md#größe) [page](../index.md) [old](../old.md)
                        [full](https://example.org/m/#größe) [far](https://example.org/) [file](a%20b.svg#x) [out](../out.md)

                        ![](a%20b.svg)
                        """);
        Document book = book();
        assertThat(book.select("#page-guide-care a").eachAttr("href"))
                .containsExactly(
                        "#page-guide-care--gr%C3%B6%C3%9Fe",
                        "#page-index--gr%C3%B6%C3%9Fe",
                        "#page-index",
                        "#page-index",
                        "#page-index--gr%C3%B6%C3%9Fe",
                        "https://example.org/",
                        "guide/a%20b.svg#x",
                        urls.equals("html") ? "out.html" : "out/");
        assertThat(book.select("#page-index a").attr("href")).isEqualTo("#section-guide");
        assertThat(book.select("article img").attr("src")).isEqualTo("guide/a%20b.svg");
    }

    @Test
    void addressesInSourceSetsAndStylesStartAtTheRootToo() {
        site.page("a/x.png", "").page("a/b.md", """
                # B

                <img alt="" loading="lazy" srcset="x.png 1x, data:image/png;base64,AA 2x" style="mask: url('x.png')">
                """);
        Element image = book().expectFirst("article img");
        assertThat(image.attr("srcset")).isEqualTo("a/x.png 1x, data:image/png;base64,AA 2x");
        assertThat(image.attr("style")).isEqualTo("mask: url('a/x.png')");
        assertThat(image.hasAttr("loading")).isFalse();
    }

    @Test
    void idsAreUniqueAndWhatRefersToThemFollows() {
        String page = """
                # Same

                Text[^1]

                ```java
                boil(); // (1)!
                ```

                1. Why.

                <p><label for="x">L</label><input id="x" aria-describedby="same x"><a name="old"></a><a href="#old">o</a></p>
                <svg viewBox="0 0 1 1"><style>#fed > a { fill: #fed; stroke: url(#fed) }</style>
                <linearGradient id="fed"/><use xlink:href="#fed" fill="url(#fed)"/><set begin="x.click"/></svg>

                [^1]: Note.
                """;
        Document book = site.page("a.md", page + "\n## Only here\n")
                .page("b.md", page)
                .buildCleanly()
                .document("print.html");
        assertThat(book.select("[id]").eachAttr("id")).doesNotHaveDuplicates().contains("only-here");
        Element b = book.expectFirst("#page-b");
        List<String> targets = b.select("[id], a[name]").stream()
                .map(target -> "#" + target.id() + target.attr("name"))
                .toList();
        assertThat(b.select("a[href]").eachAttr("href")).hasSize(4).isSubsetOf(targets);
        assertThat(b.select("label").attr("for")).isEqualTo("page-b--x");
        assertThat(b.select("input").attr("aria-describedby")).isEqualTo("page-b--same page-b--x");
        assertThat(site.read("print.html"))
                .contains(
                        "viewBox=",
                        "xlink:href=\"#page-b--fed\" fill=\"url(#page-b--fed)\"",
                        "begin=\"page-b--x.click\"")
                .containsPattern(
                        "@scope \\(#page-b\\) \\{#page-b--fed (>|&gt;) a \\{ fill: #fed; stroke: url\\(#page-b--fed\\) }}");
    }

    @Test
    void anIdThatLooksLikeOneOfTheBooksOwnIsNotTakenTwice() {
        site.settings(ON + "diagnostics: {duplicate-id: off}")
                .page("a-b.md", "# Page a b\n\n<i id=twice></i><i id=twice></i>")
                .page("a/b.md", "# Section a");
        assertThat(book().select("[id]").eachAttr("id")).doesNotHaveDuplicates();
    }

    @Test
    void foldedNotesAreOpenAndATagLeftOpenEndsWithItsPage() {
        site.page("a.md", "# A\n\n<details name=\"one\"><summary>S</summary>\n\n<div><b>x")
                .page("b.md", "# B");
        Document book = book();
        assertThat(book.select("details[open]:not([name])")).hasSize(1);
        assertThat(book.select("main > article")).hasSize(3);
    }

    @Test
    void pagesAreAsTheThemeAndPluginsLeftThemWithTheFilesThatTheyNeed() {
        site.settings("plugins: [print, backlinks]\ntheme: {css: [own.css], accent: teal}")
                .page("own.css", "p {}")
                .page("index.md", "---\nhero: {title: Hot}\n---\n:badge[Acme] :material-check: [a](a/code.md)")
                .page("a/code.md", "# Code\n\n```java\nint x;\n```\n\n```mermaid\ngraph LR\n```")
                .page("b/math.md", "# Math\n\n$x$\n\n```python\npass\n```")
                .buildCleanly(events -> events.registerForEvent(
                        BeforePublishPage.class,
                        page -> page.setHtml(page.html().replace("Acme", "Apex"))));
        Document book = site.document("print.html");
        assertThat(book.expectFirst("#page-index").html())
                .isEqualTo(site.article("index.html").html().replace("a/code.html", "#page-a-code"))
                .contains("Hot", "Apex", "<svg");
        assertThat(book.select(".backlinks")).isEmpty();
        List<String> sheets = withoutQueries(book.select("link[rel=stylesheet]").eachAttr("href"));
        assertThat(sheets)
                .contains("theme/theme-page.css", "anymark/icons.css", "anymark/katex/katex.css")
                .endsWith("own.css")
                .doesNotHaveDuplicates();
        assertThat(withoutQueries(book.select("script[src]").eachAttr("src")))
                .containsSubsequence("anymark/highlight/core.js", "anymark/highlight/java.js")
                .containsSubsequence("anymark/highlight/core.js", "anymark/highlight/python.js");
        Element script = book.expectFirst("script[src^=theme/theme.js]");
        assertThat(script.attr("data-languages")).isEqualTo("java=java python=python");
        assertThat(script.attr("data-mermaid")).startsWith("anymark/mermaid/mermaid.js");
        assertThat(book.head().html()).contains("--accent: teal");
    }

    @Test
    void aThemeWithNoArticleGivesItsContentAndNotItsFrame() {
        site.file("theme/page.peb", "<!doctype html><body><p>Frame</p>{{ page.content }}</body>")
                .page("index.md", "# Kettle\n\n<article>Inner</article>");
        assertThat(book().expectFirst("#page-index").text()).isEqualTo("Kettle Inner");
    }

    @Test
    void theCopyAtTheRootAndCancelledPagesAreLeftOut() {
        site.settings(ON + "home: a.md\nexclude: [index.md]\ndiagnostics: {cancelled-page: off}")
                .page("a.md", "# A")
                .page("b.md", "# B")
                .page("c.md", "# C\n\n[home](/)");

        site.buildCleanly(events -> events.registerForEvent(BeforePublishPage.class, event -> {
            if (event.page().path().equals("b.md")) {
                event.cancel();
            }
        }));
        assertThat(site.document("print.html").select("article").eachAttr("id")).containsExactly("page-a", "page-c");
        assertThat(site.document("print.html").select("article a").attr("href")).isEqualTo("#page-a");
    }

    @ParameterizedTest
    @ValueSource(strings = {"default", "plain"})
    void readersGetALinkInTheirLanguageAndSearchEnginesDoNot(String theme) {
        site.settings(ON + "url: https://example.org/\nlanguage: de\ntheme: {name: " + theme + "}")
                .page("a/b.md", "# B");
        Document book = book();
        assertThat(site.document("a/b.html").select("a[href=../print.html]").text())
                .isEqualTo("Alles auf einer Seite");
        assertThat(book.select("html").attr("lang")).isEqualTo("de");
        assertThat(book.select(".print-contents h1, .print-cover button").text())
                .isEqualTo("Drucken Inhalt");
        assertThat(book.select("meta[name=robots]").attr("content")).isEqualTo("noindex");
        site.snapshot().forEach((path, text) -> {
            if (!path.endsWith(".html") && !path.startsWith(".")) {
                assertThat(text).as(path).doesNotContain("print.html");
            }
        });
    }

    @Test
    void eachLanguageHasItsOwnBook() {
        site.settings(ON + "url: https://example.org/m/\nlanguages: [ar]")
                .page("a.svg", "<svg/>")
                .page("index.ar.md", "# غلاية\n\n[a](a.md) ![](a.svg)")
                .page("a.md", "# A");
        assertThat(book().select("article h1").eachText()).containsExactly("Kettle", "A");
        Document arabic = site.document("ar/print.html");
        assertThat(arabic.select("html").attr("dir")).isEqualTo("rtl");
        assertThat(arabic.select(".print-address").text()).isEqualTo("https://example.org/m/ar/");
        assertThat(arabic.select("article a").attr("href")).isEqualTo("#page-a");
        assertThat(arabic.select("article img").attr("src")).isEqualTo("../a.svg");
        assertThat(arabic.select("article[lang=en][dir=ltr]").eachAttr("id")).containsExactly("page-a");
        assertThat(site.document("ar/a.html").select(".print-link").attr("href"))
                .isEqualTo("print.html");
    }

    @Test
    void aPageOfTheSitesOwnWins() {
        BuildResult result = site.page("print.md", "# How to print").builder().build();
        assertThat(result.diagnostics()).isEmpty();
        assertThat(result.notes()).singleElement().asString().contains("print.html of its own");
        assertThat(site.article("print.html").text()).isEqualTo("How to print");
        assertThat(site.document("index.html").select(".print-link")).isEmpty();
    }

    @Test
    void thePreviewFollowsAnEditAndGivesWhatABuildWrites() throws IOException {
        site.page("a.md", "# A");
        try (SiteSession session = site.builder().open()) {
            assertThat(previewed(session)).doesNotContain("Changed");
            site.page("a.md", "# Changed");
            session.filesChanged(List.of(site.folder().resolve("content/a.md")));
            assertThat(previewed(session))
                    .contains("Changed")
                    .isEqualTo(site.buildCleanly().read("print.html"));
        }
    }

    @Test
    void aSafeBuildHasNoneOfTheSitesScripts() {
        site.settings(ON + "theme: {scripts: [own.js]}")
                .page("own.js", "")
                .page("a.md", "# A\n\n<script>own()</script>");
        assertThat(site.builder().safe(true).build().succeeded()).isTrue();
        assertThat(site.read("print.html")).contains("page-a").doesNotContain("own.js", "<script>own()");
    }

    @Test
    void aProgramGetsThePageWithoutTheSetting() {
        site.settings("title: T").buildCleanly(new OnePageManual("all.html"));
        assertThat(site.published()).containsExactly("all.html", "index.html");
        assertThat(site.document("index.html").select(".print-link")).isEmpty();
        assertThatIllegalArgumentException().isThrownBy(() -> new OnePageManual("a/all.html"));
    }

    @Test
    void aBookHasThePageUnlessItSaysNo(@TempDir Path folder) {
        TestSite book = new TestSite(folder)
                .file("book.toml", "[book]\ntitle = 'T'")
                .file("src/SUMMARY.md", "- [A](a.md)")
                .file("src/a.md", "# A");
        assertThat(book.buildCleanly().document("print.html").select("article")).hasSize(1);
        book.file("book.toml", "[output.html.print]\nenable = false");
        assertThat(book.buildCleanly().published()).doesNotContain("print.html");
    }

    private Document book() {
        return site.buildCleanly().document("print.html");
    }

    private static String previewed(SiteSession session) throws IOException {
        try (SiteSnapshot snapshot = session.snapshot();
                InputStream file = snapshot.file("print.html").orElseThrow().open()) {
            return new String(file.readAllBytes(), UTF_8);
        }
    }

    private static List<String> withoutQueries(List<String> addresses) {
        return addresses.stream()
                .map(address -> address.replaceFirst("\\?.*", ""))
                .toList();
    }
}
