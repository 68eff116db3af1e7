package org.anymark.theme;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.anymark.site.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

class SearchDialogTest extends InBrowser {
    private static final String TITLES = "[role=option] strong";

    @Override
    void write(TestSite site) {
        site.page("index.md", "# Home\n\n<input aria-label='Name'>")
                .page("guide/kettle.md", "# Kettle\n\nIt boils.\n\n## Descaling\n\nFill the kettle with vinegar.")
                .page("guide/markup.md", "# Tags `<img src=x>`\n\nWrite `<img src=x onerror=\"alert('\\\\')\">`.")
                .page("many.md", "# Many\n\n" + "## Teapot\n\nSome text.\n\n".repeat(25))
                .file("theme/words.yml", "searchNothing: Rien <trouvé> \"ici\"");
    }

    @ParameterizedTest
    @EnumSource
    void slashOpensItAndArrowsAndEnterLeadToASection(From from) {
        open(from, "guide/markup.html").press("/");
        type("kett");

        assertThat(browser.texts(TITLES)).containsExactly("Kettle", "Descaling");
        assertThat(browser.texts("[role=option] small")).containsExactly("Guide", "Guide / Kettle");
        assertThat(browser.texts("[role=option] span mark")).containsExactly("kettle");
        assertThat(status()).isEqualTo("Results: 2");

        browser.press(Keys.ARROW_DOWN, Keys.ARROW_DOWN, Keys.ARROW_UP, Keys.ARROW_DOWN, Keys.ENTER);
        browser.await("location.href.endsWith('guide/kettle.html#descaling')");
    }

    @Test
    void controlKOpensItEvenInAFieldWhereSlashIsTextAndEscapeReturnsThere() {
        open("index.html").find("article input").sendKeys("a/b");
        assertThat(isShown("dialog")).isFalse();

        new Actions(browser.driver())
                .keyDown(Keys.CONTROL)
                .sendKeys("k")
                .keyUp(Keys.CONTROL)
                .perform();
        type("vinegar");
        browser.press(Keys.ESCAPE);

        assertThat(isShown("dialog")).isFalse();
        assertThat(valueOf("document.activeElement.value")).isEqualTo("a/b");
    }

    @ParameterizedTest
    @EnumSource
    void thePageThatOpensMarksTheWordsUntilEscape(From from) {
        open(from, "index.html").press("/");
        type("filling kettles");
        browser.press(Keys.ENTER).find("article mark");
        assertThat(browser.texts("article mark")).containsExactly("Kettle", "Fill", "kettle");
        browser.press(Keys.ESCAPE).await("!document.querySelector('article mark')");
        assertThat(browser.texts("article p")).contains("Fill the kettle with vinegar.");
    }

    @Test
    void nothingIsLoadedUntilItOpens() {
        open("index.html");
        assertThat(server.takeRequests())
                .containsExactlyInAnyOrder("index.html", "theme/theme-base.css", "theme/theme.css", "theme/theme.js");

        browser.find(".search-button").click();
        type("vinegar");

        assertThat(server.takeRequests()).isNotEmpty().allMatch(path -> path.startsWith("anymark/search/"));
    }

    @Test
    void aResultOnThisPageClosesItEvenIfEnterComesBeforeTheAnswer() {
        open("guide/kettle.html").press("/").press("vinegar", Keys.ENTER);

        browser.await("location.hash === '#descaling' && !document.querySelector('dialog').open");
    }

    @Test
    void queriesTitlesExcerptsAndWordsStayText() {
        open("index.html").press("/");
        type("<img src=x onerror>");

        assertThat(browser.texts(TITLES)).containsExactly("Tags <img src=x>");
        assertThat(browser.texts("[role=option] span")).containsExactly("Write <img src=x onerror=\"alert('\\\\')\">.");
        assertThat(browser.all("dialog img")).isEmpty();

        browser.press(Keys.ESCAPE).press("/");
        type("(.*[\\ constructor __proto__");
        assertThat(status()).isEqualTo("Rien <trouvé> \"ici\"");
    }

    @Test
    void scrollingShowsMoreResults() {
        open("index.html").press("/");
        type("teapot");
        assertThat(browser.all(TITLES)).hasSizeBetween(8, 16);

        browser.await("all results", () -> {
            browser.script("document.querySelector('[role=listbox]').scrollTop = 1e6");
            return browser.all(TITLES).size() == 25;
        });
    }

    @Test
    void aFailedDownloadIsReportedAndTriedAgain() throws IOException {
        Path file = site.output().resolve("anymark/search/terms-0.js");
        Path away = Files.move(file, file.resolveSibling("away"));
        try {
            open("index.html").press("/");
            type("vinega");
            assertThat(status()).isEqualTo("Search could not be loaded.");
            assertThat(browser.consoleErrors()).isNotEmpty();
        } finally {
            Files.move(away, file);
        }

        type("r");
        assertThat(browser.texts(TITLES)).containsExactly("Descaling");
    }

    @Test
    void aFailedDownloadLeavesNoResultsOfTheQueryBefore() throws IOException {
        // Only a correction needs this file.
        Path file = site.output().resolve("anymark/search/words-0.js");
        Path away = Files.move(file, file.resolveSibling("away"));
        try {
            open("index.html").press("/");
            type("vinegar");
            assertThat(browser.texts(TITLES)).containsExactly("Descaling");
            type(" ketle");
            assertThat(status()).isEqualTo("Search could not be loaded.");
            assertThat(browser.consoleErrors()).isNotEmpty();
        } finally {
            Files.move(away, file);
        }

        assertThat(browser.all(TITLES)).isEmpty();
        browser.press(Keys.ENTER);
        assertThat(isShown("dialog")).isTrue();
    }

    @Test
    void itSaysWhatItHasGuessed() {
        open("index.html").press("/");
        type("vinegra");
        assertThat(status()).isEqualTo("Results for a similar spelling: 1 · Includes results for: vinegar");

        browser.press(Keys.ESCAPE).press("/");
        type("boiling");
        assertThat(status()).isEqualTo("Results: 1 · Includes results for: boils");
    }

    @Test
    void aClickOutsideClosesItAndADragFromInsideDoesNot() {
        open("index.html").press("/");
        type("vinegar");

        new Actions(browser.driver())
                .clickAndHold(browser.find("dialog input"))
                .moveToLocation(20, 100)
                .release()
                .perform();
        assertThat(isShown("dialog")).isTrue();

        new Actions(browser.driver()).moveToLocation(20, 100).click().perform();
        assertThat(isShown("dialog")).isFalse();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void theArrowsWorkAfterTab(int tabs) {
        open("index.html").press("/");
        type("kett");

        browser.press(Keys.TAB.toString().repeat(tabs)).press(Keys.ARROW_DOWN, Keys.ENTER);

        browser.await("location.href.endsWith('guide/kettle.html#descaling')");
    }

    @Test
    void anOpenPageFindsWhatALaterBuildHasAdded() {
        open("index.html").press("/");
        type("vinegar");
        site.page("added.md", "# Added\n\nLemon.").buildCleanly();

        browser.press(Keys.ESCAPE).press("/");
        type("lemon");

        assertThat(browser.texts(TITLES)).containsExactly("Added");
    }

    private void type(String text) {
        browser.press(text).find("dialog[aria-busy=false]");
    }

    private String status() {
        return browser.find("dialog [role=status]").getText();
    }
}
