package org.anymark.jvm.internal.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.Serializable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.TimeZone;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The program that runs examples, one after the other, apart from the builder. Each has a class loader of its own, and so
 * fresh static state. After one that has spoilt this JVM it ends, and the {@link ExampleRunner} starts another for the rest.
 * Only the JDK and this package are sure to be on its class path.
 */
public final class ExampleJvm {
    static final String BATCH = "batch";
    static final String REPORTS = "reports";
    static final String WORKING_FOLDER = "work";

    /** The problem of a program for as long as it runs. It stays if the JVM dies. */
    static final String UNFINISHED = "the example ended its JVM";

    record Batch(List<URL> classPath, Duration timeout, List<Job> jobs) implements Serializable {}

    record Job(String mainClass, String sourceFile, Map<String, byte[]> classes) implements Serializable {}

    /** A later report on a job replaces an earlier one. */
    record Report(int job, Outcome outcome) implements Serializable {}

    private final Path scratch;
    private final Batch batch;
    private final ObjectOutputStream reports;
    private final Properties properties = (Properties) System.getProperties().clone();

    private volatile int job;
    private volatile @Nullable Recording recording;
    private volatile long deadline;

    private ExampleJvm(Path scratch, Batch batch, ObjectOutputStream reports) {
        this.scratch = scratch;
        this.batch = batch;
        this.reports = reports;
    }

    /** @param arguments the scratch folder */
    public static void main(String[] arguments) throws Exception {
        Path scratch = Path.of(arguments[0]);
        Guard.endWithBuilder(scratch);
        try (var batch = new ObjectInputStream(new BufferedInputStream(Files.newInputStream(scratch.resolve(BATCH))));
                // Unlike a channel, this stream stays open when an example interrupts the thread that writes.
                var reports = new ObjectOutputStream(new BufferedOutputStream(
                        new FileOutputStream(scratch.resolve(REPORTS).toFile())))) {
            new ExampleJvm(scratch, (Batch) batch.readObject(), reports).runAll();
        } finally {
            Guard.halt(0);
        }
    }

    private void runAll() throws IOException, InterruptedException {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> stop("the example calls System.exit")));
        for (int index = 0; index < batch.jobs().size(); index++) {
            job = index;
            boolean leftNoThread = run(batch.jobs().get(index));
            if (!leftNoThread || !Guard.empty(scratch.resolve(WORKING_FOLDER))) {
                return;
            }
        }
    }

    private boolean run(Job next) throws IOException, InterruptedException {
        Recording current = new Recording(next.sourceFile(), this::startPart, this::stop);
        recording = current;
        resetJdk(current);
        startPart();
        ThreadGroup threads = new ThreadGroup("main");
        try (ExampleLoader loader = new ExampleLoader(batch.classPath(), next.classes())) {
            Thread main = new Thread(threads, () -> start(next, loader, current), "main");
            main.setContextClassLoader(loader);
            main.start();
            long seconds = batch.timeout().toSeconds();
            String limit = seconds == 1 ? "1 second" : seconds + " seconds";
            if (!endsInTime(main)) {
                stop("the example has not ended after " + limit + "; 'examples.timeout' sets this limit");
            }
            // The reader's program would wait for these too.
            for (Thread left = firstNonDaemonIn(threads); left != null; left = firstNonDaemonIn(threads)) {
                if (!endsInTime(left)) {
                    stop("the example leaves a thread behind, which has not ended after " + limit);
                }
            }
        }
        report("");
        return threads.activeCount() == 0;
    }

    private static void start(Job next, ClassLoader loader, Recording current) {
        current.ownThisThread();
        try {
            Method start = loader.loadClass(next.mainClass()).getDeclaredMethod(ProgramWrapper.START, BiConsumer.class);
            start.setAccessible(true);
            start.invoke(null, current);
        } catch (InvocationTargetException e) {
            current.addThrown(Objects.requireNonNullElse(e.getCause(), e));
        } catch (ReflectiveOperationException e) {
            current.addThrown(e);
        }
    }

    /** The JDK's own classes are not loaded again, so the state that examples most often change is set back. */
    private void resetJdk(Recording current) {
        System.setProperties((Properties) properties.clone());
        System.setIn(InputStream.nullInputStream());
        System.setOut(new PrintStream(current, true, UTF_8));
        System.setErr(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8));
        Locale.setDefault(Locale.US);
        TimeZone.setDefault(TimeZone.getTimeZone("UTC"));
        Thread.setDefaultUncaughtExceptionHandler((_, exception) -> current.addThrown(exception));
    }

    private void startPart() {
        deadline = System.nanoTime() + batch.timeout().toNanos();
        report(UNFINISHED);
    }

    private boolean endsInTime(Thread thread) throws InterruptedException {
        while (deadline - System.nanoTime() > 0) {
            if (thread.join(Duration.ofNanos(deadline - System.nanoTime()))) {
                return true;
            }
        }
        return false;
    }

    private static @Nullable Thread firstNonDaemonIn(ThreadGroup group) {
        Thread[] threads = new Thread[group.activeCount() + 1];
        int count = group.enumerate(threads);
        for (int i = 0; i < count; i++) {
            if (!threads[i].isDaemon()) {
                return threads[i];
            }
        }
        return null;
    }

    private synchronized void stop(String problem) {
        report(problem);
        Guard.halt(0);
    }

    private synchronized void report(String problem) {
        try {
            reports.writeObject(new Report(job, requireNonNull(recording).outcome(problem)));
            // Or the stream would keep every report in memory.
            reports.reset();
            reports.flush();
        } catch (IOException e) {
            Guard.halt(1);
        }
    }

    /** One loader for the example and the library, so that an example with a package line is in that very package. */
    private static final class ExampleLoader extends URLClassLoader {
        private final Map<String, byte[]> classes;

        ExampleLoader(List<URL> classPath, Map<String, byte[]> classes) {
            super(classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
            this.classes = classes;
            setDefaultAssertionStatus(true);
        }

        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            byte[] bytes = classes.get(name);
            return bytes == null ? super.findClass(name) : defineClass(name, bytes, 0, bytes.length);
        }
    }
}
