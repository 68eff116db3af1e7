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

/** Runs the examples of the manual's page on templates. */
class TemplatesManualTest {
    private TestSite site;

    @BeforeEach
    void createSite(@TempDir Path folder) {
        site = new TestSite(folder)
                .page("index.md", "# Home")
                .page("guide/install.md", "---\nauthor: Acme\ndate: 2024-05-01\n---\n# Tea & biscuits")
                .file("theme/banner.js", "");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Print a value                           | <p>Tea &amp; biscuits, in Home</p>
            Print a value that only some pages have | <p>By Acme</p><p>For everyone</p>
            Format a date                           | <p>1 May 2024</p>
            Link to a page or a file                | <a href="install.html">Install</a>
            Write CSS in a template                 | { #offer { display: none } }
            """)
    void anExamplePrints(String header, String html) {
        new ManualSection("customising/templates.md", header).writeTo(site).buildCleanly();

        assertThat(site.read("guide/install.html")).contains(html);
    }

    @Test
    void theMessageIsAsShown() {
        ManualSection section = new ManualSection("customising/templates.md", "Find a mistake");

        assertThat(section.writeTo(site).problem())
                .isEqualTo(section.code("text").strip());
    }
}
