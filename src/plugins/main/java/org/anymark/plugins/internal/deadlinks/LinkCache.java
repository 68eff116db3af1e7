package org.anymark.plugins.internal.deadlinks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The addresses that were alive a short while ago. Their hashes are kept, since an address may hold a secret. */
final class LinkCache {
    private static final Duration LIFETIME = Duration.ofHours(24);

    private final Optional<Path> file;
    private final Instant now;
    private final Map<String, Long> secondsByHash = new TreeMap<>();

    LinkCache(Optional<Path> file, Instant now) {
        this.file = file;
        this.now = now;
        file.ifPresent(this::read);
    }

    /** Empty for a user with no home folder, as in many containers. */
    static Optional<Path> usualFile() {
        String cache = requireNonNullElse(System.getenv("XDG_CACHE_HOME"), "");
        Path base = cache.isEmpty() ? Path.of(System.getProperty("user.home"), ".cache") : Path.of(cache);
        if (!base.isAbsolute() || !Files.isDirectory(base.resolve("..").normalize())) {
            return Optional.empty();
        }
        return Optional.of(base.resolve("anymark-site/links.txt"));
    }

    boolean contains(URI address) {
        return secondsByHash.containsKey(hashOf(address));
    }

    void addAll(List<URI> alive) {
        if (file.isEmpty() || alive.isEmpty()) {
            return;
        }
        // Another check may have written the file meanwhile.
        read(file.get());
        alive.forEach(address -> secondsByHash.put(hashOf(address), now.getEpochSecond()));
        try {
            write(file.get());
        } catch (IOException e) {
            // Without a cache the next check only takes longer.
        }
    }

    private void read(Path from) {
        try {
            for (String line : Files.readAllLines(from, StandardCharsets.ISO_8859_1)) {
                if (line.matches("\\p{XDigit}{64} \\d{1,12}")) {
                    String[] fields = line.split(" ", 2);
                    long seconds = Long.parseLong(fields[1]);
                    if (Math.abs(now.getEpochSecond() - seconds) < LIFETIME.toSeconds()) {
                        secondsByHash.put(fields[0], seconds);
                    }
                }
            }
        } catch (IOException e) {
            // There is no cache yet.
        }
    }

    private void write(Path to) throws IOException {
        Path folder = Files.createDirectories(requireNonNull(to.getParent()));
        Path draft = Files.createTempFile(folder, "links", ".tmp");
        try {
            Files.write(
                    draft,
                    secondsByHash.entrySet().stream()
                            .map(entry -> entry.getKey() + " " + entry.getValue())
                            .toList());
            Files.move(draft, to, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static String hashOf(URI address) {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256")
                            .digest(address.toString().getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException everyJvmHasIt) {
            throw new IllegalStateException(everyJvmHasIt);
        }
    }
}
