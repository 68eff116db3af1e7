package org.anymark.site.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.anymark.site.TestSite;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The plugins, extensions and theme overrides of MkDocs that become plugins of ours. */
class MkDocsAddOnsTest {
    private TestSite site;

    @BeforeEach
    void createSite(@TempDir Path folder) {
        site = new TestSite(folder.resolve("site")).file("docs/index.md", "# Home");
    }

    private TestSite mkdocs(String yaml) {
        return site.file("mkdocs.yml", "site_name: Kettle\n" + yaml);
    }

    private Element page(String markup) {
        return site.file("docs/index.md", "# Home\n\n" + markup).buildCleanly().article("index.html");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '~', textBlock = """
            {{ v.shop }} {{ config.site_name }} {{ page.title }}          ; 4.2 Kettle Home
            {% if v.shop == "4.2" and not gone %}a{% elif b %}b{% endif %} ; a
            {% for x in ["a", "b"] %}{{ x | upper }}{% endfor %}          ; AB
            {{ unknown }} {% raw %}{{ v.shop }}{% endraw %}               ; {{ unknown }} {{ v.shop }}
            {% set a = 1 %}{% include 'parts/p.md' %}                     ; Take 4.2 1
            """)
    void pagesAreRunAsJinja(String markup, String text) {
        mkdocs("plugins: [macros]\nextra: {v: {shop: '4.2'}}").file("docs/parts/p.md", "Take {{ v.shop }} {{ a }}");
        assertThat(page(markup).text()).isEqualTo("Home " + text);
    }

    @Test
    void aMacroInPythonIsNamedAndItsCallStaysText() {
        mkdocs("plugins: [macros]")
                .file("main.py", "raise SystemExit")
                .file("docs/index.md", "# Home\n\nIt is {{ price(3) }}.");
        assertThat(site.build())
                .hasSize(2)
                .anyMatch(line -> line.contains("a component can replace"))
                .anyMatch(line -> line.startsWith("docs/index.md:3:"));
        assertThat(site.article("index.html").text()).endsWith("It is {{ price(3) }}.");
    }

