package org.anymark.site.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.anymark.epa.Plugin;
import org.anymark.site.SiteSession;
import org.anymark.site.TestSite;
import org.anymark.site.event.BeforeIndexing;
import org.anymark.site.event.BeforePublishPage;
import org.anymark.site.event.BuildFinished;
import org.anymark.site.event.PagePlugin;
import org.anymark.site.event.PagesParsed;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The hooks that shipped plugins need, as a site's own plugin uses them. */
class PluginHooksTest {
    private TestSite site;

    @BeforeEach
    void createSite(@TempDir Path folder) {
        site = new TestSite(folder).page("index.md", "# Home");
    }

    @Test
    void aPluginAddsToTheHead() {
        site.buildCleanly(events ->
                events.registerForEvent(BeforePublishPage.class, event -> event.addToHead("<meta name=\"tea\">")));
        assertThat(site.read("index.html")).contains("<meta name=\"tea\"></head>");
    }

    @Test
    void aPluginAddsSearchResults() {
        site.buildCleanly(events -> events.registerForEvent(
                BeforeIndexing.class,
                event -> event.addResult("https://example.org/forum", "Forum", "Ask", List.of())));
        Map<String, String> index = site.snapshot();
        index.keySet().removeIf(path -> !path.startsWith("anymark/search/"));
        assertThat(index.values()).anyMatch(text -> text.contains("https://example.org/forum"));
    }

    @Test
    void aPagesContentIsFinishedWhenTheBuildIs() {
        Plugin dumps = events -> {
            events.registerForEvent(
                    BeforePublishPage.class,
                    event -> assertThat(event.page().content()).doesNotContain("shiny"));
            events.registerForEvent(
                    BuildFinished.class,
                    event -> event.addFile(
                            "dump.txt",
                            event.site().page("index.md").orElseThrow().content()));
        };
        site.page("index.md", "::sign\n\n:material-cup: ü").file("theme/components/sign.peb", "<b>shiny</b>");
        assertThat(site.buildCleanly(dumps).read("dump.txt")).contains("<b>shiny</b>", "<svg", "ü");
    }

    @Test
    void pagesAreAddedOnceTitlesAreKnownAndFollowEachEdit() {
        PagePlugin initials = events -> events.registerForEvent(
                PagesParsed.class,
                event -> event.titlesByPath()
                        .forEach((path, title) ->
                                event.addPage("by/" + title.charAt(0) + ".md", "[](../" + path + ")")));
        site.page("tea.md", "---\ntitle: Assam\n---\n");
        try (SiteSession session = site.builder().plugin(initials).open()) {
            assertThat(session.build().diagnostics()).isEmpty();
            assertThat(site.article("by/A.html").select("a").text()).isEqualTo("Assam");

            site.page("tea.md", "# Sencha");
            session.filesChanged(List.of(site.folder().resolve("content/tea.md")));
            assertThat(session.build().diagnostics()).isEmpty();
        }
        assertThat(site.published())
                .containsExactly("by/H.html", "by/S.html", "by/index.html", "index.html", "tea.html");
    }
}
