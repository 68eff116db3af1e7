package org.anymark.site.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.SortedMap;
import org.anymark.site.ManualSection;
import org.anymark.site.TestSite;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShippedPluginsTest {
    private TestSite site;

    @BeforeEach
    void createSite(@TempDir Path folder) {
        site = new TestSite(folder);
    }

    @Test
    void theManualsOptionsAreTheDefaults() {
        site.page("a.md", "[[b]] <https://example.com>").page("b.md", "");
        SortedMap<String, String> defaults = site.settings(
                        "plugins: [backlinks, external-links, github-pages, llms-txt]")
                .buildCleanly()
                .snapshot();
        assertThat(new ManualSection("customising/shipped-plugins.md", "Shipped plugins")
                        .writeTo(site)
                        .buildCleanly()
                        .snapshot())
                .isEqualTo(defaults);
    }

    @Test
    void theManualListsEveryShippedPlugin() {
        assertThat(site.page("a.md", "")
                        .settings("plugins: [qqqqqq]")
                        .problem()
                        .replaceAll(".*one of: | \\[.*", "")
                        .split(", "))
                .containsExactlyInAnyOrderElementsOf(
                        new ManualSection("customising/shipped-plugins.md", "Shipped plugins").column(1));
    }

    @Test
    void thoseThatAreOnByDefaultCanBeTurnedOff() {
        site.settings("url: https://example.org\nplugins: {sitemap: false, redirects: false}")
                .page("index.md", "---\naliases: old\n---\n");
        assertThat(site.buildCleanly().published()).containsExactly("index.html");
    }

    @Test
    void theContentsOwnSitemapWins() {
        site.settings("url: https://example.org").page("index.md", "").page("sitemap.xml", "mine");
        assertThat(site.buildCleanly().read("sitemap.xml")).isEqualTo("mine");
    }

    @Test
    void backlinksListEachLinkingPageOnce() {
        site.settings("plugins: {backlinks: {limit: 2}}")
                .page("x/target.md", "[self](target.md)")
                .page("a.md", "# A & `<b>`\n\n[[target]] [1](x/target.md)")
                .page("b.md", "[[target]]")
                .page("c.md", "[[target]]")
                .buildCleanly();
        assertThat(site.article("x/target.html").select("nav.backlinks a"))
                .map(link -> link.text() + " " + link.attr("href"))
                .containsExactly("A & <b> ../a.html", "B ../b.html");
        assertThat(site.document("a.html").select(".backlinks")).isEmpty();
    }

    @Test
    void externalLinksAreMarkedAndTheSitesOwnAreNot() {
        site.settings("url: https://example.org/docs\nplugins: [external-links]")
                .page(
                        "a.md",
                        "<a href='https://example.org/docs-old' rel=me>1</a> [2](https://example.org/docs) [3](a.md) [4](mailto:a@example.org)")
                .buildCleanly();
        assertThat(site.article("a.html").select("a.external, a[target]"))
                .map(Element::outerHtml)
                .containsExactly(
                        "<a href=\"https://example.org/docs-old\" rel=\"me noopener noreferrer\" class=\"external\" target=\"_blank\">1</a>");
    }

    @Test
    void theManualsVariablesAreFilledIn() {
        new ManualSection("customising/shipped-plugins.md", "Variables")
                .writeTo(site)
                .buildCleanly();
        assertThat(site.article("index.html").expectFirst("p").text()).isEqualTo("Version 1.10 (local) needs Java 17.");
    }

    @Test
    void variablesReachCodeTitlesAndTheEnvironmentAndLeaveOtherTemplatesAlone() {
        site.settings("plugins:\n  variables: {version: $1 <b>, path: {env: PATH}}")
                .page("a.md", """
                ---
                title: Acme {{version}}
                ---
                ```
                {{ version }} \\{{ version }} ${{ version }} {{ user.name }} {{ path }}
                ```
                """)
                .buildCleanly();
        assertThat(site.document("a.html").title()).startsWith("Acme $1 <b>");
        assertThat(site.article("a.html").expectFirst("pre code").text())
                .isEqualTo("$1 <b> {{ version }} ${{ version }} {{ user.name }} " + System.getenv("PATH"));
    }

    @Test
    void aMisspeltOrUnsetVariableIsReported() {
        site.settings("plugins:\n  variables: {version: 1, key: {env: ANYMARK_NOT_SET}}")
                .page("a.md", "\nSee {{ verison }}");
        assertThat(site.check())
                .satisfiesExactly(
                        line -> assertThat(line)
                                .startsWith("content/a.md:2:5: warning: ")
                                .contains("did you mean 'version'?"),
                        line -> assertThat(line)
                                .startsWith("site.yml:2:3: error: ")
                                .contains("ANYMARK_NOT_SET"));
    }

    @Test
    void llmsTextFollowsTheNavigation() {
        site.settings(
                        "title: Acme\ndescription: A tool.\nurl: https://example.org\nunlisted: old.md\nplugins: {llms-txt: {markdown: true}}")
                .page("index.md", "# Home")
                .page("old.md", "")
                .page("guide/a b.md", "---\ndescription: First steps\n---\n# A [1]\n")
                .buildCleanly();
        assertThat(site.read("llms.txt")).isEqualTo("""
                # Acme

                > A tool.

                ## Pages

                - [Home](https://example.org/index.md)

                ## Guide

                - [A \\[1\\]](https://example.org/guide/a%20b.md): First steps

                ## Optional

                - [Old](https://example.org/old.md)
                """);
        assertThat(site.read("guide/a b.md")).isEqualTo("# A [1]\n");
    }
}
