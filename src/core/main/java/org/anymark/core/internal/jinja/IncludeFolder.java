package org.anymark.core.internal.jinja;

import org.anymark.core.internal.template.MarkupFile;

/** The files that a page may include. Both methods throw an {@code IllegalArgumentException} that says why one cannot be. */
public interface IncludeFolder {
    boolean has(String path);

    MarkupFile read(String path);
}
