package org.anymark.plugins.internal.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.anymark.site.ManualSection;
import org.anymark.site.TestSite;
import org.anymark.site.event.AfterParsePage;
import org.anymark.site.event.BeforePublishPage;
import org.anymark.site.event.BeforeRenderPage;
import org.anymark.site.event.BuildFinished;
import org.anymark.site.model.Page;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The index as files. What it finds is tested in the browser, with the theme. */
class SearchTest {
    private TestSite site;

    @BeforeEach
    void start(@TempDir Path folder) {
        site = new TestSite(folder);
    }

    @Test
    void itHasWhatPluginsAddWhileParsingButNoLaterChangeAndNoCancelledPage() {
        site.page("index.md", "# Home").page("gone.md", "# Gone\n\ncancelledword");
        site.settings("nav: [index.md]\nunlisted: [gone.md]");

        site.buildCleanly(events -> {
            events.registerForEvent(
                    AfterParsePage.class, e -> e.document().body().append("<h2>parsedword</h2>"));
            events.registerForEvent(BeforeRenderPage.class, e -> e.setContent(e.content() + "renderedword"))
                    .first();
            events.registerForEvent(BeforePublishPage.class, e -> {
                if (e.page().path().equals("gone.md")) {
                    e.cancel();
                }
            });
        });

        assertThat(index()).contains("#parsedword").doesNotContain("renderedword", "cancelledword");
    }

    @Test
    void frontMatterKeepsAPageOut() {
        site.page("a.md", "---\nsearch: false\n---\nalpha")
                .page("b.md", "---\nsearch:\n  exclude: true\n---\nbeta")
                .page("c.md", "---\nsearch:\n  boost: 2\n---\ngamma")
                .buildCleanly();

        assertThat(index()).contains("gamma").doesNotContain("alpha", "beta");
    }

    @Test
    void aHerosWordsOpenItsPage() {
        site.page("index.md", "---\nhero:\n  title: Kettle\n  text: Boils fast.\n---\nMore.")
                .buildCleanly();

        assertThat(index()).contains("Kettle Boils fast. More.");
    }

    @Test
    void anAttributeKeepsASectionOrAnElementOut() {
        site.page("a.md", """
                <h1 id="a" data-search-exclude>Title</h1>

                opening

                <h2 id="old" data-search-exclude>Old</h2>

                pangolin

                ## New

                marmot <img data-search-exclude alt=""> badger

                <DIV data-search-exclude><div><h3 id="inner">stoat</h3></div>weasel</DIV>

                otter
                """).buildCleanly();

        assertThat(index())
                .contains("marmot badger otter")
                .doesNotContain("opening", "#old", "pangolin", "stoat", "weasel");
    }

    @Test
    void theManualsExampleKeepsOutWhatItSays() {
        new ManualSection("customising/search.md", "Keep a part of a page out of search")
                .writeTo(site)
                .buildCleanly();

        assertThat(index()).contains("Descale it monthly.").doesNotContain("whistle", "Old models", "Lemons");
    }

    @Test
    void theTextIsWhatAReaderSees() {
        site.page("a.md", "Ask *@kettle*  for &ldquo;de&shy;scaling&rdquo; <!-- secret -->\t& \"more\" \\\\ 1 < 2.")
                .buildCleanly();

        assertThat(site.read("anymark/search/text-0.js"))
                .contains("\"Ask @kettle for “descaling” & \\\"more\\\" \\\\ 1 < 2.\"");
    }

    @Test
    void aLevelOneHeaderIsASectionUnlessItStandsForThePage() {
        site.page("a.md", "---\ntitle: Proposal\n---\nA preamble.\n\n# Summary\n\nShort.")
                .page("b.md", "# Opening\n\nText.\n\n# Second")
                .buildCleanly();

        assertThat(index()).contains("#summary", "#second").doesNotContain("#opening");
    }

    @Test
    void brokenHtmlLosesNoOtherPage() {
        site.page("a.md", "<h2 id='a'>open <h3 id='b'>inner &bogus; &#xD800; & <div class='toc'> <!-- never closed")
                .page("b.md", "")
                .page("c.md", "gamma");

        assertThat(site.build()).singleElement().asString().contains("broken-html");
        assertThat(index()).contains("[\"#a\",\"open\",\"\"]", "inner &bogus;", "gamma");
    }

    @Test
    void theFilesDoNotDependOnWhichThreadIndexedWhichPage() {
        site.page("a.md", "# A\n\nzebra shared").page("b.md", "# B\n\napple shared\n\n## C\n\nzebra");

        site.buildCleanly(events -> events.registerForEvent(BuildFinished.class, event -> {
            List<Page> pages = event.publishedPages();
            PageIndexer one = new PageIndexer();
            assertThat(files(pages.stream()
                            .map(page -> one.index(page, page.content(), new Trails(List.of())))
                            .toList()))
                    .isEqualTo(files(pages.stream()
                            .map(page -> new PageIndexer().index(page, page.content(), new Trails(List.of())))
                            .toList()))
                    .hasSize(4);
        }));
    }

    @ParameterizedTest
    @CsvSource({"'# A\n\nkettle, pot', text-0", "'---\nkeywords: [urn]\n---\n# A\n\nkettle pot', terms-0"})
    void aFileThatChangesGetsAnotherVersion(String edited, String name) {
        String file = "anymark/search/" + name + ".js";
        String before =
                site.page("a.md", "# A\n\nkettle pot").buildCleanly().snapshot().get(file);
        String after = site.page("a.md", edited).buildCleanly().snapshot().get(file);

        assertThat(versionOf(after)).isNotEqualTo(versionOf(before));
        assertThat(site.snapshot().get("anymark/search/index.js")).contains("ersion\":" + versionOf(after));
    }

    private static String versionOf(String script) {
        return script.substring(script.lastIndexOf(',') + 1, script.lastIndexOf(')'));
    }

    private static Map<String, String> files(List<IndexedPage> pages) {
        Map<String, String> files = new TreeMap<>();
        IndexFiles.add(pages, "en", (path, content) -> files.put(path, new String(content.get(), UTF_8)));
        return files;
    }

    private String index() {
        return site.snapshot().entrySet().stream()
                .filter(file -> file.getKey().matches("anymark/search/.*-\\d+\\.js"))
                .map(Map.Entry::getValue)
                .collect(Collectors.joining());
    }
}
