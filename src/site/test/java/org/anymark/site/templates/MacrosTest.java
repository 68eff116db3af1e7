package org.anymark.site.templates;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.anymark.site.TestSite;
import org.anymark.site.event.AfterParsePage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MacrosTest {
    private TestSite site;

    @BeforeEach
    void startSite(@TempDir Path folder) {
        site = new TestSite(folder.resolve("site")).settings("plugins: [macros]\nextra: {version: 1.10, tag: <b>}");
    }

    /** The markup that the engine gets. */
    private String filled(String text) {
        Map<String, String> texts = new ConcurrentHashMap<>();
        site.page("index.md", text)
                .buildCleanly(events -> events.registerForEvent(
                        AfterParsePage.class, event -> texts.put(event.page().path(), event.text())));
        return texts.get("index.md");
    }

    @Test
    void aPageSeesExtraItsFrontMatterAndData() {
        site.file("data/a.yml", "b: c");

        assertThat(
                        filled(
                                "---\nwho: me\n---\n{{ version }} {{ extra.version }} {{ who | upper }} {{ page.meta.who }} {{ data.a.b }} {{ tag }}x</b>\n"))
                .isEqualTo("1.10 1.10 ME me c <b>x</b>\n");
    }

    @Test
    void onlyALineWithALoneTagVanishes() {
        assertThat(
                        filled(
                                "a\n\n  {% for n in [1, 2] %}  \n- {% if n == 1 %}one{% elif n == 2 %}two{% endif %}\n{% endfor %}\n{{ version }}\n{# why #}\nb {{- 1 -}}\n c\n"))
                .isEqualTo("a\n\n- one\n- two\n1.10\nb1c\n");
    }

    @Test
    void headerIdsRawTextAndDirectivesAreLeftAlone() {
        site.file("code.txt", "{{ version }}");

        assertThat(
                        filled(
                                "# A {#a}\n\n## B {#b}\n{% raw %}\n{{ x }} {% if %}\n{% endraw %}\n{{#include ../code.txt}}\n\\{{#include x}} {{ '}}' }}\n"))
                .isEqualTo("# A {#a}\n\n## B {#b}\n{{ x }} {% if %}\n1.10\n{{#include x}} }}\n");
        assertThat(filled("---\nmacros: false\n---\n`{{ x }}`\n")).isEqualTo("`{{ x }}`\n");
    }

    @Test
    void anIncludeStartsAtTheContentFolderAndKeepsItsIndentation() {
        site.page("parts/a.md", "---\ntitle: A\n---\nOne {{ n | default(0) }}\n\n{% include './b.txt' %}\n")
                .page("parts/b.txt", "\ufeffTwo\r\nThree");

        assertThat(filled("- x\n\n  {% include 'parts/a.md' with {'n': 1} %}\nEnd {% include 'parts/b.txt' %}.\n"))
                .isEqualTo("- x\n\n  One 1\n\n  Two\n  Three\nEnd Two\nThree.\n");
    }

    @Test
    void macrosAndFiltersWorkOnTheText() {
        site.page("lib.txt", "{% macro row(n) %}| {{ n }} |{% endmacro %}");

        assertThat(filled("{% import 'lib.txt' %}\n{{ row(1) }}\n{% filter upper %}a {{ 'b' }}{% endfilter %}\n"))
                .isEqualTo("| 1 |\nA B\n");
    }

    @Test
    void laterDiagnosticsPointAtWhatWasWritten() {
        site.page("part.txt", "text\n\n  [c](c.md)\n");
        site.page(
                "index.md",
                "---\ntitle: T\n---\n{% for n in range(1, 50) %}\n{{ n }} [a](a.md)\n\n{% endfor %}\n{% include 'part.txt' %}\n\n{{ '[b](b.md)' }}\n\n{% if false %}\nx\n{% endif %}\nSee [d](d.md).\n");

        assertThat(site.check())
                .map(line -> line.substring(0, line.indexOf(": ")))
                .containsExactly(
                        "content/index.md:5:9",
                        "content/index.md:10:1",
                        "content/index.md:15:5",
                        "content/part.txt:3:3");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "{{ verison }}|there is no variable 'verison'; did you mean 'version'?",
                "{{ github.ref }}|between {% raw %} and {% endraw %}",
                "{% if version %}|'{% if version %}' has no {% endif %}",
                "{% step 0 %}|there is no tag 'step'",
                "{{ version|this '{{' is not closed with '}}'",
                "{% raw %}|has no {% endraw %}",
                "{{ 1 + }}|cannot read {{ 1 + }}",
                "{{ version.getClass() }}|templates cannot call methods",
                "{% include 'nothing.md' %}|there is no file 'nothing.md'",
                "{% include '../../secret.txt' %}|lies outside",
                "{% include 'index.md' %}|includes are nested more than 16 deep",
                "{% for n in 1..2000000000 %}{% endfor %}|a range may have at most 1000000 numbers",
                "{% for a in 1..2000 %}{% for b in 1..2000 %}{% endfor %}{% endfor %}|run more than 1000000 times",
                "{% for a in 1..900000 %}twenty letters of it{% endfor %}|larger than 10 MiB",
                "{% set s = 'x' %}{% for a in 1..64 %}{% set s = s ~ s %}{% endfor %}|this value has grown past",
                "{% macro m() %}{{ m() }}{% endmacro %}{{ m() }}|call each other without end"
            })
    void aMistakeIsAnErrorAtItsLine(String code, String message) {
        site.file("../secret.txt", "secret")
                .page("other.md", "[a](index.md#a)")
                .page("index.md", "---\ntitle: T\n---\n# A\n" + code + "\n\nText\n");

        assertThat(site.problem()).startsWith("content/index.md:5:").contains(": error: ", message);
    }

    @Test
    void aSafeBuildReadsNothingOutsideTheSite() {
        site.file("../.git/HEAD", "").file("../outside/secret.yml", "a: secret").symlink("data", "../outside");
        site.page("a.md", "{% include '../../outside/secret.yml' %}").page("b.md", "{{ data.secret.a }}");
        assertThat(site.buildCleanly().read("a.html") + site.read("b.html")).contains("a: secret", "<p>secret</p>");

        assertThat(site.lines(site.builder().safe(true).check()))
                .hasSize(2)
                .allMatch(line -> line.contains("error") && line.contains("outside"));
    }

    @Test
    void theCallersVariablesAreNested() {
        site.page("index.md", "{{ project.version }} {% raw %}{{ project.version }} {{ version }}{% endraw %}");

        assertThat(site.lines(site.builder().variable("project.version", "2.0").build()))
                .isEmpty();
        assertThat(site.article("index.html").text()).endsWith("2.0 {{ project.version }} {{ version }}");
    }
}
