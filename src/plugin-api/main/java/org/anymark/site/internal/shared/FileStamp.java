package org.anymark.site.internal.shared;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.util.Objects;

/**
 * Enough of a file's attributes to tell that it has changed.
 *
 * @param identity the system's key for the file, which tells it from another that has taken its name
 */
public record FileStamp(Instant modified, long size, Object identity) {
    public static final FileStamp MISSING = new FileStamp(Instant.EPOCH, -1, "missing");

    /** Equals the stamp of no file, and so stands for one that is known to have changed. */
    public static final FileStamp CHANGED = new FileStamp(Instant.EPOCH, -1, "changed");

    public static FileStamp of(Path file) {
        try {
            return of(file, Files.readAttributes(file, BasicFileAttributes.class));
        } catch (IOException e) {
            return MISSING;
        }
    }

    public static FileStamp of(Path file, BasicFileAttributes attributes) {
        Object identity = Objects.requireNonNullElse(attributes.fileKey(), file);
        return new FileStamp(attributes.lastModifiedTime().toInstant(), attributes.size(), identity);
    }
}
