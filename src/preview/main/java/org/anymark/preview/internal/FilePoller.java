package org.anymark.preview.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.anymark.site.internal.shared.FileStamp;
import org.anymark.site.support.FileNames;

/**
 * Looks at the few inputs outside the content: settings, themes, plugins and included files. They may not exist yet,
 * may be links, and may sit in a repository far too large to watch whole.
 */
final class FilePoller implements AutoCloseable {
    private static final long INTERVAL_MILLIS = 40;
    /** With very many files it looks less often, so as to use at most a twentieth of a core. */
    private static final int REST_FACTOR = 20;

    private static final int MAX_DEPTH = 16;

    private final Changes changes;
    private final Thread thread;
    private Map<Path, FileStamp> files = new HashMap<>();
    private Map<Path, Integer> folders = new HashMap<>();
    private Map<Path, Object> presences = new HashMap<>();

    FilePoller(Changes changes) {
        this.changes = changes;
        this.thread = Background.start("poll", this::run);
    }

    /**
     * Replaces what is looked at.
     *
     * @param trees files, and folders with all that is in them
     * @param existing paths of which it only matters whether they are there
     * @param readSinceMillis when the build began to read them; one that is new here and changed after that is reported
     */
    synchronized void watch(Collection<Path> trees, Collection<Path> existing, long readSinceMillis) {
        Map<Path, FileStamp> earlierFiles = files;
        Map<Path, Integer> earlierFolders = folders;
        Map<Path, Object> earlierPresences = presences;
        files = new HashMap<>();
        folders = new HashMap<>();
        presences = new HashMap<>();
        trees.forEach(tree -> add(tree, 0));
        existing.forEach(path -> presences.put(path, earlierPresences.getOrDefault(path, presence(path))));
        folders.replaceAll(earlierFolders::getOrDefault);
        Instant readSince = Instant.ofEpochMilli(readSinceMillis);
        Instant now = Instant.now().plusMillis(1);
        files.replaceAll((file, state) -> {
            if (!earlierFiles.containsKey(file)
                    && state.modified().isAfter(readSince)
                    && state.modified().isBefore(now)) {
                changes.add(file);
            }
            return earlierFiles.getOrDefault(file, state);
        });
    }

    /** Notes a change that was reported another way, so that it does not count twice. */
    synchronized void seen(Path file) {
        files.computeIfPresent(file, (path, state) -> FileStamp.of(path));
    }

    @Override
    public void close() {
        thread.interrupt();
    }

    private void add(Path path, int depth) {
        if (!Files.isDirectory(path)) {
            files.put(path, FileStamp.of(path));
            return;
        }
        List<Path> entries = entries(path);
        folders.put(path, entries.hashCode());
        for (Path entry : depth < MAX_DEPTH ? entries : List.<Path>of()) {
            add(entry, depth + 1);
        }
    }

    private void run() {
        try {
            while (true) {
                long start = System.nanoTime();
                poll();
                Thread.sleep(Math.max(
                        INTERVAL_MILLIS, REST_FACTOR * TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start)));
            }
        } catch (InterruptedException ignored) {
            // That is how it is closed.
        }
    }

    private synchronized void poll() {
        compare(files, FileStamp::of);
        compare(folders, folder -> Files.isDirectory(folder) ? entries(folder).hashCode() : 0);
        compare(presences, FilePoller::presence);
    }

    private <T> void compare(Map<Path, T> known, Function<Path, T> look) {
        known.replaceAll((path, before) -> {
            T now = look.apply(path);
            if (!now.equals(before)) {
                changes.add(path);
            }
            return now;
        });
    }

    /** A folder that was swapped for another of the same name counts as changed. */
    private static Object presence(Path path) {
        return Files.isDirectory(path) ? FileStamp.of(path).identity() : Files.exists(path);
    }

    private static List<Path> entries(Path folder) {
        try {
            return FileNames.list(folder).stream()
                    .filter(entry -> !FileNames.isClutter(FileNames.name(entry)))
                    .toList();
        } catch (IOException e) {
            return List.of();
        }
    }
}
