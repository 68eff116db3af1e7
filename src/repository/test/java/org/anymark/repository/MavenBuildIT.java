package org.anymark.repository;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.anymark.site.ManualSection;
import org.anymark.site.SiteBuilder;
import org.anymark.site.TestSite;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A library of several modules, whose local repository starts empty. */
@Timeout(value = 10, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MavenBuildIT {
    private static final String PLUGIN = "org.anymark:anymark-maven-plugin:" + SiteBuilder.version();

    @TempDir
    Path scratch;

    private TestSite project;

    @BeforeEach
    void writeProject() throws IOException {
        project = new TestSite(scratch.toRealPath().resolve("library"));
        RealBuild.unpackRepository(project);
        RealBuild.writeLibrary(project);
    }

    @Test
    void aNewerToolchainRunsTheBuilder() throws Exception {
        assumeTrue(File.separatorChar == '/', "the stand-in for a JDK is a shell script");
        TestSite jdk = new TestSite(scratch.resolve("jdk"))
                .file("release", "JAVA_VERSION=\"" + (Runtime.version().feature() + 1) + "\"");
        for (String tool : List.of("java", "javac")) {
            jdk.file(
                    "bin/" + tool,
                    "#!/bin/sh\nexec '" + System.getProperty("java.home") + "/bin/" + tool + "' \"$@\"\n");
            assertThat(jdk.folder().resolve("bin/" + tool).toFile().setExecutable(true))
                    .isTrue();
        }
        project.file("toolchains.xml", """
                <toolchains><toolchain>
                  <type>jdk</type><provides><vendor>acme</vendor></provides><configuration><jdkHome>%s</jdkHome></configuration>
                </toolchain></toolchains>""".formatted(jdk.folder()));
        writePoms("""
                <plugin>
                  <artifactId>maven-toolchains-plugin</artifactId><version>3.2.0</version>
                  <executions><execution><goals><goal>toolchain</goal></goals></execution></executions>
                  <configuration><toolchains><jdk><vendor>acme</vendor></jdk></toolchains></configuration>
                </plugin>""");
        project.file("docs/other.md", "[`Pot#gone()`]");

        String log = maven(
                        Map.of(),
                        "--toolchains",
                        "toolchains.xml",
                        "compile",
                        PLUGIN + ":build",
                        "-Danymark.strict=false")
                .log();

        assertThat(log)
                .contains("Using the toolchain's " + jdk.folder(), "[WARNING] docs/other.md:1:1: ", "BUILD SUCCESS")
                .doesNotContain("[example]", "SLF4J");
        assertThat(project.folder().resolve("target/site/index.html"))
                .content()
                .contains("Tea 1.10", "Kettle.html#boil()");
    }

    @Test
    void aLibraryIsCheckedAndReleasedWithoutTheCommandLine() throws Exception {
        writePoms("");

        assertThat(maven(Map.of(), "compile", PLUGIN + ":build", "-Danymark.as=1.10", "-Danymark.aliases=latest,stable")
                        .log())
                .contains("BUILD SUCCESS");
        Path site = project.folder().resolve("target/site");
        assertThat(site.resolve("stable/index.html"))
                .content()
                .contains("Tea 1.10", "api/acme/core/Kettle.html#boil()");
        assertThat(site.resolve("1.10/api/element-list")).hasContent("acme.core\nacme.tea\n");

        project.file("core/src/main/java/acme/core/Kettle.java", RealBuild.kettleThatCan("boilAll"));
        assertThat(maven(Map.of(), "compile", "--projects", "core", "--also-make")
                        .log())
                .contains("Skipping the site, because", "BUILD SUCCESS");

        assertThat(maven(Map.of("GITHUB_ACTIONS", "true"), "compile", "-Danymark.against=target/site/1.10")
                        .log())
                .contains(
                        "\n::warning file=docs/index.md,line=3,col=6,title=missing-api::",
                        "[lost-anchor]",
                        "BUILD FAILURE");
    }

    @Test
    void theSiteIsPrinted() throws Exception {
        RealBuild.assumeProgram("chromium", "ANYMARK_REQUIRE_BROWSER");
        writePoms("");

        assertThat(maven(Map.of(), "compile", PLUGIN + ":pdf", "-Danymark.browser=chromium")
                        .log())
                .contains("BUILD SUCCESS");
        assertThat(project.folder().resolve("target/site.pdf"))
                .content(ISO_8859_1)
                .startsWith("%PDF");
    }

    private void writePoms(String plugins) {
        String repositories = new ManualSection("maven.md", "Install")
                .code("xml")
                .replace("</pluginRepositories>", """
                <pluginRepository>
                  <id>libraries</id><url>%s</url><releases><checksumPolicy>ignore</checksumPolicy></releases>
                </pluginRepository></pluginRepositories>""".formatted(RealBuild.LIBRARIES.toUri()));
        project.file(".mvn/maven.config", "")
                .file("pom.xml", """
                <project>
                  <modelVersion>4.0.0</modelVersion>
                  <groupId>acme</groupId><artifactId>parent</artifactId><version>1.10</version><packaging>pom</packaging>
                  <modules><module>core</module><module>tea</module><module>samples</module></modules>
                  <properties><maven.compiler.release>17</maven.compiler.release></properties>
                  %s
                  <build><plugins>%s
                    <plugin><artifactId>maven-resources-plugin</artifactId><version>3.3.1</version></plugin>
                    <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.16.0</version></plugin>
                    <plugin>
                      <groupId>org.anymark</groupId><artifactId>anymark-maven-plugin</artifactId><version>%s</version>
                      <executions><execution><phase>compile</phase><goals><goal>check</goal></goals></execution></executions>
                    </plugin>
                  </plugins></build>
                </project>""".formatted(repositories, plugins, SiteBuilder.version()));
        module("core", """
                <dependencies><dependency>
                  <groupId>org.opentest4j</groupId><artifactId>opentest4j</artifactId><version>1.3.0</version><scope>runtime</scope>
                </dependency></dependencies>""");
        project.file("docs/runtime.md", "```java run\nClass.forName(\"org.opentest4j.AssertionFailedError\");\n```");
        module(
                "tea",
                "<dependencies><dependency><groupId>acme</groupId><artifactId>core</artifactId><version>1.10</version></dependency></dependencies>");
        module("samples", "<properties><maven.deploy.skip>true</maven.deploy.skip></properties>");
    }

    private void module(String name, String more) {
        project.file(name + "/pom.xml", """
                <project>
                  <modelVersion>4.0.0</modelVersion>
                  <parent><groupId>acme</groupId><artifactId>parent</artifactId><version>1.10</version></parent>
                  <artifactId>%s</artifactId>%s
                </project>""".formatted(name, more));
    }

    private RealBuild maven(Map<String, String> environment, String... arguments) throws Exception {
        Path program = Path.of(System.getProperty("maven.home"), File.separatorChar == '/' ? "bin/mvn" : "bin/mvn.cmd");
        List<String> command = new ArrayList<>(List.of(
                program.toString(),
                "--batch-mode",
                "--no-transfer-progress",
                "-Dmaven.repo.local=" + scratch.resolve("local")));
        command.addAll(List.of(arguments));
        return RealBuild.run(project, environment, command);
    }
}
