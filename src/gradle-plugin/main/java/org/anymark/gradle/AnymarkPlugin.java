package org.anymark.gradle;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.gradle.api.Plugin;
import org.gradle.api.Project;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.attributes.Usage;
import org.gradle.api.file.Directory;
import org.gradle.api.file.FileCollection;
import org.gradle.api.file.ProjectLayout;
import org.gradle.api.plugins.JavaPlugin;
import org.gradle.api.plugins.JavaPluginExtension;
import org.gradle.api.plugins.JvmEcosystemPlugin;
import org.gradle.api.plugins.JvmToolchainsPlugin;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.TaskContainer;
import org.gradle.api.tasks.TaskProvider;
import org.gradle.api.tasks.javadoc.Javadoc;
import org.gradle.jvm.toolchain.JavaLanguageVersion;
import org.gradle.jvm.toolchain.JavaLauncher;
import org.gradle.jvm.toolchain.JavaToolchainService;
import org.gradle.language.base.plugins.LifecycleBasePlugin;

/** Adds the tasks {@code anymarkBuild}, {@code anymarkCheck}, {@code anymarkPdf} and {@code anymarkServe}. */
public final class AnymarkPlugin implements Plugin<Project> {
    /** The build's class path has none of the site's classes, so the names are repeated here, and a test compares them. */
    static final List<String> SETTINGS = List.of(
            "site.yml",
            "mkdocs.yml",
            "mkdocs.yaml",
            "book.toml",
            "docusaurus.config.js",
            "docusaurus.config.ts",
            "docusaurus.config.mjs",
            "docusaurus.config.cjs",
            "docusaurus.config.mts");

    /** The oldest Java that runs the builder. Gradle itself may run on an older one. */
    private static final JavaLanguageVersion BUILDER_JAVA = JavaLanguageVersion.of(25);

    private static final List<String> FOLDERS = List.of("content", "docs", "data", "theme");

    @Override
    public void apply(Project project) {
        project.getPluginManager().apply(LifecycleBasePlugin.class);
        project.getPluginManager().apply(JvmEcosystemPlugin.class);
        project.getPluginManager().apply(JvmToolchainsPlugin.class);
        AnymarkExtension site = project.getExtensions().create("anymark", AnymarkExtension.class);
        setDefaults(site, project);

        Configuration extensions = jars(project, "anymark", "Plugins and themes of the documentation site.");
        Configuration kotlin = jars(project, "anymarkKotlin", "The compiler for the site's examples in Kotlin.");
        ProjectKotlin.addDefault(project, kotlin);
        Configuration code = jars(project, "anymarkCode", "The projects that the documentation site describes.");
        OtherProjects.addDefault(project, code, site);
        site.getClasspath().from(code);
        site.getJavaSources().from(OtherProjects.sourcesOn(code, project.getObjects()));
        Configuration tool = jars(project, "anymarkTool", "The commands of anymark-site.");
        tool.defaultDependencies(dependencies -> commands()
                .forEach(name -> dependencies.add(project.getDependencies().create(name))));

        project.getTasks().withType(AnymarkTask.class).configureEach(task -> {
            task.setGroup("documentation");
            task.getSiteDirectory().convention(site.getSiteDirectory());
            task.getSources().from(task.getSiteDirectory().map(AnymarkPlugin::usualSources));
            task.getDialect().convention(site.getDialect());
            task.getVariables().putAll(site.getVariables());
            task.getClasspath().from(site.getClasspath());
            task.getRuntimeClasspath().from(site.getRuntimeClasspath());
            task.getJavaSources().from(site.getJavaSources());
            task.getApi().from(site.getApi());
            // site.yml may name their output, which must not be read while it is written.
            task.mustRunAfter(project.getTasks().withType(Javadoc.class));
            task.getExtensionJars().from(extensions);
            task.getKotlinCompiler().from(project.provider(() -> ProjectKotlin.ifNeededBy(task.getSources(), kotlin)));
            task.getToolClasspath().from(tool);
            task.getJavaLauncher().convention(launcher(project));
            if (task instanceof TrackedTask tracked) {
                tracked.getFilesRead()
                        .convention(project.getLayout().getBuildDirectory().file("anymark/" + task.getName() + ".txt"));
            }
        });
        registerTasks(project.getTasks(), site, project.getLayout());
        project.getPlugins().withType(JavaPlugin.class).configureEach(java -> followJavaPlugin(project, site));
    }

