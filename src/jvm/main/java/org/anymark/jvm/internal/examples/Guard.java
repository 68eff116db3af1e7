package org.anymark.jvm.internal.examples;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Ends a JVM that the builder has started, with its children and its scratch folder, when its input ends. The system closes
 * that input however the builder ends, even after {@code kill -9}.
 */
public final class Guard {
    /** The file in the scratch folder that gets all that a command prints. */
    static final String LOG = "log.txt";

    private Guard() {}

    /**
     * Guards a command that cannot do so itself, and ends with its exit code.
     *
     * @param arguments the scratch folder, and then the command
     */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path scratch = Path.of(arguments[0]);
        ProcessBuilder command = new ProcessBuilder(List.of(arguments).subList(1, arguments.length))
                .redirectErrorStream(true)
                .redirectOutput(scratch.resolve(LOG).toFile());
        command.environment().put("JAVA_HOME", System.getProperty("java.home"));
        Process process = command.start();
        endWithBuilder(scratch);
        halt(process.waitFor());
    }

    static void endWithBuilder(Path scratch) {
        InputStream input = System.in;
        Thread.ofPlatform().daemon().start(() -> {
            try {
                input.transferTo(OutputStream.nullOutputStream());
            } catch (IOException e) {
                // The builder is gone in this case too.
            }
            // With the lock, no other thread that sees a child end can halt the JVM before the folder is gone.
            synchronized (Guard.class) {
                endChildren();
                delete(scratch);
                halt(1);
            }
        });
    }

    /** Unlike {@code System.exit}, this waits for no shutdown hook of an example. */
    static synchronized void halt(int exitCode) {
        endChildren();
        Runtime.getRuntime().halt(exitCode);
    }

    private static void endChildren() {
        ProcessHandle.current().descendants().toList().forEach(ProcessHandle::destroyForcibly);
    }

    static void delete(Path folder) {
        if (empty(folder)) {
            var _ = folder.toFile().delete();
        }
    }

    /** Deletes all that is in the folder, and returns whether that worked. */
    static boolean empty(Path folder) {
        try (Stream<Path> tree = Files.walk(folder)) {
            for (Path path : tree.skip(1).toList().reversed()) {
                Files.delete(path);
            }
            return true;
        } catch (IOException | UncheckedIOException e) {
            return false;
        }
    }
}
