package org.anymark.plugins.internal.deadlinks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.anymark.site.BuildResult;
import org.anymark.site.SiteSession;
import org.anymark.site.TestSite;
import org.anymark.site.model.Diagnostic;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The checks through the builder link only to what is dead or undecided, so that the user's cache gets nothing. */
class DeadLinksTest {
    private LoopbackServer server;
    private TestSite site;

    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        server = new LoopbackServer();
        site = new TestSite(folder).page("index.md", "# Kettle");
    }

    @AfterEach
    void stop() {
        server.close();
    }

    private BuildResult check() {
        return site.builder().external(true).check();
    }

    private List<String> places(BuildResult result) {
        return site.lines(result).stream()
                .map(line -> line.substring(0, line.indexOf(": ")))
                .toList();
    }

    @Test
    void aDeadLinkIsFetchedOnceAndReportedAtEachOfItsLines() {
        String gone = server.url("/gone");
        site.settings("languages: [de]")
                .page(
                        "index.md",
                        "# Kettle\n\nSee [this](" + gone + "#a).\n\n{{#include ../part.md}}\n\n`" + server.url("/code")
                                + "`")
                .file("part.md", "\n<img src=\"" + gone + "\">")
                .page("plan.md", "---\ndraft: true\n---\n<" + server.url("/draft") + ">");
        BuildResult result = check();
        assertThat(site.lines(result))
                .containsExactly(
                        "content/index.md:3:5: warning: '" + gone + "#a' is dead: the server answers 404 [dead-link]",
                        "part.md:2:1: warning: '" + gone + "' is dead: the server answers 404 [dead-link]");
        assertThat(result.succeeded()).isFalse();
        assertThat(server.requests()).containsExactly("HEAD /gone", "GET /gone");
    }

    @Test
    void theSettingsAndFrontMatterCountAndLinksThatTheThemeMakesDoNot() {
        site.settings("""
        url: SERVER/site/
        repo: {url: SERVER/repo, edit: 'SERVER/edit/{path}'}
        nav: [index.md, {Forum: SERVER/forum}]
        redirects: {old.md: SERVER/moved}
        """.replace("SERVER", server.url("")))
                .page(
                        "index.md",
                        "---\nhero:\n  actions:\n    - {title: Buy, url: " + server.url("/shop") + "}\n---\n");
        assertThat(places(check()))
                .map(place -> place.replaceFirst(":\\d+$", ""))
                .containsExactly("content/index.md:4", "site.yml:2", "site.yml:3", "site.yml:4");
        assertThat(server.requests()).noneMatch(request -> request.contains("/edit") || request.contains("/site"));
    }

    @Test
    void whatCannotBeDecidedIsANoteThatFailsNothing() {
        site.page("index.md", "\n<" + server.on("/members", 403) + ">");
        BuildResult result = check();
        assertThat(result.succeeded()).isTrue();
        assertThat(result.remarks())
                .extracting(Diagnostic::line, Diagnostic::code)
                .containsExactly(tuple(2, "unverified-link"));
    }

    @Test
    void nothingIsFetchedUnlessAnUnsafeCheckIsAskedTo() {
        site.page("index.md", "<" + server.url("/gone") + ">");
        assertThat(site.check()).isEmpty();
        assertThat(site.lines(site.builder().external(true).build())).isEmpty();
        assertThat(site.lines(site.builder().external(true).safe(true).check()))
                .singleElement()
                .asString()
                .endsWith("[unsafe]");
        assertThat(server.requests()).isEmpty();
    }

    @Test
    void uncheckedAddressesAreNotFetched() {
        site.settings("unchecked: ['" + server.url("/private") + "']")
                .page("index.md", "<" + server.url("/private/a") + "> <" + server.url("/privateer") + ">");
        assertThat(site.lines(check())).singleElement().asString().contains("/privateer");
        assertThat(server.requests()).allMatch(request -> request.endsWith("/privateer"));
    }

    @Test
    void aSessionKnowsTheLinesOfPagesThatItDoesNotParseAgain() {
        site.page("index.md", "\n\n<" + server.url("/gone") + ">");
        try (SiteSession session = site.builder().external(true).open()) {
            assertThat(places(session.check()))
                    .containsExactly("content/index.md:3:1")
                    .isEqualTo(places(session.check()));
        }
    }

    @Test
    void onlySuccessesAreCachedAndOnlyForADay() throws Exception {
        site.page("index.md", "<" + server.on("/fine", 200) + "> <" + server.url("/gone") + ">");
        LinkCollector links = new LinkCollector();
        site.buildCleanly(links).file("cache.txt", "damaged\n");
        Path cache = site.folder().resolve("cache.txt");
        List<Long> fetchesOfFine = new ArrayList<>();
        for (int hours : List.of(0, 23, 25)) {
            LinkCache then = new LinkCache(Optional.of(cache), Instant.EPOCH.plus(Duration.ofHours(hours)));
            assertThat(new DeadLinks(new UncheckedAddresses(List.of()), Timeouts.USUAL, then)
                            .find(links, (done, total) -> {}))
                    .hasSize(1);
            fetchesOfFine.add(
                    server.requests().stream().filter("HEAD /fine"::equals).count());
        }
        assertThat(fetchesOfFine).containsExactly(1L, 1L, 2L);
        assertThat(server.requests()).filteredOn("GET /gone"::equals).hasSize(3);
        assertThat(cache).content().doesNotContain("fine");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        https://a.test                          | https://A.test/x?y#z      | true
        https://a.test/                         | https://a.test            | true
        https://a.test                          | https://a.test.example/   | false
        http://localhost                        | http://localhost:8000/    | true
        https://*.a.test                        | https://www.a.test/x      | true
        https://a.test/*/issues                 | https://a.test/x/issues/1 | true
        https://a.test/*/issues                 | https://a.test/x/pull/1   | false
        https://a.test !https://a.test/docs     | https://a.test/docs/x     | false
        a.test *                                | https://a.test/           | false
        """)
    void anEntryNamesWhatIsBelowIt(String entries, String link, boolean isNamed) {
        assertThat(new UncheckedAddresses(List.of(entries.split(" "))).contains(link))
                .isEqualTo(isNamed);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        HTTP://me:secret@A.test#x            ; http://a.test/
        //bücher.test/größe 100%?a=|[        ; https://xn--bcher-kva.test/gr%C3%B6%C3%9Fe%20100%25?a=%7C%5B
        https://a.test/web/http://b.test/%2F ; https://a.test/web/http://b.test/%2F
        http://[::1]:80/a/../b               ; http://[::1]:80/b
        https://a.test:port/                 ; none
        https://a.test:99999/                ; none
        https://a b/                         ; none
        https://                             ; none
        """)
    void aLinkIsReadAsABrowserReadsIt(String link, String asked) {
        assertThat(WebAddress.of(link).map(URI::toString).orElse("none")).isEqualTo(asked);
    }
}
