package org.anymark.site.templates;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.anymark.site.TestSite;
import org.anymark.site.event.BuildStarted;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the values of data files, of {@code extra} and of front matter mean to themes, components and macros. */
class ValuesTest {
    private static final String VALUES = """
            v: 1.10
            old: 1.1
            price: 12.5
            tax: 0.1
            zero: 0.0
            code: 007
            quoted: '1.5'
            no: no
            beta: False
            on: TRUE
            all: [10.25, 9.5, 2]
            mixed: [1.9, 1.10, x]
            """;

    private TestSite site;

    @BeforeEach
    void createSite(@TempDir Path folder) {
        site = new TestSite(folder)
                .settings("plugins: [macros]\nextra:\n" + VALUES.indent(2))
                .file("data/d.yml", VALUES);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            {{ x.v }} {{ x.code }} {{ x.no }} {{ x.v ~ '!' }} {{ x.v + '.0' }} {{ 'v' + x.v }}        ; 1.10 007 no 1.10! 1.10.0 v1.10
            {{ x.price + 1 }} {{ x.tax + 0.2 }} {{ x.price - x.tax }} {{ x.v * 2 }} {{ x.code + 1 }}  ; 13.5 0.3 12.4 2.2 8
            {{ -x.price }} {{ x.price / 3 }} {{ x.price % 5 }} {{ x.price * 1000000 }}                ; -12.5 4.166666666666667 2.5 12500000
            {{ x.v == '1.10' }} {{ x.v == 1.1 }} {{ x.v == x.old }} {{ x.v != '1.1' }} {{ x.quoted == 1.5 }} ; true true false true false
            {{ x.price > 9 }} {{ x.tax <= x.price }} {{ max(x.v, 1, x.tax) }} {{ min(x.price, 13) }}  ; true true 1.10 12.5
            {{ x.all | sort | join(' ') }} / {{ x.all | rsort | first }} / {{ x.mixed | sort | join(' ') }} ; 2 9.5 10.25 / 10.25 / 1.10 1.9 x
            {{ x.v | length }} {{ x.v | split('[.]') | last }} {{ x.v | replace({'.': '_'}) }} {{ x.v | trim }} ; 4 10 1_10 1.10
            {{ x.price | numberformat('0.00') }} {{ '%.2f' | format(x.price) }} {{ '%s' | format(x.code) }} {{ x.v | abs }} ; 12.50 12.50 007 1.10
            {{ x.all contains 9.5 }} {{ x.mixed contains '1.10' }} {{ ['1.10'] contains x.v }} {{ x.v contains '.' }} ; true true true true
            {% if x.beta or x.zero %}a{% elseif x.on and x.no %}b{% endif %}                          ; b
            {% for n in x.all %}{{ n + 1 }} {% endfor %}{{ x.all[1] + 1 }}                            ; 11.25 10.5 3 10.5
            """)
    void aValueMeansTheSameWhereverItIsWrittenAndUsed(String template, String text) {
        StringBuilder code = new StringBuilder();
        for (String source : List.of("data.d", "site.extra", "page.meta")) {
            code.append("{% set x = " + source + " %}" + template + "|");
        }
        site.file("theme/components/c.peb", code.toString())
                .page("index.md", "---\n" + VALUES + "---\n# A\n\n" + code + "\n\n::c\n")
                .buildCleanly();

        assertThat(site.article("index.html").text().replace("| ", "|")).isEqualTo("A " + (text + "|").repeat(6));
    }

    @Test
    void macrosSeeDecimalsByTheirOwnNamesAlsoInMergedData() {
        site.settings("plugins: [macros: {data: [shop.json]}]\nextra: {price: 1.5, shop: {net: 2.5}}")
                .file("shop.json", "{\"shop\": {\"tax\": 0.5}}")
                .page("index.md", "---\nown: 3.5\n---\n# A\n\n{{ price + own }} {{ shop.net + shop.tax }}")
                .buildCleanly();

        assertThat(site.article("index.html").text()).isEqualTo("A 5.0 3.0");
    }

    @Test
    void pluginsStillGetADecimalAsText() {
        List<Object> seen = new ArrayList<>();
        site.page("index.md", "{{ v | note([v], all, {'k': v}) }}")
                .buildCleanly(events -> events.registerForEvent(BuildStarted.class, event -> {
                    seen.add(event.site().extra().get("v"));
                    seen.add(event.site().extra().get("beta"));
                    event.addFilter("note", (value, arguments) -> seen.add(value) && seen.addAll(arguments));
                }));

        assertThat(seen)
                .containsExactly(
                        "1.10", false, "1.10", List.of("1.10"), List.of("10.25", "9.5", 2L), Map.of("k", "1.10"));
    }

    @Test
    void aTextWhereANumberIsMeantIsReportedWithItsRow() {
        site.file("data/sizes.yml", "- {litres: 1}\n- {litres: n/a}\n");

        assertThat(site.page("index.md", "{% for s in data.sizes %}{{ s.litres * 2 }}{% endfor %}")
                        .problem())
                .contains("error: 'n/a' is not a number (for the data at data/sizes.yml:2)");
        assertThat(site.page("index.md", "{% for s in data.sizes %}{{ s.litres + 1 }}{% endfor %}")
                        .problem())
                .contains("warning: 'n/a' is text, so '+' joins", "data/sizes.yml:2");
        assertThat(site.page("index.md", "{{ data.sizes[1].liters }}").problem())
                .contains("did you mean 'litres'? (for the data at data/sizes.yml:2)");
    }

    @Test
    void macrosFillInTheTitleAndTheDescription() {
        site.page(
                        "index.md",
                        "---\ntitle: New in {{ v }}\ndescription: For {{ price + 1 }}\n---\nSee {{ page.meta.title }}.")
                .buildCleanly();
        assertThat(site.read("index.html")).contains("<title>New in 1.10", "For 13.5", "See New in 1.10.");

        assertThat(site.page("index.md", "---\nx: 1\ntitle: About {{ prize }}\n---\n")
                        .problem())
                .startsWith("content/index.md:3:8: warning: this stays text")
                .contains("did you mean 'price'?");
    }

    @Test
    void aPlaceholderThatIsNotFilledInIsReportedOnlyOutsideCode() {
        site.settings("extra: {name: Kettle}");
        String code = "```html\n<p>{{ name }}</p>\n```\n\nWrite `{{ name }}`.\n\n";
        site.page("index.md", code).buildCleanly();

        assertThat(site.page("index.md", code + "The {{ name }} boils.").problem())
                .startsWith("content/index.md:7:5: warning: 'name' is set under 'extra'");
    }
}
