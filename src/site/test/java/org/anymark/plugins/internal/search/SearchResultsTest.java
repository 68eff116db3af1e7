package org.anymark.plugins.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.anymark.site.TestSite;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the search plugin's script finds, and in which order. */
class SearchResultsTest {
    private static final int FILLER_PAGES = 60;

    private static TestSite site;
    private SearchScript search;

    @BeforeEach
    void loadScript() {
        search = new SearchScript(site);
    }

    @BeforeAll
    static void build(@TempDir Path folder) {
        site = new TestSite(folder);
        site.page("index.md", "# Home")
                .page("rank/text.md", "# One\n\nProxy proxy proxy proxy.")
                .page("rank/once.md", "# Two\n\nA proxy. " + "Other words go here. ".repeat(30))
                .page("rank/header.md", "# Three\n\n## Proxy use\n\nText.")
                .page("rank/longer.md", "# Proxy settings for experts")
                .page("rank/title.md", "# Proxy")
                .page("docker.md", "# Docker\n\n## Caching\n\nLayers.")
                .page("names.md", """
                        # Names

                        ## Camel

                        Set `pool.maxIdleConnections` on GitHub.

                        ## Flag

                        Pass `--no-cache`.

                        ## Apart

                        There is no such cache, and no cache, no cache at all on github.

                        ## Dotted

                        Under `tool.uv.sources`.
                        """)
                .page("kinds.md", """
                        # Kinds

                        ## Inner

                        An `OkHttpClient` from a `SingletonFactoryBeanMaker`.

                        ## Whole

                        An `HttpClient`.
                        """)
                .page("letters.md", "# Letters\n\nCrème brûlée, STRASSE, Łódź, ΟΔΟΣ, ｗｉｄｅ and emo🙂ji.")
                .page("zh.md", "# 指南\n\n如何安装项目依赖。")
                .page("ja.md", "# ガイド\n\nパッケージをインストールします。")
                .page("hidden.md", "---\nsearch: false\n---\n# Hidden\n\nWalrus.")
                .page("unseen.md", """
                        ---
                        description: Narwhal
                        ---
                        # Unseen

                        <script>let walrus</script><style>.walrus {}</style><!-- walrus <b>walrus</b> -->

                        <table><tr><td>left</td><td>right</td></tr></table>

                        un**broken** <span title="walrus">caf&eacute;</span>
                        """)
                .page("long.md", "# Long\n\nA needle. " + "Straw. ".repeat(200) + "The needle and the thread. Straw.");
        for (int page = 0; page < FILLER_PAGES; page++) {
            String words = IntStream.range(page * 200, page * 200 + 200)
                    .mapToObj(SearchResultsTest::fillerWord)
                    .collect(Collectors.joining(" "));
            site.page("filler/" + page + ".md", "# Filler\n\ncommon " + words);
        }
        site.buildCleanly();
    }

    @Test
    void titlesComeBeforeHeadersAndHeadersBeforeText() {
        assertThat(search.hits("proxy"))
                .containsExactly(
                        "rank/title.html",
                        "rank/longer.html",
                        "rank/header.html#proxy-use",
                        "rank/text.html",
                        "rank/once.html");
        assertThat(search.hits("docker caching")).containsExactly("docker.html#caching");
    }

    @Test
    void prefixesAndPluralsMatch() {
        assertThat(search.hits("dock cach")).containsExactly("docker.html#caching");
        assertThat(search.hits("threads")).containsExactly("long.html");
    }

    @Test
    void oneTypoIsForgivenOnlyWhenNothingMatches() {
        for (String typo : List.of("dokcer", "docjer", "dcker", "doocker", "socker", "odcker")) {
            assertThat(search.hits(typo)).as(typo).startsWith("docker.html");
            assertThat(search.kindOfMatch(typo)).isEqualTo("typo");
        }
        assertThat(search.hits("dokcre")).isEmpty();
        assertThat(search.kindOfMatch("docker")).isEqualTo("exact");
        assertThat(search.hits("docker layers unheardof")).containsExactly("docker.html#caching");
        assertThat(search.kindOfMatch("docker layers unheardof")).isEqualTo("partial");
    }

