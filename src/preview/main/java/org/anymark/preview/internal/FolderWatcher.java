package org.anymark.preview.internal;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import io.methvin.watcher.DirectoryChangeEvent;
import io.methvin.watcher.DirectoryChangeListener;
import io.methvin.watcher.DirectoryWatcher;
import io.methvin.watcher.visitor.FileTreeVisitor;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.anymark.site.support.FileNames;

/**
 * Watches one folder tree. After folders have moved or events were lost, its registrations cannot be trusted, so it
 * reports that and its owner replaces it.
 */
final class FolderWatcher implements AutoCloseable {
    private final Predicate<Path> isIgnored;
    private final DirectoryWatcher watcher;
    private volatile boolean closed;

    /** @param root a real path, since links are not followed */
    FolderWatcher(Path root, Predicate<Path> isIgnored, Consumer<Path> onChange, Runnable onDoubt) throws IOException {
        this.isIgnored = isIgnored;
        // Hashing would read every file at the start, and the build looks at the disk anyway.
        watcher = DirectoryWatcher.builder()
                .path(root)
                .fileHashing(false)
                .fileTreeVisitor(this::visitFolders)
                .listener(new DirectoryChangeListener() {
                    @Override
                    public void onEvent(DirectoryChangeEvent event) {
                        Path path = event.path();
                        if (path != null && isIgnored.test(path)) {
                            return;
                        }
                        if (path == null || event.eventType() == DirectoryChangeEvent.EventType.OVERFLOW) {
                            onDoubt.run();
                        } else if (!event.isDirectory()) {
                            onChange.accept(path);
                        } else if (event.eventType() != DirectoryChangeEvent.EventType.MODIFY) {
                            onDoubt.run();
                        }
                    }

                    // This is how an overflow of the system's queue arrives.
                    @Override
                    public void onException(Exception e) {
                        onDoubt.run();
                    }
                })
                .build();
        CompletableFuture<Void> running = watcher.watchAsync(loop -> Background.start("watch", loop));
        if (running.isCompletedExceptionally()) {
            watcher.close();
            throw new IOException("the system's limit on watched folders may be reached");
        }
        // The loop ends by itself when the root is deleted.
        var _ = running.whenComplete((done, failure) -> {
            if (!closed) {
                onDoubt.run();
            }
        });
    }

    private void visitFolders(Path folder, FileTreeVisitor.Callback onFolder, FileTreeVisitor.Callback onFile)
            throws IOException {
        if (isIgnored.test(folder)) {
            return;
        }
        try {
            onFolder.call(folder);
            for (Path entry : FileNames.list(folder)) {
                if (Files.isDirectory(entry, NOFOLLOW_LINKS)) {
                    visitFolders(entry, onFolder, onFile);
                }
            }
        } catch (NoSuchFileException | NotDirectoryException | AccessDeniedException ignored) {
            // Its parent reports a folder that has gone, and the build one that cannot be read.
        }
    }

    @Override
    public void close() {
        closed = true;
        try {
            watcher.close();
        } catch (IOException ignored) {
            // Nothing more is wanted of it.
        }
    }
}
