package org.anymark.theme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.list;

import java.util.List;
import org.anymark.site.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.support.ui.Select;

/** Pictures, diagrams and tables in the scheme that the reader chose, and on paper. */
class SchemeAndPrintTest extends InBrowser {
    private static final int PAPER_WIDTH = 700;

    @Override
    void write(TestSite site) {
        site.page("lines.md", "| Values |\n|---|\n| " + "one_of_the_values<br>".repeat(9) + " |");
        String image = "<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'/>";
        site.page("light.svg", image).page("dark.svg", image).page("index.md", """
                # Home

                <picture>
                <source media="(min-width: 1px) and (prefers-color-scheme:dark)" srcset="dark.svg">
                <img src="light.svg" alt="A kettle">
                </picture>
                """);
        site.page("diagram.md", "# Diagram\n\n```mermaid\ngraph LR\nLeaves --> Pot\n```");
        site.page("tables.md", "# Tables\n\n" + table(7) + table(24));
    }

    private static String table(int columns) {
        return "| Head ".repeat(columns) + "|\n" + "|---".repeat(columns) + "|\n"
                + "| `maxIdleSeconds` ".repeat(columns) + "|\n\n";
    }

    @Test
    void aPictureFollowsTheSwitchAndOtherwiseTheSystem() {
        open("index.html");
        choose("dark");
        awaitPicture("dark.svg");
        open("index.html");
        awaitPicture("dark.svg");

        browser.prefer("dark");
        choose("light");
        awaitPicture("light.svg");
        choose("system");
        awaitPicture("dark.svg");
    }

    @Test
    void aDiagramIsPrintedInLightColours() {
        open("diagram.html");
        String light = style(".diagram .node rect", "fill");
        choose("dark");
        browser.find(".print-copy");
        assertThat(visibleFills()).isNotEmpty().doesNotContain(light);

        browser.emulate("print", "light");

        assertThat(visibleFills()).containsExactly(light, light);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aWideTableFitsThePaper(boolean withScripts) {
        if (!withScripts) {
            browser.withoutJavaScript();
        }
        open("tables.html").emulate("print", "light").resize(PAPER_WIDTH, 900);

        assertThat(valueOf("[...document.querySelectorAll('td')].map(cell => cell.getBoundingClientRect().right)"))
                .asInstanceOf(list(Number.class))
                .hasSize(31)
                .allMatch(right -> right.doubleValue() <= PAPER_WIDTH);
    }

    @Test
    void linesInACellDoNotCountAsOneWord() {
        open("lines.html").emulate("print", "light");
        assertThat(style("table", "zoom")).isEqualTo("1");
    }

    private List<String> visibleFills() {
        String fills = (String) valueOf("""
                [...document.querySelectorAll('.diagram .node > rect')]
                  .filter(box => box.getBoundingClientRect().width).map(box => getComputedStyle(box).fill).join('\\n')
                """);
        return fills.lines().toList();
    }

    private void choose(String scheme) {
        new Select(browser.find(".scheme-switch select")).selectByValue(scheme);
    }

    private void awaitPicture(String file) {
        browser.await("document.querySelector('picture img').currentSrc.endsWith('" + file + "')");
    }
}
