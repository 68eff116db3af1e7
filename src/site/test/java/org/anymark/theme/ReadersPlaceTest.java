package org.anymark.theme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.anymark.site.TestSite;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;

/** On a phone, the text stays where the reader has it. */
class ReadersPlaceTest extends InBrowser {
    private static final String TEXT = "The kettle boils water, and the pot holds it while the leaves steep.\n\n";
    private static final String TABLE = """
            | Property | Meaning |
            |---|---|
            | `spring.datasource.hikari.maximumPoolSize` | The most connections that the pool will ever hold. |

            """;
    private static final String DIAGRAM = "```mermaid\ngraph TD\nA --> B --> C --> D --> E\n```\n\n";
    private static final String LATER = "## Later\n\n" + TEXT.repeat(20);

    /** Right before each paint, this notes the paragraphs that the reader saw elsewhere in the one before. */
    private static final String WATCH_FOR_MOVES = """
            {% extends "parent:page.peb" %}
            {% block extraHead %}<script>
            window.moved = [];
            let seen = new Map();
            const look = (changes, observer) => {
              observer.disconnect();
              const before = seen;
              seen = new Map();
              for (const text of document.querySelectorAll("article > :is(p, h2)")) {
                const { top } = text.getBoundingClientRect();
                // A page scrolls by whole pixels, so each of two looks may be off by one.
                if (Math.abs(before.get(text) - top) > 2) moved.push(`from ${before.get(text)} to ${top}`);
                if (top > 0 && top < innerHeight && text.checkVisibility({ opacityProperty: true })) seen.set(text, top);
              }
            };
            // The newest observer is the last script to run in a frame.
            const watch = () => {
              new ResizeObserver(look).observe(document.documentElement);
              requestAnimationFrame(watch);
            };
            requestAnimationFrame(watch);
            // A busy machine must not count as a slow line, on which the theme stops waiting for a drawing.
            const later = setTimeout;
            window.setTimeout = (work, millis, ...rest) => (millis === 3000 ? 0 : later(work, millis, ...rest));
            </script>{% endblock %}
            """;

    @Override
    void write(TestSite site) {
        String folds = "??? note \"Folded\"\n\n" + TEXT.repeat(10).indent(4)
                + "=== \"Short\"\n\n    Text.\n\n=== \"Long\"\n\n    ### Inside\n\n"
                + TEXT.repeat(6).indent(4);
        site.file("theme/page.peb", WATCH_FOR_MOVES)
                .page("index.md", "# Home")
                .page("folds.md", "# Folds\n\n" + folds + ("## Part\n\n" + TEXT).repeat(20) + LATER)
                .page("tables.md", "# Tables\n\n" + (TABLE + TEXT).repeat(6) + LATER)
                .page("math.md", "# Math\n\n" + ("$$\n\\frac{a}{\\sum_i b}\n$$\n\n" + TEXT).repeat(9) + LATER)
                .page("diagrams.md", "# Diagrams\n\n" + (DIAGRAM + TEXT).repeat(3) + LATER)
                .page("annotations.md", "# Notes\n\n```java\nint a; // (1)!\n```\n\n1. A note.\n\n" + TEXT + LATER)
                .page("long.md", "# Long\n\n## Brewing\n\nOolong.\n\n" + TEXT.repeat(60) + "A samovar.\n\n" + LATER);
    }

    @BeforeEach
    void takeAPhone() {
        browser.resize(390, 720);
    }

    @ParameterizedTest
    @EnumSource
    void aHeaderThatWasChosenFromTheContentsStays(From from) {
        open(from, "folds.html").find(".page-toc summary").click();
        browser.find(".page-toc [href='#later']").click();

        assertThatReloadAndBackKeep("#later", from);
    }

    @ParameterizedTest
    @EnumSource
    void anOpenedNoteAndAChosenTabStayAndSoDoesTheTextBelow(From from) {
        open(from, "folds.html#inside");
        browser.script("scrollTo(0, 0)");
        browser.find("article summary").click();
        browser.script("document.getElementById('later').scrollIntoView({ block: 'center' })");

        assertThatReloadAndBackKeep("#later", from);
        assertThat(browser.all("article details[open]")).hasSize(1);
        assertThat(isShown("#inside")).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"tables.html", "math.html", "diagrams.html", "annotations.html"})
    void whatScriptsFinishMovesNoText(String page) {
        open(page);
        settle();
        assertThat(valueOf("moved")).isEqualTo(List.of());

        open("index.html");
        open(page + "#later");
        settle();
        assertThat(edge("#later", "top")).isBetween(56.0, 120.0);
        assertThat(valueOf("moved")).isEqualTo(List.of());
        assertThatReloadAndBackKeep("#later", From.HTTP);
    }

    @ParameterizedTest
    @CsvSource({"index.html, HTTP", "index.html, DISK", "long.html, HTTP"})
    void aSearchResultShowsTheWordFarBelowItsHeader(String start, From from) {
        open(from, start).press("/").press("samovar", Keys.ENTER).find("mark.found");
        settle();

        assertThat(edge("mark.found", "top")).isBetween(56.0, 700.0);
    }

    @Test
    void aSearchResultStaysAtItsHeaderIfTheWordShowsFromThere() {
        open("index.html").press("/").press("oolong", Keys.ENTER).find("mark.found");
        settle();

        assertThat(edge("#brewing", "top")).isBetween(56.0, 120.0);
    }

    private void assertThatReloadAndBackKeep(String selector, From from) {
        settle();
        double top = edge(selector, "top");
        for (int round = 0; round < 2; round++) {
            browser.driver().navigate().refresh();
            settle();
            assertThat(edge(selector, "top")).as("after a reload").isCloseTo(top, within(2.0));
            assertThat(valueOf("moved")).isEqualTo(List.of());
        }
        open(from, "index.html").driver().navigate().back();
        settle();
        assertThat(edge(selector, "top")).as("after Back").isCloseTo(top, within(2.0));
    }

    private void settle() {
        browser.await("document.readyState === 'complete'")
                .await("!document.querySelector('.language-mermaid, .awaits-math, .awaits-diagram')")
                .script("for (let frame = 0; frame < 4; frame++) await new Promise(requestAnimationFrame)");
    }
}
