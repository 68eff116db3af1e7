package org.anymark.site.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.anymark.site.ManualSection;
import org.anymark.site.TestSite;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the importer of the manual's example, from a jar in the site's plugins folder. */
class OwnImporterTest {
    private static final ManualSection EXAMPLE = new ManualSection("extending/importers.md", "Write an importer");

    @TempDir
    private static Path jarContent;

    private TestSite site;

    @BeforeAll
    static void compileTheExample() {
        EXAMPLE.writeTo(new TestSite(jarContent));
        String classPath = System.getProperty("java.class.path");
        String source = jarContent.resolve("HandbookImporter.java").toString();
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", "-cp", classPath, source))
                .isZero();
    }

    @BeforeEach
    void createProject(@TempDir Path folder) {
        site = new TestSite(folder).jar("plugins/handbook.jar", jarContent);
        new ManualSection("extending/importers.md", "Try it").writeTo(site);
    }

    @Test
    void itTranslatesWhatItReadsAndTheRestIsReported() {
        String printed = new ManualSection("extending/importers.md", "Try it")
                .code("text")
                .strip();
        assertThat(site.build()).containsExactly(printed);
        assertThat(site.document("index.html").title()).endsWith("Kettle Handbook");
        assertThat(site.published()).containsExactly("index.html");
    }

    @Test
    void aMistakeInAValueIsReportedWhereItWasMade() {
        site.file("handbook.toml", "name = 'A'\nchapters = 'gone'");
        assertThat(site.problem()).startsWith("handbook.toml:2:1: error: ").contains("gone");
    }

    @Test
    void aSafeBuildLoadsNoImporterFromTheProject() {
        site.builder().safe(true).build();
        assertThat(site.published()).contains("text/index.html");
    }

    @Test
    void anImporterThatCannotBeLoadedIsAnError(@TempDir Path files) throws IOException {
        Files.delete(site.folder().resolve("plugins/handbook.jar"));
        new TestSite(files).file("META-INF/services/org.anymark.site.importer.Importer", "acme.Gone");
        assertThat(site.jar("plugins/a.jar", files).problem()).contains("error: cannot load an importer", "acme.Gone");
    }
}
