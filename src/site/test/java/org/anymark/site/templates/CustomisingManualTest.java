package org.anymark.site.templates;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.anymark.site.ManualSection;
import org.anymark.site.TestSite;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the examples of the manual's pages on components, data and macros. */
class CustomisingManualTest {
    private TestSite site;

    @BeforeEach
    void createSite(@TempDir Path folder) {
        site = new TestSite(folder)
                .page("index.md", "# Home")
                .page("install.md", "# Install")
                .page("care.md", "# Care");
    }

    @ParameterizedTest
    @CsvSource({
        "customising/components.md, Write a component",
        "customising/data.md, Make a table from a data file",
        "customising/data.md, Read a spreadsheet",
        "customising/data.md, List the pages of a section",
        "customising/macros.md, Write markup in a loop",
        "customising/macros.md, Share a text between pages",
        "customising/macros.md, Show braces as text"
    })
    void anExampleGivesTheHtmlThatIsShown(String page, String header) {
        ManualSection section = new ManualSection(page, header);

        assertThat(section.writeTo(site).buildCleanly().read("index.html"))
                .contains(section.code("html").strip());
    }

    @Test
    void theShippedComponentsAreThoseThatAreListed() {
        ManualSection section = new ManualSection("customising/components.md", "Use a shipped component");
        section.writeTo(site).buildCleanly();

        assertThat(site.article("index.html").select(".card-title").eachText()).containsExactly("Install", "Care");
        assertThat(Path.of("themes/default/components").toFile().list())
                .containsExactlyInAnyOrderElementsOf(
                        section.column(1).stream().map(name -> name + ".peb").toList());
    }

    @Test
    void theTagsAreListed() {
        new ManualSection("customising/data.md", "Tag pages").writeTo(site).buildCleanly();

        assertThat(site.article("tags.html").text()).isEqualTo("Tags Care Descaling Hard water Descaling");
    }

    @Test
    void theMessageIsAsShown() {
        ManualSection section = new ManualSection("customising/components.md", "Find a mistake");

        assertThat(section.writeTo(site).problem())
                .isEqualTo(section.code("text").strip());
    }
}
