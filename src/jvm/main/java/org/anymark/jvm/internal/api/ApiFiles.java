package org.anymark.jvm.internal.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.anymark.site.model.SiteException;
import org.anymark.site.support.FileNames;
import org.anymark.site.support.SitePaths;

/** The generated files in a folder or a jar. It keeps nothing open, so the generator is free to replace them. */
final class ApiFiles {
    /** Far above any real page or index. It keeps a small jar from unpacking into all of the heap. */
    private static final int MOST_BYTES = 128 << 20;

    private final ApiSetting setting;
    private final boolean isJar;
    private final Set<String> paths = new TreeSet<>();

    /** @param followsLinks whether symbolic links in a folder count */
    ApiFiles(ApiSetting setting, boolean followsLinks) {
        this.setting = setting;
        this.isJar = Files.isRegularFile(setting.from());
        try {
            if (isJar) {
                listJar();
            } else {
                listFolder(followsLinks);
            }
        } catch (ZipException e) {
            throw failure("is neither a folder nor a jar that can be read (" + e.getMessage() + ")");
        } catch (IOException e) {
            throw unreadable(e);
        } catch (UncheckedIOException e) {
            throw unreadable(requireNonNull(e.getCause()));
        }
    }

    /** With slashes, in order. */
    Set<String> paths() {
        return paths;
    }

    boolean has(String path) {
        return paths.contains(path);
    }

    String text(String path) {
        return new String(bytes(path), UTF_8);
    }

    byte[] bytes(String path) {
        try {
            if (!isJar) {
                return readAll(Files.newInputStream(FileNames.resolve(setting.from(), path)));
            }
            try (ZipFile jar = openJar()) {
                ZipEntry entry = jar.getEntry(path);
                if (entry == null) {
                    throw new NoSuchFileException(path);
                }
                return readAll(jar.getInputStream(entry));
            }
        } catch (IOException e) {
            throw failure("has a file '" + path + "' that cannot be read: " + FileNames.reason(e));
        }
    }

    /** Runs work that may read many files. The JDK shares a jar's directory while the jar is open anywhere. */
    @SuppressWarnings("try")
    void whileOpen(Runnable work) {
        try (ZipFile _ = isJar ? openJar() : null) {
            work.run();
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    /** An error at the setting, whose message starts with the folder or jar. */
    SiteException failure(String problem) {
        return setting.location().failure("io", "'" + setting.typed() + "' " + problem);
    }

    private SiteException unreadable(IOException cause) {
        return failure("cannot be read: " + FileNames.reason(cause));
    }

    private ZipFile openJar() throws IOException {
        return new ZipFile(setting.from().toFile());
    }

    private void listJar() throws IOException {
        try (ZipFile jar = openJar()) {
            for (ZipEntry entry : Collections.list(jar.entries())) {
                if (!entry.isDirectory() && !entry.getName().startsWith("META-INF/")) {
                    add(entry.getName());
                }
            }
        }
    }

    private void listFolder(boolean followsLinks) throws IOException {
        Path root = setting.from().toRealPath();
        try (Stream<Path> files = followsLinks ? Files.walk(root, FileVisitOption.FOLLOW_LINKS) : Files.walk(root)) {
            files.filter(Files::isRegularFile)
                    .filter(file -> followsLinks || !Files.isSymbolicLink(file))
                    .forEach(file -> add(FileNames.relative(root, file)));
        }
    }

    private void add(String path) {
        if (!SitePaths.isPlain(path)) {
            throw failure("has a file named '" + path + "', which is no plain path inside it");
        }
        if (Stream.of(path.split("/", -1)).noneMatch(FileNames::isClutter)) {
            paths.add(path);
        }
    }

    private static byte[] readAll(InputStream opened) throws IOException {
        try (InputStream in = opened) {
            byte[] bytes = in.readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                throw new IOException("it is larger than " + (MOST_BYTES >> 20) + " MiB");
            }
            return bytes;
        }
    }
}
