package org.anymark.site.plugins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.anymark.epa.EventDispatcher;
import org.anymark.epa.Plugin;
import org.anymark.site.ManualSection;
import org.anymark.site.SiteBuilder;
import org.anymark.site.TestSite;
import org.anymark.site.event.AfterParsePage;
import org.anymark.site.event.AfterPublishPage;
import org.anymark.site.event.BeforeParsePage;
import org.anymark.site.event.BeforePublishPage;
import org.anymark.site.event.BeforeRenderPage;
import org.anymark.site.event.BuildFinished;
import org.anymark.site.event.BuildStarted;
import org.anymark.site.event.NavigationBuilt;
import org.anymark.site.event.PageEvent;
import org.anymark.site.event.PagesDiscovered;
import org.anymark.site.event.SiteEvent;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.model.NavItem;
import org.anymark.site.model.Severity;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PluginEventsTest {
    private TestSite site;

    @BeforeEach
    void createSite(@TempDir Path folder) {
        site = new TestSite(folder).page("index.md", "# Home");
    }

    private static <E extends SiteEvent> Plugin on(Class<E> type, Consumer<E> handler) {
        return events -> events.registerForEvent(type, handler);
    }

    private List<String> build(Plugin plugin) {
        return site.lines(site.builder().plugin(plugin).build());
    }

    private static String nameOf(SiteEvent event) {
        return event.getClass().getInterfaces()[0].getSimpleName();
    }

    @Test
    void eventsFireInTheManualsOrderInBuildsAndChecks() {
        List<String> seen = new ArrayList<>();
        SiteBuilder builder = site.builder().plugin(on(SiteEvent.class, event -> {
            if (!(event instanceof PageEvent page) || page.page().path().equals("index.md")) {
                seen.add(nameOf(event));
            }
        }));
        List<String> documented = new ManualSection("reference/events.md", "The order of events").column(1);
        builder.build();
        assertThat(seen).isEqualTo(documented);
        seen.clear();
        builder.check();
        assertThat(seen).isEqualTo(documented);
    }

    @Test
    void pagesCanBeAddedAndDropped() {
        site.page("secret.md", "").page("index.md", "[[Made]] [x](secret.md)");
        assertThat(build(on(PagesDiscovered.class, event -> {
                    event.addPage("new/made.md", "---\ntitle: Made\n---\nText.");
                    event.removePages(page -> page.path().equals("secret.md"));
                })))
                .singleElement()
                .asString()
                .contains("'secret.md'", "[missing-page]");
        assertThat(site.published()).containsExactly("index.html", "new/index.html", "new/made.html");
        assertThat(site.links("index.html")).contains("new/made.html");
    }

    @Test
    void headersAndLinksAddedWhileParsingAreListedSearchedAndChecked() {
        site.page("index.md", "# Home\n\n[TOC]\n\n[x](typed.md)");
        List<String> problems = build(events -> {
            events.registerForEvent(BeforeParsePage.class, event -> event.setText("## Aardvark\n\n" + event.text()));
            events.registerForEvent(
                    AfterParsePage.class,
                    event -> event.document().body().append("<h2>Zebra</h2><a href=added.md>y</a>"));
        });
        assertThat(problems)
                .map(line -> line.replaceAll(" warning: ('.*?').*", "$1"))
                .containsExactly("content/index.md:1:1:'added.md'", "content/index.md:5:1:'typed.md'");
        assertThat(site.article("index.html").select(".toc a").eachAttr("href"))
                .containsExactly("#aardvark", "#home", "#zebra");
        assertThat(TestSite.snapshot(site.output().resolve("anymark/search")).toString())
                .contains("Aardvark", "Zebra");
    }

    @Test
    void aPluginCanSetTheTitleAndWarnAtAPlaceInTheText() {
        site.page("index.md", "---\norder: 1\n---\nOne\nTwo TODO");
        assertThat(build(on(BeforeParsePage.class, event -> {
                    event.setFrontMatter("title", "Given");
                    event.warn(event.text().indexOf("TODO"), "unfinished");
                })))
                .containsExactly("content/index.md:5:5: warning: unfinished [PluginEventsTest]");
        assertThat(site.document("index.html").title()).contains("Given");
    }

    @Test
    void aReplacedNavigationGivesBreadcrumbsAndNeighbours() {
        site.page("a.md", "")
                .buildCleanly(on(
                        NavigationBuilt.class,
                        event -> event.setNavigation(
                                List.of(new NavItem("Top", "a.html", List.of(new NavItem("Inner", "index.html")))))));
        assertThat(site.document("index.html").select(".breadcrumbs a").eachText())
                .contains("Top");
        assertThat(site.document("a.html").expectFirst("a[rel=next]").attr("href"))
                .isEqualTo("index.html");
    }

    @Test
    void contentAndVariablesReachTheTemplate() {
        site.file("theme/page.peb", "{{ page.content }}|{{ vars.who }}")
                .buildCleanly(on(BeforeRenderPage.class, event -> {
                    event.setContent("<b>" + event.page().title() + "</b>");
                    event.setVariable("who", "<me>");
                }));
        assertThat(site.read("index.html")).isEqualTo("<b>Home</b>|&lt;me&gt;");
    }

    @Test
    void textAndDocumentChangesMixAcrossPlugins() {
        Plugin asText = on(
                BeforePublishPage.class,
                event -> event.setHtml(event.html().replace("</article>", "<u>t</u></article>")));
        Plugin asDocument = on(
                BeforePublishPage.class,
                event -> event.document().expectFirst("article").append("<u>d</u>"));
        Map<String, String> published = new HashMap<>();
        site.buildCleanly(
                asDocument,
                asText,
                asText,
                asDocument,
                asDocument,
                asText,
                asDocument,
                on(AfterPublishPage.class, event -> published.put(event.page().url(), event.html())));
        assertThat(String.join("", site.article("index.html").select("u").eachText()))
                .isEqualTo("dttddtd");
        assertThat(published)
                .containsEntry("index.html", site.read("index.html"))
                .containsKey("404.html");
    }

    @Test
    void aDocumentThatIsOnlyReadLeavesEveryByte() {
        String before =
                site.page("index.md", "<P CLASS=a>&copy;<br/>").buildCleanly().read("index.html");
        site.buildCleanly(
                on(AfterParsePage.class, AfterParsePage::document),
                on(BeforePublishPage.class, BeforePublishPage::document));
        assertThat(site.read("index.html")).isEqualTo(before);
    }

    @Test
    void aCancelledPageIsNeitherWrittenNorFoundAndLinksToItAreReported() {
        site.settings("url: https://example.org/\nunlisted: a.md")
                .page("a.md", "Zebra")
                .page("index.md", "[x](a.md)");
        assertThat(build(on(BeforePublishPage.class, event -> {
                    if (event.page().path().equals("a.md")) {
                        event.cancel();
                    }
                })))
                .singleElement()
                .asString()
                .contains("content/index.md:1:1: warning: a plugin cancelled a.md");
        assertThat(site.published()).containsExactly("index.html", "sitemap.xml");
        assertThat(site.read("sitemap.xml")).doesNotContain("a.html");
        assertThat(site.snapshot().toString()).doesNotContain("Zebra");
    }

    @Test
    void anAddedFilePassesTheLinkCheck() {
        site.page("index.md", "[feed](feed.xml)")
                .buildCleanly(on(BuildFinished.class, event -> event.addFile("feed.xml", "é")));
        assertThat(site.read("feed.xml")).isEqualTo("é");
    }

    @ParameterizedTest
    @ValueSource(strings = {"index.html", "../escape.txt", "/absolute.txt", ".git/config", ".anymark-manifest.json"})
    void anAddedFileCanNeitherReplaceAnotherNorLeaveTheOutput(String path) {
        SiteBuilder builder = site.builder().plugin(on(BuildFinished.class, event -> event.addFile(path, "")));
        assertThat(site.lines(builder.build())).singleElement().asString().contains("error", path);
        assertThat(site.output()).doesNotExist();
    }

    @Test
    void aWarningAboutAPageWithNoFileNamesThePage() {
        assertThat(build(on(BeforePublishPage.class, event -> event.warn("dull"))))
                .containsExactly(
                        "content/index.md:1:1: warning: dull [PluginEventsTest]",
                        "site.yml:1:1: warning: dull (on 404.md) [PluginEventsTest]");
    }

    @Test
    void anErrorFailsTheBuildAndAReportKeepsItsPlace() {
        assertThat(build(on(BuildStarted.class, event -> {
                    event.error("no licence key");
                    event.report(new Diagnostic(Path.of("data.csv"), 3, 4, Severity.WARNING, "csv", "odd\nrow"));
                })))
                .containsExactly(
                        "data.csv:3:4: warning: odd row [csv]",
                        "site.yml:1:1: error: no licence key [PluginEventsTest]");
        assertThat(site.output()).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(
            classes = {
                BeforeParsePage.class,
                AfterParsePage.class,
                BeforeRenderPage.class,
                BeforePublishPage.class,
                AfterPublishPage.class
            })
    void aPluginThatThrowsIsNamedWithTheEventAndTheFirstPage(Class<? extends PageEvent> type) {
        SortedMap<String, String> before = site.buildCleanly().snapshot();
        IntStream.range(1, 9).forEach(n -> site.page("p" + n + ".md", ""));
        Plugin throwing = on(type, event -> {
            if (event.page().path().compareTo("p3.md") >= 0) {
                throw new InternalError("boom");
            }
        });
        assertThat(site.lines(site.builder().threads(4).plugin(throwing).build()))
                .singleElement()
                .asString()
                .contains("plugin 'PluginEventsTest' failed in " + type.getSimpleName() + " on p3.md", "boom");
        assertThat(site.snapshot()).isEqualTo(before);
    }

    @Test
    void aSerialPluginSeesWhatOneThreadWouldShowIt() {
        IntStream.range(0, 40)
                .forEach(n -> site.page("p" + n + ".md", "---\norder: " + -n + "\n---\n" + "*x* ".repeat(n % 5 * 500)));
        List<String> seen = new ArrayList<>();
        SiteBuilder builder = site.builder()
                .plugin(on(
                        PageEvent.class,
                        event -> seen.add(nameOf(event) + " " + event.page().path())));
        builder.threads(1).build();
        List<String> alone = List.copyOf(seen);
        seen.clear();
        builder.threads(8).build();
        assertThat(seen)
                .isEqualTo(alone)
                .containsSubsequence(
                        "BeforeParsePage p2.md",
                        "BeforeParsePage p10.md",
                        "BeforePublishPage p10.md",
                        "BeforePublishPage p2.md");
    }

    @Test
    void aParallelPluginGetsPagesAtTheSameTime() {
        AtomicInteger meetings = new AtomicInteger();
        CyclicBarrier both = new CyclicBarrier(2, meetings::incrementAndGet);
        Plugin parallel = new Plugin() {
            @Override
            public void registerHandlers(EventDispatcher events) {
                events.registerForEvent(
                        BeforeParsePage.class,
                        event -> assertThatCode(() -> both.await(1, TimeUnit.MINUTES))
                                .doesNotThrowAnyException());
            }

            @Override
            public boolean isParallel() {
                return true;
            }
        };
        assertThat(site.page("a.md", "")
                        .builder()
                        .threads(2)
                        .plugin(parallel)
                        .build()
                        .diagnostics())
                .isEmpty();
        assertThat(meetings).hasValue(1);
    }

    @Test
    void editsAsTextAndAsADocumentAddUp() {
        site.page("index.md", "one")
                .buildCleanly(events -> events.registerForEvent(AfterParsePage.class, event -> {
                    event.document().body().append("<h2>two</h2>");
                    event.editHtml(html -> html + "<p>three</p>");
                    event.document().body().append("<p>four</p>");
                    event.editHtml(html -> html.replace("one", "1"));
                }));
        assertThat(site.article("index.html").text()).endsWith("1 two three four");
        assertThat(site.article("index.html").select("h2#two")).hasSize(1);
    }

    @Test
    void aFileThatCouldNotBeWrittenIsNotBlamedOnItsNextTry(@TempDir Path folder) {
        TestSite other = new TestSite(folder).page("index.md", "");
        Plugin triesTwice = events -> events.registerForEvent(BuildFinished.class, event -> {
            Supplier<byte[]> fails = () -> {
                throw new IllegalStateException("no room");
            };
            assertThatThrownBy(() -> event.addFile("a.txt", fails)).hasMessageContaining("no room");
            event.addFile("a.txt", "second");
        });
        assertThat(other.buildCleanly(triesTwice).read("a.txt")).isEqualTo("second");
    }
}
