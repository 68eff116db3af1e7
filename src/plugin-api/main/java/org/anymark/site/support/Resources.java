package org.anymark.site.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** Reads the files that ship on the class path. A path is absolute, or starts at the owner's package. */
public final class Resources {
    private Resources() {}

    /** Reads a resource, and throws {@link IllegalStateException} if it is missing. */
    public static byte[] bytes(Class<?> owner, String path) {
        try (InputStream in = owner.getResourceAsStream(path)) {
            if (in == null) {
                throw new IllegalStateException(path + " is not on the class path");
            }
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads a resource that is text in UTF-8. */
    public static String text(Class<?> owner, String path) {
        return new String(bytes(owner, path), UTF_8);
    }
}
