package org.anymark.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WikiImportTest {
    private TestSite site;

    @BeforeEach
    void createSite(@TempDir Path folder) {
        site = new TestSite(folder.resolve("kettle.wiki"))
                .file("Home.md", "Hello")
                .file("more/Getting-Started.md", "## First steps");
    }

    @Test
    void aLinkNamesItsLabelFirstAndFindsAPageInAnyFolderAndCase() {
        site.file("pot.png", "").file("Home.md", """
                [[getting started]] [[*how*|Getting Started#First steps]] [[out|https://example.org/]] [[pot.png|alt=A pot]] `[[code]]`

                | a |
                |---|
                | [[cell|Home]] |
                """).buildCleanly();
        assertThat(site.links("Home.html"))
                .containsExactly(
                        "Getting-Started.html",
                        "Getting-Started.html#first-steps",
                        "https://example.org/",
                        "Home.html");
        assertThat(site.article("index.html").select("a em, code").eachText()).containsExactly("how", "[[code]]");
        assertThat(site.article("index.html").expectFirst("img").attr("alt")).isEqualTo("A pot");
        assertThat(site.document("Getting-Started.html").title())
                .startsWith("Getting Started")
                .endsWith("Kettle");
    }

    @Test
    void theSidebarIsTheNavigationAndTheFooterEndsEachPage() {
        site.file("_Sidebar.md", "[[Home]]\n\n## Use\n- Basics\n  - [Begin](Getting-Started#first-steps)")
                .file("_Footer.md", "Ask at [[Home]].")
                .file("Other.md", "")
                .buildCleanly();
        assertThat(site.navigation())
                .isEqualTo(
                        "Home(Home.html), Use[Basics[Begin(Getting-Started.html#first-steps)]], Other pages[Other(Other.html)]");
        assertThat(site.article("Other.html").text()).endsWith("Ask at Home.");
        assertThat(site.published()).containsExactly("Getting-Started.html", "Home.html", "Other.html", "index.html");
        site.assertMigrationKeepsTheSite();
    }

    @Test
    void brokenLinksAndOtherMarkupAreNamed() {
        site.file("_Sidebar.md", "- [[Gone]]\n- [[Home#top]]")
                .file("Home.md", "\n[[Lost Page]]")
                .file("Old.textile", "");
        assertThat(site.check())
                .map(line -> line.replaceFirst(":\\d+: warning.*\\[", " ["))
                .containsExactly(
                        "Home.md:2 [missing-page]",
                        "Old.textile:1 [unsupported]",
                        "_Sidebar.md:1 [missing-page]",
                        "_Sidebar.md:2 [missing-anchor]");
    }

    @Test
    void aHomePageAloneMakesNoWiki(@TempDir Path folder) {
        TestSite plain = new TestSite(folder)
                .file("Home.md", "# Home")
                .file("a/b.md", "")
                .buildCleanly();
        assertThat(plain.published()).contains("a/b.html");
    }

    @Test
    void aLinkInFencedCodeStaysTextWhereverTheCodeLies() {
        site.file("Home.md", """
                > ```sh
                > [[ -f a ]]
                > ```

                1. ```sh
                   [[ -f b ]]
                   ```

                ```text
                > ```
                [[ -f c ]]
                ```

                > ```sh
                > [[ -f d ]]

                [[Getting Started]]
                """).buildCleanly();
        assertThat(site.article("Home.html").select("pre").eachText())
                .containsExactly("[[ -f a ]]", "[[ -f b ]]", "> ```\n[[ -f c ]]", "[[ -f d ]]");
        assertThat(site.links("Home.html")).containsExactly("Getting-Started.html");
    }
}
