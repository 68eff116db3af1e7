package org.anymark.jvm.internal.examples;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Notes what one program prints and reports, inside the {@link ExampleJvm}. Any thread of the program may call it. */
final class Recording extends OutputStream implements BiConsumer<String, Object> {
    /** The program reports this when a further part starts. */
    static final String NEXT_PART = "part";

    /** The program reports this with an exception that it was marked to throw. */
    static final String THROWN = "thrown";

    private static final int MOST_BYTES = 1 << 20;

    /** The program that a thread belongs to. A background thread may outlive its program, and must not disturb the next. */
    private static final InheritableThreadLocal<Recording> OWNER = new InheritableThreadLocal<>();

    private final String sourceFile;
    private final Runnable onNextPart;
    private final Consumer<String> stop;
    private final List<ByteArrayOutputStream> printed = new ArrayList<>(List.of(new ByteArrayOutputStream()));
    private final Map<String, Set<Outcome.Value>> values = new HashMap<>();
    private final Map<Integer, Outcome.Thrown> thrown = new HashMap<>();

    /** @param stop ends the JVM, with a reason */
    Recording(String sourceFile, Runnable onNextPart, Consumer<String> stop) {
        this.sourceFile = sourceFile;
        this.onNextPart = onNextPart;
        this.stop = stop;
    }

    void ownThisThread() {
        OWNER.set(this);
    }

    /** The threads of the JDK's common pool have no owner. */
    private boolean isOwnThread() {
        Recording owner = OWNER.get();
        return owner == null || owner.equals(this);
    }

    @Override
    public void write(int oneByte) {
        write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        if (isOwnThread() && !append(bytes, offset, length)) {
            stop.accept("the example prints more than a megabyte");
        }
    }

    private synchronized boolean append(byte[] bytes, int offset, int length) {
        printed.getLast().write(bytes, offset, length);
        return printed.getLast().size() <= MOST_BYTES;
    }

    @Override
    public void accept(String key, @Nullable Object value) {
        if (key.equals(NEXT_PART)) {
            startPart();
            onNextPart.run();
        } else if (key.equals(THROWN) && value instanceof Throwable exception) {
            addThrown(exception);
        } else {
            // This spells out arrays too, whatever their type.
            String text = Arrays.deepToString(new Object[] {value});
            boolean isText = value instanceof CharSequence || value instanceof Character;
            addValue(key, new Outcome.Value(text.substring(1, text.length() - 1), isText));
        }
    }

    private synchronized void startPart() {
        printed.add(new ByteArrayOutputStream());
    }

    private synchronized void addValue(String key, Outcome.Value value) {
        Set<Outcome.Value> seen = values.computeIfAbsent(key, _ -> new LinkedHashSet<>());
        if (seen.size() < 2) {
            seen.add(value);
        }
    }

    void addThrown(Throwable exception) {
        if (!isOwnThread()) {
            return;
        }
        Throwable meant = exception;
        if (exception instanceof ExceptionInInitializerError && exception.getCause() != null) {
            meant = exception.getCause();
        }
        List<String> types = new ArrayList<>();
        for (Class<?> type = meant.getClass(); type != null; type = type.getSuperclass()) {
            types.add(type.getName());
        }
        int line = 0;
        for (StackTraceElement frame : meant.getStackTrace()) {
            if (line == 0 && sourceFile.equals(frame.getFileName())) {
                line = frame.getLineNumber();
            }
        }
        // Outside the lock, since toString is the example's code and may never return.
        Outcome.Thrown description = new Outcome.Thrown(types, meant.toString(), line);
        synchronized (this) {
            thrown.putIfAbsent(printed.size() - 1, description);
        }
    }

    synchronized Outcome outcome(String problem) {
        Map<String, List<Outcome.Value>> copies = new HashMap<>();
        values.forEach((key, seen) -> copies.put(key, List.copyOf(seen)));
        List<String> texts =
                printed.stream().map(bytes -> bytes.toString(UTF_8)).toList();
        return new Outcome(texts, copies, Map.copyOf(thrown), problem);
    }
}
