package org.anymark.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
    private TestSite site;

    @BeforeEach
    void createSite(@TempDir Path folder) {
        site = new TestSite(folder);
    }

    @Test
    void aPageOfMoreThanTenMebibytesIsRefused() {
        site.file("content/big.md", new byte[(10 << 20) + 1]);
        assertThat(site.problem()).startsWith("content/big.md:1:1: error: ").contains("10 MiB", "[limit]");
    }

    @Test
    void deepNestingInAPageIsRefusedAtItsLine() {
        site.page("a.md", "---\ntitle: A\n---\n\n" + ">".repeat(100_000));
        assertThat(site.problem()).startsWith("content/a.md:5:").endsWith("[limit]");
    }

    @Test
    void includesMayNestSixteenDeep() {
        site.page("a.md", "{{#include ../parts/1.md}}");
        IntStream.range(1, 16).forEach(n -> site.file("parts/" + n + ".md", "{{#include " + (n + 1) + ".md}}"));
        site.file("parts/16.md", "End.").buildCleanly();
        site.file("parts/16.md", "{{#include 17.md}}").file("parts/17.md", "End.");
        assertThat(site.problem()).startsWith("parts/16.md:1:1: error: ").contains("16 deep");
    }

    @Test
    void includesThatMultiplyAreRefused() {
        site.page("a.md", "{{#include ../parts/1.md}}").file("parts/12.md", "");
        IntStream.range(1, 12)
                .forEach(n -> site.file("parts/" + n + ".md", ("{{#include " + (n + 1) + ".md}}").repeat(10)));
        assertThat(site.problem()).contains("at most 5000 includes");
    }

    @Test
    void includesMayNeitherGrowAPageNorReadWithoutEnd() {
        site.file("big.txt", "first\n" + "x".repeat(4 << 20));
        assertThat(site.page("a.md", "{{#include ../big.txt}}\n".repeat(100)).problem())
                .startsWith("content/a.md:3:1")
                .contains("10 MiB");
        assertThat(site.page("a.md", "{{#include ../big.txt:1}}\n".repeat(100)).problem())
                .contains("100 MiB");
    }

    @Test
    void labelsThatLinksCopyFromAHeaderAreBounded() {
        site.page("a.md", "# " + "word ".repeat(20_000) + "{#h}\n\n" + "[[h]]\n".repeat(50_000));
        assertThat(site.problem()).contains("10 MiB", "[limit]");
    }

    @Test
    void whatVariablesAddIsBounded() {
        site.settings("plugins: [variables]\nextra:\n  a: " + "x".repeat(100_000))
                .page("a.md", "{{a}} ".repeat(50_000));
        assertThat(site.problem()).startsWith("content/a.md:1:1: error: ").contains("10 MiB");
    }

    @Test
    void anAbsurdlyDeepLinkIsSimplyBroken() {
        site.settings("unchecked: api/")
                .page("a.md", "[x](" + "a/".repeat(50_000) + "a.md) [y](" + "../".repeat(50_000) + ")");
        assertThat(site.check()).hasSize(2).allMatch(line -> line.endsWith("[missing-page]"));
    }

    @Test
    void yamlAliasesThatMultiplyAreRefused() {
        StringBuilder yaml = new StringBuilder("extra:\n  a0: &a0 [x, x]\n");
        for (int n = 1; n < 30; n++) {
            yaml.append("  a%d: &a%d [%s]\n".formatted(n, n, ("*a" + (n - 1) + ", ").repeat(9)));
        }
        assertThat(site.page("a.md", "").settings(yaml.toString()).problem()).contains("aliases expand", "[limit]");
    }

    @Test
    void aYamlAliasCannotHoldItself() {
        assertThat(site.page("a.md", "").settings("extra: &a\n  b: *a").problem())
                .startsWith("site.yml:2:6: error: ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"---\ntitle: %s\n---\n", "+++\ntitle = %s\n+++\n"})
    void deeplyNestedFrontMatterIsRefused(String page) {
        site.page("a.md", page.formatted("[".repeat(20_000)));
        assertThat(site.problem()).startsWith("content/a.md:2:").contains("deep");
    }

    @Test
    void aVeryLongYamlValueIsRead() {
        site.page("a.md", "---\ndata: " + "x".repeat(4 << 20) + "\ntitle: Long\n---\n")
                .buildCleanly();
        assertThat(site.document("a.html").title()).startsWith("Long");
    }

    @Test
    void thousandsOfBrokenAnchorsEachGetTheRightSuggestion() {
        Random random = new Random(1);
        List<String> ids = Stream.generate(() -> "s" + Long.toString(random.nextLong() >>> 1, 36))
                .limit(2_000)
                .toList();
        StringBuilder page = new StringBuilder();
        for (String id : ids) {
            int slip = random.nextInt(id.length());
            page.append("## " + id + "\n[x](#" + id.substring(0, slip) + "_" + id.substring(slip + 1) + ")\n\n");
        }
        assertThat(site.page("a.md", page.toString()).check())
                .map(line -> line.replaceAll(".*did you mean '#(\\w+)'.*", "$1"))
                .isEqualTo(ids);
    }

    @Test
    void deeplyNestedTagsOfATemplateAreRefused() {
        site.settings("plugins: [macros]").page("index.md", "{% if true %}\n".repeat(1000));
        assertThat(site.problem()).startsWith("content/index.md:201:1: error: tags are nested more than 200 deep");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            json | [       | 1,  | 1]
            yml  | [       | 1,  | 1]
            toml | 'a = [' | 1,  | 1]
            csv  | 'a,b\\n' | 1\\n | 1
            """)
    void aDataFileOfMillionsOfValuesIsRefused(String extension, String start, String value, String end) {
        site.file("data/n." + extension, (start + value.repeat(2_000_000) + end).replace("\\n", "\n"))
                .settings("plugins: [macros]")
                .page("a.md", "{{ data.n | length }}");
        assertThat(site.problem()).startsWith("data/n." + extension + ":").contains("values; split it [limit]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            {% for i in range(1, 2000000000) %}x{% endfor %}                                  ; at most 1000000 numbers
            {% for i in 1..999999 %}{% for j in 1..999999 %}{% endfor %}{% endfor %}          ; more than 20000000 times
            {% macro m(s) %}{% for i in 1..99999 %}{{ s }}{% endfor %}{% endmacro %}{{ m('%999s' | format('')) }} ; has grown past
            {% macro m(s) %}{{ m(s ~ s) }}{% endmacro %}{{ m('x') }}                          ; has grown past
            {% set s = 'xx' %}{% for i in 1..99 %}{% set s = s | replace({'x': s}) %}{% endfor %} ; has grown past
            {{ '%999999999s' | format('') }}                                                  ; has grown past
            """)
    void aComponentThatRunsAwayIsStoppedAtItsLine(String code, String message) {
        site.file("theme/components/rows.peb", "\n" + code).page("a.md", "# A\n\n::rows");
        assertThat(site.problem())
                .startsWith("theme/components/rows.peb:2:1: error")
                .contains(message, "content/a.md:3");
    }

    @Test
    void componentsAndIconsCountTowardsThePagesSize() {
        site.file("theme/components/rows.peb", "x".repeat(1_000_000)).page("a.md", "::rows\n".repeat(50));
        assertThat(site.problem())
                .startsWith("content/a.md:40:1: error: with its components")
                .endsWith("[limit]");

        site.file("theme/icons/big.svg", "<svg><path d='" + "1".repeat(1_000_000) + "'/></svg>")
                .page("a.md", ":big:\n".repeat(50));
        assertThat(site.problem())
                .startsWith("content/a.md:40:1: error: with its icons")
                .endsWith("[limit]");
    }
}
