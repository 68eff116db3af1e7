package org.anymark.repository;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.anymark.site.SiteBuilder;
import org.anymark.site.TestSite;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A whole Gradle, with the configuration cache, on builds of several projects. It has a home of its own. */
@Timeout(value = 10, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class GradleBuildIT {
    /** A daemon still writes here after it was told to stop, so this cannot be a temporary folder. */
    private static final Path HOME = Path.of("target/real-gradle-home").toAbsolutePath();

    private TestSite project;

    @BeforeAll
    static void findGradle() {
        RealBuild.assumeProgram("gradle", "ANYMARK_REQUIRE_GRADLE");
    }

    /** The home is this test's own, so this ends only the daemons that it has started. */
    @AfterAll
    static void stopDaemons() throws Exception {
        if (RealBuild.isOnPath("gradle")) {
            RealBuild.run(
                    new TestSite(Files.createDirectories(HOME)),
                    Map.of(),
                    List.of("gradle", "--gradle-user-home", HOME.toString(), "--stop"));
        }
    }

    @BeforeEach
    void writeProject(@TempDir Path folder) throws IOException {
        project = new TestSite(folder.toRealPath().resolve("with space"));
        RealBuild.unpackRepository(project);
        RealBuild.writeLibrary(project);
        project.file("gradle.properties", "org.gradle.jvmargs=-XX:TieredStopAtLevel=1 -Xmx768m\nversion=1.10\n")
                .file("settings.gradle", """
                        pluginManagement { repositories { maven { url = file('anymark') }; mavenLocal(); mavenCentral() } }
                        dependencyResolutionManagement { repositories { maven { url = file('anymark') }; mavenLocal(); mavenCentral() } }
                        include 'core', 'tea', 'samples'
                        """)
                .file("core/build.gradle", "plugins { id 'java-library'; id 'maven-publish' }")
                .file(
                        "tea/build.gradle",
                        "plugins { id 'java-library'; id 'maven-publish' }\ndependencies { api project(':core') }")
                .file("samples/build.gradle", "plugins { id 'java' }");
        script("");
    }

    @Test
    void oneLineGivesTheReferenceOfAllPublishedProjectsAndARenameFails() throws Exception {
        assertThat(gradle("anymarkBuild", "--as", "1.10", "--alias", "latest", "anymarkCheck")
                        .log())
                .contains("BUILD SUCCESSFUL");
        Path site = project.folder().resolve("build/site");
        assertThat(site.resolve("latest/index.html"))
                .content()
                .contains("Tea 1.10", "api/acme/core/Kettle.html#boil()");
        assertThat(site.resolve("1.10/api/element-list")).hasContent("acme.core\nacme.tea\n");

        assertThat(gradle("anymarkCheck").log()).contains(":anymarkCheck UP-TO-DATE");

        project.file("core/src/main/java/acme/core/Kettle.java", RealBuild.kettleThatCan("boilAll"));
        assertThat(gradle(Map.of("GITHUB_ACTIONS", "true"), "anymarkCheck").log())
                .contains(
                        "Reusing configuration cache",
                        "::warning file=docs/index.md,line=3,col=6,title=missing-api::",
                        "BUILD FAILED");
    }

    @Test
    void severalJavadocsAreMadeFirstAndKotlinRuns() throws Exception {
        project.settings("title: Tea")
                .file("docs/index.md", "[`Pot#boil()`]\n\n```kotlin run\nacme.tea.Pot().boil() // => 100\n```");
        script("""
                evaluationDependsOnChildren()
                anymark { api.from(project(':core').tasks.javadoc, project(':tea').tasks.javadoc); strict = true }
                dependencies {
                    anymarkCode project(':tea')
                    anymarkKotlin 'org.jetbrains.kotlin:kotlin-compiler-embeddable:%s'
                }
                """.formatted(System.getProperty("kotlin-compiler.version")));

        assertThat(gradle("anymarkBuild").log()).contains(":core:javadoc", "BUILD SUCCESSFUL");
        assertThat(project.folder().resolve("build/site/index.html"))
                .content()
                .contains("api/core/acme/core/Kettle.html#boil()");

        project.file("published/old.html", "<h1>Old</h1>");
        assertThat(gradle("anymarkCheck", "--against", "published").log())
                .contains("old.html", "[lost-page]", "BUILD FAILED");
    }

    @Test
    void aJavaProjectsExamplesRunWithItsRuntimeDependencies() throws Exception {
        project.file("build.gradle", """
                plugins { id 'java'; id 'org.anymark.site' version '%s' }
                dependencies { implementation project(':tea'); runtimeOnly project(':samples') }
                """.formatted(SiteBuilder.version()))
                .settings("title: Tea")
                .file(
                        "docs/index.md",
                        "```java run\nClass.forName(\"acme.Sample\");\n```\n\n```java compile\nnew acme.Sample();\n```");

        assertThat(gradle("anymarkCheck").log())
                .contains("index.md:6:", "1 warning")
                .doesNotContain("ClassNotFoundException");
    }

    @Test
    void theSiteIsPrinted() throws Exception {
        RealBuild.assumeProgram("chromium", "ANYMARK_REQUIRE_BROWSER");

        assertThat(gradle("anymarkPdf", "--browser", "chromium").log()).contains("BUILD SUCCESSFUL");
        assertThat(project.folder().resolve("build/site.pdf"))
                .content(ISO_8859_1)
                .startsWith("%PDF");
    }

    private void script(String more) {
        project.file(
                "build.gradle", "plugins { id 'org.anymark.site' version '" + SiteBuilder.version() + "' }\n" + more);
    }

    private RealBuild gradle(String... arguments) throws Exception {
        return gradle(Map.of(), arguments);
    }

    private RealBuild gradle(Map<String, String> environment, String... arguments) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                "gradle",
                "--gradle-user-home",
                HOME.toString(),
                "-Dmaven.repo.local=" + RealBuild.LIBRARIES,
                "--configuration-cache",
                "--console=plain"));
        command.addAll(List.of(arguments));
        return RealBuild.run(project, environment, command);
    }
}
