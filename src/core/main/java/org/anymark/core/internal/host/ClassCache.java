package org.anymark.core.internal.host;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.anymark.core.internal.base.disk.ProductVersion;
import org.anymark.core.internal.base.problem.Problems;
import org.anymark.site.internal.shared.JavaRuntime;
import org.anymark.site.model.Location;
import org.anymark.site.support.FileNames;
import org.anymark.site.support.TextFiles;

/** Keeps compiled plugin sources in the user's cache folder, because starting the compiler takes over a second. */
final class ClassCache {
    private final Collection<Path> sources;
    private final List<Path> jars;

    ClassCache(Collection<Path> sources, List<Path> jars) {
        this.sources = sources;
        this.jars = jars;
    }

    Map<String, byte[]> classes(Problems problems) throws IOException {
        Map<Path, String> texts = new LinkedHashMap<>();
        for (Path source : sources) {
            texts.put(source, TextFiles.read(source, problems));
        }
        String name = key(texts) + ".zip";
        Optional<Path> file = folder().map(folder -> folder.resolve(name));
        Map<String, byte[]> classes = file.map(ClassCache::read).orElse(Map.of());
        if (classes.isEmpty()) {
            if (!JavaRuntime.hasCompiler()) {
                throw Location.startOf(sources.iterator().next())
                        .failure(
                                "no-compiler",
                                "a .java plugin needs a JDK, and this Java is a bare runtime; install a JDK or use a jar");
            }
            classes = SourceCompiler.compile(texts, jars);
            if (file.isPresent()) {
                write(file.get(), classes);
            }
        }
        return classes;
    }

    /** Empty for a user with no home folder, as in many containers. */
    private static Optional<Path> folder() {
        String cache = Objects.toString(System.getenv("XDG_CACHE_HOME"), "");
        Path base = cache.isEmpty() ? Path.of(System.getProperty("user.home"), ".cache") : Path.of(cache);
        return base.isAbsolute() && Files.isDirectory(base.resolve("..").normalize())
                ? Optional.of(base.resolve("anymark-site/plugins"))
                : Optional.empty();
    }

    private String key(Map<Path, String> texts) throws IOException {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            digest.update((ProductVersion.current() + "\0" + Runtime.version().feature()).getBytes(UTF_8));
            texts.forEach((file, text) -> digest.update(("\0" + FileNames.name(file) + "\0" + text).getBytes(UTF_8)));
            for (Path jar : jars) {
                // In a multi-module build, an extension may still be a folder of classes.
                digest.update(Files.isDirectory(jar) ? jar.toString().getBytes(UTF_8) : Files.readAllBytes(jar));
            }
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JVM has SHA-256", e);
        }
    }

    /** Empty if the entry is missing or damaged. */
    private static Map<String, byte[]> read(Path file) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            Map<String, byte[]> classes = new HashMap<>();
            for (ZipEntry entry : Collections.list(zip.entries())) {
                classes.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
            }
            return Map.copyOf(classes);
        } catch (IOException e) {
            return Map.of();
        }
    }

    private static void write(Path file, Map<String, byte[]> classes) {
        try {
            Path folder = requireNonNull(file.getParent());

            Path partial = Files.createTempFile(Files.createDirectories(folder), "partial", ".zip");
            try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(partial))) {
                for (Map.Entry<String, byte[]> entry : classes.entrySet()) {
                    zip.putNextEntry(new ZipEntry(entry.getKey()));
                    zip.write(entry.getValue());
                }
            }
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException ignored) {
            // Without a cache the next build compiles again, and nothing else changes.
        }
    }
}
