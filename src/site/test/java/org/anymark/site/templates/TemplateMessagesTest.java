package org.anymark.site.templates;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.anymark.site.TestSite;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the author of a template is told. In the tables, ⏎ stands for the end of a line. */
class TemplateMessagesTest {
    private static final String EXTENDS = "{% extends 'parent:page.peb' %}\n";

    private TestSite site;

    @BeforeEach
    void createSite(@TempDir Path folder) {
        site = new TestSite(folder).settings("theme: plain").page("index.md", "# Home");
    }

    private TestSite withBanner(String banner) {
        return site.file(
                "theme/page.peb", EXTENDS + "{% block banner %}\n" + banner.replace('⏎', '\n') + "\n{% endblock %}\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            {% if page.isHome %}<p>New</p>        ¦ '{% if page.isHome %}' has no {% endif %} before the '{% endblock %}' of line 4
            {% for a in [1] %}⏎{% else %}         ¦ '{% for a in [1] %}' has no {% endfor %}
            {% macro m() %}                       ¦ has no {% endmacro %}
            {% filter upper %}                    ¦ has no {% endfilter %}
            {% verbatim %}                        ¦ has no {% endverbatim %}
            {% endif %}                           ¦ '{% endif %}' belongs to no {% if %}
            {% if true %}{% endfor %}             ¦ '{% if true %}' of line 3, which ends with {% endif %}
            {% else %}                            ¦ belongs to no {% if %} or {% for %}
            {% endfi %}                           ¦ there is no tag 'endfi'
            {% page.title %}                      ¦ there is no tag 'page'
            <style>@media print{#a{top:0}}</style> ¦ if this is CSS, put a space between '{' and '#'
            @media print{#a{top:0}}⏎{% if true %}{# why #}{% endif %} ¦ in CSS, put a space between '{' and '#'
            @media print{#a{top:0}}⏎<p>Lost</p>{# why #} ¦ hides everything up to the next '#}'
            {{ page.title }⏎<p>{{ site.title }}</p> ¦ is not closed with '}}'
            {{ page.title %}                      ¦ is not closed with '}}'
            {% if true }}{% endif %}              ¦ is not closed with '%}'
            {% if true⏎{{ page.title }}{% endif %} ¦ is not closed with '%}'
            {{ url('index.md' }}                  ¦ has a '(' that is not closed
            {{ page.title) }}                     ¦ has a ')' that closes nothing
            {{ url('index.md) }}⏎{{ url('a') }}   ¦ has a quote that is not closed
            {% if {{ page.isHome }} %}{% endif %} ¦ write the expression there without the braces
            {{ page.title page.url }}             ¦ cannot read {{ page.title page.url }}: 'page' is not expected there
            {{ page.title | }}                    ¦ something is missing before its end
            {% if %}{% endif %}                   ¦ something is missing before its end
            {% if true && true %}{% endif %}      ¦ '&' is not expected there
            """)
    void aSyntaxErrorNamesWhatWasWrittenAtItsLine(String banner, String explanation) {
        assertThat(withBanner(banner).problem())
                .startsWith("theme/page.peb:3:1: ")
                .contains(explanation);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            {{ site.title | safe }}                         ¦ write the filter 'raw'
            {{ 'a.md' | url }}                              ¦ write the function url(
            {{ super() }}                                   ¦ write parent()
            {{ config.site_name }}                          ¦ write 'site'
            {{ page.is_homepage }}                          ¦ write page.isHome
            {% if true %}{% elif false %}{% endif %}        ¦ write {% elseif %}
            {% raw %}{% endraw %}                           ¦ write {% verbatim %}
            {{ 'a' if page.isHome else 'b' }}               ¦ write 'test ? a : b'
            {% if 'a' in page.title %}{% endif %}           ¦ write 'list contains item'
            {% for k, v in page.meta %}{% endfor %}         ¦ entry.key and entry.value
            {% include 'base.html' %}                       ¦ the template of pages is page.peb
            """)
    void aHabitFromJinjaGetsItsTranslationAndNoGuess(String banner, String advice) {
        assertThat(withBanner(banner).problem())
                .startsWith("theme/page.peb:3:1: ")
                .contains(advice)
                .doesNotContain("did you mean");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            {{ {'a': {'b': 'x'}} | length }}                   ¦ 1
            {{ '}}' }}{{ "%}" }}{{ 'it\\'s' | length }}        ¦ }}%}4
            {{ "a#{ "b" | upper }c" }}                         ¦ aBc
            {% verbatim %}{% if {{ {#{% endverbatim %}         ¦ {% if {{ {#
            {#note{% if %}#}{#a{top:0}#}x                      ¦ x
            {%- if 5 % 2 == 1 -%} x {%- else -%} y {%- endif -%} ¦ x
            {% for a in [] %}{% else %}none{% endfor %}        ¦ none
            """)
    void whatOnlyLooksLikeAMistakeIsRendered(String banner, String output) {
        assertThat(withBanner("<aside>" + banner + "</aside>").buildCleanly().read("index.html"))
                .contains("<aside>" + output + "</aside>");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<script defer src='stats.js'></script>",
                "<p>{{ site.title }}</p>",
                "{% include 'other.peb' %}",
                "{% if page.isHome %}{% block banner %}New{% endblock %}{% endif %}"
            })
    void whatStandsOutsideTheBlocksIsReportedOnce(String dropped) {
        assertThat(site.file("theme/page.peb", EXTENDS + "\n" + dropped).problem())
                .startsWith("theme/page.peb:3:1: warning: ")
                .contains("gives only its blocks");
    }

    @Test
    void declarationsAndCommentsMayStandOutsideTheBlocks() {
        site.file("theme/page.peb", EXTENDS + """
                {# Ours #}
                {% set name = 'Acme' %}
                {% macro bold(text) %}<b>{{ text }}</b>{% endmacro %}
                <!-- The bar -->
                {% autoescape false %}{% block banner %}{{ bold(name) }}{% endblock %}{% endautoescape %}
                """);
        assertThat(site.buildCleanly().read("index.html")).contains("<b>Acme</b>");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            page.peb    ¦ {% block banner %}New{% endblock %}                 ¦ {% extends "parent:page.peb" %}
            page.peb    ¦ {% block content %}{{ page.content }}{% endblock %} ¦ {% extends "parent:page.peb" %}
            page.peb    ¦ <script src="stats.js"></script>                    ¦ {% extends "parent:page.peb" %}
            404.peb     ¦ {% block content %}Gone{% endblock %}               ¦ {% extends "parent:404.peb" %}
            landing.peb ¦ {% block content %}Hello{% endblock %}              ¦ {% extends "page.peb" %}
            """)
    void aForgottenExtendsIsReported(String file, String template, String advice) {
        assertThat(site.file("theme/" + file, template).problem())
                .startsWith("theme/" + file + ":1:1: warning: ")
                .contains(advice);
    }

    @Test
    void aWholePageAndItsPartsNeedNoExtends() {
        site.file("theme/page.peb", "<html>{{ page.content }}{% include 'parts/end.peb' %}</html>")
                .file("theme/parts/end.peb", "{% block footer %}The end{% endblock %}");
        assertThat(site.buildCleanly().read("index.html")).contains("The end");
    }

    @Test
    void aBrokenTemplateThatNoPageUsesStopsNothing() {
        assertThat(site.file("theme/draft.peb", "{% if").build()).isEmpty();
    }

    @Test
    void anInlinedFileIsTextHoweverItWasSaved() {
        for (Charset encoding : List.of(UTF_8, UTF_16)) {
            site.file("theme/bar.css", "\uFEFF.bär{top:0}\r\n".getBytes(encoding));
            assertThat(withBanner("<style>{{ inline('bar.css') }}</style>")
                            .buildCleanly()
                            .read("index.html"))
                    .contains("<style>.bär{top:0}\n</style>");
        }
    }
}
