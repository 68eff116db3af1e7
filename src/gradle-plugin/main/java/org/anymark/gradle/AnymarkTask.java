package org.anymark.gradle;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.inject.Inject;
import org.gradle.api.DefaultTask;
import org.gradle.api.GradleException;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.FileCollection;
import org.gradle.api.provider.MapProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Classpath;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.Nested;
import org.gradle.api.tasks.Optional;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;
import org.gradle.jvm.toolchain.JavaLauncher;
import org.gradle.process.ExecOperations;
import org.gradle.process.ExecResult;
import org.gradle.work.DisableCachingByDefault;

/** Runs one command on the site. {@link AnymarkExtension} describes the properties. */
@DisableCachingByDefault(because = "Only a run can tell which files the pages include")
public abstract class AnymarkTask extends DefaultTask {
    /** The launcher's flag for a short run, and the access that the preview's file watcher needs on macOS. */
    private static final List<String> JVM_FLAGS =
            List.of("-XX:TieredStopAtLevel=1", "--enable-native-access=ALL-UNNAMED");

    @Internal
    public abstract DirectoryProperty getSiteDirectory();

    /** Files that are the same in another folder may include different ones. */
    @Input
    protected String getSitePath() {
        return getSiteDirectory().get().getAsFile().getPath();
    }

    /** The files in the places where a site usually has them. Add to it what another task generates for the site. */
    @InputFiles
    @PathSensitive(PathSensitivity.RELATIVE)
    public abstract ConfigurableFileCollection getSources();

    @Input
    @Optional
    public abstract Property<String> getDialect();

    @Input
    public abstract MapProperty<String, String> getVariables();

    @Classpath
    public abstract ConfigurableFileCollection getClasspath();

    @Classpath
    public abstract ConfigurableFileCollection getRuntimeClasspath();

    @InputFiles
    @PathSensitive(PathSensitivity.RELATIVE)
    public abstract ConfigurableFileCollection getApi();

    @InputFiles
    @PathSensitive(PathSensitivity.RELATIVE)
    public abstract ConfigurableFileCollection getJavaSources();

    /** The jars of the configuration {@code anymark}. A theme is named by its file, so the names count. */
    @InputFiles
    @PathSensitive(PathSensitivity.NAME_ONLY)
    public abstract ConfigurableFileCollection getExtensionJars();

    /** The jars of the configuration {@code anymarkKotlin}, if a page has an example in Kotlin. */
    @Classpath
    public abstract ConfigurableFileCollection getKotlinCompiler();

    /** The commands and their libraries. */
    @Classpath
    public abstract ConfigurableFileCollection getToolClasspath();

    /** The JDK that runs the command and compiles the examples. Without one it is Gradle's own. */
    @Nested
    @Optional
    public abstract Property<JavaLauncher> getJavaLauncher();

    @Inject
    @SuppressWarnings("JavaxInjectOnAbstractMethod") // Gradle implements it.
    protected abstract ExecOperations getExecOperations();

    /** Runs the command, which prints its own messages, and fails the task if the command does. */
    final void run(String command, List<String> ownOptions) throws IOException {
        List<String> arguments = new ArrayList<>(List.of(command, getSitePath()));
        arguments.addAll(ownOptions);
        arguments.addAll(sharedOptions());
        ExecResult result = getExecOperations().javaexec(java -> {
            if (getJavaLauncher().isPresent()) {
                java.setExecutable(
                        getJavaLauncher().get().getExecutablePath().getAsFile().getPath());
            }
            java.getMainClass().set("org.anymark.cli.Main");
            java.classpath(getToolClasspath());
            java.jvmArgs(JVM_FLAGS);
            java.args(arguments);
            java.setIgnoreExitValue(true);
        });
        if (result.getExitValue() != 0) {
            throw new GradleException("anymark-site " + command + " failed. Its messages are above.");
        }
    }

    private List<String> sharedOptions() throws IOException {
        List<String> options = new ArrayList<>();
        options.add(pathOption("classpath", getClasspath()));
        options.add(pathOption("runtime-classpath", getRuntimeClasspath()));
        if (!getKotlinCompiler().isEmpty()) {
            options.add("--kotlin=" + getKotlinCompiler().getAsPath());
        }
        if (getDialect().isPresent()) {
            options.add("--dialect=" + getDialect().get());
        }
        getVariables().get().forEach((name, value) -> options.add("--variable=" + name + "=" + value));
        getExtensionJars().forEach(jar -> options.add("--extension=" + jar));
        for (File folder : getJavaSources()) {
            // Another project offers its resources together with its sources.
            if (folder.exists() && !folder.getName().equals("resources")) {
                options.add("--sources=" + folder);
            }
        }
        Set<File> apis = getApi().getFiles();
        apis.forEach(api -> options.add("--api=" + (apis.size() == 1 ? "" : nameOf(api) + "=") + api));
        return options;
    }

    /** The name of the project whose build folder holds it, or else its own. */
    private static String nameOf(File api) {
        for (File folder = api; folder.getParentFile() != null; folder = folder.getParentFile()) {
            if (folder.getName().equals("build")) {
                return folder.getParentFile().getName();
            }
        }
        return api.getName().replaceFirst("\\.jar$", "");
    }

    /** Windows allows a command line only 32,000 characters, so the path goes through a file. */
    private String pathOption(String name, FileCollection entries) throws IOException {
        Path file = getTemporaryDir().toPath().resolve(name + ".txt");
        // Gradle has just built them all, so a missing folder is only that of a project without classes or resources.
        Files.writeString(file, entries.filter(File::exists).getAsPath());
        return "--" + name + "=@" + file;
    }
}
