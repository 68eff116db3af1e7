package org.anymark.site.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.anymark.site.TestSite;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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

    @ParameterizedTest
    @ValueSource(
            strings = {
                "https://github.com/acme/kettle.wiki.git",
                "git@github.com:acme/kettle.wiki.git",
                "https://me:hush@github.com/acme/kettle"
            })
    void aLinkThatLedToAPageOfThisWikiStaysOnTheSite(String remote) throws IOException {
        site.file(".git/config", "[remote \"origin\"]\n\turl = " + remote + "\n")
                .file("Tips-(2.0).md", "")
                .file("Home.md", """
            [1](https://github.com/acme/kettle/wiki/getting-started#first-steps) [2](/acme/kettle/wiki/Tips-(2.0))
            <a href="https://github.com/Acme/kettle/wiki">3</a> [4](wiki/Getting-Started) [5](../issues/7)
            [6](https://github.com/acme/lid/wiki/Home) [7](https://github.com/acme/kettle/wiki/Only-There)
            """)
                .buildCleanly();
        assertThat(site.links("Home.html"))
                .containsExactly(
                        "Getting-Started.html#first-steps",
                        "Tips-%282.0%29.html",
                        "Home.html",
                        "Getting-Started.html",
                        "https://github.com/acme/kettle/issues/7",
                        "https://github.com/acme/lid/wiki/Home",
                        "https://github.com/acme/kettle/wiki/Only-There");
        assertThat(site.builder().safe(true).build().succeeded()).isTrue();
        site.assertMigrationKeepsTheSite();
        assertThat(Files.readString(site.folder().resolve("site.yml"))).doesNotContain("hush");
    }

    @Test
    void withNoRemoteOnlyMostOfTheSidebarTellsWhichWikiThisIs() {
        String links =
                "- [A](https://github.com/acme/kettle/wiki/Home)\n- [B](https://github.com/acme/kettle/wiki/Tips)\n";
        site.file("Tips.md", "").file("_Sidebar.md", links);
        assertThat(site.navigation()).startsWith("A(Home.html), B(Tips.html)");
        site.file("_Sidebar.md", links + "- [[Home]]\n- [[Tips]]");
        assertThat(site.navigation()).startsWith("A(https://github.com/acme/kettle/wiki/Home)");
    }

    @Test
    void homeIsTheFrontPageAndEveryMarkdownFileAPage() {
        site.file("README.md", "Edit :tada:").file("Old.mkd", "").buildCleanly();
        assertThat(site.article("index.html").text()).endsWith("Hello");
        assertThat(site.article("README.html").text()).endsWith("Edit 🎉");
        assertThat(site.published()).contains("Old.html");
    }

    @Test
    void theSidebarsLabelsAreKeptAndItsOtherTextIsNamedOnce() {
        site.file("_Sidebar.md", """
            **Use**

            - Read: [[Home]], [[Getting Started]]

            <details><summary>More</summary>

            - [![Logo](https://example.org/a.png)](Home)

            </details>

            Version 2 is out.

            Ask us.
            """).file("more/_Footer.md", "");
        assertThat(site.navigation())
                .isEqualTo("Use[Read[Home(Home.html), Getting Started(Getting-Started.html)], More[Logo(Home.html)]]");
        assertThat(site.check())
                .map(line -> line.replaceFirst(" is not.*", ""))
                .containsExactly(
                        "_Sidebar.md:11:1: warning: text beside the sidebar's links",
                        "more/_Footer.md:1:1: warning: a sidebar or a footer in a subfolder");
    }
}
