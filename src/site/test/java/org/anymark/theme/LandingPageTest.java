package org.anymark.theme;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.anymark.site.TestSite;
import org.anymark.site.event.BeforeRenderPage;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The hero and {@code hide}, as far as they show without a browser. */
class LandingPageTest {
    private static final String HERO = """
            ---
            hero:
              title: Water, <b>but</b> hot
              text: Boils in 3 < 4 minutes.
              image: pot.svg
              actions:
                - Get started: ../start.md#plug-it-in
                - Forum: https://example.org/?a=1&b="2"
                - Why: "#why"
            ---
            ## Why
            """;

    private TestSite site;

    @BeforeEach
    void start(@TempDir Path folder) {
        site = new TestSite(folder)
                .page("index.md", "# Home")
                .page("start.md", "# Start\n## Plug it in")
                .page("shop/pot.svg", "<svg/>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"default", "plain"})
    void aHeroIsTheTitleOfItsPageAndItsLinksStartThere(String theme) {
        site.settings("urls: directory\ntheme: " + theme)
                .page("shop/kettle.md", HERO)
                .buildCleanly();
        Element article = site.article("shop/kettle/index.html");
        assertThat(article.select("h1").eachText()).containsExactly("Water, <b>but</b> hot");
        assertThat(article.select(".page-hero p").first().text()).isEqualTo("Boils in 3 < 4 minutes.");
        assertThat(article.select(".page-hero img").attr("src")).isEqualTo("../pot.svg");
        assertThat(article.select(".page-hero a").eachAttr("href"))
                .containsExactly("../../start/#plug-it-in", "https://example.org/?a=1&b=\"2\"", "#why");
    }

    @Test
    void aHeroWithoutATitleHasThePages() {
        site.page("a.md", "---\ntitle: Kettle\nhero: {text: Hot.}\n---")
                .page("b.md", "---\nhero: {text: Hot.}\n---\n# Pot")
                .buildCleanly();
        assertThat(site.article("a.html").select("h1").eachText()).containsExactly("Kettle");
        assertThat(site.article("b.html").select("h1").eachText()).containsExactly("Pot");
    }

    @Test
    void brokenLinksAreReportedAtTheirLines() {
        site.page(
                "shop/index.md",
                HERO.replace("pot.svg", "pott.svg")
                        .replace("start.md", "strat.md")
                        .replace("## Why", ""));
        assertThat(site.check())
                .satisfiesExactly(
                        image -> assertThat(image)
                                .startsWith("content/shop/index.md:5:10:")
                                .endsWith("did you mean 'pot.svg'? [missing-image]"),
                        page -> assertThat(page)
                                .startsWith("content/shop/index.md:7:20:")
                                .endsWith("[missing-page]"),
                        anchor -> assertThat(anchor)
                                .startsWith("content/shop/index.md:9:12:")
                                .endsWith("[missing-anchor]"));
    }

    @Test
    void aSafeBuildRefusesALinkThatRunsAScript() {
        site.page("a.md", "---\nhero:\n  actions:\n    - Go: 'javascript:go()'\n---");
        assertThat(site.lines(site.builder().safe(true).check()))
                .singleElement()
                .asString()
                .startsWith("content/a.md:4:")
                .endsWith("[unsafe]");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "hero: images/top.png",
                "hero: true",
                "hero: [a, b]",
                "hero: {title: A, tagline: B}",
                "hero: {image: {src: a.png}}",
                "hero: {actions: [{text: A, link: /a}]}",
                "hide: true",
                "hide: {toc: true}",
                "hide: [sitemap, feedback]",
                "icon: images/rocket.png",
                "icon: 🚀",
                "icon: {name: a}",
                "icon: fa fa-home",
                "tags: {a: b}"
            })
    void aKeyWithAnotherMeaningChangesNothing(String line) {
        String without = site.page("a.md", "# A\n## B").buildCleanly().read("a.html");
        assertThat(site.page("a.md", "---\n" + line + "\n---\n# A\n## B")
                        .buildCleanly()
                        .read("a.html"))
                .isEqualTo(without);
    }

    @Test
    void aHeroThatIsNotShownSaysWhy() {
        site.page("a.md", "---\nhero: {title: A, subtitle: B}\nhide: [sidebar, feedback]\n---")
                .page("b.md", "---\nhero:\n  image: {src: a.png}\n---");
        assertThat(site.builder().check().remarks())
                .map(Object::toString)
                .satisfiesExactly(
                        hero -> assertThat(hero).contains("a.md:2:18:", "'hero' is not shown", "'subtitle'"),
                        hide -> assertThat(hide).contains("a.md:3:8:", "no part 'sidebar'", "navigation"),
                        image -> assertThat(image).contains("b.md:3:", "'hero' is not shown", "'image'"));
        site.page("b.md", "");
        site.page("a.md", "---\nhero: {titel: A}\nhide: [navigaton]\n---");
        assertThat(site.check())
                .satisfiesExactly(
                        hero -> assertThat(hero).startsWith("content/a.md:2:8:").contains("did you mean 'title'?"),
                        hide -> assertThat(hide)
                                .startsWith("content/a.md:3:8:")
                                .contains("did you mean 'navigation'?"));
    }

    @Test
    void aSiteThatDrawsItsOwnHeroGetsNoSecondOne() {
        site.page("a.md", "---\nhero: {title: Hot, image: elsewhere.png}\n---")
                .file("theme/page.peb", """
                {% extends "parent:page.peb" %}
                {% block content %}{% block hero %}{{ page.meta.hero.title | default('') }}{% endblock %}{{ parent() }}{% endblock %}
                """)
                .buildCleanly();
        assertThat(site.article("a.html").text()).isEqualTo("Hot A");
    }

    @ParameterizedTest
    @ValueSource(strings = {"default", "plain"})
    void tagsThatASitesOwnPluginSetsAreLeftToItsTemplates(String theme) {
        site.settings("theme: " + theme);
        for (Object tags : List.of("a, b", List.of(), List.of("a"), Map.of("a", 1), List.of(Map.of("label", "a")))) {
            site.buildCleanly(events ->
                    events.registerForEvent(BeforeRenderPage.class, event -> event.setVariable("tags", tags)));
            assertThat(site.document("index.html").select(".page-tags")).isEmpty();
        }
    }

    @Test
    void theKeysCanBeTurnedOff() {
        site.settings("frontMatter: {keys: [title]}")
                .page("shop/index.md", HERO)
                .buildCleanly();
        assertThat(site.document("shop/index.html").select(".page-hero")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"default", "plain"})
    void hideLeavesOutEachPartThatItNames(String theme) {
        site.settings("theme: " + theme)
                .page("shop/a.md", "# A\n## One\n## Two")
                .page("shop/b.md", "---\nhide: [toc, path, footer]\n---\n# B\n## One\n## Two")
                .buildCleanly();
        assertThat(site.document("shop/a.html").select("nav").eachAttr("aria-label"))
                .containsExactly("Contents", "On this page", "You are here", "Previous and next page");
        assertThat(site.document("shop/b.html").select("nav").eachAttr("aria-label"))
                .containsExactly("Contents");
    }

    @ParameterizedTest
    @CsvSource({"default, theme/theme-page.css", "plain, theme/plain-parts.css"})
    void itsStylesArePublishedAndLoadedOnlyWhereTheyAreUsed(String theme, String sheet) {
        site.settings("theme: " + theme).buildCleanly();
        assertThat(site.snapshot()).doesNotContainKey(sheet);
        site.page("shop/index.md", HERO).buildCleanly();
        assertThat(site.read(sheet)).contains(".page-hero");
        assertThat(site.read("shop/index.html")).contains(sheet);
        assertThat(site.read("index.html")).doesNotContain(sheet);
    }
}
