package org.anymark.site.icons;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.anymark.site.SiteSession;
import org.anymark.site.TestSite;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IconsTest {
    private static final String KETTLE =
            "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 2 2'><circle r='1'/></svg>";

    @TempDir
    Path folder;

    private TestSite site() {
        return new TestSite(folder);
    }

    private Element articleOf(String dialect, String markup) {
        return site().settings("dialect: " + dialect)
                .page("index.md", markup)
                .buildCleanly()
                .article("index.html");
    }

    @ParameterizedTest
    @ValueSource(strings = {"anymark", "mkdocs"})
    void eachSetIsDrawnOutsideCode(String dialect) {
        Element article = articleOf(dialect, """
                Some :material-check: :fontawesome-solid-house::fontawesome-regular-bell: :fontawesome-brands-java:
                :simple-kotlin: :simple-linkedin: :octicons-tag-24: :octicons-heart-fill-16: and `:material-cog:`
                """);

        assertThat(article.select("span.icon > svg[aria-hidden=true] > path[d]"))
                .hasSize(8);
        assertThat(article.select("[aria-label]")).isEmpty();
        assertThat(article.text()).endsWith("Some and :material-cog:");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gfm", "commonmark"})
    void otherDialectsHaveNoIcons(String dialect) {
        site().file("theme/icons/kettle.svg", KETTLE);

        assertThat(articleOf(dialect, ":material-cog: :kettle:").html()).contains("<p>:material-cog: :kettle:</p>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"anymark", "mkdocs"})
    void anIconWithoutWordsBesideItHasALabel(String dialect) {
        Element article = articleOf(dialect, """
                | a | b | c |
                |---|---|---|
                | :material-truck-outline: | **:octicons-star-24:** :material-check: | :material-cog: set |

                :material-home: [Home](index.md) and [:simple-github:](https://example.org) and
                :material-lock:{ .lg .middle title="Needs a key" } here
                """);

        assertThat(article.select("span.icon[role=img]").eachAttr("aria-label"))
                .containsExactly("truck", "star", "check", "github", "Needs a key");
        assertThat(article.select(".lg.middle[title] > svg")).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"anymark, material-cog-set-up", "mkdocs, set-up"})
    void aHeadersIconIsInNoTitleAndChangesNoId(String dialect, String id) {
        Element article = articleOf(
                dialect, "# :material-tea: Brewing\n\n[TOC]\n\n## :material-cog: Set up\n\n## :material-home:");

        assertThat(article.expectFirst("h2:has(svg)").id()).isEqualTo(id);
        assertThat(article.select(".toc a").eachText()).containsExactly("Set up", "home");
        assertThat(site().document("index.html").title()).startsWith("Brewing");
        site().snapshot().forEach((path, text) -> {
            if (path.contains("search")) {
                assertThat(text).doesNotContain(":material-");
            }
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"anymark", "mkdocs"})
    void anUnknownNameStaysTextAndGetsTheNearest(String dialect) {
        TestSite site = site().settings("dialect: " + dialect).page("index.md", """
                `:material-acount:` is
                no :material-acount:, :fontawesome-solid-github:,
                :octicons-rokcet-24: or :simple-qqqqq:
                """);

        assertThat(site.build())
                .containsExactly(
                        "content/index.md:2:4: warning: there is no icon 'material-acount'; did you mean 'material-account'? [unknown-icon]",
                        "content/index.md:2:23: warning: there is no icon 'fontawesome-solid-github'; did you mean 'fontawesome-brands-github'? [unknown-icon]",
                        "content/index.md:3:1: warning: there is no icon 'octicons-rokcet-24'; did you mean 'octicons-rocket-24'? [unknown-icon]",
                        "content/index.md:3:25: warning: there is no icon 'simple-qqqqq' [unknown-icon]");
        assertThat(site.article("index.html").text()).contains("no :material-acount:, :fontawesome-solid-github:,");
    }

    @Test
    void coordinatesAndTaskPathsAreNoIcons() {
        String text =
                "Add org.acme:simple-xml:2.7 or org.acme:simple-xml: and run :simple-app:build at 10:30:00 :smile:";

        assertThat(articleOf("anymark", text).html()).contains("<p>" + text + "</p>");
    }

    @Test
    void everyOcticonHasItsMatch() throws IOException {
        List<String> names = Files.readAllLines(
                        Path.of("src/plugins/main/resources/org/anymark/plugins/internal/icons/octicons.txt"))
                .stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> ":octicons-" + line.substring(0, line.indexOf(' ')) + "-16:")
                .toList();

        assertThat(articleOf("mkdocs", String.join(" ", names)).select("svg")).hasSameSizeAs(names);
    }

    @Test
    void onlyAPageWithAnIconLoadsTheStyleSheet() {
        TestSite site = site().page("index.md", "Plain").buildCleanly();
        assertThat(site.snapshot()).doesNotContainKey("anymark/icons.css");

        site.page("a.md", ":material-cog:").buildCleanly();
        assertThat(site.read("a.html")).contains("anymark/icons.css");
        assertThat(site.read("index.html")).doesNotContain("anymark/icons.css");
    }

    @ParameterizedTest
    @ValueSource(strings = {"anymark", "mkdocs"})
    void aFileInTheThemeIsAnIcon(String dialect) {
        site().file("theme/icons/kettle.svg", ("<?xml version='1.0'?>\r\n<!-- saved -->\r\n" + KETTLE).getBytes(UTF_16))
                .file("theme/icons/brands/Acme.svg", "<svg width='8px' height='4'><title>Acme</title><rect/></svg>")
                .file("theme/icons/material/cog.svg", KETTLE);
        Element article = articleOf(dialect, """
                Use :kettle:{ .lg } :brands-Acme: :material-cog: :saucepot: <span class="icon" data-icon="kettle">typed</span>
                """);

        assertThat(article.select("svg[fill=currentColor] > circle")).hasSize(2);
        assertThat(article.select(".lg circle")).hasSize(1);
        assertThat(article.select("svg[viewBox='0 0 8 4'][width=1em] > rect")).hasSize(1);
        assertThat(article.text()).endsWith("Use :saucepot: typed");
    }

    @Test
    void theIdsAndRulesOfAnIconStayInsideIt() {
        site().file("theme/icons/logo.svg", """
                <svg viewBox="0 0 2 2"><style>.a { fill: red }</style><linearGradient id="g"/><rect fill="url(#g)"/></svg>
                """);
        Element article = articleOf("anymark", ":logo: and :logo:");

        assertThat(article.select("svg [id]").eachAttr("id")).hasSize(2).doesNotHaveDuplicates();
        for (Element svg : article.select("svg")) {
            assertThat(svg.expectFirst("rect").attr("fill"))
                    .isEqualTo("url(#" + svg.expectFirst("[id]").id() + ")");
        }
        assertThat(site().read("index.html")).contains("<style>[data-icon=\"logo\"] {.a { fill: red }}</style>");
    }

    @Test
    void aFileThatIsNoSvgIsReported() {
        TestSite site = site().page("index.md", "Hello").file("theme/icons/kettle.svg", "Not found");

        assertThat(site.problem()).startsWith("theme/icons/kettle.svg:1:1: warning: this is not used as an icon");
    }

    @Test
    void aSafeBuildDrawsOnlyShapes() {
        TestSite site = site().page("index.md", "A :kettle: and :material-cog:").file("theme/icons/kettle.svg", """
                <svg viewBox="0 0 2 2" onload="run()" style="position: fixed"><script>run()</script><style>* {}</style>
                <a href="javascript:run()"><rect/></a><image href="photo.png"/><use href="other.svg#a"/>
                <text><![CDATA[<img src=photo.png>]]></text>
                <circle r="1" onclick="run()" style="fill: #c00; stroke: url(other.svg#a)"/></svg>
                """);

        assertThat(site.lines(site.builder().safe(true).build())).isEmpty();
        Element article = site.article("index.html");
        assertThat(article.select("[data-icon=material-cog] path")).hasSize(1);
        assertThat(article.select("circle[r=1]").attr("fill")).isEqualTo("#c00");
        assertThat(article.html()).doesNotContain("run()", "style", "other.svg", "<image", "<img");
    }

    @Test
    void aSafeBuildReadsNoIconOutsideTheSite() {
        site().file("outside/secret.svg", KETTLE);
        TestSite site = new TestSite(folder.resolve("site"))
                .page("index.md", "A :secret:")
                .symlink("theme/icons/secret.svg", "../../../outside/secret.svg");

        assertThat(site.lines(site.builder().safe(true).build()))
                .singleElement()
                .asString()
                .contains("outside the site");
        assertThat(site.article("index.html").select("svg")).isEmpty();
    }

    @Test
    void materialsCustomIconsAreImported() {
        TestSite site = site().file("mkdocs.yml", """
                site_name: Shop
                markdown_extensions:
                  - pymdownx.emoji:
                      options: {custom_icons: [overrides/.icons, gone]}
                """)
                .file("overrides/.icons/shop/kettle.svg", KETTLE)
                .file("docs/index.md", "A :shop-kettle:");

        assertThat(site.buildCleanly().article("index.html").select("svg > circle"))
                .hasSize(1);
    }

    @Test
    void thePreviewFollowsAnIconThatIsAddedOrChanged() throws IOException {
        TestSite site = new TestSite(folder.toRealPath()).page("index.md", "A :kettle:");
        List<Path> icon = List.of(site.folder().resolve("theme/icons/kettle.svg"));
        try (SiteSession session = site.builder().open()) {
            session.build();
            for (String shape : List.of("circle", "ellipse")) {
                site.file("theme/icons/kettle.svg", KETTLE.replace("circle", shape));
                session.filesChanged(icon);
                session.build();
                assertThat(site.article("index.html").select("svg > " + shape)).hasSize(1);
            }
        }
    }
}
