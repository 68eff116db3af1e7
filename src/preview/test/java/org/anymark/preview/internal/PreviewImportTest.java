package org.anymark.preview.internal;

import java.io.IOException;
import java.nio.file.Path;
import org.anymark.site.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PreviewImportTest {
    @TempDir
    Path folder;

    @Test
    void aParentsSettingsAndASnippetAreWatched() throws IOException {
        TestSite site = new TestSite(folder)
                .file("mkdocs.yml", "INHERIT: base/site.yml\nmarkdown_extensions: [pymdownx.snippets]")
                .file("base/site.yml", "site_name: Kettle")
                .file("docs/care.md", "--8<-- 'part.md'");
        try (RunningPreview preview = new RunningPreview(folder)) {
            site.file("base/site.yml", "site_name: Teapot");
            preview.awaitText("care/index.html", "Teapot");
            site.file("part.md", "Rinse it.");
            preview.awaitText("care/index.html", "Rinse it.");
        }
    }

    @Test
    void settingsThatComeFromAPagesTextFollowIt() throws IOException {
        TestSite site = new TestSite(folder)
                .file("mkdocs.yml", "site_name: Kettle\nplugins: [tags]")
                .file("docs/care.md", "---\ntags: [Descaling]\n---\n# Care")
                .file("docs/topics.md", "# Topics");
        try (RunningPreview preview = new RunningPreview(folder)) {
            preview.awaitText("topics/index.html", "Topics");
            site.file("docs/topics.md", "# Topics\n\n[TAGS]");
            preview.awaitText("topics/index.html", "Descaling");
        }
    }

    @Test
    void theSummaryIsWatchedAndTheRootFollowsTheFirstChapter() throws IOException {
        TestSite site = new TestSite(folder)
                .file("book.toml", "")
                .file("src/SUMMARY.md", "- [Reef](reef.md)")
                .file("src/reef.md", "Right over left.")
                .file("src/hitch.md", "Round the post.");
        try (RunningPreview preview = new RunningPreview(folder)) {
            preview.awaitStatus("hitch.html", 404);
            site.file("src/reef.md", "Left over right.");
            preview.awaitText("index.html", "Left over right.");
            site.file("src/SUMMARY.md", "- [Hitch](hitch.md)\n- [Reef](reef.md)");
            preview.awaitText("index.html", "Round the post.");
        }
    }
}
