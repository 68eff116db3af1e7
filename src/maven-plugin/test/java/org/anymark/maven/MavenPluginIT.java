package org.anymark.maven;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import javax.tools.ToolProvider;
import org.anymark.site.ManualSection;
import org.anymark.site.TestSite;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Real Maven runs on small projects. Each takes seconds, so each test asks much of one. */
@Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MavenPluginIT {
    private static final String KETTLE = "src/main/java/com/acme/Kettle.java";

    private TestSite project;

    @BeforeAll
    static void installPlugin() throws IOException {
        Maven.installPlugin();
    }

    @BeforeEach
    void createProject(@TempDir Path folder) throws IOException {
        project = new TestSite(folder.toRealPath().resolve("with space"));
    }

    @Test
    void verifyNamesTheLinesThatARenamedMethodBreaks() throws Exception {
        project.file("pom.xml", Maven.pom("kettle", pluginOfTheManual(), """
                        <dependencies><dependency>
                          <groupId>org.assertj</groupId><artifactId>assertj-core</artifactId><version>3.27.7</version>
                        </dependency></dependencies>
                        """))
                .file(KETTLE, kettleThatCan("boilAll"))
                .file("docs/index.md", """
                        # Kettle

                        A [Kettle] can [Kettle#boil]. See [care](care.md).

                        ```java compile
                        org.assertj.core.api.Assertions.assertThat(new com.acme.Kettle()).isNotNull();
                        new com.acme.Kettle().boil();
                        ```
                        """);
        generateJavadoc("");

        Maven.Result result = Maven.run(project, "--quiet", "verify");

        String page = "[ERROR] " + project.folder().resolve("docs/index.md");
        assertThat(result.log().lines().filter(line -> line.startsWith(page)))
                .as(result.log())
                .satisfiesExactly(
                        line -> assertThat(line)
                                .startsWith(page + ":3:16: ")
                                .contains("boilAll")
                                .endsWith("[missing-api]"),
                        line -> assertThat(line).startsWith(page + ":3:35: ").endsWith("[missing-page]"),
                        line -> assertThat(line).startsWith(page + ":7:").endsWith("[example]"));
        assertThat(result.exitCode()).isEqualTo(1);
    }

    @Test
    void kotlinIsCompiledInTheProjectsVersionWhichIsFetchedOnlyWhenNeeded() throws Exception {
        String kotlin = """
                <plugin>
                  <groupId>org.jetbrains.kotlin</groupId><artifactId>kotlin-maven-plugin</artifactId><version>${kotlin}</version>
                </plugin>
                """;
        project.file("pom.xml", Maven.pom("kettle", kotlin + plugin(""), "")).file("docs/index.md", "# Kettle");
        assertThat(Maven.run(project, Maven.goal("check"), "-Dkotlin=0.0.0").log())
                .contains("BUILD SUCCESS")
                .doesNotContain("kotlin-compiler");

        project.file("docs/index.md", "```kotlin run\nKotlinVersion.CURRENT // => old\n```");
        String version = System.getProperty("kotlin-compiler.version");
        assertThat(Maven.run(project, Maven.goal("check"), "-Dkotlin=" + version)
                        .log())
                .contains("index.md:2:23: the value is " + version + ", where the page has old");
    }

    @Test
    void aParentsSiteWaitsForItsModulesInAParallelBuild() throws Exception {
        String plugin = plugin(
                "<executions><execution><phase>compile</phase><goals><goal>build</goal></goals></execution></executions>");
        project.file(
                        "pom.xml",
                        Maven.pom(
                                "kitchen",
                                plugin,
                                "<packaging>pom</packaging><modules><module>kettle</module><module>manual</module></modules>"))
                .file(
                        "docs/index.md",
                        "{{ project.artifactId }} has a [Kettle].\n\n```java compile\nnew com.acme.Kettle().boil();\n```")
                .file("kettle/pom.xml", module("kettle", ""))
                .file("kettle/README.md", "This is [no site](gone.md).")
                .file("kettle/" + KETTLE, kettleThatCan("boil"))
                .file("manual/pom.xml", module("manual", """
                        <dependencies><dependency>
                          <groupId>com.acme</groupId><artifactId>kettle</artifactId><version>1.10</version>
                        </dependency></dependencies>
                        """))
                .file("manual/docs/site.yml", "title: Manual")
                .file("manual/docs/index.md", "```java compile\nnew com.acme.Kettle().boil();\n```");
        generateJavadoc("kettle/");

        Maven.Result result = Maven.run(project, "--threads", "2", "compile", "-Danymark.strict");

        assertThat(result.log())
                .contains("BUILD SUCCESS", "This module has no site.")
                .doesNotContain("thread-safe", "@threadSafe");
        assertThat(project.folder().resolve("target/site/index.html"))
                .content()
                .contains("kitchen has a", "href=\"api/kettle/com/acme/Kettle.html\"");
        assertThat(project.folder().resolve("manual/target/site/index.html")).exists();
        assertThat(project.folder().resolve("kettle/target/site")).doesNotExist();

        // The module kettle is not installed, and this run does not build it.
        project.file("manual/docs/other.md", "[broken](gone.md)");
        Maven.Result lenient =
                Maven.run(project, "--projects", "manual", Maven.goal("check"), "-Danymark.strict=false");
        assertThat(lenient.log())
                .contains("[WARNING] " + project.folder().resolve("manual/docs/other.md") + ":1:1: ", "BUILD SUCCESS")
                .doesNotContain("[example]");
    }

    @Test
    void pluginsAndThemesMayBeDependencies(@TempDir Path scratch) throws Exception {
        TestSite extension = new TestSite(scratch)
                .file("Stamp.java", appending("Stamp", "stamped"))
                .file("jar/META-INF/services/org.anymark.epa.Plugin", "Stamp")
                .file("jar/theme.yml", "parent: plain")
                .file("jar/paper.css", "body {}")
                .file(
                        "pom.xml",
                        "<project><modelVersion>4.0.0</modelVersion><groupId>com.acme</groupId><artifactId>paper</artifactId><version>2.0</version></project>");
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-d", scratch + "/jar", scratch + "/Stamp.java"))
                .isZero();
        Maven.install("com.acme", "paper", "2.0", scratch.resolve("pom.xml"));
        Maven.install(
                "com.acme",
                "paper",
                "2.0",
                extension.jar("a.jar", scratch.resolve("jar")).folder().resolve("a.jar"));
        project.file("pom.xml", Maven.pom("kettle", plugin("""
                        <dependencies><dependency>
                          <groupId>com.acme</groupId><artifactId>paper</artifactId><version>2.0</version>
                        </dependency></dependencies>
                        <configuration><variables><motto>Hot</motto><nothing/></variables></configuration>
                        """), "<name>The Kettle</name>"))
                .settings("theme: paper")
                .file("plugins/Sign.java", appending("Sign", "signed"))
                .file(
                        "docs/index.md",
                        "{{ project.name }} {{ project.groupId }} {{ project.version }} {{ motto }}{{ nothing }}.");

        Maven.Result result = Maven.run(project, Maven.goal("build"), Maven.goal("help"));

        assertThat(result.log())
                .contains("Built 1 page", "anymark:check", "anymark:serve")
                .doesNotContain("[WARNING]", "SLF4J");
        assertThat(project.folder().resolve("target/site/index.html"))
                .content()
                .contains("The Kettle com.acme 1.10 Hot.", "stamped", "signed");
        assertThat(project.folder().resolve("target/site/theme/paper.css")).exists();
    }

    @Test
    void skipLeavesABrokenSiteAlone() throws Exception {
        project.file("pom.xml", Maven.pom("kettle", "", "")).settings("no: such key");

        Maven.Result result = Maven.run(project, Maven.goal("check"), "-Danymark.skip");

        assertThat(result.log()).contains("Skipping the site.", "BUILD SUCCESS");
    }

    /** With debug output, since Jetty would then call methods that Maven's SLF4J lacks. */
    @Test
    void servePreviewsDocsWithNoConfiguration() throws Exception {
        project.file("pom.xml", Maven.pom("kettle", "", "")).file("docs/index.md", "Version {{ project.version }}");
        Process maven = Maven.start(project, "-X", Maven.goal("serve"), "-Danymark.port=0");
        try {
            BufferedReader log = maven.inputReader(UTF_8);
            URI url = URI.create(nextLine(log, "[INFO] Serving ").split(" ", -1)[2]);
            try (InputStream page = url.toURL().openConnection(Proxy.NO_PROXY).getInputStream()) {
                assertThat(new String(page.readAllBytes(), UTF_8)).contains("Version 1.10");
            }

            project.file("docs/index.md", "\n[broken](gone.md)");
            assertThat(nextLine(log, "[WARNING] " + project.folder())).contains("index.md:2:1: ");
        } finally {
            maven.descendants().forEach(ProcessHandle::destroyForcibly);
            maven.destroyForcibly().waitFor();
        }
    }

    private static String nextLine(BufferedReader log, String start) {
        return log.lines()
                .filter(line -> line.startsWith(start))
                .findFirst()
                .orElseThrow(() -> new AssertionError("Maven ended without the line " + start));
    }

    private static String pluginOfTheManual() {
        return new ManualSection("maven.md", "Add the plugin").code("xml");
    }

    private static String plugin(String more) {
        return "<plugin><groupId>org.anymark</groupId><artifactId>anymark-maven-plugin</artifactId><version>%s</version>%s</plugin>"
                .formatted(Maven.VERSION, more);
    }

    private static String module(String artifact, String more) {
        return """
                <project>
                  <modelVersion>4.0.0</modelVersion>
                  <parent><groupId>com.acme</groupId><artifactId>kitchen</artifactId><version>1.10</version></parent>
                  <artifactId>%s</artifactId>
                  %s
                </project>
                """.formatted(artifact, more);
    }

    private static String kettleThatCan(String method) {
        return "package com.acme; public class Kettle { public void " + method + "() {} }";
    }

    private static String appending(String plugin, String text) {
        return """
                import org.anymark.epa.*;
                import org.anymark.site.event.BeforePublishPage;

                public class %s implements Plugin {
                    public void registerHandlers(EventDispatcher events) {
                        events.registerForEvent(BeforePublishPage.class, e -> e.document().body().appendText("%s"));
                    }
                }
                """.formatted(plugin, text);
    }

    /** Writes it where the Javadoc plugin does, which is slow to download and to start. */
    private void generateJavadoc(String module) {
        String output =
                project.folder().resolve(module + "target/reports/apidocs").toString();
        String source = project.folder().resolve(module + KETTLE).toString();
        assertThat(ToolProvider.getSystemDocumentationTool()
                        .run(null, null, null, "-quiet", "-Xdoclint:none", "-cp", output, "-d", output, source))
                .isZero();
    }
}
