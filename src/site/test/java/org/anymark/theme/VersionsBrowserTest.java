package org.anymark.theme;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.anymark.site.TestSite;
import org.anymark.site.support.Escaping;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;

/** The menu of versions and the notice, as a reader meets them. */
class VersionsBrowserTest extends InBrowser {
    private static final String SUMMARY = ".version-menu summary";

    /** 1.0 has directory URLs and the plain theme, 1.2 and 2.0 have a translation, 2.0 has lost, gained and moved a page, and 0.9 is from another generator. */
    @Override
    void write(TestSite site) {
        site.page("index.md", "# Home")
                .page("guide/café.md", "# Care\n\n## Descaling")
                .page("old.md", "# Old")
                .page("gone.md", "# Gone");
        site.file("_site/0.9/index.html", "<link rel=icon href=data:,>First")
                .file("_site/0.9/guide/café/index.html", "<link rel=icon href=data:,>Care")
                .file("_site/versions.json", """
                        [{"version": "0.9", "title": "<b>Old</b>", "aliases": []},
                         {"version": "0.1", "title": "0.1", "aliases": [], "properties": {"hidden": true}}]
                        """);
        publish(site, "theme: plain\nurls: directory", "1.0", "latest");
        publish(site, "language: ar\nplugins: [versions: {notice: 'No *more* fixes.'}]", "1.1");
        publish(site, "title: The manual of a kettle with a long name\nlanguages: [de]", "1.2", "latest");
        publish(site, "theme: plain", "dev");
        site.page("new.md", "# New").page("moved.md", "# Moved");
        publish(
                site,
                "exclude: [gone.md, old.md]\nlanguages: [de, he]\nredirects: {old.md: moved.md}",
                "2.0",
                "latest");
        // The class's own build puts a site without versions beside them.
        site.settings("plugins: [versions]");
        assertThat(site.builder()
                        .output(site.output().resolve("alone/docs"))
                        .build()
                        .succeeded())
                .isTrue();
        assertThat(site.builder().force(true).build().succeeded()).isTrue();
    }

    private static void publish(TestSite site, String settings, String version, String... aliases) {
        assertThat(site.lines(site.settings(settings)
                        .builder()
                        .as(version, List.of(aliases))
                        .build()))
                .isEmpty();
    }

    @Test
    void theCurrentVersionListsTheOthersAndHasNoNotice() {
        open("latest/index.html").find(SUMMARY);
        assertThat(browser.texts(SUMMARY)).containsExactly("2.0");
        assertThat(browser.texts(".version-menu a"))
                .containsExactly("dev", "2.0 latest", "1.2", "1.1", "1.0", "<b>Old</b>");
        assertThat(browser.all(".version-notice")).isEmpty();
        assertThat(server.takeRequests()).allMatch(path -> path.matches("latest/.*|versions.json"));
    }

    @ParameterizedTest
    @CsvSource({
        "2.0/guide/caf%C3%A9.html#descaling, 1.2,    1.2/guide/caf%C3%A9.html#descaling",
        "2.0/guide/caf%C3%A9.html#descaling, 0.9,    0.9/guide/caf%C3%A9/#descaling",
        "1.0/guide/caf%C3%A9/#descaling,     latest, latest/guide/caf%C3%A9.html#descaling",
        "1.2/de/guide/caf%C3%A9.html,        latest, latest/de/guide/caf%C3%A9.html",
        "1.2/de/guide/caf%C3%A9.html,        1.0,    1.0/guide/caf%C3%A9/",
        "2.0/de/moved.html#top,              1.2,    1.2/de/old.html#top",
        "2.0/moved.html,                     1.0,    1.0/old/",
        "1.2/de/old.html,                    latest, latest/de/moved.html",
        "1.0/,                               1.2,    1.2/"
    })
    void theReaderStaysOnThePageWhereTheOtherVersionHasIt(String from, String folder, String to) {
        open(from).find(SUMMARY).click();
        browser.find(".version-menu a[href*='/" + folder + "/']").click();
        arriveAt(to);
    }

    @ParameterizedTest
    @CsvSource({
        "1.2/gone.html#gone, latest, is not in version, latest/",
        "1.2/de/gone.html,   latest, gibt es in Version, latest/de/",
        "2.0/de/new.html,    0.9,    <b>Old</b>, 0.9/"
    })
    void theReaderIsToldWhereTheOtherVersionLacksThePage(String from, String folder, String words, String home)
            throws Exception {
        browser.resize(390, 720);
        open(from).find(SUMMARY).click();
        browser.find(".version-menu a[href*='/" + folder + "/']").click();
        assertThat(browser.find(".version-lacks-page").getText()).contains(words);
        assertThat(edge(".version-menu ul", "right")).isLessThanOrEqualTo(390);
        assertThat(violations()).isEmpty();
        browser.press(Keys.ENTER);
        arriveAt(home);
    }

