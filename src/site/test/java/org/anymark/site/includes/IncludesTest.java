package org.anymark.site.includes;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.text.Normalizer;
import org.anymark.site.ManualSection;
import org.anymark.site.TestSite;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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
        String line = "{{#title A}} {{#rustdoc_include a.rs}}";
        site.page("index.md", "# Home\n\n`" + line + " {{#include a.rs}}`")
                .page("a.rs", "tie();")
                .buildCleanly();
        assertThat(site.article("index.html").select("code").text()).isEqualTo(line + " tie();");
        site.settings("directives: mdbook").buildCleanly();
        assertThat(site.article("index.html").select("code").text()).isEqualTo("tie(); tie();");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            \\{{#if hot}}x{{/if}}                                | {{#if hot}}x{{/if}}
            {{#include f.rs:2}} \\{{#else}} {{#include f.rs:2}}  | a {{#else}} {{#include f.rs:2}}
            \\{{#unclosed                                        | \\{{#unclosed
            {{#include f.rs:2 editable}}                        | a
            {{#include f.rs:part:unused}}                       | a
            {{#include f.rs:7:end}}                             | // ANCHOR_END: part
            {{#include f.rs:2:2:7}}                             | a
            {{#include outer.rs}}                               | a
            {{#include f.rs:part}}                              | a
            {{#rustdoc_include f.rs:part}}                      | a~  b
            x{{#include f.rs:6}}                                | x  b
            {{#include two words.rs}}                           | c
            """)
    void mdBooksRulesApplyWithItsDirectives(String directive, String code) {
        site.settings("directives: mdbook")
                .page(
                        "f.rs",
                        "// ANCHOR: part\na\n// ANCHOR_END: part\nhidden\n// ANCHOR: part\n  b\n// ANCHOR_END: part\n")
                .page("outer.rs", "{{#include f.rs:2}}")
                .page("two words.rs", "c");
        assertThat(code(directive)).isEqualTo(code.replace('~', '\n') + "\n");
    }

    @Test
    void aPartOfACodeFileLosesItsSharedIndentationUnlessThatIsTurnedOff() {
        site.file("T.java", "class T {\n  // ANCHOR: r\n    if (a)\n\n      b();\n  // ANCHOR_END: r\n}");
        assertThat(code("{{#include ../T.java:r}}")).isEqualTo("if (a)\n\n  b();\n");
        assertThat(code("{{#include ../T.java:5}}")).isEqualTo("b();\n");
        site.settings("snippets: {dedent: false}");
        assertThat(code("{{#include ../T.java:r}}")).isEqualTo("    if (a)\n\n      b();\n");
    }

    @Test
    void aPartOfAPageKeepsItsIndentation() {
        site.file("f.md", "Run:\n\n    make\n")
                .page("a.md", "{{#include ../f.md:3}}")
                .buildCleanly();
        assertThat(site.article("a.html").select("pre code").text()).isEqualTo("make");
    }

    @Test
    void aRegionWithNoEndIsReported() {
        site.file("A.java", "// ANCHOR: boil\nboil();\n// ANCHOR-END: boil\n")
                .page("a.md", "{{#include ../A.java:boil}}");
        assertThat(site.problem())
                .startsWith("content/a.md:1:1: warning: ")
                .endsWith("end it with 'ANCHOR_END: boil' [unclosed-region]");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{{#inlcude %s}}",
                "{{#Include %s}}",
                "{{include %s}}",
                "{{# include %s}}",
                "{{#include: %s}}",
                "{{#include %s}"
            })
    void aMisspeltDirectiveIsReportedOnlyIfItsFileExists(String directive) {
        site.file("A.java", "class A {}").page("a.md", "`" + directive.formatted("../A.java") + "`");
        assertThat(site.problem())
                .startsWith("content/a.md:1:2: warning: ")
                .endsWith("write {{#include ../A.java}} [misspelt-include]");
        assertThat(code(directive.formatted("header"))).isEqualTo(directive.formatted("header") + "\n");
    }

    @Test
    void aDirectiveRunsInsideOtherBraces() {
        site.file("f.txt", "x");
        assertThat(code("{{ print {{#include ../f.txt}} }}")).isEqualTo("{{ print x }}\n");
    }

    @Test
    void theManualsRegionIsIncludedAsCode() {
        new ManualSection("writing/includes.md", "Show code from a source file")
                .writeTo(site)
                .buildCleanly();
        assertThat(site.article("index.html").expectFirst("pre > code").wholeText())
                .isEqualTo("server.start();\n");
    }

    @Test
    void theManualsIncludedPageLinksFromItsOwnFolder() {
        new ManualSection("writing/includes.md", "Share text between pages")
                .writeTo(site)
                .buildCleanly();
        assertThat(site.article("guide/install.html").select("li p a, li > a").eachAttr("href"))
                .containsExactly("../help.html");
        assertThat(site.published()).noneMatch(path -> path.startsWith("snippets"));
    }

    @Test
    void theManualsEscapeShowsTheDirective() {
        new ManualSection("writing/includes.md", "Show a directive as text")
                .writeTo(site)
                .buildCleanly();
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
            main.py          | did you mean '/main.py'? [missing-include]
            /a.md            | did you mean '/content/a.md'? [missing-include]
            /man.py          | did you mean '/main.py'? [missing-include]
            ../contnt        | to include [missing-include]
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
