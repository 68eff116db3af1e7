package org.anymark.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.anymark.epa.EventDispatcher;
import org.anymark.epa.Plugin;
import org.anymark.site.event.BeforeParsePage;
import org.anymark.site.event.BuildStarted;
import org.anymark.site.event.PluginInfo;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which plugins run, and in which order. */
class PluginLineupTest {
    /** Notes the text as it stands when its turn comes. */
    static class Reader implements Plugin {
        String seen = "";

        @Override
        public void registerHandlers(EventDispatcher events) {
            events.registerForEvent(
                    BeforeParsePage.class, event -> seen = event.text().strip());
        }
    }

    @PluginInfo(name = "late", after = "last")
    static final class Late extends Reader {}

    @PluginInfo(name = "last")
    static final class Last implements Plugin {
        @Override
        public void registerHandlers(EventDispatcher events) {
            events.registerForEvent(BeforeParsePage.class, event -> event.setText("last"));
        }
    }

    @PluginInfo(name = "terms", onByDefault = false, settingsKeys = "glossary")
    static final class Glossary implements Plugin {
        @Override
        public void registerHandlers(EventDispatcher events) {
            events.registerForEvent(
                    BuildStarted.class, event -> event.note(event.options().text("glossary", "on")));
        }
    }

    static final class Tags extends Reader {}

    private TestSite site;

    @BeforeEach
    void createSite(@TempDir Path folder) {
        site = new TestSite(folder)
                .page("index.md", "{% include-markdown '../part.md' %}")
                .file("part.md", "Version {{ latest }}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"variables: {latest: 1.2}, include-markdown", "include-markdown, variables: {latest: 1.2}"})
    void shippedPluginsRunInTheirOwnOrder(String list) {
        site.settings("plugins: [" + list + "]").buildCleanly(new Reader());
        assertThat(site.article("index.html").text()).endsWith("Version 1.2");
    }

    @Test
    void listingAPluginThatIsOnAnywayChangesNothing() {
        site.page("index.md", "::sign").file("theme/components/sign.peb", "<span data-icon=\"material/cup\"></span>");
        String unlisted = site.buildCleanly(new Reader()).read("index.html");
        assertThat(site.settings("plugins: [search, icons]")
                        .buildCleanly(new Reader())
                        .read("index.html"))
                .isEqualTo(unlisted);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            reader, include-markdown, variables | {% include
            include-markdown, reader, variables | Version {{ latest }}
            variables, include-markdown, reader | Version 1.2
            variables, reader, include-markdown | {% include
            variables, include-markdown         | Version 1.2
            """)
    void aSitesOwnPluginKeepsItsSideOfThoseListedWithIt(String list, String seen) {
        Reader reader = new Reader();
        site.settings("extra: {latest: 1.2}\nplugins: [" + list + "]")
                .builder()
                .plugin(reader)
                .build();
        assertThat(reader.seen).startsWith(seen);
    }

    @Test
    void aPluginWaitsForThoseThatItNamesUnlessTheListPlacesBoth() {
        Late late = new Late();
        site.buildCleanly(late, new Last());
        assertThat(late.seen).isEqualTo("last");

        site.settings("plugins: [late, last]").buildCleanly(late, new Last());
        assertThat(late.seen).startsWith("{% include");
    }

    @Test
    void theShippedOrderGrantsWhatEachShippedPluginAsksFor() {
        List<String> earlier = new ArrayList<>();
        for (Class<? extends Plugin> type : ShippedPlugins.ALL) {
            PluginInfo info = type.getAnnotation(PluginInfo.class);
            if (info != null) {
                assertThat(List.of(info.after())).as(info.name()).allMatch(earlier::contains);
                earlier.add(info.name());
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"'', ''", "'glossary: tea.yml', tea.yml", "'glossary: false', ''", "'plugins: [terms]', on"})
    void aPluginsOwnKeyTurnsItOn(String settings, String note) {
        BuildResult result =
                site.settings(settings).builder().plugin(new Glossary()).build();
        assertThat(result.diagnostics()).isEmpty();
        assertThat(String.join("", result.notes())).isEqualTo(note);
    }

    @Test
    void aSlipInAPluginsKeyGetsAHint() {
        assertThat(site.lines(site.settings("glosary: a")
                        .builder()
                        .plugin(new Glossary())
                        .build()))
                .singleElement()
                .asString()
                .contains("did you mean 'glossary'", "[unknown-key]");
    }

    @Test
    void aSitesOwnPluginWinsAShippedNameWithANote() {
        BuildResult result =
                site.settings("plugins: [tags]").builder().plugin(new Tags()).build();
        assertThat(result.notes()).singleElement().asString().contains("'tags'", "own Tags");
        assertThat(site.published()).doesNotContain("tags.html");
    }
}
