package org.anymark.core.internal.pipeline.publish.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.anymark.core.internal.base.disk.Disk;

/** Takes the files of a build, from many threads. Paths are plain and relative to the output's root. */
public interface Output {
    /** For {@code check}. It makes and opens each file as a build would, so that it fails wherever a build does. */
    Output NOWHERE = new Output() {
        @Override
        public void write(String path, Supplier<byte[]> content) {
            var _ = content.get();
        }

        @Override
        public void copy(String path, Path source) {
            try {
                Files.newInputStream(source).close();
            } catch (IOException e) {
                throw Disk.cannot("copy this file to the output", source, e);
            }
        }
    };

    /** The content is asked for at most once, and only if it is needed. */
    void write(String path, Supplier<byte[]> content);

    void copy(String path, Path source);
}
