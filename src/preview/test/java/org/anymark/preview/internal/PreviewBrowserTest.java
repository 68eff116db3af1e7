package org.anymark.preview.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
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
        scrollDown();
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
    void theBadgeHasTheWholeSitesWarningsWithThePagesOwnFirst() {
        site.page("a.md", "[one](gone.md) [two](lost.md)").page("index.md", "# Home\n\n[three](missing.md)");
        awaitBadge("3 warnings, 1 on this page");
        assertThat(inPanel(".message")).contains("missing.md");
        assertThat(browser.script("return " + PANEL + ".querySelector('dialog').open"))
                .isEqualTo(false);

        site.page("a.md", "Mended.");
        awaitBadge("1 warning");
    }

    @Test
    void aWarningAboutTheSettingsShows() {
        site.settings("theme: {announce: '[Sale](gone.md)'}");
        awaitBadge("1 warning");
        assertThat(inPanel(".place")).startsWith("site.yml:1:");
    }

    @Test
    void aTemplateThatExtendsNothingShowsTheBadgeAndThePlaceOutlastsIt() throws IOException {
        scrollDown();
        site.file("theme/page.peb", "{% block footer %}Only this{% endblock %}");
        awaitBadge("1 warning");
        assertThat(inPanel(".message")).contains("extends nothing");

        Files.delete(folder.resolve("theme/page.peb"));
        awaitText("First words");
        browser.await("scrollY === 1500");
    }

    @Test
    void aKeyThatDoesNothingShowsOnItsPage() {
        site.page("index.md", "---\nhero: {title: Hot, subtitle: Very}\nhide: [sidebar]\n---\n");
        awaitBadge("2 notes");
        assertThat(inPanel(".place")).isEqualTo("content/index.md:2:20");
    }

    @Test
    void theTabFollowsItsPageAndKeepsItsPlace() throws IOException {
        String text = "??? note\n    Folded.\n" + FILLER;
        leaveHome();
        site.page("guide/care.md", text);
        preview.awaitStatus("guide/care.html", 200);
        openAndAwaitStatus("guide/care.html");
        browser.find("article summary").click();
        scrollDown();

        Files.move(folder.resolve("content/guide/care.md"), folder.resolve("content/guide/größe.md"));
        awaitPlaceAt("/guide/gr%C3%B6%C3%9Fe.html");
        Files.move(folder.resolve("content/guide"), folder.resolve("content/manual"));
        awaitPlaceAt("/manual/gr%C3%B6%C3%9Fe.html");
        site.settings("urls: directory");
        awaitPlaceAt("/manual/gr%C3%B6%C3%9Fe/");
        site.settings("urls: directory\nurl: https://example.org/docs/");
        awaitPlaceAt("/docs/manual/gr%C3%B6%C3%9Fe/");

        Files.delete(folder.resolve("content/manual/größe.md"));
        awaitText("Page not found");
        site.page("back.md", text);
        awaitPlaceAt("/docs/back/");
    }

    @Test
    void aDeletedPageIsNotTakenForAnotherOfItsTitle() throws IOException {
        leaveHome();
        site.page("a.md", "# Overview\n\nOne.").page("b.md", "# Overview\n\nTwo.");
        preview.awaitStatus("b.html", 200);
        openAndAwaitStatus("a.html");
        Files.delete(folder.resolve("content/a.md"));
        awaitText("Page not found");
    }

    @Test
    void theTabFollowsATranslationAndAFoldersList() throws IOException {
        leaveHome();
        site.settings("languages: [de]").page("guide/care.md", "# Care");
        preview.awaitStatus("de/guide/index.html", 200);
        openAndAwaitStatus("de/guide/");
        Files.move(folder.resolve("content/guide"), folder.resolve("content/manual"));
        browser.await("location.pathname === '/de/manual/'");
    }

    @Test
    void anOpenNoteStaysOpenWhenAnotherIsWrittenAboveIt() {
        String notes = "??? note \"One\"\n    A.\n\n??? note \"Two\"\n    B.\n";
        site.page("index.md", notes);
        awaitText("Two");
        browser.all("article summary").get(1).click();
        site.page("index.md", "??? note \"New\"\n    C.\n\n" + notes);
        awaitText("New");
        browser.await(
                "[...document.querySelectorAll('article details')].map((note) => note.open).join() === 'false,false,true'");
    }

    @Test
    void anHtmlFileOfTheContentReloadsAndOnlyTabsGetTheScript() {
        String html = "<!doctype html><meta charset=utf-8><link rel=icon href=data:,><article>%s</article>";
        leaveHome();
        site.page("demo.html", html.formatted("Größe"));
        preview.awaitStatus("demo.html", 200);
        browser.open(preview.url() + "demo.html");
        site.page("demo.html", html.formatted("Maße"));
        awaitText("Maße");
        assertThat(preview.text("demo.html")).isEqualTo(html.formatted("Maße"));
    }

    @Test
    void aPluginThatLoopsIsNamedAndItsMendShows() {
        site.file("plugins/Spin.java", SlowPluginTest.plugin("BeforePublishPage", "while (true) {}"));
        awaitBadge("Waiting for the plugin Spin");
        site.file("plugins/Spin.java", SlowPluginTest.MENDED);
        awaitText("Mended words");
        assertThat(browser.all("anymark-preview")).isEmpty();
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

    /** The home page would reload after an edit, just as the test opens another. */
    private void leaveHome() {
        browser.open("about:blank");
    }

    private void scrollDown() {
        browser.script("scrollTo({top: 1500, behavior: 'instant'})");
    }

    /** The badge of a warning shows that the preview knows of the tab, as it does long before a writer can act. */
    private void openAndAwaitStatus(String path) {
        site.page("index.md", "[Home](gone.md)");
        browser.open(preview.url() + path);
        awaitBadge("1 warning");
    }

    private void awaitPlaceAt(String path) {
        browser.await("location.pathname === '" + path + "' && " + PANEL + " && scrollY === 1500");
        browser.find("article details[open]");
    }

    private void awaitBadge(String text) {
        browser.await(PANEL + "?.querySelector('.badge').textContent === '" + text + "'");
    }

    private void awaitText(String text) {
        browser.await("document.querySelector('article').textContent.includes('" + text + "')");
    }

    private String inPanel(String selector) {
        return (String) browser.script("return " + PANEL + ".querySelector(arguments[0]).textContent", selector);
    }
}
