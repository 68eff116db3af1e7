package org.anymark.site.internal.pipeline.render.jinja;

import org.anymark.site.internal.pipeline.render.template.MarkupFile;

/** The files that a page may include. Both methods throw an {@code IllegalArgumentException} that says why one cannot be. */
public interface IncludeFolder {
    boolean has(String path);

    MarkupFile read(String path);
}
