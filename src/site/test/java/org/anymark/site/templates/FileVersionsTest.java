package org.anymark.site.templates;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.anymark.site.TestSite;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A cache never pairs a page with a style sheet or script of another build. */
class FileVersionsTest {
    private TestSite site;

    @BeforeEach
    void createSite(@TempDir Path folder) {
        site = new TestSite(folder)
                .settings("""
                        theme:
                          logo: logo.svg
                          css: [extra.css, styles/outside.css, "https://example.org/far.css"]
                          scripts: ["extra.js?mode=1#top"]
                        """)
                .page("index.md", "# Home\n\n$x$\n\n```c\nint a;\n```\n\n```mermaid\ngraph LR\n```")
                .page("birds/owl.md", "# Owl\n\nHoots.")
                .page("logo.svg", "<svg/>")
                .page("extra.css", "")
                .page("extra.js", "")
                .page("linked.js", "")
                .file("styles/outside.css", "")
                .file("theme/page.peb", """
                        {% extends "parent:page.peb" %}
                        {% block extraHead %}<script src="{{ url('linked.js') }}"></script>{% endblock %}
                        """);
    }

    @ParameterizedTest
    @CsvSource({
        "content/extra.css, extra.css?",
        "content/extra.js, extra.js?mode=1&",
        "content/linked.js, linked.js?",
        "styles/outside.css, styles/outside.css?",
        "theme/css/print.css, theme/theme.css?",
        "theme/js/toc.js, theme/theme.js?",
        "content/ants/queen.md, anymark/navigation.js?"
    })
    void anAddressChangesWithItsFileAndNoOtherDoes(String changedFile, String address) {
        List<String> before = addresses();
        site.file(changedFile, "/* changed */");
        List<String> after = addresses();

        after.removeAll(before);
        assertThat(after).singleElement().asString().startsWith(address + "v=");
    }

    @Test
    void everyStyleSheetAndScriptOfTheSiteHasAVersionButNoImage() {
        assertThat(addresses())
                .hasSize(15)
                .filteredOn(address -> !address.matches(".*[?&]v=[\\w.]+(#top)?"))
                .containsExactly("https://example.org/far.css");
        assertThat(site.document("index.html").expectFirst(".brand img").attr("src"))
                .isEqualTo("logo.svg");
    }

    @Test
    void anEditToOnePagesTextChangesNoOtherPage() {
        Map<String, String> before = site.buildCleanly().snapshot();
        Map<String, String> after =
                site.page("birds/owl.md", "# Owl\n\nScreeches.").buildCleanly().snapshot();

        assertThat(after.keySet())
                .filteredOn(path -> path.endsWith(".html") && !after.get(path).equals(before.get(path)))
                .containsExactly("birds/owl.html");
    }

    private List<String> addresses() {
        Document page = site.buildCleanly().document("index.html");
        List<String> addresses =
                new ArrayList<>(page.select("link[rel=stylesheet]").eachAttr("href"));
        for (String attribute : List.of("src", "data-navigation", "data-mermaid", "data-script")) {
            addresses.addAll(page.select("script, dialog").eachAttr(attribute));
        }
        return addresses;
    }
}
