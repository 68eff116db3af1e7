package org.anymark.preview.internal;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static org.anymark.preview.internal.RunningPreview.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.anymark.site.TestSite;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PreviewWatchTest {
    @TempDir
    Path folder;

    private TestSite site;
    private RunningPreview preview;

    @BeforeEach
    void writeSite() {
        site = new TestSite(folder).settings("theme: plain\n").page("index.md", "# Home\n\nFirst words.");
    }

    @AfterEach
    void stop() {
        preview.close();
    }

    @Test
    void savesByRenamingAreFollowed() throws IOException {
        start();
        Path page = folder.resolve("content/index.md");
        site.page("index.md.tmp", "moved over");
        Files.move(folder.resolve("content/index.md.tmp"), page, ATOMIC_MOVE);
        preview.awaitText("index.html", "moved over");

        site.page(".index.md.swp", "swap").page("4913", "");
        Files.delete(folder.resolve("content/4913"));
        Files.move(page, folder.resolve("content/index.md~"));
        site.page("index.md", "written afresh");
        preview.awaitText("index.html", "written afresh");
        preview.awaitStatus("4913", 404);
        assertThat(preview.get("index.md~").statusCode()).isEqualTo(404);
    }

    @Test
    void foldersMayComeMoveAndGo() throws IOException {
        start();
        site.page("a/b/page.md", "new");
        preview.awaitText("a/b/page.html", "<p>new");
        Files.move(folder.resolve("content/a"), folder.resolve("content/z"));
        preview.awaitStatus("a/b/page.html", 404);
        site.page("z/b/page.md", "edited after the move");
        preview.awaitText("z/b/page.html", "edited after the move");
        Files.move(folder.resolve("content/z"), folder.resolve("away"));
        preview.awaitStatus("z/b/page.html", 404);
    }

    @Test
    void theWholeContentFolderMayBeSwapped() throws IOException {
        start();
        Files.move(folder.resolve("content"), folder.resolve("old"));
        site.page("index.md", "second tree");
        preview.awaitText("index.html", "second tree");
        site.page("index.md", "still watched");
        preview.awaitText("index.html", "still watched");
    }

    @Test
    void noneOfTwoThousandChangesAtOnceIsLost() throws IOException {
        int pages = 2000;
        for (int i = 0; i < pages; i++) {
            site.page("p" + i + ".md", "# Before");
        }
        site.settings("theme: plain\nnav: [index.md]\nunlisted: ['*']\n");
        start();
        for (int i = 0; i < pages; i++) {
            Files.delete(folder.resolve("content/p" + i + ".md"));
            site.page("p" + i + ".md", "[link](gone" + i + ".md)");
        }
        eventually(() -> assertThat(preview.reported().size()).isEqualTo(pages));
    }

    @Test
    void includedFilesAreWatchedEvenBeforeTheyExist() throws IOException {
        site.page("index.md", "{{#include ../code/part.md}}");
        start();
        eventually(
                () -> assertThat(preview.reported()).singleElement().asString().endsWith("[missing-include]"));
        site.file("code/part.md", "included text");
        preview.awaitText("index.html", "<p>included text");
        site.file("code/part.md", "reworded text");
        preview.awaitText("index.html", "<p>reworded text");
    }

    @Test
    void theTargetsOfSymbolicLinksAreWatched() throws IOException {
        site.file("NOTES.md", "one").file("more/page.md", "one");
        Files.createSymbolicLink(folder.resolve("content/notes.md"), Path.of("../NOTES.md"));
        Files.createSymbolicLink(folder.resolve("content/more"), Path.of("../more"));
        start();
        site.file("NOTES.md", "changed notes");
        preview.awaitText("notes.html", "changed notes");
        site.file("more/page.md", "changed page");
        preview.awaitText("more/page.html", "changed page");
    }

    @Test
    void settingsAndPatternsFilesAreWatched() throws IOException {
        site.page("index.md", "*stress*").file("my.ini", "extends = gfm\n");
        start();
        site.settings("title: Renamed\ntheme: plain\ndialect: my.ini\n");
        preview.awaitText("index.html", "Renamed");
        site.file("my.ini", "[patterns]\nroot[] = paragraph\n");
        preview.awaitText("index.html", "<p>*stress*</p>");
    }

    @Test
    void aBooksNewPageShowsOnlyOnceItsSummaryListsIt() throws IOException {
        Files.delete(folder.resolve("site.yml"));
        site.file("book.toml", "").file("src/SUMMARY.md", "- [One](one.md)\n").file("src/one.md", "First");
        start();
        site.file("src/two.md", "Second").file("src/one.md", "Edited");
        preview.awaitText("one.html", "Edited");
        assertThat(preview.get("two.html").statusCode()).isEqualTo(404);
        site.file("src/SUMMARY.md", "- [One](one.md)\n- [Two](two.md)\n");
        preview.awaitText("two.html", "<p>Second");
        site.file("src/two.md", "Watched");
        preview.awaitText("two.html", "<p>Watched");
    }

    @Test
    void aThemeFolderIsNoticedAndThenWatched() throws IOException {
        start();
        site.file("theme/page.peb", "{% extends 'parent:page.peb' %}{% block footer %}Footer one{% endblock %}");
        preview.awaitText("index.html", "Footer one");
        site.file("theme/page.peb", "{% extends 'parent:page.peb' %}{% block footer %}Footer two{% endblock %}");
        preview.awaitText("index.html", "Footer two");
    }

    @Test
    void javaPluginsAreCompiledAgain() throws IOException {
        start();
        site.file("plugins/Swap.java", swapping("\"Second\""));
        preview.awaitText("index.html", "Second words");
        site.file("plugins/Swap.java", swapping("undefined"));
        eventually(
                () -> assertThat(preview.reported()).singleElement().asString().startsWith("plugins/Swap.java:5:"));
        assertThat(preview.text("index.html")).contains("Second words");
        site.file("plugins/Swap.java", swapping("\"Third\""));
        preview.awaitText("index.html", "Third words");
    }

    @Test
    void aSiteThatIsBrokenAtTheStartSaysWhyAndRecovers() throws IOException {
        site.settings("theme: plain\ntitel: Typo\n");
        start();
        assertThat(preview.get("index.html").statusCode()).isEqualTo(500);
        assertThat(preview.text("index.html")).contains("site.yml:2:1", "did you mean");
        site.settings("theme: plain\ntitle: Mended\n");
        preview.awaitText("index.html", "Mended");
    }

    @Test
    void aBrokenTemplateLeavesTheLastGoodPage() throws IOException {
        start();
        preview.awaitText("index.html", "First words");
        site.file("theme/page.peb", "\n{{ page.titel }}");
        eventually(
                () -> assertThat(preview.reported()).singleElement().asString().startsWith("theme/page.peb:2:"));
        assertThat(preview.text("index.html")).contains("First words");
    }

    @Test
    void aLanguageThatTheLastGoodBuildNeverGotToKeepsItsPages() throws IOException {
        // This ends the good build at the worst moment: after the original, and before the translation has begun.
        site.file("plugins/Spin.java", SlowPluginTest.plugin("BuildFinished", """
                if (e.site().title().equals("Edited") && e.site().language().equals("en")) {
                  try {
                    java.nio.file.Files.writeString(e.site().folder().resolve("data/sizes.yml"), "large: [");
                    Thread.sleep(500);
                  } catch (Exception x) {}
                }"""));
        String settings = "theme: plain\nlanguages: [de]\nplugins: [macros]\ntitle: ";
        site.settings(settings + "First")
                .file("data/sizes.yml", "large: 2")
                .page("index.md", "{{ data.sizes.large }} litres")
                .page("index.de.md", "{{ data.sizes.large }} Liter");
        start();
        eventually(() -> assertThat(preview.builds()).isPositive());
        site.settings(settings + "Edited");
        eventually(() -> assertThat(preview.reported()).anyMatch(line -> line.startsWith("data/sizes.yml:1:")));

        assertThat(preview.text("de/index.html")).contains("2 Liter");
        assertThat(preview.send("GET", "de").statusCode()).isEqualTo(302);
        assertThat(preview.text("index.html")).contains("2 litres");
    }

    @Test
    void anErrorThatARequestMeetsIsReportedOnce() throws IOException {
        site.file("theme/page.peb", "{% if page.title == 'Home' %}{{ page.titel }}{% endif %}");
        start();
        preview.get("index.html");
        eventually(() -> assertThat(preview.builds()).isPositive());
        site.page("index.md.tmp", "# Mended");
        Files.move(folder.resolve("content/index.md.tmp"), folder.resolve("content/index.md"), ATOMIC_MOVE);
        eventually(() -> assertThat(preview.reported()).isEmpty());
        assertThat(preview.failures()).isEqualTo(1);
    }

    @Test
    void aBuildIntoAWatchedFolderCausesNoRebuild() throws IOException {
        Files.delete(folder.resolve("content/index.md"));
        Files.delete(folder.resolve("content"));
        site.file("index.md", "flat site");
        start();
        eventually(() -> assertThat(preview.builds()).isPositive());
        int before = versionOf(preview.text("index.html"));
        site.buildCleanly().file(".index.md.swp", "swap");
        // Events arrive in order, so once this one has, all of the build's have.
        site.file("index.md.tmp", "edited");
        Files.move(folder.resolve("index.md.tmp"), folder.resolve("index.md"), ATOMIC_MOVE);
        preview.awaitText("index.html", "edited");
        assertThat(versionOf(preview.text("index.html"))).isEqualTo(before + 1);
    }

    private void start() throws IOException {
        preview = new RunningPreview(folder);
    }

    private static int versionOf(String page) {
        return Integer.parseInt(page.replaceFirst("(?s).*data-content=\"\\w+\\.(\\d+)\".*", "$1"));
    }

    private static String swapping(String replacement) {
        return """
                import org.anymark.epa.*;
                import org.anymark.site.event.*;
                public class Swap implements Plugin {
                  public void registerHandlers(EventDispatcher events) {
                    events.registerForEvent(BeforePublishPage.class, e -> e.setHtml(e.html().replace("First", %s)));
                  }
                }
                """.formatted(replacement);
    }
}
