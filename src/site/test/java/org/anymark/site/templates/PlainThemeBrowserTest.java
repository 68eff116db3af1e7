package org.anymark.site.templates;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.results.Rule;
import com.deque.html.axecore.selenium.AxeBuilder;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.anymark.browser.Browser;
import org.anymark.site.ManualSection;
import org.anymark.site.TestSite;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("browser")
class PlainThemeBrowserTest {
    private static final String PAGE = """
            # Title

            Text with [a link](https://example.org/a/very/long/address/that/has/no/place/to/break/at/all) and a note.[^1]

            [^1]: The note.

            ## Code

            ```sh title="A title"
            a-command-that-is-far-too-long-for-a-phone --with-an-option=/and/a/path/that/goes/on/and/on
            ```

            !WARNING Hot.

            ??? note "Folded"
                Hidden.

            | Name | Identifier |
            |---|---|
            | [Home](../index.md) | aVeryLongIdentifierThatMakesThisTableWiderThanAnyPhoneIs |
            """;

    private TestSite site;
    private Browser browser;

    @BeforeEach
    void openPage(@TempDir Path folder) {
        site = new TestSite(folder)
                .settings("theme: plain\nrepo: https://example.org/acme\nredirects: {old/a.md: guide/a.md#title}")
                .page("index.md", "# Home")
                .page("guide/a.md", PAGE)
                .buildCleanly();
        browser = Browser.fresh().open(site.output().resolve("guide/a.html"));
    }

    private Object isShown(String selector) {
        return browser.script("return document.querySelector(arguments[0]).checkVisibility()", selector);
    }

    @ParameterizedTest
    @ValueSource(strings = {"light", "dark"})
    void aPageFitsAPhoneAndIsAccessibleWithoutAScript(String scheme) {
        browser.prefer(scheme).resize(390, 800);
        assertThat(browser.all("script")).isEmpty();
        assertThat(browser.consoleErrors()).isEmpty();
        assertThat(browser.script("return document.documentElement.scrollWidth <= innerWidth"))
                .isEqualTo(true);
        assertThat(new AxeBuilder()
                        .withTags(List.of("wcag2a", "wcag2aa", "wcag21a", "wcag21aa"))
                        .analyze(browser.driver())
                        .getViolations())
                .map(Rule::getId)
                .isEmpty();
    }

    @Test
    void printIsDarkOnWhiteWithNotesUnfoldedAndNoNavigation() {
        assertThat(List.of(isShown(".pager"), isShown("details.note p"))).containsExactly(true, false);
        browser.emulate("print", "dark");
        assertThat(List.of(isShown(".pager"), isShown(".contents"), isShown("details.note p")))
                .containsExactly(false, false, true);
        assertThat(browser.script("return getComputedStyle(document.documentElement).backgroundColor"))
                .isEqualTo("rgb(255, 255, 255)");
    }

    @Test
    void theManualListsExactlyTheVariables() {
        String variables = site.read("theme/plain.css").split("}", 2)[0];
        assertThat(Pattern.compile("--[a-z-]+").matcher(variables).results().map(found -> found.group()))
                .containsExactlyInAnyOrderElementsOf(
                        new ManualSection("reference/theme-reference.md", "Variables of the plain theme").column(1));
    }

    @Test
    void aRedirectKeepsTheReadersFragmentOrElseUsesItsOwn() {
        String old = site.output().resolve("old/a.html").toUri().toString();
        browser.open(old + "?q=1#code").await("location.href.endsWith('/guide/a.html?q=1#code')");
        browser.open(old).await("location.href.endsWith('/guide/a.html#title')");
        assertThat(browser.texts(":target")).containsExactly("Title");
    }
}
