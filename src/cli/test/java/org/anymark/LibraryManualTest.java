package org.anymark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import java.nio.file.Path;
import org.anymark.core.internal.base.disk.ProductVersion;
import org.anymark.site.ManualSection;
import org.anymark.site.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LibraryManualTest {
    @ParameterizedTest
    @CsvSource({
        "Rendering text, Render.java",
        "Building a site, BuildDocs.java",
        "Building again after a change, Rebuild.java",
        "Starting the preview, Serve.java",
        "Events of your own, Shop.java"
    })
    void eachProgramPrintsWhatTheManualSays(String header, String file, @TempDir Path folder) throws Exception {
        ManualSection section = new ManualSection("extending/library.md", header);
        section.writeTo(new TestSite(folder));
        String java = System.getProperty("java.home") + "/bin/java";
        Process process = new ProcessBuilder(
                        java, "-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path"), file)
                .directory(folder.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
                .isEqualToNormalizingNewlines(section.code("text"));
        assertThat(process.waitFor()).isZero();
    }

    @Test
    void theDependencyHasThisVersion() {
        assertThat(new ManualSection("extending/library.md", "Library use").code("xml"))
                .contains("<version>" + ProductVersion.current() + "</version>");
    }

    @Test
    void theListedPackagesAreThePublicOnes() {
        assertThat(ArchitectureTest.PRODUCT.stream()
                        .filter(type ->
                                type.isTopLevelClass() && type.getModifiers().contains(JavaModifier.PUBLIC))
                        .filter(type -> !type.getName().equals("org.anymark.cli.Main"))
                        .map(JavaClass::getPackageName)
                        .filter(name -> !name.contains(".internal")))
                .hasSameElementsAs(new ManualSection("extending/library.md", "What is public").column(1));
    }
}
