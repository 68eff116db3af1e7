package org.anymark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.anymark.site.TestSite;
import org.anymark.site.support.FileNames;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProjectOptionsTest {
    private static final String EXAMPLE = "```java compile\nnew Kettle().boil();\n```\n";

    private TestSite site;

    @BeforeEach
    void createSite(@TempDir Path folder) throws IOException {
        site = new TestSite(folder.toRealPath()).page("index.md", "# Home");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "plugins: [variables]"})
    void aVariableIsFilledInAndNoOtherPlaceholderWarns(String settings) {
        String others = "{{ project.versions }} {{ project }} {{ project.version | upper }} ${{ project.version }}";
        site.settings(settings).page("index.md", "`{{ project.version }}` {{ sum }} \\{{ sum }} " + others);

        assertThat(run("build", "--variable", "project.version=1.10", "--variable", "sum=1+1=2"))
                .returns("", Run::err);
        assertThat(site.article("index.html").select("p").text()).isEqualTo("1.10 1+1=2 {{ sum }} " + others);
    }

    @ParameterizedTest
    @CsvSource({
        "'extra: {v: old}', new",
        "'plugins: [variables: {v: old}]', new",
        "'plugins: [variables: false]', '{{ v }}'"
    })
    void aVariableWinsOverTheSettingsUnlessTheyTurnThePluginOff(String settings, String shown) {
        site.settings(settings).page("index.md", "{{ v }}");

        assertThat(run("build", "--variable", "v=new")).returns("", Run::err);
        assertThat(site.article("index.html").select("p").text()).isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource({
        "--variable=v, needs a name and a value",
        "--variable=a b=c, cannot be a variable's name",
        "--classpath=@gone.txt, no such file",
        "--kotlin=gone/*, --kotlin: cannot read",
        "--classpath=gone/*, no such file"
    })
    void aWrongOptionIsWrongUsage(String option, String message) {
        Run run = run("check", option);

        assertThat(run.err()).contains(message);
        assertThat(run.exitCode()).isEqualTo(2);
    }

    @Test
    void theJarsOfKotlinsCompilerReachTheExamples() {
        site.settings("examples: true")
                .page("index.md", "```kotlin compile\n```")
                .file("lib/other.jar", "");

        assertThat(run("check", "--kotlin", "lib/*").err()).contains("the compiler's jars lack kotlin-stdlib.jar");
    }

    @Test
    void aClassPathTurnsExamplesOnAndKeepsTheirOtherSettings() {
        site.page("index.md", EXAMPLE)
                .file("Kettle.java", "package com.acme; public class Kettle { public void boil() {} }");
        Path classes = site.folder().resolve("classes");
        ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-d", classes.toString(), site.folder() + "/Kettle.java");
        site.jar("lib/kettle.jar", classes).file("path.txt", "\uFEFFother" + File.pathSeparator + "classes\r\n");
        assertThat(run("check", "--classpath", "classes").err()).contains("index.md:2:", "[example]");

        site.settings("examples: {imports: [com.acme.*]}");
        for (String path : List.of("classes", "lib/*", "@path.txt")) {
            assertThat(run("check", "--classpath", path)).as(path).returns("", Run::err);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"examples: false", "plugins: [examples: false]"})
    void examplesThatTheSiteTurnsOffStayOff(String settings) {
        site.settings(settings).page("index.md", EXAMPLE);

        assertThat(run("check", "--classpath", "classes")).returns("", Run::err).returns(0, Run::exitCode);
    }

    @Test
    void theSitesOwnApiSettingWins() {
        assertThat(run("check", "--api", "gone").err()).startsWith("gone:1:1: error: ");

        site.settings("api: false");
        assertThat(run("check", "--api", "gone")).returns("", Run::err);
    }

    @Test
    void aThemeInAnExtensionIsNamedWithoutItsVersion() {
        site.file("source/theme.yml", "parent: plain")
                .file("source/paper.css", "")
                .settings("theme: paper")
                .jar("lib/paper-1.2-SNAPSHOT.jar", site.folder().resolve("source"))
                .file("source/paper.css", "other")
                .jar("lib/paper-dark-1.2.jar", site.folder().resolve("source"));

        assertThat(run("build", "--extension", "lib/paper-dark-1.2.jar", "--extension", "lib/paper-1.2-SNAPSHOT.jar"))
                .returns("", Run::err);
        assertThat(site.read("theme/paper.css")).isEmpty();
        assertThat(run("build", "--extension", "gone.jar").err()).startsWith("gone.jar:1:1: error: ");
    }

    @Test
    void theInputsAreThePagesTheirFoldersAndWhatTheyInclude() throws IOException {
        site.page("guide/use.md", "{{#include ../../src/Demo.java}}")
                .file("src/Demo.java", "")
                .file("src/Other.java", "")
                .page(".use.md.swp", "")
                .symlink("theme/loop", ".")
                .settings("theme: {overrides: false}");

        assertThat(run("build", "--inputs", "out/inputs.txt")).returns("", Run::err);
        assertThat(Files.readAllLines(site.folder().resolve("out/inputs.txt")))
                .map(path -> FileNames.relative(site.folder(), Path.of(path)))
                .contains("site.yml", "content", "content/guide", "content/guide/use.md", "src/Demo.java")
                .doesNotContain("src/Other.java", "content/.use.md.swp", "_site/index.html");
    }

    private Run run(String... arguments) {
        return Run.in(site.folder(), arguments);
    }
}
