package org.anymark.core.internal.pipeline.publish.output;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.anymark.site.model.Location;
import org.anymark.site.support.FileNames;

/**
 * Replaces and removes several entries of a folder, all or none. The change is put together in the staging folder, and
 * one rename makes it pending. From then on it is carried out by renames alone. If the process dies among those, the next
 * one finds the rest of the change and finishes it.
 */
final class FolderSwap {
    private static final String PENDING = ".anymark-pending";
    private static final String PUT = "put";
    private static final String REMOVE = "remove";

    private final Path folder;
    private final Path change;
    private final Path trash;

    /** The caller holds the folder's lock, and deletes the staging folder. */
    FolderSwap(Path folder, Path staging) {
        this.folder = folder;
        this.change = staging.resolve("change");
        this.trash = staging.resolve("trash");
    }

    /** The path at which to make the file, link or folder that is to take this name. */
    Path put(String name) throws IOException {
        return FileNames.resolve(Files.createDirectories(change.resolve(PUT)), name);
    }

    void remove(String name) throws IOException {
        Files.write(FileNames.resolve(Files.createDirectories(change.resolve(REMOVE)), name), new byte[0]);
    }

    void commit() throws IOException {
        Files.move(change, folder.resolve(PENDING), ATOMIC_MOVE);
        finishPending();
    }

    /** Returns whether a change was pending. */
    boolean finishPending() {
        Path pending = folder.resolve(PENDING);
        if (!Files.isDirectory(pending, NOFOLLOW_LINKS)) {
            return false;
        }
        Path target = folder;
        try {
            for (Path entry : entries(pending.resolve(PUT))) {
                target = folder.resolve(entry.getFileName());
                // One rename can replace a file or a link, so that readers never miss it, but not a folder.
                if (Files.isDirectory(entry, NOFOLLOW_LINKS) || Files.isDirectory(target, NOFOLLOW_LINKS)) {
                    discard(target);
                }
                Files.move(entry, target, ATOMIC_MOVE, REPLACE_EXISTING);
            }
            for (Path entry : entries(pending.resolve(REMOVE))) {
                target = folder.resolve(entry.getFileName());
                discard(target);
            }
            discard(pending);
            return true;
        } catch (IOException e) {
            throw Location.startOf(target)
                    .failure(
                            FolderOutput.MIXED,
                            "cannot replace this: " + FileNames.reason(e) + "; the rest of the change waits in "
                                    + PENDING + ", and the next build finishes it");
        }
    }

    /** Folders come before the links and the list that name them. */
    private static List<Path> entries(Path part) throws IOException {
        if (!Files.isDirectory(part, NOFOLLOW_LINKS)) {
            return List.of();
        }
        return FileNames.list(part).stream()
                .filter(entry -> !FileNames.name(entry).startsWith("."))
                .sorted(Comparator.comparing(entry -> !Files.isDirectory(entry, NOFOLLOW_LINKS)))
                .toList();
    }

    private void discard(Path path) throws IOException {
        if (Files.exists(path, NOFOLLOW_LINKS)) {
            Path bin = Files.createTempDirectory(Files.createDirectories(trash), "");
            WorkFolder.makeWritable(path);
            Files.move(path, bin.resolve("old"), ATOMIC_MOVE);
        }
    }
}
