package org.anymark.site.internal.output;

import java.nio.file.Path;
import java.util.function.Supplier;

/** Takes the files of a build, from many threads. Paths are plain and relative to the output's root. */
public interface Output {
    /** For {@code check}. */
    Output NOWHERE = new Output() {
        @Override
        public void write(String path, Supplier<byte[]> content) {}

        @Override
        public void copy(String path, Path source) {}
    };

    /** The content is asked for at most once, and only if it is needed. */
    void write(String path, Supplier<byte[]> content);

    void copy(String path, Path source);
}