    private static void setDefaults(AnymarkExtension site, Project project) {
        ProjectLayout layout = project.getLayout();
        Directory root = layout.getProjectDirectory();
        site.getSiteDirectory().convention(project.provider(() -> siteIn(root)));
        site.getOutputDirectory().convention(layout.getBuildDirectory().dir("site"));
        // The script sets these after it has applied the plugin.
        site.getVariables()
                .put(
                        "project.version",
                        project.provider(() -> project.getVersion().toString()));
        site.getVariables()
                .put(
                        "project.groupId",
                        project.provider(() -> project.getGroup().toString()));
        site.getVariables().put("project.artifactId", project.getName());
        site.getVariables().put("project.name", project.getName());
    }

    private static void registerTasks(TaskContainer tasks, AnymarkExtension site, ProjectLayout layout) {
        tasks.register("anymarkBuild", AnymarkBuild.class, task -> {
            task.setDescription("Builds the documentation site.");
            task.getOutputDirectory().convention(site.getOutputDirectory());
            task.getStrict().convention(site.getStrict());
        });
        tasks.register(
                "anymarkServe",
                AnymarkServe.class,
                task -> task.setDescription("Previews the documentation site, and follows every change."));
        tasks.register("anymarkPdf", AnymarkPdf.class, task -> {
            task.setDescription("Prints the documentation site as a PDF.");
            task.getOutputFile().convention(layout.getBuildDirectory().file("site.pdf"));
        });
        TaskProvider<AnymarkCheck> check = tasks.register(
                "anymarkCheck",
                AnymarkCheck.class,
                task -> task.setDescription(
                        "Checks the links, API references and examples of the documentation site."));
        tasks.named(LifecycleBasePlugin.CHECK_TASK_NAME, task -> task.dependsOn(check));
    }

    private static void followJavaPlugin(Project project, AnymarkExtension site) {
        JavaPluginExtension java = project.getExtensions().getByType(JavaPluginExtension.class);
        Provider<SourceSet> main = java.getSourceSets().named(SourceSet.MAIN_SOURCE_SET_NAME);
        site.getClasspath().from(main.map(SourceSet::getOutput), main.map(SourceSet::getCompileClasspath));
        site.getRuntimeClasspath().from(main.map(SourceSet::getRuntimeClasspath));
        Configuration dependencies =
                project.getConfigurations().getByName(JavaPlugin.COMPILE_CLASSPATH_CONFIGURATION_NAME);
        site.getJavaSources()
                .from(
                        main.map(sources -> sources.getJava().getSourceDirectories()),
                        OtherProjects.sourcesOn(dependencies, project.getObjects()));
    }

    /** Has no value where Gradle's own Java can both run the builder and read the project's classes. */
    private static Provider<JavaLauncher> launcher(Project project) {
        JavaToolchainService toolchains = project.getExtensions().getByType(JavaToolchainService.class);
        return project.provider(() -> javaNeededBy(project))
                .filter(version -> version.asInt() > Runtime.version().feature())
                .flatMap(version -> toolchains.launcherFor(
                        toolchain -> toolchain.getLanguageVersion().set(version)));
    }

    private static JavaLanguageVersion javaNeededBy(Project project) {
        JavaPluginExtension java = project.getExtensions().findByType(JavaPluginExtension.class);
        if (java == null) {
            return BUILDER_JAVA;
        }
        JavaLanguageVersion ofProject = java.getToolchain().getLanguageVersion().getOrElse(BUILDER_JAVA);
        return ofProject.compareTo(BUILDER_JAVA) > 0 ? ofProject : BUILDER_JAVA;
    }

    private static Configuration jars(Project project, String name, String description) {
        return project.getConfigurations().create(name, configuration -> {
            configuration.setDescription(description);
            configuration.setCanBeConsumed(false);
            configuration
                    .getAttributes()
                    .attribute(Usage.USAGE_ATTRIBUTE, project.getObjects().named(Usage.class, Usage.JAVA_RUNTIME));
        });
    }

    private static Directory siteIn(Directory root) {
        return Stream.of(root, root.dir("content"), root.dir("docs"))
                .filter(folder -> SETTINGS.stream()
                        .anyMatch(name -> folder.file(name).getAsFile().exists()))
                .findFirst()
                .orElse(root);
    }

    /** Not the whole folder, which in a project's root also holds what other tasks write. */
    private static FileCollection usualSources(Directory site) {
        return site.getAsFileTree().matching(files -> {
            files.include(SETTINGS).include("*.md", "plugins/*.java", "plugins/*.jar");
            FOLDERS.forEach(folder -> files.include(folder + "/**"));
            files.exclude("*/build/**", "*/.gradle/**");
        });
    }

    /** The coordinates of the commands of this plugin's own version, as the build wrote them down. */
    private static List<String> commands() {
        try (InputStream in = AnymarkPlugin.class.getResourceAsStream("commands.txt")) {
            return new String(Objects.requireNonNull(in).readAllBytes(), UTF_8)
                    .lines()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
