package org.anymark.theme;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.anymark.site.ManualSection;
import org.anymark.site.TestSite;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The announcement, the tabs and the icons around a page, as far as they show without a browser. */
class HeaderTest {
    private TestSite site;

    @BeforeEach
    void start(@TempDir Path folder) {
        site = new TestSite(folder)
                .page("index.md", "# Home")
                .page("guide/upgrade.md", "---\nicon: material/update\n---\n# Upgrade\n## Steps")
                .page("shop/index.md", "# Shop")
                .page("shop/pots.md", "# Pots");
    }

    @ParameterizedTest
    @ValueSource(strings = {"default", "plain"})
    void theAnnouncementIsMarkupWhoseLinksWorkFromEveryPage(String theme) {
        site.settings(
                        "theme:\n  name: " + theme
                                + "\n  announce: ':material-star: **2** < 3: [](guide/upgrade.md#steps), [[Pots]], [home](index.md)'")
                .buildCleanly();
        Element bar = site.document("shop/index.html").expectFirst(".site-announcement");
        assertThat(bar.text()).isEqualTo("2 < 3: Steps, Pots, home");
        assertThat(bar.select("strong, svg")).hasSize(2);
        assertThat(bar.select("a").eachAttr("href"))
                .containsExactly("../guide/upgrade.html#steps", "pots.html", "../index.html");
        assertThat(site.document("guide/upgrade.html")
                        .select(".site-announcement a")
                        .attr("href"))
                .isEqualTo("upgrade.html#steps");
    }

    @Test
    void aMistakeInTheAnnouncementIsReportedOnceAtItsSetting() {
        site.settings("theme:\n  announce: See [this](guide/upgrad.md) and [that](index.md#no).");
        assertThat(site.check())
                .allMatch(line -> line.startsWith("site.yml:2:13:"))
                .satisfiesExactlyInAnyOrder(
                        page -> assertThat(page).endsWith("did you mean 'guide/upgrade.md'? [missing-page]"),
                        anchor -> assertThat(anchor).endsWith("[missing-anchor]"));
    }

    @Test
    void whatTheAnnouncementCannotShowIsReported() {
        site.settings("theme:\n  announce: 'Now :badge[Beta] :material-kettel:'");
        assertThat(site.check())
                .allMatch(line -> line.startsWith("site.yml:2:13: warning:"))
                .satisfiesExactlyInAnyOrder(
                        badge -> assertThat(badge).contains("'badge' is not applied"),
                        icon -> assertThat(icon).contains("did you mean 'material-kettle'?"));
    }

    @Test
    void aSafeBuildCleansTheAnnouncement() {
        site.settings("theme:\n  announce: <b onclick='go()'>New</b><script>go()</script> [x](javascript:go())");
        assertThat(site.builder().safe(true).build().succeeded()).isTrue();
        assertThat(site.document("index.html").expectFirst(".site-announcement").html())
                .contains("<b>New</b>")
                .doesNotContain("go(");
    }

    @Test
    void eachTabLeadsToTheFirstPageOfItsSectionAndOnlyThatSectionIsOpen() {
        site.settings("""
                theme: {tabs: true}
                nav:
                  - index.md
                  - Guide: [guide/upgrade.md]
                  - ---
                  - shop/
                  - Forum: https://example.org/forum
                  - Friends: [Tea: https://example.org/tea]
                unlisted: [guide/index.md]
                """).buildCleanly();
        Document page = site.document("shop/pots.html");
        assertThat(page.select(".site-tabs a").eachAttr("href"))
                .containsExactly("../index.html", "../guide/upgrade.html", "index.html", "https://example.org/forum");
        assertThat(page.select(".site-tabs [aria-current]").text()).isEqualTo("Shop");
        assertThat(page.select(".site-nav li li").eachText()).containsExactly("Pots", "Tea");
    }

    @Test
    void tabsAndIconsDoNotMakeAPageGrowWithTheSite() {
        site.settings("theme: {tabs: true}");
        for (int n = 1; n <= 400; n++) {
            site.page("page-" + n + ".md", "---\nicon: material/kettle\n---\n# Page " + n);
        }
        Document page = site.buildCleanly().document("page-200.html");
        assertThat(page.select(".site-tabs a").eachText())
                .hasSize(22)
                .startsWith("…", "Page 190")
                .endsWith("Page 209", "…");
        assertThat(page.select(".site-tabs a").last().attr("href")).isEqualTo("page-210.html");
        assertThat(page.select(".site-nav li")).hasSizeLessThan(110);
    }

