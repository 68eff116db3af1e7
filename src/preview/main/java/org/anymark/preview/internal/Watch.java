package org.anymark.preview.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.anymark.site.SiteInputs;
import org.anymark.site.internal.shared.FileStamp;
import org.anymark.site.support.FileNames;
import org.jspecify.annotations.Nullable;

/** Keeps an eye on a site's inputs: on the content by file events, and on the rest by polling. */
final class Watch implements AutoCloseable {
    private final Changes changes;
    private final FilePoller poller;
    private final Consumer<String> notes;
    private final Map<SiteInputs.Folder, FolderWatcher> watchers = new HashMap<>();
    private final Set<Path> unwatchable = new HashSet<>();
    private final Set<Object> ownLogs = new HashSet<>();
    private @Nullable SiteInputs inputs;
    private long readSinceMillis;
    private boolean isClosed;

    Watch(Changes changes, Consumer<String> notes) {
        this.changes = changes;
        this.notes = notes;
        this.poller = new FilePoller(changes);
        // With "serve > log.txt" in the content, each line that we print would cause a build that prints another.
        Stream.of("/dev/fd/1", "/dev/fd/2")
                .map(Path::of)
                .filter(Files::isRegularFile)
                .forEach(log -> ownLogs.add(FileStamp.of(log).identity()));
    }

    /**
     * Called before the content is read, so that no change falls between reading and watching.
     *
     * @param afresh whether events were lost or folders moved, so that the running watchers cannot be trusted
     */
    synchronized void beforeBuild(SiteInputs inputs, long nowMillis, boolean afresh) {
        this.inputs = inputs;
        readSinceMillis = nowMillis;
        var _ = watchFolders(inputs.folders(), afresh);
    }

    /** Called with what a build turned out to depend on. */
    synchronized void afterBuild(SiteInputs inputs) {
        this.inputs = inputs;
        if (watchFolders(inputs.folders(), false)) {
            // The build found a link to a folder, and read that while nothing was watching it.
            changes.mayHaveMissed();
        }
        pollKnownInputs();
    }

    /** Also reports each file that was not polled so far, and has changed since the last build began. */
    synchronized void pollKnownInputs() {
        if (inputs == null) {
            return;
        }
        Set<Path> polled = new HashSet<>(inputs.files());
        polled.addAll(unwatchable);
        poller.watch(polled, inputs.probedPaths(), readSinceMillis);
    }

    @Override
    public synchronized void close() {
        isClosed = true;
        poller.close();
        watchers.values().forEach(FolderWatcher::close);
    }

    /** Returns whether a watcher had to be started. The old ones stop only when the new ones run. */
    private boolean watchFolders(Set<SiteInputs.Folder> folders, boolean afresh) {
        if (isClosed) {
            return false;
        }
        Map<SiteInputs.Folder, FolderWatcher> earlier = new HashMap<>(watchers);
        watchers.clear();
        boolean hasStarted = false;
        for (SiteInputs.Folder folder : folders) {
            if (!afresh && earlier.containsKey(folder)) {
                watchers.put(folder, earlier.remove(folder));
            } else if (Files.isDirectory(folder.path()) && !unwatchable.contains(folder.path())) {
                start(folder);
                hasStarted = true;
            }
        }
        earlier.values().forEach(FolderWatcher::close);
        return hasStarted;
    }

    private void start(SiteInputs.Folder folder) {
        try {
            watchers.put(
                    folder, new FolderWatcher(folder.path(), folder::ignores, this::changed, changes::mayHaveMissed));
        } catch (IOException e) {
            unwatchable.add(folder.path());
            notes.accept("cannot watch " + folder.path() + " (" + FileNames.reason(e)
                    + "), so it is polled, which is slower");
        }
    }

    private void changed(Path path) {
        if (ownLogs.isEmpty() || !ownLogs.contains(FileStamp.of(path).identity())) {
            poller.seen(path);
            changes.add(path);
        }
    }
}
