package org.anymark.site.translations;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.anymark.site.ManualSection;
import org.anymark.site.OutputFile;
import org.anymark.site.SiteSession;
import org.anymark.site.SiteSnapshot;
import org.anymark.site.TestSite;
import org.anymark.site.event.BeforeParsePage;
import org.anymark.site.event.PagePlugin;
import org.anymark.site.model.Page;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TranslationsTest {
    private TestSite site;

    @BeforeEach
    void startSite(@TempDir Path folder) {
        site = new TestSite(folder).settings("url: https://example.org/k/\nlanguages: [de, ar]");
        site.page("index.md", "# Kettle\n\n[Care](guide/care.md#cleaning) [[Filter]]");
        site.page("guide/care.md", "# Care\n\n## Cleaning\n\n### Filter\n\n## Storage\n\n![](../cup.svg)")
                .page("cup.svg", "<svg/>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"guide/care.de.md", "de/guide/care.md", "DE/guide/care.md"})
    void linksStayInTheReadersLanguageAndFindTheTranslatedHeader(String path) {
        site.page(
                        path,
                        "# Pflege\n\n## Reinigen\n\n### Sieb\n\n## Lagern\n\n![](../cup.svg) [Start](../index.md) [Oben](#cleaning)")
                .buildCleanly();

        assertThat(site.links("index.html")).containsExactly("guide/care.html#cleaning", "guide/care.html#filter");
        assertThat(site.links("de/index.html")).containsExactly("guide/care.html#reinigen", "guide/care.html#sieb");
        assertThat(site.links("de/guide/care.html")).containsExactly("../index.html", "#reinigen");
        assertThat(site.article("de/guide/care.html").expectFirst("img").attr("src"))
                .isEqualTo("../../cup.svg");
        assertThat(site.published()).noneMatch(file -> file.contains(".de.") || file.startsWith("DE/"));
    }

    @Test
    void anAnchorIsNotGuessedWhereTheHeadersDiffer() {
        site.page("guide/care.de.md", "# Pflege\n\n## Reinigen\n\n## Lagern");
        assertThat(site.problem()).contains("guide/care.de.md has no anchor '#filter'");

        site.page("guide/care.de.md", "# Pflege\n\n## Lagern");
        assertThat(site.check()).hasSize(2);
    }

    @Test
    void eachLanguageHasItsOwnFrameAndSearch() {
        site.page("guide/care.ar.md", "# العناية\n\n## أ {#cleaning}\n\n### ب {#filter}")
                .buildCleanly();

        Document page = site.document("ar/guide/care.html");
        assertThat(page.expectFirst("html").attr("dir")).isEqualTo("rtl");
        assertThat(page.select(".search-button").text()).isNotEqualTo("Search").isNotEmpty();
        assertThat(site.read("ar/anymark/navigation.js")).contains("العناية");
        assertThat(site.read("anymark/navigation.js")).doesNotContain("العناية");
        assertThat(page.expectFirst("dialog").attr("data-script")).startsWith("../anymark/");
        assertThat(page.select(".header-menu a").eachAttr("href"))
                .containsExactly("../../guide/care.html", "../../de/guide/care.html", "care.html");
        assertThat(page.select(".header-menu a").eachText()).containsExactly("English", "Deutsch", "العربية");
    }

    @Test
    void anUntranslatedPageSaysSoAndPointsSearchEnginesAtTheOriginal() {
        site.page("index.de.md", "# Kocher").buildCleanly();

        Document page = site.document("ar/index.html");
        assertThat(page.select(".untranslated")).hasSize(1);
        assertThat(page.select("article[lang=en][dir=ltr] h1").text()).isEqualTo("Kettle");
        assertThat(page.expectFirst("link[rel=canonical]").attr("href")).isEqualTo("https://example.org/k/");
        assertThat(site.document("de/index.html").select(".untranslated")).isEmpty();
        assertThat(site.document("de/index.html").select("link[hreflang]").eachAttr("href"))
                .containsExactly("https://example.org/k/", "https://example.org/k/de/");
        assertThat(site.read("sitemap.xml"))
                .contains(
                        "<loc>https://example.org/k/de/</loc><xhtml:link rel=\"alternate\" hreflang=\"en\" href=\"https://example.org/k/\"/>")
                .doesNotContain("de/guide/care.html");
    }

    @Test
    void filesAreSharedUnlessATranslationHasItsOwn() {
        site.settings(
                        "languages: [de, fr]\ntheme: {logo: logo.svg}\nnav: [index.md, guide/care.md, Cup: cup.svg]\nplugins: [github-pages]")
                .file("logo.svg", "<svg/>");
        site.page("cup.fr.svg", "<svg id='fr'/>")
                .page("app.de.js", "")
                .page("index.de.md", "$$x$$")
                .buildCleanly();

        Set<String> files = site.snapshot().keySet();
        assertThat(files).contains("fr/cup.svg", "app.de.js", "anymark/katex/katex.js", ".nojekyll");
        assertThat(files)
                .noneMatch(file ->
                        file.matches("(de|fr)/(theme/.*|logo.svg|anymark/katex/.*|.nojekyll)|de/cup.svg|cup.fr.svg"));
        assertThat(site.read("de/anymark/navigation.js")).contains("\"../cup.svg\"");
        for (String page : List.of("de/index.html", "de/guide/care.html", "fr/guide/care.html")) {
            for (String url : site.document(page).select("[src], [href]:not([href^=#], [href^=data:])").stream()
                    .map(link -> link.attr("src") + link.attr("href"))
                    .toList()) {
                assertThat(site.output()
                                .resolve(page)
                                .resolveSibling(url.replaceAll("[?#].*", ""))
                                .normalize())
                        .exists();
            }
        }
        assertThat(site.read("de/404.html")).contains("href=\"/de/index.html\"><img src=\"/logo.svg\"");
    }

    @Test
    void aLinkMayNameALanguage() {
        site.page("index.md", "[a](index.de.md) [b](de/) [c](/k/ar/index.html)")
                .page("de/index.md", "[a](../cup.svg) [b](../index.en.md) [c](../guide/care.md)")
                .buildCleanly();

        assertThat(site.links("index.html")).containsExactly("de/index.html", "de/index.html", "ar/index.html");
        assertThat(site.links("de/index.html")).containsExactly("../cup.svg", "../index.html", "guide/care.html");
        assertThat(site.links("ar/index.html")).containsExactly("../de/index.html", "../de/index.html", "index.html");
    }

    @Test
    void theOriginalMayHaveAFolderTooAndAnIncludeFallsBackToIt(@TempDir Path folder) {
        site = new TestSite(folder)
                .settings("languages: [de]")
                .page("logo.svg", "")
                .page("en/part.txt", "Shared");
        site.page("en/index.md", "![](../logo.svg)")
                .page("de/index.md", "{{#include part.txt}}")
                .page("de/impressum.md", "# Impressum")
                .buildCleanly();

        assertThat(site.article("index.html").expectFirst("img").attr("src")).isEqualTo("logo.svg");
        assertThat(site.article("de/index.html").text()).endsWith("Shared");
        assertThat(site.document("de/impressum.html").select(".header-menu a").eachAttr("href"))
                .containsExactly("../index.html", "impressum.html");
        assertThat(site.published()).doesNotContain("impressum.html", "en/index.html");
    }

    @Test
    void whatIsKeptOutOfTheOriginalIsKeptOutOfItsTranslations() {
        site.settings("languages: [de]\nexclude: [/secret.md]\ndrafts: [/plan.md]");
        for (String name : List.of("secret", "plan", "soon")) {
            site.page(name + ".md", name.equals("soon") ? "---\ndraft: true\n---\n" : "")
                    .page(name + ".de.md", "Geheim");
        }
        site.page("index.de.md", "---\ndraft: true\n---\nGeheim").buildCleanly();

        assertThat(site.snapshot().values()).noneMatch(text -> text.contains("Geheim"));
        assertThat(site.document("de/index.html").select(".untranslated")).hasSize(1);
    }

    @Test
    void aTranslationMayHaveSettingsOfItsOwn() {
        site.settings("""
                title: Kettle
                theme: {footer: Ours, accent: teal}
                nav: [Start: index.md, Guide: [guide/care.md]]
                languages:
                  - de: {name: Auf Deutsch, title: Kocher, labels: {Guide: Anleitung}, theme: {footer: Unser}}
                """).buildCleanly();

        Document page = site.document("de/guide/care.html");
        assertThat(page.select(".brand, .header-menu summary, .breadcrumbs, .site-footer")
                        .eachText())
                .containsExactly("Kocher", "Auf Deutsch", "Anleitung", "Unser");
        assertThat(page.select("style").html()).contains("teal");
    }

    @Test
    void eachLanguageHasItsOwnWords() {
        site.file("theme/words.yml", "next: Onward\nprevious: Back\nown: Mine")
                .file("theme/words.de.yml", "next: Vorwärts");
        site.file("theme/page.peb", "{{ words.next }} {{ words.previous }} {{ words.own }}")
                .buildCleanly();

        assertThat(site.read("index.html")).startsWith("Onward Back Mine");
        assertThat(site.read("de/index.html")).startsWith("Vorwärts Zurück Mine");
        assertThat(site.output().resolve("theme/words.de.yml")).doesNotExist();
    }

    @Test
    void theManualsExamplesWork(@TempDir Path folder) {
        site = new ManualSection("publishing/translations.md", "Add a language")
                .writeTo(new TestSite(folder))
                .buildCleanly();
        assertThat(site.links("de/index.html")).containsExactly("care.html#reinigen");

        new ManualSection("publishing/translations.md", "Translate the settings")
                .writeTo(site)
                .buildCleanly();
        assertThat(site.document("de/care.html").text()).contains("Wasserkocher", "Anleitung", "Köln");
    }

    @Test
    void mistakesAreReportedOnceAtTheirPlace() {
        site.page("index.md", "[a](nothing.md)");
        assertThat(site.problem()).startsWith("content/index.md:1:1");

        site.page("index.md", "").page("index.de.md", "").page("de/index.md", "");
        assertThat(site.problem()).contains("are both index.md in one language");

        assertThat(site.settings("languages: [de, German]").problem())
                .startsWith("site.yml:1:17: error: 'languages' is 'German'");
        assertThat(site.settings("languages: [de, DE]").problem()).contains("listed twice");
    }

    @Test
    void aSnapshotParsesOnlyTheLanguagesThatAreAskedForAndOnlyWhatChanged() {
        site.page("index.de.md", "# Eins");
        List<String> parsed = new CopyOnWriteArrayList<>();
        PagePlugin counter = events -> events.registerForEvent(
                BeforeParsePage.class,
                event -> parsed.add(event.site().language() + ":" + event.page().path()));
        try (SiteSession session = site.builder().plugin(counter).open()) {
            session.check();
            parsed.clear();
            site.page("index.de.md", "# Zwei").page("guide/care.md", "# Care\n\n## Cleaning\n\n## Filter");
            session.filesChanged(List.of(
                    site.folder().resolve("content/index.de.md"), site.folder().resolve("content/guide/care.md")));
            try (SiteSnapshot snapshot = session.snapshot()) {
                assertThat(snapshot.file("de/index.html")
                                .flatMap(OutputFile::page)
                                .map(Page::title))
                        .contains("Zwei");
                assertThat(parsed).containsExactlyInAnyOrder("en:guide/care.md", "de:guide/care.md", "de:index.md");
            }
        }
    }
}