    @Test
    void aServerThatDoesNotAnswerCostsNeitherPageNorLanguage() {
        open("2.0/de/guide/café.html").find(SUMMARY).click();
        browser.script(
                "const never = new Promise((_, reject) => (window.giveUp = reject)); window.fetch = () => never");
        browser.find(".version-menu a[href*='/1.2/']").click();
        browser.find(".version-menu a[aria-busy]");
        browser.script("giveUp()");
        arriveAt("1.2/de/guide/caf%C3%A9.html");
    }

    @Test
    void englishNoticesReadFromTheLeftOnARightToLeftPage() {
        assertThat(open("1.1/index.html").find(".version-notice").getCssValue("direction"))
                .isEqualTo("ltr");
        open("2.0/he/index.html");
        assertThat(style("main", "direction")).isEqualTo("rtl");
        assertThat(style(".untranslated", "direction")).isEqualTo("ltr");
        browser.find(".search-button").click();
        assertThat(style(".search-dialog [role=status] bdi", "direction")).isEqualTo("ltr");
    }

    @Test
    void aVersionThatWasCurrentWhenItWasBuiltSaysThatItIsOld() {
        assertThat(open("1.2/guide/café.html").find(".version-notice").getText())
                .isEqualTo("This page is for an older version. Go to the current version");
        browser.find(".version-notice a").click();
        arriveAt("latest/guide/caf%C3%A9.html");
    }

    @Test
    void theNoticeIsInThePagesLanguageOrInTheSitesOwnWords() {
        assertThat(open("dev/index.html").find(".version-notice").getText()).contains("upcoming version");
        assertThat(open("1.2/de/index.html").find(".version-notice").getText()).contains("ältere Version");
        assertThat(open("1.1/index.html").find(".version-notice em").getText()).isEqualTo("more");
        assertThat(browser.all(".version-notice a")).hasSize(1);
    }

    @Test
    void theKeyboardOpensClosesAndChooses() {
        open("2.0/guide/café.html").find(SUMMARY);
        browser.script("document.querySelector('.brand').focus()");
        browser.press(Keys.TAB, Keys.ENTER, Keys.TAB).find(".version-menu[open] a:focus");
        browser.press(Keys.ESCAPE).find(".version-menu:not([open]) summary:focus");
        browser.press(Keys.SPACE, Keys.TAB, Keys.ENTER);
        arriveAt("dev/guide/caf%C3%A9.html");
    }

    @ParameterizedTest
    @CsvSource({"1.2, light", "1.1, dark", "1.0, light"})
    void itFitsAPhoneAndPassesAxe(String version, String scheme) throws Exception {
        browser.resize(320, 600).prefer(scheme);
        open(version + "/index.html").find(SUMMARY).click();
        browser.await("document.querySelector('.version-menu ul').style.translate");
        assertThat(edge(".version-menu ul", "left")).isNotNegative();
        assertThat(edge(".version-menu ul", "right")).isLessThanOrEqualTo(320);
        assertThat(valueOf("document.documentElement.scrollWidth <= innerWidth"))
                .isEqualTo(true);
        assertThat(violations()).isEmpty();

        browser.script("document.querySelector('h1').dispatchEvent(new Event('pointerdown', { bubbles: true }))");
        browser.find(".version-menu:not([open])");
        assertThat(violations()).isEmpty();
    }

    @Test
    void withoutTheListThePageStaysAsItIs() {
        open(From.DISK, "1.2/index.html");
        assertThat(browser.all(".version-menu, .version-notice")).isEmpty();
        assertThat(browser.consoleErrors()).isEmpty();

        open("alone/docs/index.html")
                .await("performance.getEntriesByType('resource').some((e) => e.name.endsWith('versions.json'))");
        assertThat(browser.all(".version-menu, .version-notice")).isEmpty();
        expectOnlyMissingFiles();
    }

    private void arriveAt(String path) {
        browser.await("location.href === " + Escaping.scriptString(server.url(path)));
        expectOnlyMissingFiles();
    }

    /** The browser logs each address that was tried in vain. */
    private void expectOnlyMissingFiles() {
        assertThat(browser.consoleErrors()).allMatch(error -> error.contains("404"));
    }
}
