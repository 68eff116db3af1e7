package org.anymark.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.site.internal.shared.JavaRuntime;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.toolchain.Toolchain;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;

/** The project's toolchain, where it is newer than the JDK that runs Maven. Only it can then read the project's code. */
record NewerJdk(Path java) {
    private static final Pattern VERSION = Pattern.compile("JAVA_VERSION=\"(\\d{1,4})");

    static Optional<NewerJdk> of(@Nullable Toolchain toolchain) {
        String tool = toolchain == null ? null : toolchain.findTool("java");
        if (tool == null) {
            return Optional.empty();
        }
        Path java = Path.of(tool);
        try {
            Matcher version = VERSION.matcher(Files.readString(java.resolveSibling("../release")));
            boolean isNewer = version.find()
                    && Integer.parseInt(version.group(1)) > Runtime.version().feature();
            return isNewer ? Optional.of(new NewerJdk(java)) : Optional.empty();
        } catch (IOException e) {
            // Only very old JDKs lack that file.
            return Optional.empty();
        }
    }

    /** Runs a command of anymark-site, and fails the goal if that fails. */
    void run(PluginDescriptor plugin, List<String> arguments, boolean toleratesWarnings, Log log)
            throws MojoExecutionException, MojoFailureException {
        log.info("Using the toolchain's " + java);
        List<Path> toolClasspath = new ArrayList<>();
        for (Artifact artifact : plugin.getArtifacts()) {
            if (artifact.getFile() != null) {
                toolClasspath.add(artifact.getFile().toPath());
            }
        }
        // Maven lends a plugin its own SLF4J, which the preview needs.
        toolClasspath.add(JavaRuntime.locationOf(Logger.class));
        List<String> printed = new ArrayList<>();
        try {
            int exitCode = exitCodeOf(toolClasspath, arguments, line -> {
                printed.add(line);
                MavenReport.relay(line, log);
            });
            if (exitCode != 0
                    && !(exitCode == 1 && toleratesWarnings && printed.stream().noneMatch(MavenReport::isError))) {
                throw new MojoFailureException("The site has problems. See above.");
            }
        } catch (IOException e) {
            throw new MojoExecutionException("Cannot run " + java + ": " + e.getMessage(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new MojoExecutionException("The build was interrupted.", e);
        }
    }

    private int exitCodeOf(List<Path> toolClasspath, List<String> arguments, Consumer<String> log)
            throws IOException, InterruptedException {
        List<String> all = new ArrayList<>(List.of(
                "-XX:TieredStopAtLevel=1", "--enable-native-access=ALL-UNNAMED", "-Dslf4j.internal.verbosity=ERROR"));
        all.addAll(List.of("-cp", ProjectFacts.asPath(toolClasspath), "org.anymark.cli.Main"));
        all.addAll(arguments);
        // Windows allows a command line only 32,000 characters.
        Path file = Files.createTempFile("anymark-arguments", ".txt");
        Files.write(file, all.stream().map(NewerJdk::quoted).toList());
        Process process = new ProcessBuilder(java.toString(), "@" + file)
                .redirectErrorStream(true)
                .start();
        try {
            process.inputReader(UTF_8).lines().forEach(log);
            return process.waitFor();
        } finally {
            process.destroy();
            Files.delete(file);
        }
    }

    private static String quoted(String argument) {
        return '"' + argument.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
    }
}
