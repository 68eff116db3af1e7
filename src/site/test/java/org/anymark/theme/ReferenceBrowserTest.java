package org.anymark.theme;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.anymark.site.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** The API reference, as a reader meets it. */
class ReferenceBrowserTest extends InBrowser {
    private static final String TYPE = "api/acme/Texts.html";

    @Override
    void write(TestSite site) {
        String fillers = IntStream.range(0, 20)
                .mapToObj(
                        "/** Filler. */ public void fillTheKettleWithAVeryLongNameThatNoPhoneHasRoomFor%d() {}"
                                ::formatted)
                .collect(Collectors.joining());
        site.settings("reference: true")
                .file("src/main/java/acme/Texts.java", """
                        package acme;
                        /** Helps with texts. */
                        public class Texts {
                            /** Escapes <b>markup</b> in a text. More. */
                            public static String escapeHtml(String text) { return text; }
                            /** Does as {@code escapeHtml} does, twice. */
                            public static String escapeHtmlTwice(String text) { return text; }
                            /** Keeps a text in the cache. */
                            public void cache() {}
                            %s
                        }""".formatted(fillers))
                .page("index.md", "# Home\n\nCall [`Texts#escapeHtml`].")
                .page("guide.md", "# Escape HTML with escapeHtml\n\nHow to escape markup in a text, and cache it.");
    }

    @ParameterizedTest
    @CsvSource({
        "escapeHtml, api/acme/Texts.html#escapeHtml(java.lang.String)",
        "escapehtml, api/acme/Texts.html#escapeHtml(java.lang.String)",
        "Texts#cache(), api/acme/Texts.html#cache()",
        "acme.Texts, api/acme/Texts.html",
        "how to escape markup, guide.html",
        "cache, guide.html"
    })
    void aNameFindsItsMemberFirstAndWordsFindTheGuides(String query, String first) {
        assertThat(open("index.html").script("""
                await window.eval("anymarkTheme").loadScript("anymark/search/search.js");
                return (await (await anymarkSearch.search(arguments[0])).slice(0, 1))[0].url;
                """, query)).isEqualTo(server.url(first));
    }

    @ParameterizedTest
    @EnumSource(From.class)
    void pointingAtALinkShowsItsSignatureAndFirstSentence(From from) {
        open(from, "index.html");
        new Actions(browser.driver()).moveToElement(browser.find("article p a")).perform();

        assertThat(browser.find(".api-tip").getText())
                .isEqualTo("public static String escapeHtml(String text)\nEscapes markup in a text.");
    }

    @Test
    void theKeyboardOpensAndClosesTheTip() {
        open("index.html").script("document.querySelector('article .permalink').focus()");
        browser.press(Keys.TAB).find(".api-tip");
        assertThat(browser.find("article p a").getDomAttribute("aria-describedby"))
                .isEqualTo("api:tip");

        assertThat(browser.press(Keys.ESCAPE).all(".api-tip")).isEmpty();
    }

    @Test
    void theFilterNarrowsTheSummary() {
        open(TYPE).find(".api-filter").sendKeys("HTML");

        assertThat(
                        valueOf(
                                "[...document.querySelectorAll('.api-rows a')].filter((a) => a.checkVisibility()).map((a) => a.text)"))
                .isEqualTo(List.of("escapeHtml(String)", "escapeHtmlTwice(String)"));
    }

    @Test
    void onAPhoneAMemberOpensBelowTheHeaderAndNothingPansSideways() {
        browser.resize(390, 720);
        open(TYPE + "#cache()");

        assertThat(edge(".api-signature:has(:target)", "top")).isBetween(edge(".site-header", "bottom"), 150.0);
        assertThat(valueOf("document.documentElement.scrollWidth <= innerWidth"))
                .isEqualTo(true);
    }

    @ParameterizedTest
    @CsvSource({"light, api/acme/Texts.html", "dark, api/acme/Texts.html", "dark, api/acme/package-summary.html"})
    void itsPagesAreAccessible(String scheme, String page) throws Exception {
        browser.prefer(scheme);
        open(page);

        assertThat(violations()).isEmpty();
    }
}
