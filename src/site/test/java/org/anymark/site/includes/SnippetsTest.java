package org.anymark.site.includes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.anymark.site.ManualSection;
import org.anymark.site.TestSite;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SnippetsTest {
    private TestSite site;

    @BeforeEach
    void createSite(@TempDir Path folder) {
        site = new TestSite(folder.resolve("site")).settings("dialect: mkdocs").file("n.txt", "1\n2\n3\n4\n");
    }

    private String code(String lines) {
        site.page("index.md", "```\n" + lines + "\n```").buildCleanly();
        return site.article("index.html")
                .expectFirst("pre code")
                .wholeText()
                .strip()
                .replace('\n', '/');
    }

    @ParameterizedTest
    @CsvSource({
        "'', 1/2/3/4",
        ":3, 3/4",
        "::2, 1/2",
        ":2:3, 2/3",
        "':1:1,4:', 1/4",
        ":-2, 4",
        ":2:-1, 2/3/4",
        ":-4:-3, 2/3",
        ":0:1, 1",
        "':9:,:1', 1"
    })
    void rangesPickLines(String range, String lines) {
        assertThat(code("--8<-- \"n.txt" + range + "\"")).isEqualTo(lines);
    }

    @Test
    void aBlockNamesSeveralFilesAndASemicolonEscapes() {
        assertThat(code("--8<--\nn.txt::1\n; n.txt\nn.txt:4\n--8<--\n;--8<-- 'n.txt'"))
                .isEqualTo("1/4//--8<-- 'n.txt'");
    }

    @Test
    void withoutAFinalLineBreakTheLastLineIsMinusOne() {
        site.file("n.txt", "1\n2\n3");
        assertThat(code("--8<-- \"n.txt:-1\"")).isEqualTo("3");
    }

    @Test
    void theFinalLineBreakOfASnippetEndsItsParagraphButAddsNoLineToCode() {
        site.file("a.md", "one\n")
                .page("index.md", "--8<-- \"a.md\"\ntwo\n\n```\n--8<-- \"a.md\"\n```")
                .buildCleanly();
        assertThat(site.article("index.html").select("p").eachText()).containsExactly("one", "two");
        assertThat(site.article("index.html").expectFirst("code").wholeText()).isEqualTo("one\n");
    }

    @Test
    void restrictedSnippetsStayInTheirFolders() {
        site.file("parts/a.txt", "a")
                .file("parts-private/b.txt", "b")
                .settings("dialect: mkdocs\nsnippets: {paths: parts}");
        assertThat(code("--8<-- \"../parts-private/b.txt\"")).isEqualTo("b");
        site.settings("dialect: mkdocs\nsnippets: {paths: parts, restrict: true}");
        assertThat(site.problem()).contains("is outside the snippet folders");
        assertThat(site.page("index.md", "--8<-- \"/n.txt\"").problem()).contains("is outside the snippet folders");
        assertThat(site.page("index.md", "--8<-- \"parts/a.txt\"").problem()).contains("did you mean 'a.txt'?");
    }

    @Test
    void aPathThatNamesAFileOffersOnlyThatFile() {
        site.file("other.txt", "x").settings("dialect: mkdocs\nsnippets: {paths: n.txt}");
        assertThat(code("--8<-- \"n.txt:4\"")).isEqualTo("4");
        assertThat(site.page("index.md", "--8<-- \"other.txt\"").problem()).endsWith("to include [missing-include]");
    }

    @Test
    void aSectionWithNoEndIsReported() {
        site.file("s.py", "# --8<-- [start:a]\nx\n# --8<-- [end:b]\ny").page("index.md", "--8<-- \"s.py:a\"");
        assertThat(site.problem()).endsWith("end it with '--8<-- [end:a]' [unclosed-region]");
    }

    @Test
    void theMarkersOfInnerSectionsDoNotCountAsIndentation() {
        site.file("s.py", "# --8<-- [start:a]\n  x\n# --8<-- [start:b]\n  y\n# --8<-- [end:b]\n# --8<-- [end:a]")
                .settings("dialect: mkdocs\nsnippets: {dedent: true}");
        assertThat(code("--8<-- \"s.py:a\"")).isEqualTo("x/y");
    }

    @Test
    void aMisspeltMarkerIsReportedOnlyIfItsFileExists() {
        assertThat(site.page("index.md", "--8<-- n.txt").problem())
                .endsWith("write --8<-- \"n.txt\" [misspelt-include]");
        assertThat(site.page("index.md", "--8<-- cut here").check()).isEmpty();
    }

    @Test
    void sectionsArePickedByNameAndTheirMarkersNeverShow() {
        site.file(
                "s.py",
                "a\n# --8<-- [start:out]\n  b\n  # --8<-- [start:in]\n    c\n  # --8<-- [end:in]\n# --8<-- [end:out]\nd\n");
        assertThat(code("--8<-- \"s.py\"")).isEqualTo("a/  b/    c/d");
        assertThat(code("x\n--8<-- \"s.py:in\"")).isEqualTo("x/    c");
        site.settings("dialect: mkdocs\nsnippets: {dedent: true}");
        assertThat(code("x\n--8<-- \"s.py:out\"")).isEqualTo("x/b/  c");
        assertThat(site.page("index.md", "--8<-- \"s.py:outt\"").check())
                .singleElement()
                .asString()
                .contains("did you mean 'out'");
    }

    @Test
    void aSnippetTakesItsMarkersIndentationAndMayHoldAnother() {
        site.file("a.md", "one\n\n--8<-- \"n.txt:4\"\n")
                .page("index.md", "!!! tip\n    --8<-- \"a.md\"")
                .buildCleanly();
        assertThat(site.article("index.html").select(".note p").eachText()).containsExactly("Tip", "one", "4");
    }

    @Test
    void theManualsSettingsFindAndAppendSnippets() throws IOException {
        new ManualSection("reference/settings.md", "Snippets").writeTo(site);
        site.settings("dialect: mkdocs\n" + Files.readString(site.folder().resolve("site.yml")))
                .file("parts/n.txt", "JVM\n")
                .file("glossary.md", "*[JVM]: Java")
                .page("index.md", "--8<-- \"n.txt\"")
                .buildCleanly();
        assertThat(site.article("index.html").expectFirst("abbr").attr("title")).isEqualTo("Java");
    }

    @Test
    void aMistakeInASnippetIsReportedInItsOwnFile() {
        site.file("a.md", "\n[x](gone.md)").page("index.md", "--8<--\n; nothing\na.md\n--8<--\n\n[y](lost.md)");
        assertThat(site.check())
                .map(line -> line.replaceAll(": .*", ""))
                .containsExactly("a.md:2:1", "content/index.md:6:1");
    }

    @ParameterizedTest
    @CsvSource({
        "../secret.txt, outside-project",
        "content/index.md, include-cycle",
        "https://example.org/a.md, missing-include"
    })
    void whatCannotBeIncludedIsRefusedAtItsLine(String name, String code) {
        site.file("../secret.txt", "secret").page("index.md", "\n--8<-- \"" + name + "\"");
        assertThat(site.check())
                .singleElement()
                .asString()
                .startsWith("content/index.md:2:1: error")
                .endsWith("[" + code + "]");
    }

    @Test
    void otherDialectsLeaveTheMarkerAlone() {
        site.settings("dialect: gfm");
        assertThat(code("--8<-- \"n.txt\"")).isEqualTo("--8<-- \"n.txt\"");
    }

    @Test
    void theManualsDialectIsChangedInPlace() {
        new ManualSection("reference/settings.md", "Changing a dialect")
                .writeTo(site)
                .page("index.md", "# Über\n\n==it's==")
                .buildCleanly();
        assertThat(site.article("index.html").expectFirst("h1").id()).isEqualTo("über");
        assertThat(site.article("index.html").expectFirst("p").html()).isEqualTo("==it’s==");
        assertThat(site.settings("dialect:\n  add: [kyes]").check())
                .singleElement()
                .asString()
                .startsWith("site.yml:2:9: error")
                .contains("keys");
    }
}
