package org.anymark.theme;

import org.anymark.site.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The menu of languages keeps the reader at their header, whose id differs in each language. */
class LanguageMenuTest extends InBrowser {
    private static final String FILLER = "\n\nA paragraph.".repeat(60) + "\n\n";

    @Override
    void write(TestSite site) {
        site.settings("languages: [de, fr, es]")
                .page("index.md", "# Care" + FILLER + "## Cleaning" + FILLER + "## Storage {#keep}" + FILLER)
                .page("index.de.md", "# Pflege" + FILLER + "## Säubern" + FILLER + "## Lagern {#keep}" + FILLER)
                .page("index.fr.md", "# Entretien" + FILLER + "## Nettoyer" + FILLER + "## Ranger {#keep}" + FILLER);
    }

    @ParameterizedTest
    @CsvSource({
        "HTTP, index.html#cleaning,        de, Säubern",
        "DISK, de/index.html#s%C3%A4ubern, fr, Nettoyer",
        "HTTP, de/index.html#s%C3%A4ubern, en, Cleaning",
        "HTTP, fr/index.html#nettoyer,     es, Cleaning",
        "HTTP, fr/index.html#keep,         de, Lagern"
    })
    void theReaderArrivesAtTheSameHeader(From from, String page, String language, String header) {
        open(from, page);
        choose(language, header);
    }

    @Test
    void anAnchorThatWasChosenOnThePageCountsToo() {
        open("de/index.html").find(".page-toc a[href*=ubern]").click();
        browser.find(".header-menu a[href$='#cleaning']");
        choose("fr", "Nettoyer");
    }

    private void choose(String language, String header) {
        browser.find(".header-menu summary").click();
        browser.find(".header-menu a[hreflang=" + language + "]").click();
        browser.await("document.querySelector(':target')?.textContent.startsWith('" + header + "')");
        browser.await("document.querySelector(':target').getBoundingClientRect().top < 200");
    }
}
