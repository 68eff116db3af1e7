package org.anymark.jvm.internal.examples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.anymark.site.internal.shared.JavaRuntime;

/** A JVM for one of this package's programs, which have a {@link Guard}, and a scratch folder that is gone afterwards. */
final class ChildJvm implements AutoCloseable {
    /** Options in these are meant for the builder, and may clash with ours. */
    private static final List<String> JAVA_OPTIONS = List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

    private static final int SECONDS_TO_END = 5;

    private final Path scratch = Files.createTempDirectory("anymark-examples-");

    ChildJvm() throws IOException {}

    static String java() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }

    Path scratch() {
        return scratch;
    }

    /**
     * Runs the program to its end, and returns its exit code. Its first argument is the scratch folder.
     *
     * @param limit after which it is ended
     */
    int run(List<String> flags, Class<?> program, List<String> arguments, Duration limit) throws IOException {
        List<String> command = new ArrayList<>(List.of(java(), "-XX:+UseSerialGC", "-XX:-UsePerfData"));
        command.addAll(flags);
        command.add("-Djava.io.tmpdir=" + Files.createDirectories(scratch.resolve("tmp")));
        command.addAll(List.of("-cp", JavaRuntime.locationOf(program).toString(), program.getName()));
        command.add(scratch.toString());
        command.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(Files.createDirectories(scratch.resolve(ExampleJvm.WORKING_FOLDER))
                        .toFile())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        JAVA_OPTIONS.forEach(builder.environment()::remove);
        Process process = builder.start();
        try {
            if (!process.waitFor(limit)) {
                kill(process);
            }
            return process.waitFor();
        } catch (InterruptedException e) {
            kill(process);
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    private static void kill(Process process) {
        List<ProcessHandle> children = process.descendants().toList();
        process.destroyForcibly();
        children.forEach(ProcessHandle::destroyForcibly);
        process.onExit()
                .completeOnTimeout(process, SECONDS_TO_END, TimeUnit.SECONDS)
                .join();
    }

    @Override
    public void close() {
        Guard.delete(scratch);
    }
}
