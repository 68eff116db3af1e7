package org.anymark.gradle;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.gradle.api.GradleException;
import org.gradle.api.Plugin;
import org.gradle.api.Project;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.file.FileCollection;

/** Kotlin's compiler is a large download, so the tasks get it only if a page seems to need it. */
final class ProjectKotlin {
    private static final List<String> PLUGINS =
            List.of("org.jetbrains.kotlin.jvm", "org.jetbrains.kotlin.multiplatform");
    private static final Pattern MARKED_FENCE =
            Pattern.compile("(?i)(```|~~~)\\W{0,9}(kotlin|kt)\\b.{0,999}\\b(compile|run)\\b");

    private ProjectKotlin() {}

    /** Unless the script fills the configuration itself, it gets the compiler of the project's own version. */
    static void addDefault(Project project, Configuration compiler) {
        compiler.defaultDependencies(dependencies -> versionOf(project)
                .ifPresent(version -> dependencies.add(project.getDependencies()
                        .create("org.jetbrains.kotlin:kotlin-compiler-embeddable:" + version))));
    }

    /** Returns the compiler's jars, or none. */
    static Object ifNeededBy(FileCollection sources, Configuration compiler) throws IOException {
        if (compiler.getIncoming().getDependencies().isEmpty()) {
            return List.of();
        }
        for (File file :
                sources.getAsFileTree().matching(files -> files.include("**/*.md", "**/*.markdown", "**/*.mdx"))) {
            if (MARKED_FENCE
                    .matcher(Files.readString(file.toPath(), StandardCharsets.ISO_8859_1))
                    .find()) {
                return compiler;
            }
        }
        return List.of();
    }

    /** Kotlin's plugin may be in another class loader than this one, so its method is called by name. */
    private static Optional<Object> versionOf(Project project) {
        for (String id : PLUGINS) {
            Plugin<?> plugin = project.getPlugins().findPlugin(id);
            if (plugin == null) {
                continue;
            }
            try {
                return Optional.of(
                        plugin.getClass().getMethod("getPluginVersion").invoke(plugin));
            } catch (ReflectiveOperationException e) {
                throw new GradleException("Kotlin's version is unknown. Add its compiler to 'anymarkKotlin'.", e);
            }
        }
        return Optional.empty();
    }
}
