package org.anymark.site.templates;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.anymark.site.SiteFiles;
import org.anymark.site.TestSite;
import org.anymark.site.event.AfterParsePage;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ComponentsTest {
    private TestSite site;

    @BeforeEach
    void startSite(@TempDir Path folder) {
        site = new TestSite(folder);
    }

    private void component(String name, String template) {
        site.file("theme/components/" + name + ".peb", template);
    }

    @Test
    void argumentsStayTextAndTheBodyIsMarkup() {
        component("price", "<aside title=\"{{ args.inEuros }}\">{{ label }}|{{ body }}|{{ page.title }}</aside>\n");
        site.page("index.md", "# Shop\n\n:::price[*Net*]{inEuros='5 <\"*a*\">'}\nPaid **once**.\n:::\n")
                .buildCleanly();

        Element aside = site.article("index.html").expectFirst("aside");
        assertThat(aside.attr("title")).isEqualTo("5 <\"*a*\">");
        assertThat(site.read("index.html"))
                .contains("<em>Net</em>|<p>Paid <strong>once</strong>.</p>|Shop</aside>")
                .doesNotContain("data-component");
    }

    @Test
    void componentsNestInEachOtherInListsAndInNotes() {
        component("box", "<section>{{ body }}</section>");
        component("v", "<b>{{ body }}</b>\n");
        site.page(
                        "index.md",
                        "- a\n\n  :::tip\n  ::::box\n  <div>\n\n  :::box\n  :v[x :v[y]]!\n  :::\n\n  </div>\n  ::::\n  :::\n")
                .buildCleanly();

        assertThat(site.article("index.html")
                        .select("li > .tip > section > div > section > p > b > b")
                        .text())
                .isEqualTo("y");
        assertThat(site.article("index.html").text()).endsWith("x y!");
    }

    @Test
    void aBodyBelongsToItsPage() {
        component("box", "<section>{{ body }}</section>");
        site.page("other.md", "[[Returns]] [a](index.md#here)");
        site.page(
                "index.md",
                "---\ntitle: Shop\n---\n:::box{#here}\n## Returns\n\nFill in [the form](from.md).\n\n## Refunds\n:::\n");

        assertThat(site.build()).singleElement().asString().startsWith("content/index.md:7:9: warning");
        assertThat(site.links("other.html")).containsExactly("index.html#returns", "index.html#here");
        assertThat(site.document("index.html").select("nav a[href=#returns]")).isNotEmpty();
        assertThat(site.article("index.html").select("#here")).hasSize(1);
    }

    @Test
    void anHrefIsALinkOfThePage() {
        site.page("guide/install.md", "# Install");
        site.page("guide/index.md", "# Guide\n\n::card{href=install.md}\n\n:button[Go]{href=\"instal.md\" primary}\n");

        assertThat(site.build())
                .singleElement()
                .asString()
                .startsWith("content/guide/index.md:5:1")
                .contains("install.md", "[missing-page]");
        assertThat(site.article("guide/index.html").expectFirst(".card-title a").attr("href"))
                .isEqualTo("install.html");
    }

    @ParameterizedTest
    @ValueSource(strings = {"default", "plain"})
    void eachShippedThemeHasTheSixComponents(String theme) {
        site.settings("theme: {name: " + theme + "}")
                .page("a.md", "---\ndescription: 1 < 2\n---\n# First & last")
                .page("index.md", """
                ::children

                ::::cards
                :::card[*One*]{href=a.md icon=material/home}
                Body
                :::
                ::card[Two]
                ::card{href=a.md}
                ::::

                :::steps
                1. Fill
                :::

                :badge[Beta]{kind=tip} :button[Go]{href=a.md primary}
                """)
                .buildCleanly();

        Document page = site.document("index.html");
        assertThat(page.select(".listing li").text()).isEqualTo("First & last 1 < 2");
        assertThat(page.select(".card-grid > .card-item").eachText())
                .containsExactly("One Body", "Two", "First & last");
        assertThat(page.select(".card-item svg")).hasSize(1);
        assertThat(page.select(".step-list > ol > li").text()).isEqualTo("Fill");
        assertThat(page.select(".inline-badge[data-kind=tip]").text()).isEqualTo("Beta");
        assertThat(site.read("index.html"))
                .contains("<a class=\"md-button md-button--primary\" href=\"a.html\">Go</a>");
    }

    @Test
    void anEjectedComponentReplacesTheShippedOne() throws IOException {
        site.page("index.md", ":badge[Beta]");
        Path ejected = SiteFiles.in(site.folder()).eject("components/badge.peb");
        Files.writeString(ejected, Files.readString(ejected).replace("inline-badge", "pill"));

        assertThat(site.buildCleanly().article("index.html").select(".pill").text())
                .isEqualTo("Beta");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{{ args.amount }}", "{% if body %}", "{{ 1 + }}"})
    void aMistakeNamesThePagesLineAndTheTemplates(String mistake) {
        component("price", "<b>\n" + mistake + "</b>");
        site.page("_part.md", "\n::price")
                .page("index.md", "# Shop\n\n{{#include _part.md}}\n")
                .settings("exclude: [_part.md]");

        assertThat(site.problem())
                .startsWith("theme/components/price.peb:2:1: error")
                .contains("content/_part.md:2");
    }

    @Test
    void whatTheTemplateWouldDropIsReported() {
        component("rule", "<hr>");
        site.page("index.md", "::card[A]{herf=a.md}\n\n:::rule[B]\nC\n:::\n");

        assertThat(site.check())
                .containsExactly(
                        "content/index.md:1:1: warning: the component 'card' has no argument 'herf'; did you mean 'href'? [component]",
                        "content/index.md:3:1: warning: the component 'rule' does not show a body [component]",
                        "content/index.md:3:1: warning: the component 'rule' does not show the text on its first line [component]");
    }

    @Test
    void aComponentSurvivesAPluginThatChangesTheDocument() {
        site.page("index.md", ":::card[A]{href=index.md}\nB :badge[C]\n:::\n");
        site.buildCleanly(events -> events.registerForEvent(
                AfterParsePage.class, event -> event.document().body().prependElement("hr")));

        assertThat(site.article("index.html")
                        .select("hr + .card-item .inline-badge")
                        .text())
                .isEqualTo("C");
    }

    @Test
    void anotherDialectCanAddThePattern() {
        site.page("index.md", ":badge[Beta]").settings("dialect: gfm").buildCleanly();
        assertThat(site.article("index.html").text()).endsWith(":badge[Beta]");

        site.settings("dialect: {extends: gfm, add: [colonComponent]}").buildCleanly();
        assertThat(site.article("index.html").select(".inline-badge").text()).isEqualTo("Beta");
    }

    @Test
    void aSafeBuildAppliesOnlyTheShippedTemplates() {
        component("own", "<script>alert(1)</script>{{ body }}");
        site.page("index.md", """
                :::own
                Kept :badge[Beta]
                :::

                ::card[A]{href="javascript:alert(2)"}

                <div data-component="card" data-use="1" data-arg-href="javascript:alert(3)" data-arg-title="B"></div>
                """);

        assertThat(site.lines(site.builder().safe(true).build())).isEmpty();
        assertThat(site.read("index.html")).doesNotContain("alert(");
        assertThat(site.article("index.html")
                        .select(".inline-badge, .card-title")
                        .eachText())
                .containsExactly("Beta", "A", "B");
    }

    @Test
    void aSitesOwnMacroWinsOverAnAddedFunction() {
        site.file(
                "theme/page.peb",
                "{% macro icon(name) %}[{{ name }}]{% endmacro %}{{ icon(name='x') }}{{ page.content }}");
        site.page("index.md", "::card[A]{icon=material/home}").buildCleanly();

        assertThat(site.read("index.html")).startsWith("[x]").contains("<svg");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "In jQuery, :button[disabled] finds them.",
                "So does :button[a[0]] or :button[].",
                "Take :steps[0], :card[id], :cards[1] and :children[2].",
                "::button",
                "::before",
                "::ffff",
                "::first-child",
                "::after { color: red }"
            })
    void ordinaryTextIsNoComponent(String text) {
        site.page("index.md", "# A\n\n" + text + "\n\n- " + text).buildCleanly();

        assertThat(site.article("index.html").text()).isEqualTo("A " + text + " " + text);
    }

    @Test
    void aLinkAfterTheNameOfAComponentStaysALink() {
        assertThat(site.page("index.md", "# A\n\nSee :button[this](#a).")
                        .buildCleanly()
                        .links("index.html"))
                .contains("#a");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {":button[Go]{primary}", "::button{primary}", "::childern", "::video[Demo]", "::price{amount=5}"})
    void whatIsMeantAsAComponentAndIsNoneIsReported(String text) {
        assertThat(site.page("index.md", text).problem())
                .startsWith("content/index.md:1:1: warning")
                .contains("stays text");
    }
}
