package org.anymark.jvm.internal.examples;

import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Has programs run in an {@link ExampleJvm}, and in a further one whenever a program has ended that. */
final class ExampleRunner {
    private static final int HEAP_MEGABYTES = 512;

    /** What the JVM exits with under {@code ExitOnOutOfMemoryError}. */
    private static final int OUT_OF_MEMORY = 3;

    private static final Duration TIME_TO_START = Duration.ofMinutes(1);
    private static final List<String> FLAGS = List.of(
            "-Xmx" + HEAP_MEGABYTES + "m",
            "-XX:+ExitOnOutOfMemoryError",
            "-XX:TieredStopAtLevel=1",
            "-Dfile.encoding=UTF-8",
            "-Duser.language=en",
            "-Duser.country=US",
            "-Duser.timezone=UTC",
            "-Djava.awt.headless=true");

    private final List<URL> classPath = new ArrayList<>();
    private final Duration timeout;

    ExampleRunner(List<Path> classPath, Duration timeout) throws IOException {
        for (Path entry : classPath) {
            this.classPath.add(entry.toUri().toURL());
        }
        this.timeout = timeout;
    }

    /** Returns the outcomes in the programs' order. */
    List<Outcome> run(List<Program> programs, Map<Program, Compiled> compiled) throws IOException {
        List<ExampleJvm.Job> jobs = new ArrayList<>();
        // The JVM keeps to the timeout by itself. This is for one that no longer responds.
        Duration limit = TIME_TO_START;
        for (Program program : programs) {
            Compiled.Executable executable =
                    requireNonNull(compiled.get(program)).executable().orElseThrow();
            GeneratedSource source = executable.source();
            jobs.add(new ExampleJvm.Job(source.mainClass(), source.fileName(), executable.classes()));
            limit = limit.plus(timeout.multipliedBy(program.parts().size()));
        }
        List<Outcome> outcomes = new ArrayList<>();
        while (outcomes.size() < jobs.size()) {
            outcomes.addAll(runInOneJvm(List.copyOf(jobs.subList(outcomes.size(), jobs.size())), limit));
        }
        return outcomes;
    }

    /** Returns the outcomes of the jobs that the JVM got to, which is at least one. */
    private List<Outcome> runInOneJvm(List<ExampleJvm.Job> jobs, Duration limit) throws IOException {
        try (ChildJvm jvm = new ChildJvm()) {
            OutputStream file = Files.newOutputStream(jvm.scratch().resolve(ExampleJvm.BATCH));
            try (var batch = new ObjectOutputStream(new BufferedOutputStream(file))) {
                batch.writeObject(new ExampleJvm.Batch(classPath, timeout, jobs));
            }
            int exitCode = jvm.run(FLAGS, ExampleJvm.class, List.of(), limit);
            List<Outcome> outcomes = read(jvm.scratch().resolve(ExampleJvm.REPORTS));
            if (outcomes.isEmpty()) {
                throw new IOException("their JVM ended with exit code " + exitCode + " before it ran any");
            }
            Outcome last = outcomes.getLast();
            if (last.problem().equals(ExampleJvm.UNFINISHED) && exitCode == OUT_OF_MEMORY) {
                String problem = "the example runs out of memory, of which it has " + HEAP_MEGABYTES + " MB";
                outcomes.set(outcomes.size() - 1, new Outcome(last.printed(), last.values(), last.thrown(), problem));
            }
            return outcomes;
        }
    }

    private static List<Outcome> read(Path file) {
        Map<Integer, Outcome> outcomes = new TreeMap<>();
        try (InputStream bytes = Files.newInputStream(file);
                var reports = new ObjectInputStream(new BufferedInputStream(bytes))) {
            while (reports.readObject() instanceof ExampleJvm.Report report) {
                outcomes.put(report.job(), report.outcome());
            }
        } catch (IOException | ClassNotFoundException end) {
            // The file just stops, and after a crash it may do so in the middle of a report.
        }
        return new ArrayList<>(outcomes.values());
    }
}
