package org.anymark.site.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.anymark.site.TestDisk;
import org.anymark.site.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What differs on Windows. The tests of discovery and output run on a {@link TestDisk} of that kind too. */
class WindowsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @DisabledOnOs(OS.WINDOWS)
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            what?.md       | what?.md    | it holds '?'
            Step: one.md   | Step: one.md | it holds ':'
            "a\tb.png"     | "a\tb.png"  | it holds a control character
            aux.md         | aux.md      | 'aux' is the name of a device
            COM1.tar.gz    | COM1.tar.gz | 'COM1' is the name of a device
            etc./deep/a.md | etc.        | it ends in a dot
            "old /a.md"    | "old "      | it ends in a space
            """)
    void aNameThatWindowsCannotStoreIsAWarning(String path, String blamed, String reason) {
        assertThat(new TestSite(folder).page("index.md", "").page(path, "").problem())
                .isEqualTo("content/" + blamed + ":1:1: warning: Windows cannot store this name, because " + reason
                        + "; rename it [windows-name]");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aFolderIsReportedOnceAndWhatIsNoPartOfTheSiteNever() {
        TestSite site = new TestSite(folder)
                .page("con/a.md", "")
                .page("con/b.md", "")
                .page("con/c.png", "")
                .page("private/what?.md", "")
                .settings("exclude: [private]");
        List.of("console.md", "auxiliary.md", "com10.md", "my.con.md", "a b&c'd#e.md", "v1..2.md")
                .forEach(name -> site.page(name, ""));

        assertThat(site.problem()).startsWith("content/con:1:1: ");
        assertThat(new TestSite(folder.resolve("project"))
                        .file("pom.xml", "")
                        .file("README.md", "")
                        .file("src/aux.c", "")
                        .check())
                .isEmpty();
    }

    @Test
    void aSiteIsTheSameBytesAsOnThisMachine() {
        assertThat(wholeSite(TestDisk.WINDOWS).buildCleanly().buildCleanly().snapshot())
                .isEqualTo(wholeSite(TestDisk.REAL).buildCleanly().snapshot());
    }

    @Test
    void aPageCanChangeTheCaseOfItsName() throws IOException {
        TestSite site = new TestSite(TestDisk.WINDOWS.folder(folder))
                .page("index.md", "")
                .page("Guide/Care.md", "")
                .buildCleanly();
        Files.delete(site.folder().resolve("content/Guide/Care.md"));
        Files.delete(site.folder().resolve("content/Guide"));

        assertThat(site.page("guide/care.md", "").buildCleanly().published())
                .contains("guide/care.html", "guide/index.html")
                .noneMatch(path -> path.contains("Guide") || path.contains("Care"));
    }

    @Test
    void aFileThatOnlyChangesTheCaseOfItsNameIsKept() throws IOException {
        TestSite site = new TestSite(TestDisk.WINDOWS.folder(folder))
                .page("index.md", "")
                .page("Logo.png", "1")
                .buildCleanly();
        Files.delete(site.folder().resolve("content/Logo.png"));

        assertThat(site.page("logo.png", "1").buildCleanly().published()).containsExactly("index.html", "logo.png");
    }

    @Test
    void whatPagesNameNeedNotBeAPathThere() {
        TestSite site = new TestSite(TestDisk.WINDOWS.folder(folder))
                .page("index.md", "[a](../what*.md) [b](../a|b/c.png) ![c](<d>.png)\n\n{{#include wh*t?.txt}}");

        assertThat(site.check()).isNotEmpty().allMatch(line -> line.startsWith("content/index.md:"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a*b.html", "nul.html"})
    void anOutputThatCannotBeStoredIsAClearError(String name) {
        TestSite site = new TestSite(TestDisk.WINDOWS.folder(folder))
                .page("index.md", "")
                .settings("redirects: {'" + name + "': index.md}");

        assertThat(site.build()).singleElement().asString().contains("error: Windows cannot store '" + name + "'");
    }

    private TestSite wholeSite(TestDisk disk) {
        return new TestSite(disk.folder(folder))
                .file(".git/HEAD", "")
                .settings("""
                        url: https://example.org/manual/
                        repo: https://example.org/acme/kettle
                        theme: {logo: 'art\\logo.svg'}
                        nav: [index.md, 'guide\\größe.md']
                        redirects: {old/size.md: guide/größe.md}
                        """)
                .page("index.md", "# Home\r\n\r\n[Size](guide/größe.md#cups) [Code](../src/Demo.java)")
                .page(
                        "guide/größe.md",
                        "# Size\n\n## Cups\n\n![Logo](../art/logo.svg)\n\n{{#include ../../src/Demo.java}}")
                .page("art/logo.svg", "<svg/>")
                .file("src/Demo.java", "class Demo {}")
                .file("theme/extra/a.css", "a {}");
    }
}