    @Test
    void extraDataComesFromItsFolder() {
        mkdocs("plugins: [markdownextradata]").file("docs/_data/shop.yml", "port: 8080");
        assertThat(page("{{ shop.port }}").text()).endsWith("8080");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            inside_block:open | a();
            block:run         | void run() { // open { a(); // } }
            lines:1,7         | class T { ⋯ }
            """)
    void codeIncludePicksLines(String pick, String code) {
        mkdocs("plugins: [codeinclude]")
                .file("T.java", "class T {\n void run() {\n  // open {\n  a();\n  // }\n }\n}\n");
        Element page = page("<!--codeinclude-->\n[Title](../T.java) " + pick + "\n<!--/codeinclude-->");
        assertThat(page.select(".tab-title").text()).isEqualTo("Title");
        assertThat(page.expectFirst("code.language-java").text().replaceAll("\\s+", " "))
                .isEqualTo(code);
        site.assertMigrationKeepsTheSite();
    }

    @Test
    void aBlockThatIsGoneIsNamedAtItsLine() {
        mkdocs("plugins: [codeinclude]")
                .file("T.java", "class T {}")
                .file("docs/index.md", "<!--codeinclude-->\n[](../T.java) block:gone\n<!--/codeinclude-->");
        assertThat(site.problem()).startsWith("docs/index.md:2:1:").endsWith("[missing-region]");
    }

    @Test
    void markdownIncludeStartsAtTheProjectAndWorksInCode() {
        mkdocs("markdown_extensions: [markdown_include.include]").file("a.yaml", "a: 1\nb: 2\nc: 3\n");
        assertThat(page("```\n{!a.yaml!lines=1 3}\n```").expectFirst("code").text())
                .isEqualTo("a: 1\nc: 3");
        assertThat(site.file("docs/index.md", "\n{!gone.md!}").problem())
                .startsWith("docs/index.md:2:1:")
                .endsWith("[missing-include]");
    }

    @Test
    void includeMarkdownTakesAPassageAndShiftsItsHeaders() {
        mkdocs("plugins: [include-markdown]")
                .file("README.md", "no\n<!--a-->\n# Part\n[home](docs/index.md)\n<!--b-->\nno");
        Element page =
                page("{% include-markdown \"../README.md\" start=\"<!--a-->\" end=\"<!--b-->\" heading-offset=1 %}");
        assertThat(page.text()).isEqualTo("Home Part home");
        assertThat(page.select("h2").text()).isEqualTo("Part");
    }

    @Test
    void anIncludeCannotLeaveTheProject() {
        mkdocs("markdown_extensions: [markdown_include.include]")
                .file("../secret.txt", "Hidden")
                .file("docs/index.md", "{!../secret.txt!}");
        assertThat(site.build()).singleElement().asString().startsWith("docs/index.md:1:1:");
        assertThat(site.snapshot().values()).noneMatch(file -> file.contains("Hidden"));
    }

    @Test
    void criticMarksShowInTextAndInCode() {
        mkdocs("markdown_extensions: [pymdownx.critic]");
        Element page = page("{~~old~>*new*~~} {==so==}\n\n```\na.{--shut--}{++<close>++}()\n```");
        assertThat(page.select("del").eachText()).containsExactly("old", "shut");
        assertThat(page.select("ins").eachText()).containsExactly("new", "<close>");
        mkdocs("markdown_extensions: [pymdownx.critic: {mode: accept}]");
        assertThat(page("{~~old~>new~~}{>>why<<} {++a").text()).isEqualTo("Home new {++a");
    }

    @Test
    void plainBlocksOfAnOverrideCarryOverAndOthersAreNamed() {
        mkdocs("theme: {name: material, custom_dir: overrides}").file("overrides/main.html", """
                {% extends "base.html" %}
                {% block announce %}<b>{{ config.site_name }}</b> is out{% endblock %}
                {% block extrahead %}<meta name="a" content="b">{% endblock %}
                {% block footer %}Bye{% endblock %}
                """);
        assertThat(site.build())
                .singleElement()
                .asString()
                .startsWith("overrides/main.html:4:1: warning: the block 'footer'");
        assertThat(site.read("index.html")).contains("<b>Kettle</b> is out");
        assertThat(site.document("index.html").select("head meta[name=a]").attr("content"))
                .isEqualTo("b");
        site.assertMigrationKeepsTheSite();
    }

    @Test
    void analyticsAndTheBrandColourCarryOver() {
        mkdocs(
                        "theme: {name: material, palette: {primary: custom}}\nextra_css: [a.css]\nextra: {analytics: {provider: google, property: G-1</script>}}")
                .file("docs/a.css", ":root { --md-primary-fg-color: #7a1fa2; }")
                .buildCleanly();
        assertThat(site.read("index.html")).contains("anymark/analytics.js", "#7a1fa2");
        assertThat(site.read("anymark/analytics.js")).contains("\"G-1\\u003c/script>\"");
    }

    @ParameterizedTest
    @CsvSource({"suffix, index.md, index.de.md", "folder, en/index.md, de/index.md"})
    void translationsKeepTheirAddresses(String layout, String original, String translation) throws IOException {
        Files.delete(site.folder().resolve("docs/index.md"));
        mkdocs("plugins: [i18n: {docs_structure: " + layout
                        + ", languages: [{locale: en, default: true}, {locale: de, name: Deutsch}]}]")
                .file("docs/" + original, "# Kettle")
                .file("docs/" + translation, "# Kessel")
                .buildCleanly();
        assertThat(site.article("index.html").text()).isEqualTo("Kettle");
        assertThat(site.article("de/index.html").text()).isEqualTo("Kessel");
        site.assertMigrationKeepsTheSite();
    }
}
