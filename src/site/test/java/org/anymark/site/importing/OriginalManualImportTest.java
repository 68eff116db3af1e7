package org.anymark.site.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.anymark.site.TestSite;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OriginalManualImportTest {
    private TestSite site;

    @BeforeEach
    void createSite(@TempDir Path folder) {
        site = new TestSite(folder)
                .file(
                        "Documentation/Guide.txt",
                        "# Guide\n\n{table of contents}\n\tdepth: 2\n\n\tUse\n\tLooking after it <Care>\n\n## Thanks")
                .file("Documentation/Use.txt", "# Using it\n## Fill\n### Slowly\n{table of contents}\n\n\tmore/Pour")
                .file("Documentation/more/Pour.txt", "# Pour\n\nSee [care](../Care).\n\n\t{table of contents}")
                .file("Documentation/Care.txt", "# Care");
    }

    @Test
    void theDirectiveListsHeadersAndPagesDownToItsDepth() {
        site.buildCleanly();
        assertThat(site.links("index.html")).containsExactly("#thanks", "Use.html", "Use.html#fill", "Care.html");
        assertThat(site.article("more/Pour.html").select("code").text()).isEqualTo("{table of contents}");
    }

    @Test
    void theDirectivesSetTheOrder() {
        assertThat(site.file("Documentation/Annex.txt", "").navigation())
                .isEqualTo(
                        "Guide(Guide.html), Using it(Use.html)[Pour(more/Pour.html)], Looking after it(Care.html), Annex(Annex.html)");
        site.assertMigrationKeepsTheSite();
    }

    @Test
    void aPageThatIsListedInVainIsNamed() {
        assertThat(site.file("Documentation/Care.txt", "{table of contents}\n\n\tGone")
                        .problem())
                .startsWith("Documentation/Care.txt:3:2: warning: the table of contents names 'Gone'");
    }

    @Test
    void aSafeBuildHasTheTableOfContentsToo(@TempDir Path folder) {
        TestSite safe = new TestSite(folder)
                .settings("plugins: [contents]")
                .page("index.md", "# A\n\n{table of contents}\n\n## B");
        safe.builder().safe(true).build();
        assertThat(safe.links("index.html")).containsExactly("#b");
    }
}
