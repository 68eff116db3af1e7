package org.anymark.theme;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.anymark.engine.AnyMark;
import org.anymark.site.ManualSection;
import org.anymark.site.TestSite;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each recipe of the manual builds without a warning, and does what it says. */
class RecipesTest {
    /** By its header, what a recipe puts on a page of the site. */
    private static final Map<String, String> RESULTS = Map.ofEntries(
            entry("Add a logo and a colour", ".brand img[src=logo.svg]"),
            entry(
                    "Make a landing page",
                    ".hides-navigation .page-hero:has(img, .md-button) + .card-grid .card-item svg"),
            entry("Announce a release", ".site-announcement a[href=install.html]"),
            entry("Put the sections into the header", ".site-tabs a[href=install.html]"),
            entry("Link to your community", ".icon-link[title=GitHub] + .icon-link[title=Forum] svg"),
            entry("Publish in German", "body:has(.skip:contains(Zum Inhalt)) .pager:contains(Vorwärts)"),
            entry("Show icons", "body:has(.site-nav svg) article [data-icon=pot] svg"),
            entry("Add a button, a badge or a note", "p:has(.md-button--primary) + p:has(.inline-badge) + .note.tip"),
            entry("Number the steps of a task", ".step-list > ol > li"),
            entry("Explain a line of code", "pre .annotation-marker"),
            entry("Make a box of your own", ".note:contains(New in 1.10) strong"),
            entry("Fill a table from a YAML file", "td:contains(Family) + td:contains(1.70)"),
            entry("List the pages of a folder", ".listing li:contains(Descaling):contains(hard water)"),
            entry("Tag pages", ".page-tags a[href=tags.html#hard-water]"),
            entry("Vary a page's text", "#on-linux + p:contains(apt install) + #on-windows + p:contains(installer)"),
            entry("Add a line to every page", "footer a[href=install.html]"));

    static List<String> headers() throws IOException {
        return AnyMark.setup()
                .build()
                .parse(Files.readString(Path.of("docs/customising/recipes.md")))
                .select("h2")
                .eachText();
    }

    @ParameterizedTest
    @MethodSource("headers")
    void aRecipeWorks(String header, @TempDir Path folder) {
        TestSite site = new TestSite(folder)
                .page("index.md", "# Home")
                .page("install.md", "# Install")
                .page("logo.svg", "<svg/>");
        new ManualSection("customising/recipes.md", header).writeTo(site).buildCleanly();
        assertThat(site.published())
                .filteredOn(path -> path.endsWith(".html"))
                .flatMap(path -> site.document(path).select(RESULTS.get(header)))
                .isNotEmpty();
    }
}
