package org.anymark.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** {@link BuildProgram} in a process of its own, for what one JVM cannot show: locales, limits and being killed. */
public final class Command {
    private final List<String> prefix = new ArrayList<>();
    private final List<String> options = new ArrayList<>(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    private final ProcessBuilder process = new ProcessBuilder().redirectErrorStream(true);
    private String classPath = System.getProperty("java.class.path");

    public record Result(int exitCode, String output) {}

    public Command(TestSite site) {
        process.directory(site.folder().toFile());
        // The JVM announces these in its output.
        process.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    }

    public Command environment(String name, String value) {
        process.environment().put(name, value);
        return this;
    }

    public Command javaOptions(String... more) {
        options.addAll(List.of(more));
        return this;
    }

    /** Takes the jars whose names start so off the class path. */
    public Command withoutJar(String name) {
        classPath = Stream.of(classPath.split(File.pathSeparator))
                .filter(entry -> !new File(entry).getName().startsWith(name))
                .collect(Collectors.joining(File.pathSeparator));
        return this;
    }

    /** Writing past this many blocks of a file fails, as it does on a full disk. */
    public Command fileSizeLimit(int blocks) {
        prefix.addAll(List.of("sh", "-c", "ulimit -f " + blocks + " && exec \"$@\"", "sh"));
        return this;
    }

    public Process start(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(prefix);
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(options);
        command.addAll(List.of("-cp", classPath, BuildProgram.class.getName()));
        command.addAll(List.of(arguments));
        return process.command(command).start();
    }

    public Result run(String... arguments) throws IOException, InterruptedException {
        Process running = start(arguments);
        String output = new String(running.getInputStream().readAllBytes(), UTF_8);
        return new Result(running.waitFor(), output);
    }
}
