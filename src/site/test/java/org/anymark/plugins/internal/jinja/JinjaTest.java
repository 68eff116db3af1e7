package org.anymark.plugins.internal.jinja;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.anymark.site.TestSite;
import org.anymark.site.event.AfterParsePage;
import org.anymark.site.event.BuildStarted;
import org.anymark.site.support.Resources;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JinjaTest {
    private TestSite site;

    @BeforeEach
    void createSite(@TempDir Path folder) {
        site = new TestSite(folder.resolve("site"))
                .file(
                        "parts/lib.txt",
                        "{% macro b(t, k='x') %}[{{ t }}{{ k }}{{ n | default('-') }}]{% endmacro %}{% set v = 5 %}{% set _p = 1 %}text\n")
                .file("parts/inc.txt", "<{{ n }}{{ i | default('') }}{% set n = 9 %}>\n\n")
                .file(
                        "parts/base.txt",
                        "A{% block a %}a{{ n }}{% endblock %}B{% block b %}b{% block c %}c{% endblock c %}{% endblock %}{{ z | default('') }}")
                .file("parts/mid.txt", "{% extends 'base.txt' %}{% block a %}m{{ super() }}{% endblock %}");
        configure("");
    }

    private void configure(String options) {
        site.file(
                "mkdocs.yml",
                "site_name: Kettle\nplugins: [macros: {include_dir: parts, " + options + "}]\nextra:\n  version: 1.10\n"
                        + Resources.text(JinjaTest.class, "extra.yml").indent(2));
    }

    /** @param texts the markup that the engine gets, by the page's path */
    private record Result(Map<String, String> texts, List<String> problems) {
        String text() {
            return texts.get("index.md");
        }
    }

    private Result check() {
        Map<String, String> texts = new ConcurrentHashMap<>();
        List<String> lines = site.lines(site.builder()
                .plugin(events -> events.registerForEvent(BuildStarted.class, event -> {
                    event.addFilter(
                            "kinds", (value, arguments) -> value.getClass().getSimpleName() + arguments);
                    event.addFunction("twice", call -> List.of(call.arguments().getFirst(), 2));
                }))
                .plugin(events -> events.registerForEvent(
                        AfterParsePage.class, event -> texts.put(event.page().path(), event.text())))
                .check());
        return new Result(
                texts,
                lines.stream()
                        .filter(line -> line.contains(": error: ") || line.endsWith("[macro]"))
                        .toList());
    }

    private Result run(String template) {
        site.file("docs/index.md", template);
        return check();
    }

    @TestFactory
    Stream<DynamicTest> aTemplateGivesWhatJinjaGives() {
        List<String> lines =
                Resources.text(JinjaTest.class, "results.txt").lines().toList();
        List<Integer> templates =
                IntStream.iterate(2, i -> i < lines.size(), i -> i + 3).boxed().toList();
        templates.forEach(i -> site.file("docs/t" + i + ".md", "[" + lines.get(i) + "]"));
        Result result = check();

        assertThat(result.problems()).isEmpty();
        return templates.stream()
                .map(i -> DynamicTest.dynamicTest(lines.get(i), () -> {
                    String text = result.texts().get("t" + i + ".md").replace("\n", "¶");
                    assertThat(text).isEqualTo(lines.get(i + 1));
                }));
    }

    @Test
    void aDecimalPrintsAsTypedAndIsStillANumber() {
        Result result = run(
                "{{ version }} {{ version + 1 }} {{ version == 1.1 }} {{ version == '1.10' }} {{ version | replace('.', '_') }} {{ version.split('.')[1] }}");

        assertThat(result.text()).isEqualTo("1.10 2.1 True True 1_10 10");
        assertThat(result.problems()).isEmpty();
    }

    @Test
    void frontMatterAndDataFilesHaveTheTypesOfTheirFormats() {
        site.file("data/a.json", "{\"x\": 1e3, \"no\": \"no\", \"z\": null}")
                .file("data/b.yml", "x: 1e3\ny: no")
                .file("data/c.csv", "code,cost\nno,1.5");

        assertThat(
                        run("---\nbeta: off\ncost: 2.5\n---\n{{ beta }} {{ page.meta.cost * 2 }} {{ data.a.x * 2 }} {{ data.a.no }} {{ data.a.z }} {{ data.b.x * 2 }} {{ data.b.y }} {{ data.c[0].code }} {{ data.c[0].cost * 2 }}")
                                .text()
                                .strip())
                .isEqualTo("False 5.0 2000.0 no None 1e31e3 False no 3.0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            {{ name | abbreviate(3) }}                       ; the filter 'abbreviate' is not supported
            {{ name is empty }}                              ; the test 'empty' is not supported
            {{ tags contains 'a' }}                          ; 'contains' is not expected there
            {{ n > 1 ? 'a' : 'b' }}                          ; '?' is not expected there
            {{ '10' | int(base=2) }}                         ; the argument 'base' of 'int' is not supported
            {{ name | upper(1) }}                            ; 'upper' with 1 arguments
            {{ pantry['flour'] }}                            ; 'pantry' has no value
            {{ m.z }}                                        ; 'z' has no value
            {{ name + 1 }}                                   ; it needs plain text, and gets 1
            {{ 1 / 0 }}                                      ; divided by zero
            {{ 2 ** 64 }}                                    ; too large
            {{ nums | select | length }}                     ; add '| list'
            {{ menu.items }}                                 ; write ['items']
            {{ name.__class__ }}                             ; Python's attribute
            {{ tags.append('d') }}                           ; only the lists and maps that it has made
            {{ price(3) }}                                   ; it needs a macro
            {{ python(3) }}                                  ; a component can replace it
            {% if page.is_homepage %}a{% endif %}            ; 'page.is_homepage' is not supported
            {% if git.tag %}a{% else %}b{% endif %}          ; MkDocs's 'git' is not supported
            {% if cap %}a{% elif n + %}b{% endif %}          ; something is missing
            {% for x in nothing %}{{ x.y }}{% endfor %}      ; it needs a list, and gets None
            {% for x in range(10**9) %}{% endfor %}          ; at most 1000000 numbers
            {% tabs %}a{% endtabs %}                         ; the tag 'tabs' is not supported
            {% if n %}                                       ; it has no {% endif %}
            {% endfor %}                                     ; it belongs to no {% for %}
            {% raw %}                                        ; has no {% endraw %}
            {{ it's }}                                       ; has a quote that is not closed
            {% include 'gone.txt' %}                         ; there is no file 'gone.txt'
            {% include '../../secret.txt' %}                 ; lies outside
            {% set x = python() %}{% if x %}a{% endif %}     ; there is no macro 'python'
            """)
    void whatCannotRunStaysTextWithOneWarningAndTheRestRuns(String code, String reason) {
        site.file("../secret.txt", "secret");
        Result result = run("{{ n }}\n" + code + "\n{% set a = 1 %}{{ a }}");

        assertThat(result.text()).isEqualTo("3\n" + code + "\n1");
        assertThat(result.problems())
                .singleElement()
                .asString()
                .startsWith("docs/index.md:2:")
                .contains("warning", reason);
    }

    @Test
    void theBodyOfATagThatStaysTextShowsValuesAndSetsNothing() {
        assertThat(run("{% if python() %}{{ n }}{% set n = 4 %}{% endif %}{{ n }} {{ ver }}")
                        .text())
                .isEqualTo("{% if python() %}3{% set n = 4 %}{% endif %}{{ n }} 2.5.1");
    }

    @Test
    void aMacroThatCallsItselfWithoutEndStaysText() {
        Result result = run("{% macro f() %}{{ f() }}{{ f() }}{% endmacro %}{{ f() }} {{ n }}");

        assertThat(result.text()).isEqualTo("{{ f() }} 3");
        assertThat(result.problems()).singleElement().asString().contains("without end");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            {% for x in [1] %}{{ n }}{% endfor %}{% set n = 5 %}            ; which Jinja hides
            {% set g = nums | map('string') %}{{ g | join }}{{ g | join }}  ; used twice
            {% if cap %}a{% elseif n %}b{% endif %}                         ; the tag 'elseif' is not supported
            {#id} and {# a comment #}                                       ; the start of a comment
            """)
    void whereJinjaWouldSurpriseThereIsAWarning(String code, String reason) {
        assertThat(run(code).problems()).singleElement().asString().contains(reason);
    }

    @Test
    void aNameWithNoValueFollowsTheProjectsChoice() {
        String page = "{{ gone }}|{% if gone %}a{% endif %}|{#id}";
        assertThat(run(page))
                .extracting(Result::text, Result::problems)
                .containsExactly("{{ gone }}||{#id}", List.of());
        configure("on_undefined: silent");
        assertThat(run(page)).extracting(Result::text, Result::problems).containsExactly("||{#id}", List.of());
        configure("on_undefined: strict");
        assertThat(run(page).problems()).hasSize(2).allMatch(line -> line.contains("'gone' has no value"));
    }

    @Test
    void aWarningAboutARowNamesItsFile() {
        site.file("data/sizes.csv", "name,litres\nSmall,1\nLarge,many\n");

        assertThat(run("{% for size in data.sizes %}{{ size.litres / 2 }}{% endfor %}")
                        .problems())
                .singleElement()
                .asString()
                .contains("the text 'many'", "data/sizes.csv:3");
    }

    @Test
    void pluginsGetPlainValues() {
        assertThat(run("{{ version | kinds(nothing, [price]) }} {{ twice(version) }} {{ twice is defined }}")
                        .text())
                .isEqualTo("String[, [4.5]] ['1.10', 2] False");
    }

    @Test
    void laterDiagnosticsPointAtWhatWasWritten() {
        site.file("parts/link.txt", "\n[c](c.md)")
                .file(
                        "docs/index.md",
                        "{% for x in range(9) %}\n\n{% endfor %}\n{% include 'link.txt' %}\n\n{{ '[b](b.md)' }} [d](d.md)");

        assertThat(site.check())
                .map(line -> line.substring(0, line.indexOf(": ")))
                .containsExactly("docs/index.md:6:1", "docs/index.md:6:19", "parts/link.txt:2:1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            {% for a in range(2000) %}{% for b in range(2000) %}{% endfor %}{% endfor %}        ; more than 1000000 times
            {% for a in range(900000) %}twenty letters of it{% endfor %}                        ; larger than 10 MiB
            {{ 'x' * 10**10 }}                                                                  ; larger than 10 MiB
            {% set l = [] %}{% for a in range(99) %}{{ l.append('x' * 10**7) }}{% endfor %}     ; 100 MB of values
            {% include 'self.txt' %}                                                            ; more than 16 deep
            """)
    void aPageThatRunsAwayMeetsALimit(String code, String message) {
        site.file("parts/self.txt", "{% include 'self.txt' %}");

        assertThat(run(code).problems()).singleElement().asString().contains(":1:", "error", message, "[limit]");
    }

    @Test
    void aPagesLabelInTheNavigationIsRunAndIsItsTitle() {
        site.file("mkdocs.yml", """
                        site_name: Shop
                        plugins: [macros]
                        extra: {product: Kettle, cost: 1.5, beta: no, quoted: 'no', codes: {404: gone}, social: [{link: 'https://example.org/'}]}
                        nav: [index.md, Care: [{"Cleaning the {{ product }} {{ part }}": care.md}]]
                        """)
                .file(
                        "docs/index.md",
                        "# Shop\n\n{{ cost * 2 }} {{ beta }} {{ quoted }} {{ codes[404] }} {{ config.theme.language }} {{ extra.social | length }}")
                .file("docs/care.md", "---\npart: lid\n---\nOn {{ page.title }}")
                .buildCleanly();

        assertThat(site.article("index.html").text()).isEqualTo("Shop 3.0 False no gone en 1");
        assertThat(site.article("care/index.html").text()).endsWith("On Cleaning the Kettle lid");
        assertThat(site.read("care/index.html"))
                .contains("<title>Cleaning the Kettle lid")
                .doesNotContain("{{");
        site.assertMigrationKeepsTheSite();
    }

    @Test
    void theManualListsExactlyWhatWorks() throws IOException {
        Set<String> tags = new HashSet<>(Statements.NAMES);
        tags.add("raw");
        Map<String, Set<String>> lists = Map.of(
                "Tags", tags,
                "Filters", Filters.ALL.names(),
                "Tests", Tests.ALL.names(),
                "Methods of a text", Methods.OF_TEXT.names(),
                "Methods of a list", Methods.OF_LIST.names(),
                "Methods of a map", Methods.OF_MAP.names(),
                "Methods of a date", Moment.METHODS.names());
        String manual = Files.readString(Path.of("docs/customising/macros.md"));
        String shownEqual = Resources.text(JinjaTest.class, "results.txt");

        lists.forEach((kind, names) -> {
            String row = manual.replaceFirst("(?s).*\\| " + kind + " \\| `(.*?)` \\|.*", "$1");
            assertThat(row.split("` `", -1)).containsExactlyInAnyOrderElementsOf(names);
            assertThat(shownEqual).contains(names);
        });
    }
}
