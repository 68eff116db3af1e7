package org.anymark.site.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.anymark.site.TestSite;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The settings with which a site keeps the conventions of the tool that it was written for. */
class ForeignConventionsTest {
    private TestSite site;

    @BeforeEach
    void createSite(@TempDir Path folder) {
        site = new TestSite(folder).page("index.md", "# Home");
    }

    @Test
    void namedIndexesCountOnlyInTheirOwnLetterCase() {
        site.settings("indexes: [index, README]\nlistings: false")
                .page("a/readme.md", "")
                .page("b/README.md", "");

        assertThat(site.buildCleanly().published()).containsExactly("a/readme.html", "b/index.html", "index.html");
    }

    @Test
    void keysThatAreNotOursAreOnlyData() {
        site.settings("frontMatter: {keys: [title]}")
                .page("a.md", "---\ntitle: Rows\ndialect: org.acme:sql\ndraft: true\n---");

        assertThat(site.buildCleanly().document("a.html").title()).startsWith("Rows");
    }

    @Test
    void titlesAndLabelsMayBeHtml() {
        site.settings("frontMatter: {html: true}\nnav: [index.md, {'List<T> <small>beta</small>': a.md}]")
                .page("a.md", "---\ntitle: Pots &amp; pans\n---")
                .buildCleanly();

        assertThat(site.document("a.html").title()).startsWith("Pots & pans");
        assertThat(site.document("index.html").select("nav a").eachText()).contains("List<T> beta");
    }

    @Test
    void aLenientSiteTakesTheLastOfTwoEqualKeys() {
        site.settings("lenient: true").page("a.md", "---\ntitle: Old\ntitle: New\norder: NULL\n---");

        assertThat(site.buildCleanly().document("a.html").title()).startsWith("New");
    }

    @Test
    void inALenientSiteAKeyThatDoesNotFitCostsOnlyItself() {
        site.settings("lenient: true").page("a.md", "---\ntitle: Real\norder: first\ntoc: [a]\n---\nText");

        assertThat(site.build()).hasSize(2).allMatch(warning -> warning.contains("this key is ignored"));
        assertThat(site.document("a.html").title()).startsWith("Real");
    }

    @Test
    void inALenientSiteAFoldersPageWinsItsAddress() {
        site.settings("lenient: true\nurls: directory")
                .page("guide.md", "Older")
                .page("guide/index.md", "Newer");

        assertThat(site.build())
                .singleElement()
                .asString()
                .startsWith("content/guide.md:1:1: warning: this is left out");
        assertThat(site.article("guide/index.html").text()).contains("Newer");
    }

    @Test
    void uncheckedHtmlIsStillATargetWhoseIdsMayHoldPercentSigns() {
        site.settings("checkHtml: false")
                .page("api.html", "<a id='-41%2FFunctions' href='gone.html'></a>")
                .page("a.md", "[1](api.html#-41%2FFunctions) [2](api.html#gone)");

        assertThat(site.problem()).startsWith("content/a.md:1:31: warning: api.html has no anchor '#gone'");
    }
}
