package org.anymark.site.content;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.anymark.site.TestDisk;
import org.anymark.site.TestSite;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The slips that would publish what the writer meant to keep back. */
@ParameterizedClass
@EnumSource(TestDisk.class)
class UnintendedContentTest {
    @Parameter
    TestDisk fileSystem;

    private TestSite site;

    @BeforeEach
    void createSite(@TempDir Path folder) {
        site = new TestSite(fileSystem.folder(folder));
    }

    @Test
    void aWholeProjectIsBuiltWithoutWhatGitIgnores() {
        site.file(".gitignore", "# output\r\ntarget/\r\n*.properties\r\n!.keep\r\n")
                .file("README.md", "# Project")
                .file("target/notes.md", "Generated")
                .file("secrets.properties", "key=1")
                .file("example.properties", "key=")
                .file(".keep", "")
                .settings("exclude: ['!example.properties']")
                .buildCleanly();
        assertThat(site.snapshot())
                .containsKeys("index.html", "example.properties")
                .doesNotContainKeys("target/notes.html", "secrets.properties", ".keep");
    }

    @Test
    void inAFolderOfPagesIgnoredFilesAreTakenForGeneratedOnes() {
        site.file(".gitignore", "generated.md\n").page("generated.md", "Text").buildCleanly();
        assertThat(site.snapshot()).containsKey("generated.html");
    }

    @ParameterizedTest
    @ValueSource(strings = {"docs/site.yml", "content/site.yml", "docs/mkdocs.yml", "docs/book.toml"})
    void settingsAmongThePagesAreNeitherIgnoredNorPublished(String path) {
        assertThat(site.file(path, "").file("docs/a.md", "A").build())
                .singleElement()
                .asString()
                .startsWith(path + ":1:1: error: settings are read only from the site's own folder");
    }

    @Test
    void anExclusionThatStartsAtTheSitesFolderIsReported() {
        site.page("internal/a.md", "A").settings("exclude:\n  - content/internal\n");
        assertThat(site.check())
                .singleElement()
                .asString()
                .startsWith("site.yml:2:5: warning: 'content/internal' matches nothing");
        assertThat(site.page("content/internal/b.md", "B").check()).isEmpty();
    }

    @Test
    void aDraftIsOneInAnyLetterCase() {
        site.page("a.md", "A").page("b.md", "---\ntitle: B\nDraft: true\n---\n").buildCleanly();
        assertThat(site.snapshot()).containsKey("a.html").doesNotContainKey("b.html");
    }

    @Test
    void aHiddenNameIsPublishedOnlyWhenItIsSpelledOut() {
        site.page("a.md", "A")
                .page(".well-known/security.txt", "Contact")
                .page(".well-known/.secret", "")
                .page(".env", "")
                .settings("exclude: ['!.well-known', '!*']")
                .buildCleanly();
        assertThat(site.snapshot())
                .containsKey(".well-known/security.txt")
                .doesNotContainKeys(".well-known/.secret", ".env");
        site.builder().safe(true).build();
        assertThat(site.snapshot()).doesNotContainKey(".well-known/security.txt");
    }
}
