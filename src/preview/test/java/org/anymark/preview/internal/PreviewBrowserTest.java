package org.anymark.preview.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.OptionalInt;
import org.anymark.browser.Browser;
import org.anymark.site.TestSite;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.WindowType;

@Tag("browser")
class PreviewBrowserTest {
    private static final String PANEL = "document.querySelector('anymark-preview')?.shadowRoot";
    private static final String FILLER = "\n\nA paragraph.".repeat(200);

    @TempDir
    Path folder;

    private Browser browser;
    private TestSite site;
    private RunningPreview preview;

    @BeforeEach
    void open() throws IOException {
        browser = Browser.fresh();
        site = new TestSite(folder)
                .settings("theme:\n  css: [extra.css]\n")
                .page("extra.css", "article { outline-color: rgb(1, 1, 1) }")
                .page("index.md", "# Home\n\nFirst words." + FILLER);
        preview = new RunningPreview(folder);
        browser.open(preview.url());
    }

    @AfterEach
    void stop() {
        if (preview != null) {
            browser.open("about:blank");
            preview.close();
        }
    }

    @Test
    void anEditShowsAndTheScrollPositionStays() {
        browser.script("scrollTo({top: 1500, behavior: 'instant'})");
        site.page("index.md", "# Home\n\nOther words." + FILLER);
        awaitText("Other words");
        browser.await("scrollY === 1500");
        assertThat(browser.consoleErrors()).isEmpty();
    }

    @Test
    void aStylesheetSwapsWithoutAReload() {
        browser.script("window.survives = true");
        site.page("extra.css", "article { outline-color: rgb(2, 2, 2) }");
        browser.await("getComputedStyle(document.querySelector('article')).outlineColor === 'rgb(2, 2, 2)'");
        browser.await("document.querySelectorAll('link[href*=\"extra.css\"]').length === 1");
        assertThat(browser.script("return window.survives")).isEqualTo(true);
    }

    @Test
    void anErrorCoversTheLastGoodPageUntilItIsMended() {
        site.page("index.md", "# Home\n\n{{#include <b>gone</b>.md}}\n");
        browser.await(PANEL + ".querySelector('dialog[open]')");
        assertThat(inPanel(".place")).isEqualTo("content/index.md:3:1");
        assertThat(inPanel(".source")).endsWith("{{#include <b>gone</b>.md}}");
        assertThat(browser.texts("article").get(0)).contains("First words");

        site.page("index.md", "# Home\n\nMended words.");
        awaitText("Mended words");
        assertThat(browser.all("anymark-preview")).isEmpty();
    }

    @Test
    void thePagesOwnWarningsShowAsABadge() {
        site.page("other.md", "[one](gone.md) [two](lost.md)").page("index.md", "# Home\n\n[three](missing.md)");
        browser.await(PANEL + ".querySelector('.message').textContent.includes('missing.md')");
        assertThat(inPanel(".badge")).isEqualTo("1 warning");
        assertThat(browser.script("return " + PANEL + ".querySelector('dialog').open"))
                .isEqualTo(false);
    }

    @Test
    void aCommentThatIsStillBeingTypedDoesNotEndTheReloading() {
        site.page("index.md", "# Home\n\nHalf done.\n\n<!-- to do");
        awaitText("Half done");
        site.page("index.md", "# Home\n\nAll done.\n\n<!-- to do -->");
        awaitText("All done");
    }

    @Test
    void theTabReconnectsAfterARestart() throws IOException {
        int port = preview.port();
        preview.close();
        site.page("index.md", "# Home\n\nWritten meanwhile.");
        preview = new RunningPreview(folder, OptionalInt.of(port));
        awaitText("Written meanwhile");
    }

    @Test
    void aSeventhTabLoadsAndFollowsEditsToo() {
        for (int tab = 2; tab <= 7; tab++) {
            browser.driver().switchTo().newWindow(WindowType.TAB).get(preview.url());
        }
        site.page("index.md", "# Home\n\nSeen by all.");
        awaitText("Seen by all");
    }

    @Test
    void aMissingPageAppearsOnceItIsWritten() {
        browser.open(preview.url() + "soon.html");
        site.page("soon.md", "Here now.");
        awaitText("Here now");
    }

    private void awaitText(String text) {
        browser.await("document.querySelector('article').textContent.includes('" + text + "')");
    }

    private String inPanel(String selector) {
        return (String) browser.script("return " + PANEL + ".querySelector(arguments[0]).textContent", selector);
    }
}
