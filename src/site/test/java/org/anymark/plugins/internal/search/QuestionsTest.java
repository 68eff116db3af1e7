package org.anymark.plugins.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.anymark.site.TestSite;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How search reads what readers type: word forms, questions, phrases and signs. */
class QuestionsTest {
    private TestSite site;

    @BeforeEach
    void createSite(@TempDir Path folder) {
        site = new TestSite(folder).page("index.md", "# Home");
    }

    /** Makes a page of each text, as 0.html, 1.html and so on. */
    private SearchScript pagesWith(String... texts) {
        for (int i = 0; i < texts.length; i++) {
            site.page(i + ".md", "# Page\n\n" + texts[i]);
        }
        return new SearchScript(site.buildCleanly());
    }

    @ParameterizedTest
    @CsvSource({
        "en, dependency dependencies depends, deposit",
        "en, install installed installing installation, instance",
        "de, Haus Häuser Hauses, Haut",
        "fr, installé installées installer, instant",
        "pt-BR, configuração configurações configurar, conflito",
        "ru, новый новая новых, нога"
    })
    void theBrowserFindsTheFormsThatTheStemmerGroupsAndTheExactOneFirst(String language, String forms, String other) {
        site.settings("language: " + language);
        String[] words = (forms + " " + other).split(" ", -1);
        SearchScript search = pagesWith(words);
        List<String> pages =
                IntStream.range(0, words.length - 1).mapToObj(i -> i + ".html").toList();
        for (int i = 0; i < pages.size(); i++) {
            assertThat(search.hits(words[i]))
                    .as(words[i])
                    .containsExactlyInAnyOrderElementsOf(pages)
                    .startsWith(pages.get(i));
        }
    }

    @Test
    void aFormThatTheSiteNeverUsesIsFoundByItsStem() {
        Map<String, String> formsByQuery = Map.of(
                "dependencies",
                "dependency",
                "classes",
                "class",
                "installed",
                "install",
                "running",
                "run",
                "making",
                "makes",
                "retrying",
                "retries",
                "library",
                "libraries",
                "configuration",
                "configure");
        SearchScript search = pagesWith(String.join(" and ", formsByQuery.values()) + " ed");
        formsByQuery.forEach((query, form) -> {
            assertThat(search.excerpt(query)).contains("[" + form + "]");
            assertThat(search.kindOfMatch(query)).as(query).isEqualTo("exact");
        });
        assertThat(search.hits("runtimes")).isEmpty();
    }

    @Test
    void aTypoIsCorrectedBeforeItIsCutIntoWordsOrTakenForAForm() {
        List<String> typos = List.of("lifetmie", "timout", "reponse", "workspce", "overide");
        List<String> words = List.of("lifetime", "timeout", "response", "workspace", "override");
        List<String> texts = new ArrayList<>(words);
        texts.add("life tm ie, tim out, time, repo nse, works pce, over ide");
        SearchScript search = pagesWith(texts.toArray(String[]::new));

        for (int i = 0; i < typos.size(); i++) {
            String typo = typos.get(i);
            assertThat(search.hits(typo)).as(typo).containsExactly(i + ".html");
            assertThat(search.kindOfMatch(typo)).as(typo).isEqualTo("typo");
            assertThat(search.guesses(typo)).containsExactly(words.get(i));
        }
    }

    @Test
    void theMeaningsOfATypoTakeTurnsUnlessAnotherWordDecides() {
        SearchScript search = pagesWith("Match it.", "Match that.", "Match this.", "Watch the kettle.");

        assertThat(search.hits("atch")).containsExactly("0.html", "3.html", "1.html", "2.html");
        assertThat(search.guesses("atch")).containsExactly("match", "watch");
        assertThat(search.hits("atch kettle")).containsExactly("3.html");
        assertThat(search.guesses("atch kettle")).containsExactly("watch");
    }

    @Test
    void everyGuessIsNamedAndNothingElse() {
        SearchScript search = pagesWith(
                "The water is in the kettle.", "Pass `--no-cache`.", "Descale the `pool.maxIdleConnections`.");

        assertThat(search.guesses("waterkettle")).containsExactly("water kettle");
        assertThat(search.kindOfMatch("waterkettle")).isEqualTo("typo");
        assertThat(search.guesses("descaling")).containsExactly("descale");
        assertThat(search.guesses("pool.idleConections")).containsExactly("pool idle connections");
        assertThat(search.guesses("--no-cahce")).containsExactly("--no-cache");
        for (String query : List.of("kettle", "kettl", "idleconnections", "\"ketle\"", "unheardof", ",")) {
            assertThat(search.guesses(query)).as(query).isEmpty();
        }
    }

