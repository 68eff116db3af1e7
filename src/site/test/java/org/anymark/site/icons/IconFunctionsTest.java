package org.anymark.site.icons;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.anymark.site.TestSite;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IconFunctionsTest {
    @TempDir
    Path folder;

    private TestSite siteWith(String template) {
        return new TestSite(folder)
                .page("index.md", "# Home")
                .file("theme/page.peb", "<article>\n" + template + "</article>");
    }

    @Test
    void aNameMayBeWrittenAsInSettingsOrAsInAPage() {
        Element article = siteWith(
                        "{{ icon('material/home') }}{{ icon('material-home') }}{{ icon(':material-home:') }}")
                .buildCleanly()
                .article("index.html");

        // The set's own file draws M10,20V14H14V20H19V12H22L12,3L2,12H5V20H10Z in a box of 24.
        assertThat(article.select("svg[viewBox='0 0 512 512'][aria-hidden=true] > path")
                        .eachAttr("d"))
                .hasSize(3)
                .containsOnly("m213 427v-128h86v128h106v-171h64l-213-192l-213 192h64v171z");
    }

    @Test
    void aSecondArgumentLabelsTheIcon() {
        Element icon = siteWith("{{ icon('fontawesome/brands/github', 'Tom \"&\" Co') }}")
                .buildCleanly()
                .article("index.html")
                .expectFirst("span.icon[role=img]");

        assertThat(icon.attr("aria-label")).isEqualTo("Tom \"&\" Co");
    }

    @Test
    void aTemplateCanAskWithoutAWarning() {
        TestSite site = siteWith("{{ hasIcon('simple/kotlin') }} {{ hasIcon('tea.png') }} {{ hasIcon('simple-') }}");

        assertThat(site.buildCleanly().article("index.html").text()).isEqualTo("true false false");
    }

    @Test
    void anUnknownNameGetsAWarningAtTheCall() {
        assertThat(siteWith("{{ icon('material/acount') }}").problem())
                .startsWith("theme/page.peb:2:")
                .contains("there is no icon 'material-acount'; did you mean 'material-account'? [unknown-icon]");
    }

    @Test
    void aComponentsIconIsDrawnAlsoInASafeBuild() {
        TestSite site = new TestSite(folder).page("index.md", ":::card{title=Tea icon=material/tea}\nHot\n:::");

        assertThat(site.lines(site.builder().safe(true).build())).isEmpty();
        assertThat(site.article("index.html").select("[data-icon=material-tea][aria-hidden=true] path"))
                .hasSize(1);
    }

    @Test
    void withThePluginOffATemplateGetsNoIcon() {
        TestSite site = siteWith("a{{ icon('material/home') }} {{ hasIcon('material/home') }}")
                .settings("plugins: [{icons: false}]");

        assertThat(site.buildCleanly().article("index.html").html()).isEqualTo("a false");
    }
}
