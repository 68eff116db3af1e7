package org.anymark.core.internal.pipeline.publish.output;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.CancellationException;
import org.anymark.site.internal.shared.FileStamp;
import org.anymark.site.model.Location;
import org.anymark.site.support.FileNames;

/**
 * A build's scratch space inside the output, and its lock on that output. The system drops the lock when a process
 * dies, so a killed build blocks nobody, and the next one clears what it left.
 */
final class WorkFolder implements AutoCloseable {
    private static final String NAME = ".anymark-work";
    private static final long POLL_MILLIS = 50;
    private static final int MAX_ATTEMPTS = 100;

    private final Path folder;
    private final FileChannel lock;

    private WorkFolder(Path folder, FileChannel lock) {
        this.folder = folder;
        this.lock = lock;
    }

    static WorkFolder acquire(Path output, Runnable onWait) throws IOException {
        Path folder = output.resolve(NAME);
        if (Files.isSymbolicLink(folder) || Files.isSymbolicLink(folder.resolve("lock"))) {
            throw Location.startOf(folder)
                    .failure("output", "the builder needs this name for a folder of its own; remove the link");
        }
        for (int attempt = 1; ; attempt++) {
            FileChannel lock;
            try {
                lock = FileChannel.open(
                        Files.createDirectories(folder).resolve("lock"),
                        StandardOpenOption.CREATE,
                        StandardOpenOption.WRITE);
            } catch (NoSuchFileException | FileAlreadyExistsException e) {
                // The last owner may be removing the folder just now. If it stays so, it cannot be made.
                if (attempt >= MAX_ATTEMPTS) {
                    throw e;
                }
                continue;
            }
            await(lock, onWait);
            // An owner marks the file after unlinking it, since a lock on an unlinked file excludes nobody.
            if (lock.size() == 0) {
                WorkFolder work = new WorkFolder(folder, lock);
                deleteTree(work.staging());
                return work;
            }
            if (FileStamp.of(folder.resolve("lock")).size() > 0) {
                Files.deleteIfExists(folder.resolve("lock"));
            }
            lock.close();
        }
    }

    Path staging() {
        return folder.resolve("staging");
    }

    @Override
    public void close() throws IOException {
        try (lock) {
            deleteTree(staging());
            Files.deleteIfExists(folder.resolve("lock"));
            lock.write(ByteBuffer.allocate(1));
        }
        // On Windows, a file that was deleted while it was open may fill its folder until it is closed.
        deleteIfEmpty(folder);
    }

    static boolean deleteIfEmpty(Path folder) throws IOException {
        try {
            return Files.isDirectory(folder, NOFOLLOW_LINKS) && Files.deleteIfExists(folder);
        } catch (DirectoryNotEmptyException inUse) {
            return false;
        }
    }

    /** A read-only folder can be neither emptied nor moved, and on Windows a read-only file cannot be deleted. */
    static void makeWritable(Path path) throws IOException {
        if (Files.isWritable(path) || Files.isSymbolicLink(path) || !Files.exists(path)) {
            return;
        }
        if (!path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setAttribute(path, "dos:readonly", false);
        } else if (Files.isDirectory(path)) {
            Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwx------"));
        }
    }

    private static void await(FileChannel lock, Runnable onWait) throws IOException {
        for (boolean told = false; !tryLock(lock); told = true) {
            if (!told) {
                onWait.run();
            }
            try {
                Thread.sleep(POLL_MILLIS);
            } catch (InterruptedException e) {
                lock.close();
                Thread.currentThread().interrupt();
                throw new CancellationException("the build was interrupted");
            }
        }
    }

    private static boolean tryLock(FileChannel lock) throws IOException {
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        }
    }

    private static void deleteTree(Path path) throws IOException {
        makeWritable(path);
        if (Files.isDirectory(path, NOFOLLOW_LINKS)) {
            for (Path entry : FileNames.list(path)) {
                deleteTree(entry);
            }
        }
        Files.deleteIfExists(path);
    }
}
