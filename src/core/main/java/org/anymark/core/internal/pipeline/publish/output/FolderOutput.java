package org.anymark.core.internal.pipeline.publish.output;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.anymark.core.internal.base.disk.Disk;
import org.anymark.core.internal.base.disk.WindowsNames;
import org.anymark.site.model.Location;
import org.anymark.site.model.SiteException;
import org.anymark.site.support.FileNames;
import org.anymark.site.support.SitePaths;

/**
 * Writes a site into a folder. New and changed files wait in a staging folder until {@link #commit()}, so a failed
 * build or a full disk leaves the folder as it was, and unchanged files are never touched.
 */
public final class FolderOutput implements Output, AutoCloseable {
    /** The code of the one error after which the folder may not be as it was. */
    public static final String MIXED = "mixed-output";

    private final Path folder;
    private final boolean force;
    private final WorkFolder work;
    private final Optional<Path> topCreated;
    private final Set<String> earlier;
    private final boolean wasEmpty;
    private final Set<String> written = ConcurrentHashMap.newKeySet();
    private final Set<String> staged = ConcurrentHashMap.newKeySet();
    private final Set<String> stagedFolders = ConcurrentHashMap.newKeySet();

    /** Waits for any other build into this folder to end. */
    public FolderOutput(Path folder, boolean force, Runnable onWait) {
        this.folder = folder;
        this.force = force;
        if (Files.isRegularFile(folder)) {
            throw Location.startOf(folder).failure("output", "the output must be a folder, and a file is in the way");
        }
        Path missing = null;
        for (Path path = folder; path != null && !Files.exists(path); path = path.getParent()) {
            missing = path;
        }
        topCreated = Optional.ofNullable(missing);
        try {
            work = WorkFolder.acquire(folder, onWait);
            wasEmpty = FileNames.list(folder).size() == 1;
        } catch (IOException e) {
            throw Disk.cannot("use this as the output folder", folder, e);
        }
        try {
            earlier = Manifest.read(folder, force);
        } catch (SiteException e) {
            close();
            throw e;
        }
    }

    @Override
    public void write(String path, Supplier<byte[]> content) {
        byte[] bytes = content.get();
        try {
            if (claim(path) && (wasEmpty || !holds(FileNames.resolve(folder, path), bytes))) {
                // Files.write would ask the system once for every 8 KB.
                try (OutputStream out = Files.newOutputStream(stage(path))) {
                    out.write(bytes);
                }
            }
        } catch (IOException e) {
            throw Disk.cannot("write this file", FileNames.resolve(folder, path), e);
        }
    }

    @Override
    public void copy(String path, Path source) {
        try {
            if (claim(path) && (wasEmpty || !isCopyOf(source, FileNames.resolve(folder, path)))) {
                // A stream, because the copy should not inherit a read-only source's permissions.
                try (InputStream in = Files.newInputStream(source)) {
                    Files.copy(in, stage(path));
                }
            }
        } catch (IOException e) {
            throw Disk.cannot("copy this file to the output", source, e);
        }
    }

    /** Replaces the earlier site. It fails before it changes anything if a file that is not ours is in the way. */
    public void commit() {
        try {
            new Replacement(folder, work.staging(), earlier, written, staged).run(force, wasEmpty);
        } catch (IOException e) {
            throw Disk.cannot("replace the output", folder, e);
        }
    }

    @Override
    public void close() {
        try {
            work.close();
            Path path = folder;
            while (topCreated.isPresent()
                    && path != null
                    && path.startsWith(topCreated.get())
                    && WorkFolder.deleteIfEmpty(path)) {
                path = path.getParent();
            }
        } catch (IOException ignored) {
            // The build's own result matters more, and the next build clears what is left.
        }
    }

    /** Scratch space on the output's own disk, which is deleted on closing. */
    Path staging() {
        return work.staging();
    }

    /** False for a second claim, which the build reports as an error. */
    private boolean claim(String path) {
        if (folder.getFileSystem().getSeparator().equals("\\")) {
            checkWindowsNames(path);
        }
        if (!Manifest.isOurs(path)) {
            throw Location.startOf(folder).failure("output", "a build may not write '" + path + "'");
        }
        return written.add(path);
    }

    /** A redirect or a plugin may ask for any name. Windows would refuse it, change it, or write to a device. */
    private void checkWindowsNames(String path) {
        for (String name : path.split("/", -1)) {
            Optional<String> fault = WindowsNames.fault(name);
            if (fault.isPresent()) {
                throw Location.startOf(folder)
                        .failure("output", "Windows cannot store '" + path + "', because " + fault.get());
            }
        }
    }

    private Path stage(String path) throws IOException {
        String parent = SitePaths.folder(path);
        if (!stagedFolders.contains(parent)) {
            Files.createDirectories(FileNames.resolve(work.staging(), parent));
            stagedFolders.add(parent);
        }
        staged.add(path);
        return FileNames.resolve(work.staging(), path);
    }

    private static boolean isCopyOf(Path source, Path target) throws IOException {
        return Files.isRegularFile(target, NOFOLLOW_LINKS) && Files.mismatch(source, target) < 0;
    }

    static boolean holds(Path file, byte[] bytes) throws IOException {
        return Files.isRegularFile(file, NOFOLLOW_LINKS)
                && Files.size(file) == bytes.length
                && Arrays.equals(Files.readAllBytes(file), bytes);
    }
}
