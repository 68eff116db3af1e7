package org.anymark.site.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import org.anymark.site.TestDisk;
import org.anymark.site.TestSite;
import org.anymark.site.internal.shared.FileStamp;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@ParameterizedClass
@EnumSource(TestDisk.class)
class OutputFolderTest {
    private static final String MANIFEST = "_site/.anymark-manifest.json";

    @Parameter
    TestDisk fileSystem;

    private TestSite site;

    @BeforeEach
    void createSite(@TempDir Path folder) {
        site = new TestSite(fileSystem.folder(folder)).settings("theme: plain").page("index.md", "# Home");
    }

    @Test
    void stalePagesGoAndOtherPeoplesFilesStay() throws IOException {
        site.page("old/a.md", "")
                .page("mixed/b.md", "")
                .file("_site/CNAME", "example.org")
                .file("_site/.git/HEAD", "")
                .buildCleanly();
        site.file("_site/mixed/mine.txt", "");
        Files.delete(site.folder().resolve("content/old/a.md"));
        Files.delete(site.folder().resolve("content/mixed/b.md"));
        assertThat(site.buildCleanly().published())
                .containsExactly(".git/HEAD", "CNAME", "index.html", "mixed/mine.txt");
        assertThat(site.output().resolve("old")).doesNotExist();
    }

    @Test
    void aManifestOfVersionOneIsReadAndWritten() {
        site.file("_site/gone/page.html", "").file("_site/index.html", "").file(MANIFEST, """
                {"version": 1, "files": ["gone/page.html", "index.html", "never-there.html"]}
                """);
        assertThat(site.buildCleanly().published()).containsExactly("index.html");
        assertThat(site.read(".anymark-manifest.json")).isEqualTo("""
                {
                  "version": 1,
                  "files": [
                    "404.html",
                    "index.html",
                    "theme/plain.css"
                  ]
                }
                """);
    }

    @Test
    void entriesThatPointOutsideAreIgnored() {
        Path source = site.folder().resolve("content/index.md");
        site.symlink("_site/link", "../content")
                .file("_site/.git/HEAD", "")
                .file(MANIFEST, """
                {"version": 1, "files": ["../content/index.md", "a/../../content/index.md", "%s", "link/index.md",
                  ".git/HEAD", "", ".", "\\u0000", "\\ud800"]}
                """.formatted(source.toString().replace("\\", "\\\\")))
                .buildCleanly();
        assertThat(source).exists();
        assertThat(site.output().resolve(".git/HEAD")).exists();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"version": 2, "files": ["a.txt"]} | a newer version
            {"version": 1, "files": ["a.txt"   | damaged
            "a.txt"                            | damaged
            """)
    void anUnreadableManifestNeedsForceAndDeletesNothing(String manifest, String explanation) {
        site.file("_site/a.txt", "").file(MANIFEST, manifest);
        assertThat(site.build()).singleElement().asString().contains(explanation, "--force");
        assertThat(site.builder().force(true).build().succeeded()).isTrue();
        assertThat(site.published()).containsExactly("a.txt", "index.html");
    }

    @ParameterizedTest
    @ValueSource(strings = {".", "..", "content", "content/guide", "content/deep", "theme", "plugins/out", "link"})
    void anOutputAmongTheSourcesIsRefusedEvenWithForce(String output) {
        site.page("guide/README.md", "").page("deep/er/a.md", "").symlink("link", "content");
        SortedMap<String, String> before = TestSite.snapshot(site.folder());
        assertThat(site.lines(site.builder()
                        .output(site.folder().resolve(output))
                        .force(true)
                        .build()))
                .singleElement()
                .asString()
                .endsWith("[output]");
        assertThat(TestSite.snapshot(site.folder())).isEqualTo(before);
    }

    @Test
    void docsMayBeTheOutputUnlessItHoldsThePages(@TempDir Path temporary) {
        Path folder = fileSystem.folder(temporary);
        TestSite other = new TestSite(folder)
                .settings("output: docs")
                .file("index.md", "# Home")
                .file("docs/CNAME", "");
        other.buildCleanly().buildCleanly();
        assertThat(folder.resolve("docs/index.html")).exists();
        TestSite third =
                new TestSite(folder.resolve("third")).settings("output: docs").file("docs/a/b.md", "");
        assertThat(third.build()).singleElement().asString().startsWith("site.yml:1:9: error: ");
    }

    @Test
    void aFileThatNoBuildWroteIsOverwrittenOnlyWithForce() {
        site.file("_site/index.html", "Mine");
        assertThat(site.build())
                .singleElement()
                .asString()
                .startsWith("_site/index.html:1:1: error: ")
                .contains("--force");
        assertThat(site.snapshot()).isEqualTo(Map.of("index.html", "Mine"));
        assertThat(site.builder().force(true).build().succeeded()).isTrue();
        assertThat(site.page("index.md", "# New").buildCleanly().read("index.html"))
                .contains("New");
    }

    @Test
    void aLinkInTheOutputIsNeverWrittenThrough() {
        site.page("guide/a.md", "")
                .file("mine/a.html", "Mine")
                .symlink("_site/guide", "../mine")
                .symlink("_site/index.html", "../mine/a.html");
        assertThat(site.build()).hasSize(2).allMatch(line -> line.endsWith("[foreign-file]"));
        assertThat(site.builder().force(true).build().succeeded()).isTrue();
        assertThat(TestSite.snapshot(site.folder().resolve("mine"))).isEqualTo(Map.of("a.html", "Mine"));
    }

    @Test
    void aFileCanBecomeAFolderAndBack() throws IOException {
        SortedMap<String, String> first = site.page("x", "file").buildCleanly().snapshot();
        Files.delete(site.folder().resolve("content/x"));
        assertThat(site.page("x/y", "inner").buildCleanly().read("x/y")).isEqualTo("inner");
        Files.delete(site.folder().resolve("content/x/y"));
        Files.delete(site.folder().resolve("content/x"));
        assertThat(site.page("x", "file").buildCleanly().snapshot()).isEqualTo(first);
    }

    @Test
    void anOutputThatIsAFileIsAClearError() {
        assertThat(site.file("_site", "").build()).singleElement().asString().contains("a file is in the way");
    }

    @Test
    void aFailedBuildLeavesTheOutputAsItWas() {
        SortedMap<String, String> before = site.buildCleanly().snapshot();
        site.page("index.md", "# Changed").page("new.md", "").page("z.md", "{{#include gone}}");
        assertThat(site.builder().build().succeeded()).isFalse();
        assertThat(site.snapshot()).isEqualTo(before);
    }

    @Test
    void unchangedFilesKeepTheirModificationTime() throws IOException {
        FileTime past = FileTime.fromMillis(1_000_000_000_000L);
        Set<String> files = site.page("a.md", "One")
                .page("a.png", "1")
                .page("b.png", "1")
                .buildCleanly()
                .snapshot()
                .keySet();
        for (String file : files) {
            Files.setLastModifiedTime(site.output().resolve(file), past);
        }
        site.page("a.md", "Two").page("b.png", "2").page("a.png", "1").buildCleanly();
        assertThat(files)
                .filteredOn(file ->
                        !FileStamp.of(site.output().resolve(file)).modified().equals(past.toInstant()))
                .containsExactly("a.html", "b.png");
    }
}
