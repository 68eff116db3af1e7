package org.anymark.site.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.anymark.core.internal.base.problem.Codes;
import org.anymark.site.ManualSection;
import org.anymark.site.TestSite;
import org.anymark.site.event.AfterParsePage;
import org.anymark.site.event.AfterPublishPage;
import org.anymark.site.event.BeforeParsePage;
import org.anymark.site.event.BeforePublishPage;
import org.anymark.site.event.BeforeRenderPage;
import org.anymark.site.event.BuildFinished;
import org.anymark.site.event.BuildStarted;
import org.anymark.site.event.NavigationBuilt;
import org.anymark.site.event.PagesDiscovered;
import org.anymark.site.model.Options;
import org.anymark.site.model.Page;
import org.anymark.site.model.Site;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the manual's pages on events and diagnostics against the code. */
class PluginManualTest {
    private TestSite site;

    @BeforeEach
    void createSite(@TempDir Path folder) {
        site = new TestSite(folder);
    }

    @ParameterizedTest
    @ValueSource(
            classes = {
                BuildStarted.class,
                PagesDiscovered.class,
                BeforeParsePage.class,
                AfterParsePage.class,
                NavigationBuilt.class,
                BeforeRenderPage.class,
                BeforePublishPage.class,
                AfterPublishPage.class,
                BuildFinished.class,
                Site.class,
                Page.class,
                Options.class
            })
    void everyMethodIsListed(Class<?> type) throws IOException {
        String reference = Files.readString(Path.of("docs/reference/events.md"));

        assertThat(type.getMethods())
                .isNotEmpty()
                .allSatisfy(method -> assertThat(reference).contains("`" + method.getName() + "("));
    }

    @Test
    void aDataFileIsRead() {
        new ManualSection("extending/plugins.md", "Read a data file")
                .writeTo(site)
                .buildCleanly();

        assertThat(site.article("index.html").text()).endsWith("A kettle costs 5 euros.");
    }

    @Test
    void attachedTextsAreAddedUp() {
        new ManualSection("extending/plugins.md", "Keep the preview quick").writeTo(site);
        site.page("a.md", "One two").page("b.md", "Three").buildCleanly();

        assertThat(site.read("words.txt")).isEqualTo("3 words");
    }

    @Test
    void theSettingKnowsExactlyTheCodesThatTheManualLists() {
        Set<String> listed = new TreeSet<>(Set.of("default"));
        listed.addAll(new ManualSection("writing/diagnostics.md", "Codes").column(1));
        listed.addAll(new ManualSection("writing/diagnostics.md", "Kinds of link").column(1));
        listed.addAll(new ManualSection("writing/syntax.md", "Warnings").column(1));

        assertThat(Codes.keys()).isEqualTo(listed);
    }

    @Test
    void theExampleOfLevelsApplies() {
        new ManualSection("writing/diagnostics.md", "Silence a warning, or make it an error").writeTo(site);

        assertThat(site.page("index.md", "[x](#gone) [y](/gone.md)").problem()).contains("error", "[missing-anchor]");
    }

    @Test
    void theExampleOfExclusionsApplies() {
        new ManualSection("writing/files.md", "Keep files out of the site").writeTo(site);
        List.of("index.md", "a.psd", "internal/a.md", "next/a.md", ".well-known/a.txt")
                .forEach(path -> site.page(path, ""));

        assertThat(site.buildCleanly().published()).containsExactly(".well-known/a.txt", "index.html");
    }
}