    @Test
    void identifiersAreFoundWholeOrByPart() {
        for (String query :
                List.of("maxIdleConnections", "maxidleconn", "max_idle_connections", "idleConnections", "idle")) {
            assertThat(search.hits(query)).as(query).containsExactly("names.html#camel");
        }
        for (String query : List.of("tool.uv.sources", "uv.sources", "tool.uv.sou", "sources")) {
            assertThat(search.hits(query)).as(query).containsExactly("names.html#dotted");
        }
        assertThat(search.hits("--no-cache")).containsExactly("names.html#flag", "names.html#apart");
        assertThat(search.excerpt("--no-cache")).isEqualTo("Pass [--no-cache].");
        assertThat(search.excerpt("idle")).isEqualTo("Set pool.max[Idle]Connections on GitHub.");
        assertThat(search.hits("GitHub")).hasSize(2).isEqualTo(search.hits("github"));
    }

    @Test
    void anIdentifierFindsTheSameWithoutItsCapitals() {
        for (String query :
                List.of("HttpClient", "IdleConnections", "FactoryBean", "FactoryBeanMak", "pool.IdleConnections")) {
            assertThat(search.hits(query.toLowerCase(Locale.ROOT)))
                    .as(query)
                    .isNotEmpty()
                    .isEqualTo(search.hits(query));
        }
        assertThat(search.hits("httpclient")).containsExactly("kinds.html#whole", "kinds.html#inner");
        assertThat(search.kindOfMatch("factorybean")).isEqualTo("exact");
        assertThat(search.excerpt("idleconnections")).isEqualTo("Set pool.max[IdleConnections] on GitHub.");
    }

    @Test
    void caseAccentsAndWidthDoNotMatter() {
        for (String query : List.of("CREME brulee", "cre\u0300me", "straße", "lodz", "οδός", "wide")) {
            assertThat(search.hits(query)).as(query).containsExactly("letters.html");
            assertThat(search.kindOfMatch(query)).as(query).isEqualTo("exact");
        }
        assertThat(search.excerpt("lodz")).isEqualTo("Crème brûlée, STRASSE, [Łódź], ΟΔΟΣ, ｗｉｄｅ and emo🙂ji.");
    }

    @Test
    void chineseAndJapaneseNeedNoSpaces() {
        for (String query : List.of("安装", "赖", "目", "安装依赖")) {
            assertThat(search.hits(query)).as(query).containsExactly("zh.html");
        }
        assertThat(search.excerpt("安装项目")).isEqualTo("如何[安装项目]依赖。");
        assertThat(search.excerpt("目")).isEqualTo("如何安装项[目]依赖。");
        assertThat(search.excerpt("インストール")).isEqualTo("パッケージを[インストール]します。");
        assertThat(search.hits("ﾊﾟｯｹｰｼﾞ")).containsExactly("ja.html");
    }

    @Test
    void onlyWhatAReaderSeesIsIndexed() {
        assertThat(search.hits("walrus")).isEmpty();
        assertThat(search.excerpt("narwhal")).isEqualTo("[Narwhal] left right unbroken café");
    }

    @Test
    void theExcerptIsTheStretchWithMostOfTheWords() {
        assertThat(search.excerpt("needle thread"))
                .startsWith("… Straw.")
                .endsWith("The [needle] and the [thread]. Straw.");
    }

    @Test
    void aQueryLoadsAFewFilesOfMany() {
        search.hits(fillerWord(7777) + " common");

        assertThat(site.snapshot().keySet())
                .filteredOn(path -> path.matches(".*/(terms|text)-.*"))
                .hasSizeGreaterThan(8);
        assertThat(search.loaded())
                .filteredOn(path -> path.matches(".*/(terms|text|words)-.*"))
                .hasSizeBetween(2, 3);
    }

    @Test
    void everyWordIsFoundOnItsPageWhereverTheFilesAreCut() {
        List<String> words = IntStream.range(0, FILLER_PAGES * 200)
                .mapToObj(SearchResultsTest::fillerWord)
                .toList();

        String lost = search.run("""
                const index = await anymarkSearch.prepare();
                const edges = new Set(index.terms);
                const words = input.split(" ");
                const sorted = words.toSorted();
                const sample = sorted.filter((word, i) => i % 97 === 0 || edges.has(word) || edges.has(sorted[i + 1]));
                const lost = [];
                for (const word of sample) {
                  const [hit] = await (await anymarkSearch.search(word)).slice(0, 1);
                  if (!hit?.url.endsWith(`/${Math.floor(words.indexOf(word) / 200)}.html`)) lost.push(word);
                }
                return lost.join();
                """, String.join(" ", words));

        assertThat(lost).isEmpty();
    }

    private static String fillerWord(int number) {
        return "q" + Integer.toString(100_000_000 + number * 7919 % 12_007, 36) + "filler";
    }
}
