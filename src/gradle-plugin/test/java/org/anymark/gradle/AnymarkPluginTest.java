package org.anymark.gradle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.anymark.site.SiteFiles;
import org.anymark.site.TestSite;
import org.gradle.api.GradleException;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.internal.TaskInternal;
import org.gradle.api.plugins.JavaPlugin;
import org.gradle.testfixtures.ProjectBuilder;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the tasks' actions on a real site. The commands come from the tests' class path, and not from a repository. */
class AnymarkPluginTest {
    /** Gradle keeps files in its home open, so that cannot be a temporary folder. */
    private static final File GRADLE_HOME = new File("target/gradle-home").getAbsoluteFile();

    private TestSite site;
    private Project project;

    @BeforeEach
    void applyPlugin(@TempDir Path folder) throws IOException {
        site = new TestSite(folder.toRealPath().resolve("with space")).file("docs/index.md", "# Home");
        project = ProjectBuilder.builder()
                .withName("kettle")
                .withProjectDir(site.folder().toFile())
                .withGradleUserHomeDir(GRADLE_HOME)
                .build();
        project.getPluginManager().apply("org.anymark.site");
    }

    @Test
    void buildsWithTheProjectsValuesAndOptions() {
        site.file(
                "docs/index.md",
                "{{ project.groupId }}:{{ project.artifactId }}:{{ project.version }} {{ motto }} {{ user.name }}");
        project.setGroup("com.acme");
        project.setVersion("1.10");
        settings().getVariables().put("motto", "a=b c");
        settings().getStrict().set(true);

        Task build = run("anymarkBuild");

        Path output = site.folder().resolve("build/site");
        assertThat(output.resolve("index.html")).content().contains("com.acme:kettle:1.10 a=b c {{ user.name }}");
        assertThat(build.getOutputs().getFiles().getFiles()).contains(output.toFile());
        assertThat(build.getInputs().getProperties().get("variables"))
                .asString()
                .contains("project.version=1.10");
    }

    @Test
    void aCheckIsUpToDateUntilAFileThatItReadChanges() {
        site.file("docs/index.md", "{{#include ../NOTES.txt}}").file("NOTES.txt", "All is well.");
        Task check = run("anymarkCheck");
        assertThat(isUpToDate(check)).isTrue();

        site.file("unrelated.txt", "");
        assertThat(isUpToDate(check)).isTrue();

        site.file("NOTES.txt", "[broken](gone.md)");
        assertThat(isUpToDate(check)).isFalse();
        assertThatThrownBy(() -> run("anymarkCheck"))
                .isInstanceOf(GradleException.class)
                .hasMessageContaining("check failed");
        assertThat(isUpToDate(check)).isFalse();
    }

    @Test
    void examplesAreCompiledAgainstTheMainClasses() {
        project.getPluginManager().apply(JavaPlugin.class);
        site.file("docs/index.md", "```java compile\nnew com.acme.Kettle().boil();\n```");
        compileKettle("boil");
        Task check = run("anymarkCheck");
        assertThat(check.getTaskDependencies().getDependencies(check))
                .extracting(Task::getName)
                .contains("classes");

        compileKettle("heat");
        assertThatThrownBy(() -> run("anymarkCheck")).isInstanceOf(GradleException.class);
    }

    @Test
    void aTaskGetsKotlinsCompilerOnlyIfAPageNeedsIt() {
        site.file("kotlin-stdlib.jar", "").file("docs/index.md", "```kotlin\nrun()\n```");
        project.getDependencies().add("anymarkKotlin", project.files("kotlin-stdlib.jar"));
        assertThat(task("anymarkCheck").getKotlinCompiler().getFiles()).isEmpty();

        site.file("docs/index.md", "- ```kotlin run\n  println()\n  ```");
        assertThat(task("anymarkCheck").getKotlinCompiler().getFiles())
                .containsExactly(project.file("kotlin-stdlib.jar"));
    }

    @Test
    void tasksAreMadeOnlyWhenAskedForAndCheckRunsTheSitesCheck() {
        List<String> made = new ArrayList<>();
        project.getTasks().withType(AnymarkTask.class).configureEach(task -> made.add(task.getName()));
        assertThat(project.getTasks().getNames()).contains("anymarkBuild", "anymarkCheck", "anymarkServe");
        assertThat(made).isEmpty();

        Task check = project.getTasks().getByName("check");
        assertThat(check.getTaskDependencies().getDependencies(check))
                .extracting(Task::getName)
                .containsExactly("anymarkCheck");
        assertThat(made).containsExactly("anymarkCheck");
    }

    @Test
    void settingsInDocsMakeThatTheSite() {
        site.file("docs/site.yml", "title: Kettle").file("src/Other.md", "");

        assertThat(task("anymarkBuild").getSources().getFiles())
                .extracting(File::getName)
                .containsExactlyInAnyOrder("index.md", "site.yml");
        assertThat(settings().getSiteDirectory().get().getAsFile()).isEqualTo(project.file("docs"));
    }

    @Test
    void itKnowsEverySettingsFile() {
        assertThat(AnymarkPlugin.SETTINGS).containsExactlyInAnyOrderElementsOf(SiteFiles.settingsNames());
    }

    @Test
    void theCommandsComeFromTheProjectsRepositories() {
        Configuration tool = project.getConfigurations().getByName("anymarkTool");

        assertThat(tool.getIncoming().getDependencies())
                .extracting(dependency -> dependency.getName())
                .containsExactly("anymark-cli", "slf4j-nop");
    }

    private void compileKettle(String method) {
        site.file("Kettle.java", "package com.acme; public class Kettle { public void " + method + "() {} }");
        String classes = project.file("build/classes/java/main").getPath();
        String source = project.file("Kettle.java").getPath();
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-cp", classes, "-d", classes, source))
                .isZero();
    }

    private AnymarkExtension settings() {
        return project.getExtensions().getByType(AnymarkExtension.class);
    }

    private AnymarkTask task(String name) {
        return (AnymarkTask) project.getTasks().getByName(name);
    }

    private Task run(String name) {
        AnymarkTask task = task(name);
        task.getToolClasspath()
                .setFrom(Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                        .filter(entry -> !new File(entry).getName().matches("(gradle-api|groovy).*"))
                        .toList());
        task.getActions().forEach(action -> action.execute(task));
        return task;
    }

    private static boolean isUpToDate(Task task) {
        TaskInternal internal = (TaskInternal) task;
        return internal.getOutputs().getUpToDateSpec().isSatisfiedBy(internal);
    }
}
