package org.anymark.core.internal.pipeline.publish.output;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.anymark.core.internal.pipeline.configure.Folders;
import org.anymark.site.model.Location;
import org.anymark.site.model.SiteException;
import org.anymark.site.support.FileNames;
import org.anymark.site.support.SitePaths;

/**
 * Swaps a staged site into the output folder. The manifest first names the old and the new files together, so whenever
 * the process is killed, every file of ours is on record and the next build can finish the job.
 */
final class Replacement {
    private static final int LISTED_CONFLICTS = 10;

    private final Path folder;
    private final Path staging;
    private final Set<String> earlier;
    private final Set<String> written;
    private final Set<String> staged;
    private final Map<String, Boolean> realFolders = new HashMap<>();

    Replacement(Path folder, Path staging, Set<String> earlier, Set<String> written, Set<String> staged) {
        this.folder = folder;
        this.staging = staging;
        this.earlier = earlier;
        this.written = written;
        this.staged = staged;
    }

    void run(boolean force, boolean wasEmpty) throws IOException {
        Set<String> stale = new TreeSet<>(earlier);
        stale.removeAll(written);
        Set<String> inTheWay = wasEmpty ? Set.of() : conflicts(force);
        Set<String> both = new HashSet<>(written);
        both.addAll(stale);
        Files.createDirectories(staging);
        // Both manifests are written before anything moves, so that a full disk cannot stop the swap half-way.
        Path during = Files.write(staging.resolve(".anymark-during"), Manifest.format(both));
        byte[] manifest = Manifest.format(written);
        Path after = Files.write(staging.resolve(".anymark-after"), manifest);
        Path target = folder.resolve(Folders.MANIFEST);
        if (!earlier.containsAll(written)) {
            Files.move(during, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        }
        try {
            for (String path : stale) {
                delete(path);
            }
            for (String path : inTheWay) {
                Files.deleteIfExists(at(path));
            }
            moveInto(staging, folder);
            if (!FolderOutput.holds(target, manifest)) {
                Files.move(after, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
            }
        } catch (IOException e) {
            throw stoppedHalfWay(e);
        }
    }

    private SiteException stoppedHalfWay(IOException cause) {
        Path blamed = folder;
        if (cause instanceof FileSystemException named) {
            // Of a move's two files, the second is the one in the output.
            String file = named.getOtherFile() != null ? named.getOtherFile() : named.getFile();
            blamed = FileNames.tryResolve(folder, Objects.toString(file, "")).orElse(folder);
        }
        return Location.startOf(blamed)
                .failure(
                        FolderOutput.MIXED,
                        "cannot replace this: " + FileNames.reason(cause)
                                + "; the output may mix old and new files until a build succeeds");
    }

    /** Returns the files that {@code --force} lets us delete, and fails on those that nothing does. */
    private Set<String> conflicts(boolean force) throws IOException {
        Set<String> foreign = new TreeSet<>();
        for (String path : new TreeSet<>(written)) {
            String parent = SitePaths.folder(path);
            if (!isRealFolder(parent)) {
                while (!isRealFolder(SitePaths.folder(parent))) {
                    parent = SitePaths.folder(parent);
                }
                if (Files.exists(at(parent), NOFOLLOW_LINKS) && !earlier.contains(parent)) {
                    foreign.add(parent);
                }
                if (!staged.contains(path)) {
                    // It was found unchanged through a link, which is about to go.
                    stageUnchanged(path);
                }
            } else if (!staged.contains(path) && !earlier.contains(path) && isOursInOtherCase(path)) {
                // It was found unchanged under its old name, which is about to be deleted.
                stageUnchanged(path);
            } else if (staged.contains(path) && Files.isDirectory(at(path), NOFOLLOW_LINKS)) {
                checkHoldsOnlyOurs(path);
            } else if (staged.contains(path)
                    && !earlier.contains(path)
                    && Files.exists(at(path), NOFOLLOW_LINKS)
                    && !isOursInOtherCase(path)) {
                foreign.add(path);
            }
        }
        if (!foreign.isEmpty() && !force) {
            String count = foreign.size() > LISTED_CONFLICTS ? " (one of " + foreign.size() + " such files)" : "";
            throw new SiteException(
                    foreign.stream()
                            .limit(LISTED_CONFLICTS)
                            .map(path -> Location.startOf(at(path))
                                    .error(
                                            "foreign-file",
                                            "the build would overwrite this file, which it did not write" + count
                                                    + "; move it, or pass --force"))
                            .toList(),
                    null);
        }
        return foreign;
    }

    private void stageUnchanged(String path) throws IOException {
        Files.createDirectories(FileNames.resolve(staging, SitePaths.folder(path)));
        Files.copy(at(path), FileNames.resolve(staging, path));
    }

    /** On a disk that ignores case, renaming a page's letters leaves its old file under the new name. */
    private boolean isOursInOtherCase(String path) throws IOException {
        return earlier.contains(FileNames.relative(
                folder.toRealPath(),
                FileNames.resolve(folder.toRealPath(), path).toRealPath(NOFOLLOW_LINKS)));
    }

    private void checkHoldsOnlyOurs(String path) throws IOException {
        for (Path entry : FileNames.list(at(path))) {
            String inside = SitePaths.join(path, FileNames.name(entry));
            if (Files.isDirectory(entry, NOFOLLOW_LINKS)) {
                checkHoldsOnlyOurs(inside);
            } else if (!earlier.contains(inside)) {
                throw Location.startOf(entry)
                        .failure(
                                "foreign-file",
                                "the build needs the name '" + path
                                        + "' for a file, and will not delete this; move it");
            }
        }
    }

    /** Whether the path is a folder with no link on the way to it, which could lead out of the output. */
    private boolean isRealFolder(String path) {
        Boolean known = realFolders.get(path);
        if (known == null) {
            known = path.isEmpty()
                    || (isRealFolder(SitePaths.folder(path)) && Files.isDirectory(at(path), NOFOLLOW_LINKS));
            realFolders.put(path, known);
        }
        return known;
    }

    private void delete(String path) throws IOException {
        String parent = SitePaths.folder(path);
        if (isRealFolder(parent) && !Files.isDirectory(at(path), NOFOLLOW_LINKS)) {
            Files.deleteIfExists(at(path));
        }
        // A killed build may have got as far as removing the inner folders.
        while (!parent.isEmpty()
                && (!Files.exists(at(parent), NOFOLLOW_LINKS)
                        || (isRealFolder(parent) && WorkFolder.deleteIfEmpty(at(parent))))) {
            parent = SitePaths.folder(parent);
        }
    }

    /** A folder that is new moves whole. */
    private static void moveInto(Path from, Path to) throws IOException {
        for (Path entry : FileNames.list(from)) {
            Path target = to.resolve(entry.getFileName());
            if (Files.isDirectory(entry) && Files.isDirectory(target, NOFOLLOW_LINKS)) {
                moveInto(entry, target);
            } else if (!FileNames.name(entry).startsWith(".anymark-")) {
                WorkFolder.deleteIfEmpty(target);
                Files.move(entry, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
            }
        }
    }

    private Path at(String path) {
        return FileNames.resolve(folder, path);
    }
}
