package org.anymark.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.text.Normalizer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IncludesTest {
    private TestSite site;

    @BeforeEach
    void createSite(@TempDir Path folder) {
        site = new TestSite(folder);
    }

    private String code(String directive) {
        site.page("a.md", "```\n" + directive + "\n```\n").buildCleanly();
        return site.article("a.html").expectFirst("pre > code").wholeText();
    }

    @Test
    void theOtherDirectivesOfMdBookAreTextUnlessAskedFor() {
        String line = "{{#title A}} \\{{#playground a.rs}} {{#rustdoc_include a.rs}}";
        site.page("index.md", "# Home\n\n`" + line + " {{#include a.rs}}`")
                .page("a.rs", "tie();")
                .buildCleanly();
        assertThat(site.article("index.html").select("code").text()).isEqualTo(line + " tie();");
        site.settings("directives: mdbook").buildCleanly();
        assertThat(site.article("index.html").select("code").text()).isEqualTo("{{#playground a.rs}} tie(); tie();");
    }

    @Test
    void theManualsRegionIsIncludedAsCode() {
        new ManualSection("includes.md", "As code").writeTo(site).buildCleanly();
        assertThat(site.article("index.html").expectFirst("pre > code").wholeText())
                .isEqualTo("server.start();\n");
    }

    @Test
    void theManualsIncludedPageLinksFromItsOwnFolder() {
        new ManualSection("includes.md", "As markup").writeTo(site).buildCleanly();
        assertThat(site.article("guide/install.html").select("li p a, li > a").eachAttr("href"))
                .containsExactly("../help.html");
        assertThat(site.published()).noneMatch(path -> path.startsWith("snippets"));
    }

    @Test
    void theManualsEscapeShowsTheDirective() {
        new ManualSection("includes.md", "Showing a directive").writeTo(site).buildCleanly();
        assertThat(site.article("index.html").expectFirst("code").text()).isEqualTo("{{#include file}}");
    }

    @ParameterizedTest
    @CsvSource({"'', abcd", ":2, b", ":2:3, bc", "::2, ab", ":3:, cd", ":3:99, cd"})
    void aRangePicksLines(String range, String lines) {
        site.file("f.txt", "a\r\nb\r\nc\r\nd");
        assertThat(code("{{#include ../f.txt" + range + "}}")).isEqualTo(lines.replaceAll("\\w", "$0\n"));
    }

    @Test
    void aRegionLeavesOutTheMarksOfOthers() {
        site.file("f.py", "# ANCHOR: all\na\n# ANCHOR: inner\n\tb <i>\n# ANCHOR_END: inner\n# ANCHOR_END: all\nc\n");
        assertThat(code("{{ #include ../f.py:all }}")).isEqualTo("a\n\tb <i>\n");
    }

    @Test
    void directivesInIncludedCodeAreText() {
        site.file("f.txt", "{{#include gone}}");
        assertThat(code("{{#include ../f.txt}}")).isEqualTo("{{#include gone}}\n");
    }

    @Test
    void aNameMayHoldSpacesAndAccentsInTheOtherForm() {
        site.file(Normalizer.normalize("my café.txt", Normalizer.Form.NFD), "x");
        assertThat(code("{{#include ../my café.txt}}")).isEqualTo("x\n");
    }

    @Test
    void anIncludedPageBringsItsHeadersButNotItsFrontMatter() {
        site.file("README.md", "---\ntitle: Other\n---\n# Acme\n\n[B](content/b.md)")
                .page("a.md", "{{#include ../README.md}}")
                .page("b.md", "[](a.md#acme)")
                .buildCleanly();
        assertThat(site.article("a.html").text()).doesNotContain("Other");
        assertThat(site.links("a.html")).contains("b.html");
        assertThat(site.article("b.html").select("p a").eachText()).containsExactly("Acme");
    }

    @Test
    void everyLineStaysInsideTheQuoteAroundTheDirective() {
        site.file("f.md", "One\n\nTwo").page("a.md", "> {{#include ../f.md}}").buildCleanly();
        assertThat(site.article("a.html").select("blockquote p").eachText()).containsExactly("One", "Two");
    }

    @Test
    void placesAreRightInsideAndAfterIncludes() {
        site.file("parts/p.md", "---\ntitle: P\n---\nOne\n\nTwo [x](gone.md)\nThree\n")
                .file("parts/word.md", "a long word")
                .page(
                        "a.md",
                        "---\ntitle: A\n---\n- {{#include ../parts/p.md}}\n\n{{#include ../parts/word.md}} [y](lost.md)\n\n  [z](away.md)");
        assertThat(site.check())
                .map(line -> line.split(" ", 2)[0])
                .containsExactly("content/a.md:6:31:", "content/a.md:8:3:", "parts/p.md:6:5:");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ../man.py        | did you mean '../main.py'? [missing-include]
            ..               | [missing-include]
            ../main.py:stup  | did you mean 'setup'? [missing-region]
            ../main.py:9:12  | has 2 lines, so the range 9:12 is empty [missing-region]
            a.md             | [include-cycle]
            ../../secret.txt | [outside-project]
            ../link.txt      | [outside-project]
            """)
    void aMistakeIsAnErrorAtTheIncludingLine(String argument, String ending) {
        TestSite inner = new TestSite(site.file("secret.txt", "").folder().resolve("site"))
                .file("main.py", "# ANCHOR: setup\nx")
                .symlink("link.txt", "../secret.txt")
                .page("a.md", "# A\n\nSee {{#include " + argument + "}}");
        assertThat(inner.problem()).startsWith("content/a.md:3:5: error: ").endsWith(ending);
    }

    @Test
    void aLongerCycleIsReportedWhereItCloses() {
        site.page("a.md", "{{#include ../b.md}}").file("b.md", "\n{{#include content/a.md}}");
        assertThat(site.problem()).startsWith("b.md:2:1: error: ").endsWith("[include-cycle]");
    }

    @Test
    void theRootIsTheEnclosingRepositoryWithoutGitsOwnFiles() {
        site.file(".git/config", "token").file("src/f.txt", "code");
        TestSite manual = new TestSite(site.folder().resolve("manual"));
        manual.page("a.md", "{{#include ../../src/f.txt}} {{#include /src/f.txt}}")
                .buildCleanly();
        assertThat(manual.article("a.html").select("p").eachText()).contains("code code");
        assertThat(manual.page("a.md", "{{#include /.git/config}}").problem()).endsWith("[outside-project]");
    }
}
