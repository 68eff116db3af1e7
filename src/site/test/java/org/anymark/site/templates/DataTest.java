package org.anymark.site.templates;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.anymark.site.TestSite;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DataTest {
    private TestSite site;

    @BeforeEach
    void startSite(@TempDir Path folder) {
        site = new TestSite(folder);
    }

    private String printed(String template) {
        site.page("index.md", "# Home").file("theme/page.peb", template);
        return site.buildCleanly().read("index.html");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "core.yml|- {name: L & XL, litres: 1.10, code: 007, count: 2}",
                "core.yaml|- {name: L & XL, litres: 1.10, code: 007, count: 2}",
                "core.json|[{\"name\": \"L & XL\", \"litres\": 1.10, \"code\": \"007\", \"count\": 2},]"
            })
    void valuesStayAsTypedHoweverTheFileIsSaved(String name, String text) {
        String template =
                "{% for size in data.team.core %}{{ size.name }} {{ size.litres }} {{ size.code }} {{ size.count + 1 }}{% endfor %}";
        for (byte[] saved : List.of(
                text.getBytes(UTF_8),
                ("\ufeff" + text + "\r\n").getBytes(UTF_8),
                text.getBytes(StandardCharsets.UTF_16))) {
            site.file("data/team/" + name, saved);
            assertThat(printed(template)).isEqualTo("L &amp; XL 1.10 007 3");
        }
    }

    @Test
    void aFolderCanBeWalkedAndTheSettingMovesIt() {
        site.settings("data: facts")
                .file("facts/b.toml", "v = 1.10")
                .file("facts/a-z.yml", "v: x")
                .file("facts/notes.txt", "");

        assertThat(printed("{% for file in data %}{{ file.key }}={{ file.value.v }} {% endfor %}{{ data['a-z'].v }}"))
                .isEqualTo("a-z=x b=1.10 x");
    }

    @Test
    void aFileIsReadOnlyWhenItIsUsed() {
        site.file("data/broken.yml", "a: [").file("data/good.yml", "a: 1");

        assertThat(printed("{{ data.good.a }}{% if data.absent %}!{% endif %}")).isEqualTo("1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a.yml|x: 1\\ny: \"b|data/a.yml:2:4: error: this is not valid YAML",
                "a.json|{\"x\": 1\\n \"y\": 2}|data/a.json:2:2: error: this is not valid JSON: Unexpected character ('\"'): was expecting comma",
                "a.json|{\"x\": 1,\\n \"x\": 2}|data/a.json:2:2: error: 'x' is already set on line 1",
                "a.json|[1,\\n 2|data/a.json:2:3: error: this is not valid JSON: a quote or bracket is never closed",
                "a.toml|x = 1\\ny =|data/a.toml:2:4: error: this is not valid TOML"
            })
    void aBrokenFileIsAnErrorAtItsLine(String name, String text, String message) {
        site.file("data/" + name, text.replace("\\n", "\n"))
                .page("index.md", "::a")
                .file("theme/components/a.peb", "{{ data.a | default('') }}");

        assertThat(site.problem()).startsWith(message);
    }

    @Test
    void twoFilesForOneNameAreAnError() {
        site.file("data/a.yml", "")
                .file("data/a.json", "")
                .page("index.md", "::a")
                .file("theme/components/a.peb", "{{ data.a }}");

        assertThat(site.problem()).startsWith("data/a.yml:1:1: error: this and 'a.json' both stand for 'a'");
    }

    @Test
    void aMisspeltNameOrFolderIsReported() {
        site.file("data/sizes.yml", "").page("index.md", "::a").file("theme/components/a.peb", "{{ data.sises }}");
        assertThat(site.problem()).contains("'sises' is not set; did you mean 'sizes'?");

        site.settings("title: T\ndata: fact");
        assertThat(site.problem()).startsWith("site.yml:2:7: error: there is no data folder 'fact'");
    }

    @Test
    void pagesListsASectionInTheNavigationsOrder() {
        site.page("news/index.md", "# News")
                .page("news/a.md", "---\norder: 2\nby: <me>\n---\n# A")
                .page("news/b.md", "---\norder: 1\ndescription: D\n---\n# B");
        site.page("news/old/c.md", "# C").page("news/draft.md", "---\ndraft: true\n---\n");

        assertThat(
                        printed(
                                "{% for p in pages('news/') %}{{ p.title }},{{ p.url }},{{ p.description }},{{ p.meta.by | default('') }},{{ p.section }};{% endfor %}"))
                .isEqualTo("B,news/b.html,D,,;A,news/a.html,,&lt;me&gt;,;Old,news/old/index.html,,,news/old/;");
        assertThat(site.read("news/a.html")).startsWith("B,b.html");
        assertThat(printed("{% for p in pages('/') %}{{ p.title }};{% endfor %}"))
                .isEqualTo("News;");
    }

    @Test
    void childrenFollowsAConfiguredNavigation() {
        site.settings("nav:\n  - index.md\n  - Cups:\n    - cups/index.md\n    - z.md\n    - a.md\n");
        site.page("index.md", "# Home")
                .page("cups/index.md", "# Cups\n\n::children")
                .page("a.md", "# A")
                .page("z.md", "# Z")
                .buildCleanly();

        assertThat(site.links("cups/index.html")).containsExactly("../z.html", "../a.html");
    }

    @Test
    void pagesWarnsOfAFolderThatIsNotThere() {
        site.page("news/a.md", "# A").page("index.md", "# Home\n\n::children{of=nwes}");

        assertThat(site.problem())
                .startsWith("content/index.md:3:1")
                .contains("there is no folder 'nwes' with pages; did you mean 'news'?");
    }

    @Test
    void aTableIsReadInTheEncodingOfASpreadsheetAndGivesWayToOtherData() {
        String template = "{% for row in data.sizes %}{{ row.name }} {{ row.litres + 1 }}{% endfor %}";
        site.file("data/sizes.tsv", "name\tlitres\r\nGroß\t1,5\r\n".getBytes(StandardCharsets.UTF_16));
        assertThat(printed(template)).isEqualTo("Groß 2.5");

        site.file("data/sizes.yml", "- {name: Small, litres: 1}");
        assertThat(printed(template)).isEqualTo("Small 2");
        assertThat(site.builder().check().notes())
                .contains("'data/sizes.tsv' is not read, because 'sizes.yml' stands beside it");
    }

    @Test
    void pagesWithNoFolderLeavesOutThePresentOne() {
        site.page("s/a.md", "# A").page("s/b.md", "# B").page("s/c.md", "# C");
        printed("{% for p in pages() | reverse %}{{ p.title }}{% endfor %}");

        assertThat(List.of("a", "b", "c"))
                .map(name -> site.read("s/" + name + ".html"))
                .containsExactly("CB", "CA", "BA");
    }
}