    @Test
    void aFlagIsNoFillerWord() {
        SearchScript search = pagesWith(
                "Run uvx with tools from anywhere.", "Pass `--with` to uvx.", "Pass `--from` to uvx.", "Go offline.");

        assertThat(search.hits("--with")).containsExactly("1.html");
        assertThat(search.hits("uvx --with")).startsWith("1.html");
        assertThat(search.hits("uvx --from")).startsWith("2.html");
        assertThat(search.excerpt("uvx --from")).isEqualTo("Pass [--from] to [uvx].");
        assertThat(search.hits("--offline")).containsExactly("3.html");
    }

    @Test
    void arabicIsFoundWithAndWithoutItsArticle() {
        SearchScript search = pagesWith("دليل التنظيف", "تنظيف الغلاية", "أدوات للتنظيف", "ماء");

        assertThat(search.hits("تنظيف")).containsExactlyInAnyOrder("0.html", "1.html", "2.html");
        assertThat(search.hits("التنظيف")).startsWith("0.html").hasSize(3);
        assertThat(search.excerpt("غلايه")).isEqualTo("تنظيف [الغلاية]");
    }

    @Test
    void theWordsThatAskDoNotDecide() {
        SearchScript search = pagesWith("How do I know what this is? How do I ask?", "Descale it.");
        assertThat(search.hits("How do I descale?")).containsExactly("1.html");
        assertThat(search.kindOfMatch("what is descaling ?")).isEqualTo("exact");
        assertThat(search.hits("how do I")).containsExactly("0.html");
    }

    @Test
    void aPageAboutTheTellingWordBeatsOneThatMerelyHasThemAll() {
        site.page("log.md", "# Log\n\nWe use less lime. " + "Other words. ".repeat(80) + "Descaling is new.")
                .page("care.md", "# Descaling\n\nDescale monthly.");
        assertThat(pagesWith("Use it.", "Use that.", "Use water.", "Use tea.").hits("use descaling"))
                .startsWith("care.html", "log.html");
    }

    @Test
    void wordsThatStandTogetherWinAndQuotesAskForThem() {
        String[] texts = new String[13];
        Arrays.fill(texts, "Hot tea needs one cup, some time, good water.");
        texts[12] = "Tea needs one cup, some time, good hot water.";
        SearchScript search = pagesWith(texts);
        assertThat(search.hits("hot water")).startsWith("12.html").hasSize(10);
        assertThat(search.hits("tea \"hot water\"")).containsExactly("12.html");
        assertThat(search.hits("“water hot”")).isEmpty();
    }

    @Test
    void signsAreFoundAsSuch() {
        SearchScript search = pagesWith(
                "In C, or inject.",
                "In C++.",
                "In C#, really?",
                "The `?` operator",
                "`a&&b`",
                "Use `@Inject`",
                "Since v4.7.1.");
        List<String> queries = List.of("C++", "c#", "what is ?", "&&", "@Inject", "4.7.1");
        for (int i = 0; i < queries.size(); i++) {
            assertThat(search.hits(queries.get(i))).as(queries.get(i)).containsExactly((i + 1) + ".html");
        }
        assertThat(search.hits("inject")).containsExactlyInAnyOrder("0.html", "5.html");
        assertThat(search.excerpt("C++")).isEqualTo("In [C++].");
    }

    @Test
    void sectionNamesKeywordsAndTagsCount() {
        site.page("android/setup.md", "# Setup\n\nAdd the plugin.")
                .page("jvm/setup.md", "# Setup\n\nAdd the plugin. The setup differs on Android.")
                .page("a.md", "---\nkeywords: monorepo, many modules\ntags: [layout]\n---\n# Workspaces");
        SearchScript search = pagesWith("No monorepo has this layout.");
        assertThat(search.hits("android setup")).containsExactly("android/setup.html", "jvm/setup.html");
        assertThat(search.hits("monorepo")).containsExactly("a.html", "0.html");
        assertThat(search.hits("layout")).containsExactly("a.html", "0.html");
    }
}
