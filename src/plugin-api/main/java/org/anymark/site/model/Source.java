package org.anymark.site.model;

import java.nio.file.Path;
import java.util.Optional;

/** A page as it is known before parsing. The builder implements this; later versions may add methods. */
public interface Source {
    /** The path from the content folder, with slashes, such as {@code guide/install.md}. */
    String path();

    /** The file on disk. A page that the builder or a plugin made has none. */
    Optional<Path> file();
}
