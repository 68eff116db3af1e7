package org.anymark.cli.internal.pdf;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/**
 * A small program that runs the browser, and ends it when its own input ends. The system closes that input however the
 * builder ends, so the browser and its files are gone even after {@code kill -9}, which no shutdown hook sees.
 */
public final class BrowserGuard {
    private static final int SECONDS_TO_END = 5;

    private BrowserGuard() {}

    /** @param arguments the browser's scratch folder, and then its command line */
    public static void main(String[] arguments) {
        Path folder = Path.of(arguments[0]);
        try {
            Process browser = new ProcessBuilder(List.of(arguments).subList(1, arguments.length))
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.INHERIT)
                    .start();
            // A hook, because Ctrl+C reaches this process too.
            Runtime.getRuntime().addShutdownHook(new Thread(() -> end(browser, folder)));
            var _ = browser.onExit().thenRun(() -> System.exit(0));
            System.in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            System.out.println(e.getMessage());
            delete(folder);
        }
        System.exit(0);
    }

    /** A process that is ending may hold a file, or write one, for another moment. */
    static void delete(Path folder) {
        long giveUpAt = System.nanoTime() + TimeUnit.SECONDS.toNanos(SECONDS_TO_END);
        while (Files.exists(folder) && System.nanoTime() - giveUpAt < 0) {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.deleteIfExists(file);
                }
            } catch (IOException | UncheckedIOException stillInUse) {
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(100));
            }
        }
    }

    private static void end(Process browser, Path folder) {
        // Listed first, because they are no longer its descendants once it has ended.
        List<ProcessHandle> processes = new ArrayList<>(List.of(browser.toHandle()));
        browser.descendants().forEach(processes::add);
        processes.forEach(ProcessHandle::destroyForcibly);
        browser.onExit()
                .completeOnTimeout(browser, SECONDS_TO_END, TimeUnit.SECONDS)
                .join();
        delete(folder);
    }
}
