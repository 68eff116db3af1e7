package org.anymark.site.templates;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.anymark.site.ManualSection;
import org.anymark.site.TestSite;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TemplatesTest {
    private TestSite site;

    @BeforeEach
    void createSite(@TempDir Path folder) {
        site = new TestSite(folder)
                .settings("theme: plain")
                .page("index.md", "# Home")
                .page("guide/a.md", """
                ---
                template: mine
                tags: [b, c, a]
                date: 2024-05-01
                count: 2
                ---
                # A & B

                ## Part
                """);
    }

    private String render(String template) {
        return site.file("theme/mine.peb", template).buildCleanly().read("guide/a.html");
    }

    @Test
    void theManualListsExactlyTheModel() {
        List<String> documented = new ManualSection("reference/theme-reference.md", "The model").column(1);
        String fields = Stream.of("site", "theme", "page", "navigation")
                .map(name -> "{% for field in " + name + " %}" + name + ".{{ field.key }} {% endfor %}")
                .collect(Collectors.joining());
        assertThat((render(fields) + "words vars root").split(" ")).containsExactlyInAnyOrderElementsOf(documented);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            {{ page.title }} {{ "<i>" ~ page.title }}                     ¦ A &amp; B &lt;i&gt;A &amp; B
            {{ page.isHome ? "x" : page.title }} {{ page.title | raw }}   ¦ A &amp; B A & B
            {% macro m(t) %}<i>{{ t }}</i>{% endmacro %}{{ m(page.title) }} ¦ <i>A &amp; B</i>
            {% if true %}{% for i in [1] %}{{ page.title }}{% endfor %}{% endif %} ¦ A &amp; B
            {{ url('index.md') }} {{ url('guide/a.md#part') }} {{ root }} ¦ ../index.html a.html#part ../
            {{ asset('plain.css') | split('=') | first }} {{ page.url }} {{ page.path }} ¦ ../theme/plain.css?v guide/a.html guide/a.md
            {{ page.toc[0].url }} {{ page.breadcrumbs[0].title }}         ¦ #part Guide
            {{ navigation.items[1].children[0].isCurrent }}               ¦ true
            {{ page.meta.tags | sort | join }} {{ page.meta.tags | reverse | join }} {{ page.meta.tags | first }} ¦ abc acb b
            {% for t in page.meta.tags %}{{ loop.index }}{{ t }}{% endfor %} ¦ 0b1c2a
            {{ page.meta.count + 1 }} {{ page.meta.date | date('d MMMM yyyy') }} ¦ 3 1 May 2024
            {{ page.meta.author | default('nobody') }}                    ¦ nobody
            {% if page.meta.a.b or page.next or not page.meta.tags %}y{% else %}n{% endif %} ¦ n
            {{ page.content contains 'Part' }} {{ page.content | length > 9 }} ¦ true true
            {{ page.content | replace({'Part': 'Step'}) contains 'Step' }} ¦ true
            """)
    void aTemplateRenders(String template, String output) {
        assertThat(render(template)).isEqualTo(output);
    }

    @Test
    void filtersFollowTheSitesLanguage() {
        site.settings("language: tr");
        assertThat(render("{{ page.meta.date | date('MMMM') }} {{ 'i' | upper }}"))
                .isEqualTo("Mayıs İ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            {{ pgae.title }}                       ¦ did you mean 'page'?
            {{ page.titel }}                       ¦ did you mean 'title'?
            {% if page.isHoem %}{% endif %}        ¦ did you mean 'isHome'?
            {{ page.titel | default('x') }}        ¦ did you mean 'title'?
            {% set x = site.ttle %}                ¦ did you mean 'title'?
            {{ page.meta.author }}                 ¦ 'author' is not set
            {{ words.nxt }}                        ¦ did you mean 'next'?
            {{ page.title | uper }}                ¦ did you mean 'upper'?
            {{ ulr('a.md') }}                      ¦ did you mean 'url'?
            {{ page.title | abbreviate('x') }}     ¦ the wrong kind
            {{ page.title | date }}                ¦ is not a date
            {{ asset('plian.css') }}               ¦ did you mean 'plain.css'?
            {{ url('gone.md') }}                   ¦ 'gone.md' does not exist
            {{ url('index.md#hme') }}              ¦ did you mean '#home'?
            {% include 'pag.peb' %}                ¦ did you mean 'page.peb'?
            {% include 'mine.peb' %}               ¦ without end
            {% extends 'mine.peb' %}               ¦ cannot extend itself
            {% extends 'parent:mine.peb' %}        ¦ no parent theme has
            {% extends 'page.peb' %}{% block foter %}{% endblock %} ¦ did you mean 'footer'?
            {% iff x %}                            ¦ iff
            {% if true %}                          ¦ endif
            {{ page.title                          ¦ '{{ page.title' is not closed with '}}'
            {{ page.meta.tags.clear() }}           ¦ cannot call methods
            {{ page.title.class }}                 ¦ has no fields
            {{ page.meta.tags.class.classLoader }} ¦ has no fields
            {{ template.name }}                    ¦ [template]
            {{ i18n('java.lang.String', 'x') }}    ¦ not available
            {% include '../site.yml' %}            ¦ the theme has no file
            {% include '/etc/hostname' %}          ¦ the theme has no file
            {{ inline('../site.yml') }}            ¦ the theme has no asset
            """)
    void aMistakeNamesItsFileAndLine(String line, String explanation) {
        site.file("theme/mine.peb", "{# one #}\n\n" + line);
        assertThat(site.problem())
                .startsWith("theme/mine.peb:3:1: ")
                .contains(explanation)
                .doesNotContain("Exception");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{{ page.titel }}", "{% if %}", "{{ 1 / 0 }}", "{{ 'open }}"})
    void aMistakeInAnIncludedFileOrABlockNamesThatFile(String mistake) {
        site.file("theme/mine.peb", "{% include 'parts/x.peb' %}").file("theme/parts/x.peb", "\n" + mistake);
        assertThat(site.problem()).startsWith("theme/parts/x.peb:2:1: error: ");
        site.file("theme/mine.peb", "{% extends 'page.peb' %}\n{% block footer %}\n\n" + mistake + "{% endblock %}");
        assertThat(site.problem()).startsWith("theme/mine.peb:4:1: error: ");
    }
}
