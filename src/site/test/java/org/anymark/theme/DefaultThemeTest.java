package org.anymark.theme;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.anymark.site.ManualSection;
import org.anymark.site.TestSite;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What can be told of the default theme without a browser. */
class DefaultThemeTest {
    private static final String REFERENCE = "reference/theme-reference.md";

    private TestSite site;

    @BeforeEach
    void start(@TempDir Path folder) {
        site = new TestSite(folder).page("index.md", "# Home");
    }

    @Test
    void itsStylesAndScriptsStaySmallAndNameNoOtherHost() {
        Map<String, String> files = site.buildCleanly().snapshot();
        String loadedOnSearch = files.get("anymark/search/search.js");
        files.keySet().removeIf(path -> !path.startsWith("theme/"));
        String loadedByEveryPage = String.join("", files.values());

        assertThat(files).hasSize(3);
        assertThat(loadedByEveryPage.length()).isLessThan(68_000);
        assertThat(loadedOnSearch.length()).isLessThan(24_000);
        assertThat((loadedByEveryPage + loadedOnSearch).replace("http://www.w3.org/2000/svg", ""))
                .doesNotContain("://", "@import");
    }

    @Test
    void aPageStaysSmallInAHugeFolderAndEveryPageCanBeReachedWithoutScripts() {
        site.settings("url: https://example.org/");
        for (int n = 1; n <= 500; n++) {
            site.page("page-" + n + ".md", "# 第 " + n + " 章：水壶的使用与保养");
        }
        Map<String, String> files = site.buildCleanly().snapshot();

        files.keySet().removeIf(path -> !path.endsWith(".html"));
        assertThat(files.values()).allSatisfy(html -> assertThat(html.length()).isLessThan(25_000));
        Set<String> reached = new HashSet<>();
        for (Deque<String> next = new ArrayDeque<>(List.of("index.html")); !next.isEmpty(); ) {
            Document page = site.document(next.pop());
            reached.addAll(page.select(".site-nav li:not(.gap) a").eachAttr("href"));
            page.select(".site-nav .gap:last-child a").eachAttr("href").forEach(next::push);
        }
        assertThat(reached).hasSize(501);
    }

    @Test
    void theHeadDescribesThePageAndTextStaysText() {
        site.settings("title: A & B\nurl: https://example.org/\nlanguage: he")
                .page("a.md", "---\ntitle: '\"<T>'\ndescription: '\"><script>'\n---");

        Document page = site.buildCleanly().document("a.html");

        assertThat(page.select("html[lang=he][dir=rtl]")).hasSize(1);
        assertThat(page.title()).isEqualTo("\"<T> · A & B");
        assertThat(page.expectFirst("meta[name=description]").attr("content")).isEqualTo("\"><script>");
        assertThat(page.select("meta[property^=og:]").eachAttr("content"))
                .containsExactlyInAnyOrder("\"><script>", "\"<T>", "A & B", "website", "https://example.org/a.html");
    }

    @Test
    void itsOwnIdsAreNoneThatAHeaderCanGet() {
        site.page("a.md", "# Theme:content\n\n## theme:sidebar\n\n## Search").buildCleanly();

        Document page = site.document("a.html");
        assertThat(page.select("[id]").eachAttr("id")).doesNotHaveDuplicates();
        assertThat(page.select("[id]").not("article *").eachAttr("id"))
                .isNotEmpty()
                .allMatch(id -> id.startsWith("theme:"));
    }

    @Test
    void withoutTheSitesAddressTheNotFoundPageNeedsNoOtherFile() {
        Document page = site.buildCleanly().document("404.html");

        assertThat(page.select("link[rel=stylesheet], script[src]")).isEmpty();
        assertThat(page.select("style").html()).contains("--font-text", ".site-header");
    }

    @Test
    void everyWordOfTheInterfaceComesFromTheWordsFile() throws IOException {
        InBrowser.writeEverything(site, false);
        String words = Files.readString(Path.of("themes/default/words.yml"), UTF_8);
        site.file("theme/words.yml", words.replaceAll("(?m)^(\\w+):.*", "$1: §"))
                .buildCleanly();

        Document page = site.document(InBrowser.EVERYTHING);
        page.select("article, .brand, .site-links [href*=example.org], ul, .breadcrumbs span, footer")
                .remove();
        page.select(".pager a").forEach(link -> link.textNodes().forEach(text -> text.text("")));
        assertThat(page.body().text()).matches("[§ ]+");
        assertThat(page.select("[aria-label]").eachAttr("aria-label")).containsOnly("§");
    }

    @Test
    void theManualsSettingsAllShow() {
        new ManualSection("customising/appearance.md", "Add a logo, a colour and links").writeTo(site);
        List.of("images/logo.svg", "images/favicon.png", "extra.css", "extra.js", "changes.md")
                .forEach(file -> site.page(file, ""));

        Document page = site.buildCleanly().document("index.html");

        assertThat(page.select(".brand img[src='images/logo.svg'], link[rel=icon][href='images/favicon.png']"))
                .hasSize(2);
        assertThat(page.select("style").html()).contains("--accent: #b4451f");
        assertThat(page.select(".site-links a").eachText()).containsExactly("Changes", "Forum", "Source");
        assertThat(page.select("footer").text()).isEqualTo("© The Kettle authors");
        assertThat(page.select("link[rel=stylesheet]").last().attr("href")).startsWith("extra.css?");
        assertThat(page.select("script[src]").last().attr("src")).startsWith("extra.js?");
    }

    @Test
    void theManualListsEveryVariableAndBlock() throws IOException {
        assertThat(new ManualSection(REFERENCE, "Variables of the default theme").column(1))
                .containsExactlyInAnyOrderElementsOf(namesIn("css/variables.css", "(--(?!accent-)[a-z-]+)(?::| \\{)"));
        assertThat(List.of("Blocks of both themes", "Further blocks of the default theme"))
                .flatMap(header -> new ManualSection(REFERENCE, header).column(1))
                .containsExactlyInAnyOrderElementsOf(namesIn("page.peb", "\\{% block (\\w+)"));
    }

    private static List<String> namesIn(String file, String pattern) throws IOException {
        return Pattern.compile(pattern)
                .matcher(Files.readString(Path.of("themes/default", file), UTF_8))
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
