package org.anymark.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.anymark.site.TestSite;
import org.apache.maven.project.MavenProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SiteFolderTest {
    private final MavenProject parent = new MavenProject();
    private TestSite files;

    @BeforeEach
    void createParentOfAModule(@TempDir Path folder) {
        files = new TestSite(folder).file("README.md", "# Kettle");
        parent.setFile(files.folder().resolve("pom.xml").toFile());
        parent.getModel().addModule("core");
    }

    @Test
    void aReadmeAloneMakesNoSite() {
        assertThat(SiteFolder.of(parent)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "index.md, ''",
        "docs/guide/start.md, ''",
        "docs/book.toml, docs",
        "docs/docusaurus.config.ts, docs",
        "src/site/markdown/index.md.vm, ''"
    })
    void oneFileShowsWhereTheSiteIs(String file, String site) {
        files.file(file, "");

        assertThat(SiteFolder.of(parent)).contains(files.folder().resolve(site));
    }
}
