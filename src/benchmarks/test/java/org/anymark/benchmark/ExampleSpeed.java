package org.anymark.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Checks a site of small examples, each time in a new process: once marked {@code compile}, and once {@code run}. */
public final class ExampleSpeed {
    private static final int EXAMPLES_ON_A_PAGE = 10;

    private ExampleSpeed() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        if (args.length != 2) {
            System.err.println("usage: ExampleSpeed EXAMPLES RUNS");
            System.exit(2);
        }
        Path compiled = writeSite("compile", Integer.parseInt(args[0]));
        Path run = writeSite("run", Integer.parseInt(args[0]));
        // This is not counted: it lets the launcher build what it keeps.
        secondsToCheck(run);
        Samples compiling = new Samples();
        Samples running = new Samples();
        for (int round = 0; round < Integer.parseInt(args[1]); round++) {
            compiling.add(secondsToCheck(compiled));
            running.add(secondsToCheck(run));
        }
        System.out.printf(
                "compile %s s, run %s s, ratio %.2f%n",
                compiling.describe(2), running.describe(2), running.median() / compiling.median());
    }

    private static Path writeSite(String mark, int examples) throws IOException {
        Path site = Generator.ROOT.resolve("target/example-speed/" + mark + "-" + examples);
        Path content = Files.createDirectories(site.resolve("content"));
        Files.writeString(site.resolve("site.yml"), "examples: true\n");
        for (int first = 0; first < examples; first += EXAMPLES_ON_A_PAGE) {
            StringBuilder page = new StringBuilder("# Examples\n\n");
            for (int number = first; number < Math.min(examples, first + EXAMPLES_ON_A_PAGE); number++) {
                page.append(example(mark, number));
            }
            Files.writeString(content.resolve(first + ".md"), page);
        }
        return site;
    }

    private static String example(String mark, int number) {
        return """
            ```java %s
            var teas = new java.util.ArrayList<>(java.util.List.of("assam", "blend %2$d"));
            teas.removeIf(tea -> tea.startsWith("a")); // => true
            System.out.println("Left: " + teas);
            ```

            ```output
            Left: [blend %2$d]
            ```

            """.formatted(mark, number);
    }

    private static double secondsToCheck(Path site) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process check = new ProcessBuilder(
                        Generator.ROOT.resolve("anymark-site").toString(), "check", site.toString())
                .redirectErrorStream(true)
                .start();
        String log = new String(check.getInputStream().readAllBytes(), UTF_8);
        if (check.waitFor() != 0) {
            throw new IOException("the check failed:\n" + log);
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
