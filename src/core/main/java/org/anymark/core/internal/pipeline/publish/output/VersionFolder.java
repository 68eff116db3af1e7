package org.anymark.core.internal.pipeline.publish.output;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.anymark.core.internal.pipeline.configure.Folders;
import org.anymark.site.model.Location;
import org.anymark.site.model.SiteException;
import org.anymark.site.support.FileNames;
import org.anymark.site.support.SitePaths;

/** The next content of one version's or alias's folder, which is made aside and then takes the old one's place whole. */
final class VersionFolder {
    /** Marks a folder that had files in it before its first build. */
    private static final String ADOPTED = ".anymark-adopted";

    private final Path old;
    private final Path next;

    VersionFolder(Path old, Path next) {
        this.old = old;
        this.next = next;
    }

    /** Fills the folder with the files of a version. All of them count as ours here, whoever put them there. */
    void copyFrom(Path version) throws IOException {
        List<String> files = filesIn(version);
        files.removeIf(path -> !Manifest.isOurs(path));
        for (String path : files) {
            copy(version, path);
        }
        Files.write(Files.createDirectories(next).resolve(Folders.MANIFEST), Manifest.format(files));
    }

    /** Makes it a link, if the old one is. Returns false if it is not, or if this system will not make one. */
    boolean linkIfLinked(String version) {
        if (!Files.isSymbolicLink(old)) {
            return false;
        }
        try {
            Files.createSymbolicLink(next, FileNames.resolve(next, version).getFileName());
            return true;
        } catch (IOException | UnsupportedOperationException refused) {
            return false;
        }
    }

    /**
     * Brings over the old folder's files that no build wrote, and the times of those that have not changed.
     *
     * @param isListed whether the list names the folder. One that has no manifest is then another generator's work.
     */
    void keepForeignFiles(boolean isListed, boolean force) throws IOException {
        if (!Files.isDirectory(old, NOFOLLOW_LINKS)) {
            if (Files.exists(old, NOFOLLOW_LINKS) && !isListed && !force) {
                throw inTheWay(old);
            }
            return;
        }
        boolean isAllGenerated = isListed && !Files.exists(old.resolve(Folders.MANIFEST));
        Set<String> ours = Manifest.read(old, force);
        for (String path : filesIn(old)) {
            Path before = FileNames.resolve(old, path);
            Path after = FileNames.resolve(next, path);
            boolean isGenerated = ours.contains(path) || (isAllGenerated && Manifest.isOurs(path));
            if (isUnchanged(before, after)) {
                Files.setLastModifiedTime(after, Files.getLastModifiedTime(before));
            } else if (!isGenerated && !path.startsWith(".anymark-")) {
                keep(path, force);
            }
        }
    }

    /** Notes that the folder was there before the version, so that removing the version will not delete all of it. */
    void markIfAdopted(boolean isListed) throws IOException {
        boolean isAdoptedNow = !isListed
                && Files.isDirectory(old, NOFOLLOW_LINKS)
                && !filesIn(old).isEmpty();
        if (isAdoptedNow || wasAdopted()) {
            Files.write(next.resolve(ADOPTED), new byte[0]);
        }
    }

    boolean wasAdopted() {
        return Files.exists(old.resolve(ADOPTED));
    }

    /** Leaves only the files that no build wrote, and returns whether there are any. */
    boolean keepOnlyForeignFiles() throws IOException {
        keepForeignFiles(true, true);
        return Files.exists(next);
    }

    private void keep(String path, boolean force) throws IOException {
        Path target = FileNames.resolve(next, path);
        if (!hasOnlyFoldersAbove(target)) {
            // The flag --force lets a build overwrite a file, but not delete a whole folder of somebody's files.
            throw Location.startOf(FileNames.resolve(old, path))
                    .failure(
                            "foreign-file",
                            "the build needs the name of this file's folder, and will not delete this; move it");
        }
        if (!Files.exists(target, NOFOLLOW_LINKS)) {
            copy(old, path);
        } else if (!force) {
            throw inTheWay(FileNames.resolve(old, path));
        }
    }

    private boolean hasOnlyFoldersAbove(Path file) {
        for (Path above = file.getParent(); above != null && above.startsWith(next); above = above.getParent()) {
            if (Files.exists(above, NOFOLLOW_LINKS) && !Files.isDirectory(above, NOFOLLOW_LINKS)) {
                return false;
            }
        }
        return true;
    }

    private boolean isUnchanged(Path before, Path after) throws IOException {
        return Files.isRegularFile(before, NOFOLLOW_LINKS)
                && Files.isRegularFile(after, NOFOLLOW_LINKS)
                && hasOnlyFoldersAbove(after)
                && Files.mismatch(before, after) < 0;
    }

    private void copy(Path from, String path) throws IOException {
        Files.createDirectories(FileNames.resolve(next, SitePaths.folder(path)));
        Files.copy(FileNames.resolve(from, path), FileNames.resolve(next, path), NOFOLLOW_LINKS, COPY_ATTRIBUTES);
    }

    /** Links count as files, and are not followed. */
    private static List<String> filesIn(Path folder) throws IOException {
        try (Stream<Path> files =
                Files.find(folder, Integer.MAX_VALUE, (path, attributes) -> !attributes.isDirectory())) {
            return files.map(file -> FileNames.relative(folder, file))
                    .sorted()
                    .collect(Collectors.toCollection(ArrayList::new));
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private static SiteException inTheWay(Path file) {
        return Location.startOf(file)
                .failure(
                        "foreign-file",
                        "the build would overwrite this file, which it did not write; move it, or pass --force");
    }
}
