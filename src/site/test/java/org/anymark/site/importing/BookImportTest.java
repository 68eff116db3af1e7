package org.anymark.site.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.anymark.site.TestSite;
import org.anymark.site.event.NavigationBuilt;
import org.anymark.site.model.NavItem;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BookImportTest {
    private TestSite site;

    @BeforeEach
    void createBook(@TempDir Path folder) {
        site = new TestSite(folder)
                .file("book.toml", "[book]\ntitle = 'Knots'")
                .file("src/SUMMARY.md", "- [Reef](reef.md)")
                .file("src/reef.md", "# Reef");
    }

    @Test
    void visitsAreStillCounted() {
        site.file("book.toml", "[output.html]\ngoogle-analytics = 'G-KNOTS'").buildCleanly();
        assertThat(site.read("anymark/analytics.js")).contains("G-KNOTS");
    }

    /** One line for each entry, indented by its depth. */
    private List<String> navigation() {
        List<String> lines = new ArrayList<>();
        site.buildCleanly(events ->
                events.registerForEvent(NavigationBuilt.class, event -> describe(event.navigation(), "", lines)));
        return lines;
    }

    private static void describe(List<NavItem> items, String indent, List<String> lines) {
        for (NavItem item : items) {
            lines.add(indent + item.title() + "|" + item.url());
            describe(item.children(), indent + "  ", lines);
        }
    }

    private Element chapter(String text) {
        return site.file("src/reef.md", text).buildCleanly().article("reef.html");
    }

    @Test
    void theSummaryIsTheNavigation() {
        List.of("README.md", "bends/README.md", "bends/sheet bend.md", "hitch.md", "thanks.md")
                .forEach(path -> site.file("src/" + path, ""));
        site.file("src/SUMMARY.md", """
                <!-- In order of difficulty. -->
                # Summary

                [Welcome](README.md)

                ---

                # Joining

                - [The `reef` *knot*](./reef.md)
                - [Bends](bends/README.md)
                    - [Sheet](bends/sheet%20bend.md)
                        - [Doubled]()

                # Tying on

                * [Hitch](hitch.md)

                ---

                [Thanks](thanks.md)
                """);
        assertThat(navigation())
                .containsExactly(
                        "Welcome|index.html",
                        "|",
                        "Joining|",
                        "  1. The reef knot|reef.html",
                        "  2. Bends|bends/index.html",
                        "    2.1. Sheet|bends/sheet%20bend.html",
                        "      2.1.1. Doubled|",
                        "Tying on|",
                        "  3. Hitch|hitch.html",
                        "|",
                        "Thanks|thanks.html");
    }

    @Test
    void numbersCanBeTurnedOff() {
        site.file("book.toml", "[output.html]\nno-section-label = true");
        assertThat(navigation()).containsExactly("Reef|reef.html");
    }

    @Test
    void theFirstChapterIsAlsoAtTheRootWithWorkingLinks() {
        site.file("src/SUMMARY.md", "[Start](intro/start.md)\n- [Reef](reef.md)")
                .file("src/intro/start.md", "# Start\n![](rope.png) <img src='rope.png'> [reef](../reef.md)")
                .file("src/intro/rope.png", "")
                .buildCleanly();
        assertThat(site.article("index.html").select("img").eachAttr("src"))
                .containsExactly("intro/rope.png", "intro/rope.png");
        assertThat(site.article("intro/start.html").select("img").eachAttr("src"))
                .containsExactly("rope.png", "rope.png");
        assertThat(site.document("index.html").expectFirst("a[rel=next]").attr("href"))
                .isEqualTo("reef.html");
        assertThat(site.builder().check().pageCount()).isEqualTo(2);
    }

    @Test
    void theCopyAtTheRootPointsSearchEnginesToTheChapter() {
        site.settings("url: https://example.org/\ncontent: src\nhome: reef.md").buildCleanly();
        assertThat(site.document("index.html")
                        .expectFirst("link[rel=canonical]")
                        .attr("href"))
                .isEqualTo("https://example.org/reef.html");
        assertThat(site.read("sitemap.xml")).contains("reef.html").doesNotContain("index.html");
    }

    @Test
    void aBrokenLinkInTheFirstChapterIsReportedOnce() {
        assertThat(site.file("src/reef.md", "[a](gone.md) [b](reef.md#gone)").check())
                .hasSize(2);
    }

    @Test
    void onlyChaptersBecomePages() {
        site.file("src/parts/note.md", "").file("src/parts/a.rs", "").buildCleanly();
        assertThat(site.snapshot())
                .containsKey("parts/a.rs")
                .doesNotContainKeys("parts/note.html", "SUMMARY.html", "parts/index.html");
    }

    @Test
    void theBooksSettingsCarryOver() {
        site.file("book.toml", """
                [book]
                title = "Knots"
                description = "How to tie them."
                language = "nl"
                src = "text"
                [output.html]
                git-repository-url = "https://example.org/k/knots/tree/trunk/book"
                edit-url-template = "https://example.org/k/knots/edit/trunk/book/{path}"
                additional-css = ["css/rope.css"]
                additional-js = ["rope.js"]
                """)
                .file("text/SUMMARY.md", "[Reef](reef.md)")
                .file("text/reef.md", "# Reef")
                .file("css/rope.css", "")
                .file("rope.js", "")
                .buildCleanly();
        assertThat(site.read("reef.html")).contains("Knots", "How to tie them.", "lang=\"nl\"", "src=\"rope.js?v=");
        assertThat(site.document("reef.html").select("[href]").eachAttr("href"))
                .contains(
                        "css/rope.css?v=00000000",
                        "https://example.org/k/knots",
                        "https://example.org/k/knots/edit/trunk/book/text/reef.md");
        assertThat(site.snapshot()).containsKeys("css/rope.css", "rope.js");
    }

    @Test
    void redirectsStartAtTheOldPage() {
        site.file("book.toml", """
                [output.html.redirect]
                "/old/a.html" = "../reef.html#reef"
                "./b.html" = "/reef.html"
                "c.html" = "https://example.org/c"
                "/d.html" = "../other-book/d.html"
                """).buildCleanly();
        assertThat(Stream.of("old/a.html", "b.html", "c.html", "d.html")
                        .map(file -> site.document(file).expectFirst("a").attr("href")))
                .containsExactly("../reef.html#reef", "reef.html", "https://example.org/c", "../other-book/d.html");
    }

    @Test
    void hiddenLinesAreLeftOut() {
        site.file("book.toml", "[output.html.code.hidelines]\npython = '~'");
        Element chapter = chapter("""
                ```rust,ignore
                # fn main() {
                #[test]
                  #
                ## kept
                ```
                ```python
                # kept
                  ~gone
                ```
                ```sh,hidelines=!!
                !!gone
                ~kept
                ```
                """);
        assertThat(chapter.select("pre code"))
                .map(Element::wholeText)
                .containsExactly("#[test]\n# kept\n", "# kept\n", "~kept\n");
    }

    @Test
    void directivesPullInCode() {
        site.file("src/a.rs", "fn main() {\n// ANCHOR: tie\n    tie();\n// ANCHOR_END: tie\n}\n")
                .file("src/b.rs", "# use x;\npull();\n");
        Element chapter = chapter("""
                ```rust
                {{#rustdoc_include a.rs:tie}}
                {{#include a.rs:5}}
                \\{{#playground a.rs}}
                ```
                {{#playground b.rs editable}}
                """);
        assertThat(chapter.select("code.language-rust"))
                .map(Element::wholeText)
                .containsExactly("    tie();\n}\n{{#playground a.rs}}\n", "pull();\n");
    }

    @Test
    void theTitleDirectiveSetsTheWindowsTitle() {
        assertThat(chapter("{{#title Square <knot>}}\n# Reef").text())
                .contains("Reef")
                .doesNotContain("Square");
        assertThat(site.document("reef.html").title()).startsWith("Square <knot>");
    }

    @Test
    void aBookHasOwnIdsDefinitionsAndEscapedMath() {
        site.file("book.toml", "[output.html]\nmathjax-support = true\nsmart-punctuation = true");
        Element chapter = chapter("# A { #b .c }\n## 1. D & e\n\nBight\n: a *loop's* end\n\n\\\\( a\\_1 \\\\)");
        assertThat(chapter.select("h1, h2").eachAttr("id")).containsExactly("b", "1-d--e");
        assertThat(chapter.select("dt, dd em, .math").eachText()).containsExactly("Bight", "loop’s", "a_1");
    }

    @Test
    void eachUnsupportedThingGetsOneWarning() {
        site.file(
                        "book.toml",
                        "[preprocessor.mermaid]\n[preprocessor.quiz]\n[output.epub]\n[output.html]\nadditional-css = ['theme/a.css']")
                .file("theme/a.css", "")
                .file("theme/index.hbs", "");
        assertThat(site.build())
                .satisfiesExactly(
                        line -> assertThat(line).startsWith("book.toml:2:1: warning: the preprocessor 'quiz'"),
                        line -> assertThat(line).startsWith("book.toml:3:1: warning: the renderer 'epub'"),
                        line -> assertThat(line)
                                .contains("theme override", "index.hbs")
                                .doesNotContain("a.css"));
        assertThat(site.snapshot()).containsKeys("reef.html", "theme/a.css");
    }

    @Test
    void theBooksOwnThemeFilesDoNotReplaceOurs() {
        String ours = site.buildCleanly().read("theme/theme.css");
        assertThat(site.file("theme/css/variables.css", ":root {}").build())
                .singleElement()
                .asString()
                .contains("css/variables.css");
        assertThat(site.read("theme/theme.css")).isEqualTo(ours);
    }

    @Test
    void aMissingChapterOrIncludeIsAWarningAtItsLine() {
        site.file("src/SUMMARY.md", "- [Reef](reef.md)\n- [Gone](gone.md)\n- [Bad](a b.md)")
                .file("src/reef.md", "\n{{#include gone.rs}}");
        assertThat(site.build())
                .map(line -> line.replaceAll(":\\d+: warning.*", ""))
                .containsExactly("src/SUMMARY.md:2", "src/SUMMARY.md:3", "src/reef.md:2");
    }

    @Test
    void aSummaryAloneMakesABookUnlessThereAreOtherPages() throws IOException {
        Files.delete(site.folder().resolve("book.toml"));
        assertThat(navigation()).containsExactly("1. Reef|reef.html");
        assertThat(site.builder().check().notes()).singleElement().asString().contains("is built as an mdBook");
        assertThat(site.file("docs/a.md", "").buildCleanly().published())
                .contains("a.html")
                .doesNotContain("reef.html");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "- [Notes on [Kettle](https://example.org)](notes.md)",
                "- [Draft]() and [Notes](notes.md)",
                "[Notes](my notes.md)",
                "## [Notes](notes.md)",
                "> [Notes](notes.md)"
            })
    void aChapterThatTheSummaryOnlySeemsToNameIsReported(String line) {
        site.file("src/SUMMARY.md", "- [Reef](reef.md)\n\n" + line).file("src/notes.md", "");
        assertThat(site.problem()).startsWith("src/SUMMARY.md:3:").contains("notes.md' is not read as a chapter");
    }

    @Test
    void filesForTheHostAreWrittenAndHiddenFilesCopied() {
        List.of(".well-known/a.txt", ".well-known/note.md", "img/.htaccess", ".gitignore", ".reef.md.swp")
                .forEach(path -> site.file("src/" + path, ""));
        site.file("book.toml", "[output.html]\ncname = 'knots.example.org'").buildCleanly();
        assertThat(site.published())
                .containsExactly(
                        ".nojekyll",
                        ".well-known/a.txt",
                        "CNAME",
                        "img/.htaccess",
                        "index.html",
                        "print.html",
                        "reef.html",
                        "sitemap.xml");
        assertThat(site.read("CNAME")).isEqualTo("knots.example.org\n");
        site.file("src/CNAME", "own").file("src/.nojekyll", "own").buildCleanly();
        assertThat(List.of(site.read("CNAME"), site.read(".nojekyll"))).containsOnly("own");
    }

    @Test
    void aBookThatIsItsWholeProjectKeepsItsHiddenFilesPrivate() {
        site.file("book.toml", "[book]\nsrc = '.'")
                .file("SUMMARY.md", "[A](a.md)")
                .file("a.md", "")
                .file(".env", "secret")
                .buildCleanly();
        assertThat(site.published()).containsExactly(".nojekyll", "a.html", "index.html", "print.html");
    }

    @Test
    void aRedirectMayLeadElsewhereOnTheHost() {
        site.file("book.toml", """
                [output.html]
                site-url = "https://example.org/book/"
                [output.html.redirect]
                "/a.html" = "/blog/a.html#top"
                "/b.html" = "/book/reef.html"
                "/c.html" = "/reef.html"
                """).buildCleanly();
        assertThat(Stream.of("a.html", "b.html", "c.html")
                        .map(file -> site.document(file).expectFirst("a").attr("href")))
                .containsExactly("/blog/a.html#top", "reef.html", "/reef.html");
    }

    @Test
    void aChapterThatCallsItselfADraftIsPublished() {
        assertThat(chapter("---\ndraft: true\n---\n# Reef").text()).isEqualTo("Reef");
    }

    @Test
    void mdBooksOwnPreprocessorsCanBeTurnedOff() {
        site.file("book.toml", "[build]\nuse-default-preprocessors = false")
                .file("src/SUMMARY.md", "[Reef](reef.md)\n[More](more/README.md)")
                .file("src/more/README.md", "");
        assertThat(chapter("{{#include gone.rs}}").text()).endsWith("{{#include gone.rs}}");
        assertThat(site.published()).contains("more/README.html");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            [book]                        | language = 'English (US)' | the language 'English (US)'
            [book]                        | text-direction = 'rtl'    | follows the language
            [book]                        | titel = 'A'               | did you mean 'title'?
            [build]                       | parallel = true           | 'build.parallel'
            [output.html.fold]            | animate = true            | 'output.html.fold.animate'
            [preprocessor.katex]          | macros = 'm.txt'          | 'preprocessor.katex.macros'
            [output.html.search.chapter]  | a = { enable = false }    | out of the search
            """)
    void whatIsNotHonouredIsNamedAtItsLine(String table, String setting, String words) {
        assertThat(site.file("book.toml", table + "\n" + setting).problem())
                .startsWith("book.toml:2:1: warning: ")
                .contains(words);
    }

    @Test
    void whatChangesNothingForReadersIsNotMentioned() {
        site.file("book.toml", """
                [book]
                authors = ["A"]
                [rust]
                edition = "2024"
                [preprocessor.mermaid]
                command = "mdbook-mermaid"
                [output.linkcheck]
                follow-web-links = false
                [output.html]
                default-theme = "rust"
                fold = { enable = true, level = 1 }
                search = { limit-results = 20 }
                playground = { runnable = false, line-numbers = true }
                print = { enable = false }
                """);
        assertThat(site.check()).isEmpty();
    }

    @Test
    void aBookWithoutASummaryIsAnError() {
        assertThat(site.file("book.toml", "[book]\nsrc = 'text'").check())
                .singleElement()
                .asString()
                .startsWith("book.toml:2:1: error")
                .contains("text/SUMMARY.md");
    }

    @Test
    void aDirectiveMayBeWrapped() {
        site.file("src/reef.md", "# Reef\n\n{{#include\n  a.txt}} and {{\n#include a.txt\n}}\n\n{{ open\n\nend")
                .file("src/a.txt", "rope");
        assertThat(site.buildCleanly().article("reef.html").select("p").eachText())
                .containsExactly("rope and rope", "{{ open", "end");
    }

    @Test
    void noHeaderIsAddedAboveAChaptersOwn() {
        site.file("src/reef.md", "## Tying a reef knot").buildCleanly();
        assertThat(site.article("reef.html").text()).isEqualTo("Tying a reef knot");
    }

    @Test
    void aSiteUrlThatIsOnlyAPathLeadsThe404PageHome() {
        site.file("book.toml", "[output.html]\nsite-url = '/knots/'").buildCleanly();
        assertThat(site.document("404.html").expectFirst("a.brand").attr("href"))
                .isEqualTo("/knots/index.html");
        site.assertMigrationKeepsTheSite();
    }
}
