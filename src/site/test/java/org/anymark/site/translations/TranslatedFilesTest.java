package org.anymark.site.translations;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.anymark.site.SiteSession;
import org.anymark.site.TestSite;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How drafts, includes, aliases and the settings' paths behave in a site with translations. */
class TranslatedFilesTest {
    private static final String DRAFT = "---\ndraft: true\n---\n";

    private TestSite site;

    @BeforeEach
    void startSite(@TempDir Path folder) {
        site = new TestSite(folder)
                .settings("url: https://example.org/\nlanguages: [de, fr]")
                .page("index.md", "# Kettle");
    }

    @Test
    void noLanguageAnnouncesATranslationThatIsADraft() {
        site.page("care.md", "# Care")
                .page("care.fr.md", "# Soin")
                .page("care.de.md", DRAFT + "# Pflege")
                .buildCleanly();
        assertThat(site.read("sitemap.xml")).contains("fr/care.html").doesNotContain("de/care.html");
        assertThat(site.document("fr/care.html").select("link[hreflang]").eachAttr("hreflang"))
                .containsExactly("en", "fr");

        site.builder().drafts(true).build();
        assertThat(site.read("sitemap.xml")).contains("de/care.html");
    }

    @ParameterizedTest
    @CsvSource({
        "index.de.md, parts/hot.md, parts/hot.de.md",
        "index.de.md, parts/hot.en.md, de/parts/hot.md",
        "de/index.md, parts/hot.md, parts/hot.de.md",
        "de/index.md, en/parts/hot.md, de/parts/hot.md"
    })
    void anIncludeIsTranslatedAsAPageIs(String page, String original, String translation) {
        site.page("index.md", "# T\n\n{{#include parts/hot.md}}")
                .page(page, "# T\n\n{{#include parts/hot.md}}")
                .page(original, "Hot")
                .page(translation, "Heiß")
                .page("parts/hot.fr.md", DRAFT + "Chaud")
                .buildCleanly();
        assertThat(List.of("", "de/", "fr/"))
                .map(folder -> site.article(folder + "index.html").text())
                .containsExactly("T Hot", "T Heiß", "T Hot");
    }

    @Test
    void outsideTheContentOnlyMarkdownIsTranslated() {
        site.settings("languages: [de]\nplugins: [include-markdown]")
                .page("index.md", "# T\n\n{% include-markdown '../a.md' %} {{#include ../b.txt}}")
                .file("a.md", "a")
                .file("a.de.md", "a-de")
                .file("b.txt", "b")
                .file("b.de.txt", "b-de");
        assertThat(site.buildCleanly().article("de/index.html").text()).isEqualTo("T a-de b");
    }

    @Test
    void aliasesHoldInEveryLanguageAlsoAfterAnEdit() {
        site.page("care.md", "# Care").page("care.de.md", "---\naliases: [/de/alt.html]\n---\n# Pflege");
        try (SiteSession session = site.builder().open()) {
            session.build();
            site.page("care.md", "---\naliases: [old.md]\n---\n# Care");
            session.filesChanged(List.of(site.folder().resolve("content/care.md")));
            assertThat(session.build().diagnostics()).isEmpty();
        }
        assertThat(site.published())
                .contains("old.html", "de/old.html", "fr/old.html", "de/alt.html")
                .doesNotContain("alt.html");
        assertThat(site.document("de/old.html").expectFirst("a").attr("href")).isEqualTo("care.html");
    }

    @ParameterizedTest
    @CsvSource({"'redirects: {setup.md: install.md}', ''", "'', 'aliases: [setup.md]'"})
    void aTranslationThatDidNotMoveWithItsPageIsReported(String setting, String frontMatter) {
        site.settings("languages: [de]\n" + setting)
                .page("install.md", "---\n" + frontMatter + "\n---\n")
                .page("setup.de.md", "");
        assertThat(site.problem()).startsWith("content/setup.de.md:1:1").contains("moved to install.md");

        site.page("install.de.md", "");
        assertThat(site.check()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"en/care.md", "care.en.md"})
    void theSettingsMayNameAPageAsItIsOnDisk(String path) {
        site.settings("languages: [de]\nnav: [index.md, %s]\nredirects: {old.md: %s}".formatted(path, path))
                .page(path, "# Care")
                .page("de/care.md", "# Pflege")
                .buildCleanly();
        assertThat(site.document("de/index.html")
                        .select(".site-nav a[href=care.html]")
                        .text())
                .isEqualTo("Pflege");
        assertThat(site.published()).contains("de/old.html");
    }

    @Test
    void aLanguagesFolderMayBeAnotherSpellingOfItsTag() {
        site.settings("languages: [pt-BR: {folder: pt_BR}]\nredirects: {pt_BR/velho.md: pt_BR/index.md}")
                .buildCleanly();
        assertThat(site.published())
                .contains("pt_BR/index.html", "pt_BR/velho.html")
                .noneMatch(path -> path.contains("pt-BR"));
        assertThat(site.document("pt_BR/index.html").expectFirst("html").attr("lang"))
                .isEqualTo("pt-BR");

        assertThat(site.settings("languages: [de: {folder: ../x}]").problem()).contains("'folder'", "[wrong-value]");
    }
}
