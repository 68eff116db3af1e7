package org.anymark.jvm.internal.reference;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.anymark.site.internal.shared.FileStamp;
import org.anymark.site.internal.shared.SafeMode;
import org.anymark.site.model.Location;
import org.anymark.site.model.SiteSettings;
import org.anymark.site.support.FileNames;
import org.anymark.site.support.SitePaths;

/**
 * A folder or jar of sources as it is at one moment. Two are equal if no file that matters has changed between them.
 *
 * @param stamps of the jar, or of the folder's files
 */
record SourceRoot(Path root, boolean isJar, SortedMap<Path, FileStamp> stamps) {
    /** A small jar can unpack to more than the heap holds. */
    private static final long MAX_UNPACKED_BYTES = 256L << 20;

    /** @param namedAt where the settings name it */
    static SourceRoot look(Path root, Location namedAt, SiteSettings site) {
        if (SafeMode.forbids(root, site)) {
            throw namedAt.failure("unsafe", "--safe reads no sources outside the site");
        }
        if (Files.notExists(root)) {
            throw namedAt.failure(
                    "missing-file",
                    "there is no '" + FileNames.relative(site.folder(), root)
                            + "'; list the folders or jars with the Java sources under 'reference.sources'");
        }
        if (!Files.isDirectory(root)) {
            return new SourceRoot(root, true, new TreeMap<>(Map.of(root, FileStamp.of(root))));
        }
        SortedMap<Path, FileStamp> stamps = new TreeMap<>();
        try {
            Files.walkFileTree(
                    root, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new Walk(root, site, stamps));
        } catch (IOException e) {
            throw Location.startOf(root).failure("io", "cannot read this folder: " + FileNames.reason(e), e);
        }
        return new SourceRoot(root, false, stamps);
    }

    List<SourceFile> files() {
        if (isJar) {
            return unpack();
        }
        List<SourceFile> files = new ArrayList<>();
        for (Path file : stamps.keySet()) {
            files.add(new SourceFile(file, FileNames.relative(root, file), false, () -> read(file)));
        }
        return files;
    }

    private static byte[] read(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw Location.startOf(file).failure("io", "cannot read this file: " + FileNames.reason(e), e);
        }
    }

    private List<SourceFile> unpack() {
        List<SourceFile> files = new ArrayList<>();
        long room = MAX_UNPACKED_BYTES;
        try (ZipFile jar = new ZipFile(root.toFile())) {
            for (ZipEntry entry : Collections.list(jar.entries())) {
                String path = entry.getName();
                if (!SitePaths.isPlain(path) || !SourceFile.isWanted(path)) {
                    continue;
                }
                byte[] bytes = jar.getInputStream(entry).readNBytes((int) room + 1);
                room -= bytes.length;
                if (room < 0) {
                    throw Location.startOf(root)
                            .failure(
                                    "limit",
                                    "this jar has more than " + (MAX_UNPACKED_BYTES >> 20) + " MiB of sources");
                }
                files.add(new SourceFile(FileNames.resolve(root, path), path, true, () -> bytes));
            }
        } catch (IOException | IllegalArgumentException e) {
            throw Location.startOf(root).failure("io", "this is neither a folder nor a readable jar of sources", e);
        }
        files.sort(Comparator.comparing(SourceFile::path));
        return files;
    }

    private static final class Walk extends SimpleFileVisitor<Path> {
        private final Path root;
        private final SiteSettings site;
        private final Map<Path, FileStamp> stamps;

        Walk(Path root, SiteSettings site, Map<Path, FileStamp> stamps) {
            this.root = root;
            this.site = site;
            this.stamps = stamps;
        }

        @Override
        public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            boolean isHidden = !folder.equals(root) && FileNames.name(folder).startsWith(".");
            return isHidden || SafeMode.forbids(folder, site) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (attributes.isRegularFile() && SourceFile.isWanted(FileNames.relative(root, file))) {
                if (SafeMode.forbids(file, site)) {
                    throw Location.startOf(file)
                            .failure("unsafe", "this links to a file outside the site, which --safe does not read");
                }
                stamps.put(file, FileStamp.of(file, attributes));
            }
            return FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult visitFileFailed(Path file, IOException failure) throws IOException {
            // The folder that such a link leads back to is being read anyway.
            return failure instanceof FileSystemLoopException
                    ? FileVisitResult.CONTINUE
                    : super.visitFileFailed(file, failure);
        }
    }
}
