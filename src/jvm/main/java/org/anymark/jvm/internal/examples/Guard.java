package org.anymark.jvm.internal.examples;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * Ends a JVM that the builder has started, with its children and its scratch folder, when its input ends. The system closes
 * that input however the builder ends, even after {@code kill -9}.
 */
public final class Guard {
    private Guard() {}

    static void endWithBuilder(Path scratch) {
        InputStream input = System.in;
        Thread.ofPlatform().daemon().start(() -> {
            try {
                input.transferTo(OutputStream.nullOutputStream());
            } catch (IOException e) {
                // The builder is gone in this case too.
            }
            endChildren();
            delete(scratch);
            Runtime.getRuntime().halt(1);
        });
    }

    /** Unlike {@code System.exit}, this waits for no shutdown hook of an example. */
    static void halt(int exitCode) {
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
