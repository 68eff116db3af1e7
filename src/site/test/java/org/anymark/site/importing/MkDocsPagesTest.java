package org.anymark.site.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.anymark.site.TestSite;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Pages of an imported project, held against what MkDocs 1.6 with Material 9.7 makes of them. */
class MkDocsPagesTest {
    private TestSite site;

    @BeforeEach
    void createSite(@TempDir Path folder) {
        site = new TestSite(folder).file("docs/index.md", "# Home");
    }

    private TestSite mkdocs(String yaml) {
        return site.file("mkdocs.yml", "site_name: Bakery\n" + yaml);
    }

    @Test
    void aLowerHeaderIsNoTitle() {
        mkdocs("").file("docs/flours.md", "### Rye\n\n### Spelt").buildCleanly();
        assertThat(site.article("flours/index.html").text()).isEqualTo("Flours Rye Spelt");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ::yaml                | <pre><code class="language-yaml">a: 1
            :::yaml hl_lines="1"  | <pre data-marked-lines="1"><code class="language-yaml">a: 1
            '#!yaml'              | <pre data-first-line="1"><code class="language-yaml">a: 1
            '#!/bin/sh'           | <pre><code>#!/bin/sh
            :yaml                 | <pre><code>:yaml
            """)
    void withCodehiliteAFirstLineNamesTheLanguage(String line, String html) {
        mkdocs("markdown_extensions: [codehilite]").file("docs/index.md", "# A\n\n    " + line + "\n    a: 1");
        assertThat(site.buildCleanly().read("index.html")).contains(html);
    }

    @ParameterizedTest
    @CsvSource({
        ":root > *, #b3261e",
        "[data-md-color-scheme=default], #b3261e",
        ":root, #2094f3",
        "[data-md-color-scheme=slate], #2094f3"
    })
    void aStyleSheetsColourWinsOverThePaletteWhereItsSelectorDoes(String selector, String accent) {
        mkdocs("theme: {name: material, palette: {primary: blue}}\nextra_css: [a.css]")
                .file("docs/a.css", "p { margin: 0 }\n" + selector + " { --md-primary-fg-color: #b3261e; }");
        assertThat(site.buildCleanly().read("index.html")).contains("--accent: " + accent);
    }

    @Test
    void tagsKeepMaterialsAnchors() {
        mkdocs("plugins: [tags]")
                .file("docs/index.md", "---\ntags: [Rye bread, C++]\n---\n[Rye](topics.md#tag:rye-bread)")
                .file("docs/topics.md", "<!-- material/tags -->")
                .buildCleanly();
        assertThat(site.article("topics/index.html").select("[id^=tag]").eachAttr("id"))
                .containsExactly("tag:c", "tag:rye-bread");
    }

    @Test
    void keysThatMaterialIgnoresGetNoWarning() {
        mkdocs("extra: {social: [{icon: fontawesome/brands/github, link: 'https://example.org/', title: code}]}");
        assertThat(site.check()).isEmpty();
    }

    @Test
    void aJinjaTemplateIsReportedOnceUnderItsOwnNameUntilItIsReplaced() {
        String page = "---\ntemplate: front.html\n---\n";
        mkdocs("").file("docs/index.md", page).file("docs/other.md", page);
        assertThat(site.problem()).startsWith("docs/index.md:2:").contains("'front.html'", "theme/front.peb");

        site.file("theme/front.peb", "Fresh");
        assertThat(site.buildCleanly().read("other/index.html")).isEqualTo("Fresh");
    }

    @Test
    void aLanguageKeepsTheFolderThatItsLocaleNames() {
        mkdocs("plugins: [i18n: {languages: [{locale: en, default: true}, {locale: pt_BR}]}]");
        assertThat(site.buildCleanly().published()).contains("pt_BR/index.html");
        site.assertMigrationKeepsTheSite();
    }
}
