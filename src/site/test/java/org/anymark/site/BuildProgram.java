package org.anymark.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.concurrent.Semaphore;
import org.anymark.site.event.BuildFinished;

/**
 * A program on the library that works on the current folder and prints the diagnostics. Its argument is {@code build},
 * {@code check}, or {@code pause} for a build that stands still before it replaces the output.
 */
public final class BuildProgram {
    private BuildProgram() {}

    public static void main(String[] arguments) {
        PrintStream out = new PrintStream(System.out, true, UTF_8);
        Path folder = Path.of("").toAbsolutePath();
        SiteBuilder builder = SiteBuilder.of(folder).onProgress((activity, done, total) -> {
            if (total == 0) {
                out.println(activity);
            }
        });
        if (arguments[0].equals("pause")) {
            builder.plugin(events -> events.registerForEvent(BuildFinished.class, event -> {
                out.println("Paused");
                new Semaphore(0).acquireUninterruptibly();
            }));
        }
        BuildResult result = arguments[0].equals("check") ? builder.check() : builder.build();
        result.diagnostics().forEach(diagnostic -> out.println(diagnostic.format(folder)));
        System.exit(result.succeeded() ? 0 : 1);
    }
}
