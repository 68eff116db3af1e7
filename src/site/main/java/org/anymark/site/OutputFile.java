package org.anymark.site;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.anymark.site.internal.shared.FileStamp;
import org.anymark.site.model.Page;

/** One file of a {@link SiteSnapshot}. */
public final class OutputFile {
    /** Opens the content. */
    @FunctionalInterface
    private interface Content {
        InputStream open() throws IOException;
    }

    private final Content content;
    private final long size;
    private final Optional<Page> page;

    private OutputFile(Content content, long size, Optional<Page> page) {
        this.content = content;
        this.size = size;
        this.page = page;
    }

    static OutputFile of(byte[] bytes, Optional<Page> page) {
        return new OutputFile(() -> new ByteArrayInputStream(bytes), bytes.length, page);
    }

    /** Empty if the file has gone from the disk. */
    static Optional<OutputFile> copyOf(Path source) {
        FileStamp stamp = FileStamp.of(source);
        if (stamp.equals(FileStamp.MISSING)) {
            return Optional.empty();
        }
        return Optional.of(new OutputFile(() -> Files.newInputStream(source), stamp.size(), Optional.empty()));
    }

    /** The bytes that a build would write. An image or other copied file is read from where it lies in the content. */
    public InputStream open() throws IOException {
        return content.open();
    }

    /** The number of bytes. */
    public long size() {
        return size;
    }

    /** The page that the file shows, unless it is some other file. */
    public Optional<Page> page() {
        return page;
    }
}
