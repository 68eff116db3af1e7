package org.anymark.site.internal.shared;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.zip.CRC32;

/**
 * A short value that changes with some content. It goes into addresses, as in {@code extra.css?v=1c291ca3}, so that no
 * cache pairs a new page with an old file. It is no protection against tampering.
 */
public final class ContentHash {
    private final CRC32 checksum = new CRC32();

    public static String of(String text) {
        return new ContentHash().add(text).toString();
    }

    public ContentHash add(String text) {
        return add(text.getBytes(UTF_8));
    }

    public ContentHash add(byte[] bytes) {
        checksum.update(bytes);
        return this;
    }

    public long value() {
        return checksum.getValue();
    }

    /** Eight hexadecimal digits. */
    @Override
    public String toString() {
        return HexFormat.of().toHexDigits((int) value());
    }
}
