package org.anymark.site.templates;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.Collectors;
import org.anymark.site.ManualSection;
import org.anymark.site.TestSite;
import org.anymark.site.event.BeforeRenderPage;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ThemesTest {
    private TestSite site;

    @BeforeEach
    void createSite(@TempDir Path folder) {
        site = new TestSite(folder).page("index.md", "# Home").page("guide/a.md", "# A\n\n## Part");
    }

    @ParameterizedTest
    @ValueSource(strings = {"default", "plain"})
    void theManualsSettingsApply(String theme) throws IOException {
        new ManualSection("customising/themes.md", "Choose a theme")
                .writeTo(site)
                .page("changes.md", "")
                .page("logo.svg", "")
                .page("extra.js", "")
                .file("extra.css", "p {}");
        site.settings(Files.readString(site.folder().resolve("site.yml")).replace("plain", theme))
                .buildCleanly();
        Document page = site.document("guide/a.html");
        assertThat(page.select(
                        "img[src='../logo.svg'], link[rel=icon][href='../logo.svg'], script[src^='../extra.js?']"))
                .hasSize(3);
        assertThat(page.select("link[rel=stylesheet]").last().attr("href")).startsWith("../extra.css?");
        assertThat(page.select("header a").eachAttr("href")).contains("../changes.html", "https://example.org/forum");
        assertThat(page.select("footer").text()).contains("© Acme");
        assertThat(page.head().html()).contains("#0b7285");
        assertThat(site.read("extra.css")).isEqualTo("p {}");
    }

    @Test
    void aMissingFileOrLinkInTheSettingsIsReported() {
        site.page("logo.svg", "")
                .settings("theme:\n  logo: lgo.svg\n  links: [Guide: guide/b.md, Part: guide/a.md#prt]");
        assertThat(site.check())
                .satisfiesExactly(
                        line -> assertThat(line)
                                .startsWith("site.yml:2:9: error: ")
                                .contains("did you mean 'logo.svg'?"),
                        line -> assertThat(line)
                                .startsWith("site.yml:3:18: warning: ")
                                .contains("'guide/b.md'"),
                        line -> assertThat(line)
                                .startsWith("site.yml:3:36: warning: ")
                                .contains("did you mean '#part'?"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"default", "plain"})
    void theManualsOverrideChangesOneBlock(String theme) {
        new ManualSection("customising/themes.md", "Change one part")
                .writeTo(site)
                .settings("theme: {name: " + theme + ", footer: Mine}")
                .buildCleanly();
        assertThat(site.document("guide/a.html").select("footer").text()).contains("Mine Home: A");
        assertThat(site.document("404.html").select("footer").text()).contains("Mine Home:");
    }

    @ParameterizedTest
    @ValueSource(strings = {"default", "plain"})
    void everyBlockOfTheManualCanBeExtended(String theme) {
        List<String> blocks = new ManualSection("reference/theme-reference.md", "Blocks of both themes").column(1);
        site.settings("theme: " + theme)
                .file(
                        "theme/page.peb",
                        "{% extends 'parent:page.peb' %}"
                                + blocks.stream()
                                        .map(name ->
                                                "{% block " + name + " %}{{ parent() }}@" + name + "@{% endblock %}")
                                        .collect(Collectors.joining()))
                .buildCleanly();
        assertThat(blocks)
                .allSatisfy(name -> assertThat(site.read("guide/a.html")).containsOnlyOnce("@" + name + "@"));
    }

    @Test
    void aFileReplacesTheThemesOwn() {
        site.settings("theme: plain")
                .file("theme/plain.css", "mine")
                .file("theme/img/new.png", "new")
                .buildCleanly();
        assertThat(TestSite.snapshot(site.output().resolve("theme")))
                .isEqualTo(Map.of("plain.css", "mine", "img/new.png", "new"));
    }

    @Test
    void theManualsWordsReplaceOnlyTheirKeys() {
        new ManualSection("customising/themes.md", "Change the words of the interface")
                .writeTo(site)
                .buildCleanly();
        assertThat(site.document("guide/index.html").text()).contains("Previous", "Read on", "Skip to content");
    }

    @Test
    void aMisspeltWordIsReportedUnlessATemplateUsesIt() {
        site.file("theme/words.yml", "next: Weiter\nprevios: Zurück");
        assertThat(site.problem()).startsWith("theme/words.yml:2:1: warning: ").contains("did you mean 'previous'?");
        site.file("theme/page.peb", "{{ words.previos }}").buildCleanly();
    }

    @Test
    void frontMatterPicksATemplate() {
        new ManualSection("customising/themes.md", "A template for one page")
                .writeTo(site)
                .buildCleanly();
        assertThat(site.article("index.html").select("h1, .tagline").eachText())
                .containsExactly("Acme", "Fast & small");
        assertThat(site.page("index.md", "---\ntemplate: landng\n---\n").problem())
                .startsWith("content/index.md:2:11: error: ")
                .contains("did you mean 'landing.peb'?");
    }

    @Test
    void theManualsThemeWorksFromAFolderAndAJar() {
        SortedMap<String, String> fromFolder = new ManualSection("customising/themes.md", "Write a whole theme")
                .writeTo(site)
                .buildCleanly()
                .snapshot();
        assertThat(site.document("guide/a.html").select("link[rel=stylesheet]").eachAttr("href"))
                .map(address -> address.substring(0, address.indexOf('?')))
                .containsExactly("../theme/plain.css", "../theme/paper.css");
        site.jar("paper.jar", site.folder().resolve("themes/paper")).settings("theme: paper.jar");
        assertThat(site.buildCleanly().snapshot()).isEqualTo(fromFolder);
    }

    @Test
    void eachLayerExtendsTheOneBelow() {
        String extension = "{%% extends 'parent:page.peb' %%}{%% block b %%}{{ parent() }} %s{%% endblock %%}";
        site.settings("theme: t/child")
                .file("t/base/page.peb", "{% block b %}base{% endblock %}")
                .file("t/child/theme.yml", "parent: base\nbundles: {all.css: [a.css, b.css]}")
                .file("t/base/a.css", "a")
                .file("t/child/b.css", "b")
                .file("theme/b.css", "mine")
                .file("t/child/page.peb", extension.formatted("child"))
                .file("theme/page.peb", extension.formatted("site"))
                .buildCleanly();
        assertThat(site.read("index.html")).isEqualTo("base child site");
        assertThat(TestSite.snapshot(site.output().resolve("theme"))).isEqualTo(Map.of("all.css", "a\nmine\n"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            parent: mine   | its own ancestor
            parent: plian  | did you mean 'plain'?
            parnet: plain  | did you mean 'parent'?
            description: x | has no page.peb
            """)
    void aMistakeInAThemeIsExplained(String descriptor, String explanation) {
        assertThat(site.settings("theme: mine")
                        .file("mine/theme.yml", descriptor)
                        .problem())
                .startsWith("mine")
                .contains(explanation);
    }

    @ParameterizedTest
    @ValueSource(strings = {"default", "plain"})
    void usersTextStaysText(String theme) {
        String text = "\"'></title></style></script><blink>";
        String quoted = "'" + text.replace("'", "''") + "'";
        site.settings("title: %1$s\ndescription: %1$s\ntheme: {name: %2$s, footer: %1$s, links: [%1$s: index.md]}"
                        .formatted(quoted, theme))
                .file("theme/words.yml", "note: %1$s\nnext: %1$s".formatted(quoted))
                .page("guide/index.md", "---\ntitle: %1$s\ndescription: %1$s\n---\n## `%2$s`".formatted(quoted, text))
                .buildCleanly();
        for (String page : List.of("index.html", "guide/index.html", "guide/a.html", "404.html")) {
            assertThat(site.document(page).select("blink")).isEmpty();
            assertThat(site.document(page).title()).contains(text);
        }
    }

    @Test
    void aCommentOrTextInATemplateGivesAKeyNoMeaningOfItsOwn() {
        site.page("index.md", "---\nhero: {title: Boils}\n---\n").file("theme/page.peb", """
                {% extends "parent:page.peb" %}
                {# We once used page.meta.hero here. #}
                {% block footer %}See page.meta.hero in the manual.{% endblock %}
                """);
        assertThat(site.buildCleanly()
                        .article("index.html")
                        .select(".page-hero h1")
                        .text())
                .isEqualTo("Boils");
    }

    @Test
    void aStyleSheetBesideTheSettingsBringsTheFilesThatItNames() {
        site.settings("theme: {css: [look/brand.css]}")
                .file("look/brand.css", "@import 'more.css'; a { background: url(../.env), url(gone.png), url(#a) }")
                .file("look/more.css", "@import 'brand.css'; @font-face { src: url(\"../fonts/a%20b.woff2?v=1\") }")
                .file("fonts/a b.woff2", "")
                .file("fonts/unused.woff2", "")
                .file(".env", "")
                .buildCleanly();
        assertThat(site.published())
                .filteredOn(path -> !path.endsWith(".html"))
                .containsExactly("fonts/a b.woff2", "look/brand.css", "look/more.css");
    }

    @ParameterizedTest
    @ValueSource(strings = {"default", "plain"})
    void aPluginsVariablesDoNotSteerAShippedTheme(String theme) {
        String without = site.settings("theme: " + theme).buildCleanly().read("index.html");
        site.buildCleanly(events -> events.registerForEvent(
                BeforeRenderPage.class,
                event -> List.of("languages", "untranslated", "print")
                        .forEach(name -> event.setVariable(name, List.of("Java")))));
        assertThat(site.read("index.html")).isEqualTo(without);
    }
}