    @ParameterizedTest
    @ValueSource(strings = {"default", "plain"})
    void aPagesIconStandsBeforeItsEntry(String theme) {
        site.settings("theme: " + theme)
                .file(
                        "theme/icons/pot.svg",
                        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 2 2'><circle r='2'/></svg>")
                .page("shop/pots.md", "---\nicon: pot\n---\n# Pots")
                .buildCleanly();
        assertThat(site.document("index.html")
                        .select("nav li > a:has(> .icon > svg)")
                        .eachText())
                .containsExactly("Upgrade", "Pots");
    }

    @ParameterizedTest
    @ValueSource(strings = {"default", "plain"})
    void theLogoMayBeAnIcon(String theme) {
        site.settings("theme: {name: " + theme + ", logo: material/kettle}").buildCleanly();
        assertThat(site.document("index.html").select(".brand :is(img, svg)"))
                .map(Element::tagName)
                .containsExactly("svg");
        site.settings("theme: {name: " + theme + ", logo: material/kettle.svg}")
                .page("material/kettle.svg", "<svg/>")
                .buildCleanly();
        assertThat(site.document("index.html").select(".brand :is(img, svg)"))
                .map(Element::tagName)
                .containsExactly("img");
    }

    @Test
    void anUnknownIconOfAShippedSetIsReportedAtItsLine() {
        assertThat(site.page("a.md", "---\nicon: material/kettel\n---").problem())
                .startsWith("content/a.md:2:7: warning:")
                .contains("did you mean 'material-kettle'?");
    }

    @Test
    void anAddressAloneGetsTheNameAndLogoOfItsService() {
        site.settings("""
                theme:
                  links:
                    - GitHub: https://github.com/example
                    - https://www.GitHub.com/example
                    - https://example.slack.com/
                    - mailto:tea@example.org
                    - https://forum.example.org/tea
                    - {title: Shop, url: shop/index.md, icon: material/cart}
                """).buildCleanly();
        assertThat(site.document("index.html").select(".site-links a"))
                .map(link -> link.text() + " " + link.select(".icon").attr("data-icon"))
                .containsExactly(
                        "GitHub ",
                        "GitHub fontawesome-brands-github",
                        "Slack fontawesome-brands-slack",
                        "tea@example.org material-email",
                        "forum.example.org ",
                        "Shop material-cart");
    }

    @Test
    void everyServiceThatTheManualListsHasItsLogo() {
        List<String> hosts =
                new ManualSection("customising/appearance.md", "Link to GitHub, Slack and others").column(2);
        site.settings("theme:\n  links:\n    - https://" + String.join("\n    - https://", hosts))
                .buildCleanly();
        assertThat(site.document("index.html").select(".site-links .icon-link svg"))
                .hasSameSizeAs(hosts);
    }

    @Test
    void withoutTheIconsPluginLinksShowTheirNames() {
        site.settings("plugins: [icons: false]\ntheme: {links: ['https://github.com/example']}")
                .buildCleanly();
        Document page = site.document("index.html");
        assertThat(page.select("svg, .icon-link")).isEmpty();
        assertThat(page.select(".site-links a").text()).isEqualTo("GitHub");
    }

    @Test
    void materialsTabsSocialLinksAndFrontMatterCarryOver() {
        site.file("mkdocs.yml", """
                site_name: Kettle
                docs_dir: content
                theme: {name: material, features: [navigation.tabs, content.code.annotate]}
                extra:
                  social:
                    - {icon: fontawesome/brands/mastodon, link: 'https://example.org/@kettle', name: Kettle on Mastodon}
                    - {icon: own/logo, link: 'https://gitlab.com/example'}
                """)
                .page("index.md", "---\nhide: [navigation]\n---\n```python\nboil() # (1)\n```\n\n1. Hot.")
                .buildCleanly();
        Document page = site.document("index.html");
        assertThat(page.body().classNames()).containsExactly("hides-navigation");
        assertThat(page.select(".site-tabs")).hasSize(1);
        assertThat(page.select(".icon-link").eachText()).containsExactly("Kettle on Mastodon", "GitLab");
        assertThat(page.select(".annotation-marker")).hasSize(1);
        assertThat(site.document("guide/upgrade/index.html").select(".site-nav [aria-current] svg"))
                .hasSize(1);
    }
}
