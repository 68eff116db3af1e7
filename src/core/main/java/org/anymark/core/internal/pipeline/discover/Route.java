package org.anymark.core.internal.pipeline.discover;

import org.anymark.site.support.SitePaths;
import org.jspecify.annotations.Nullable;

/**
 * Where a source ends up.
 *
 * @param path the source's path; a generated page has the path that a written one would have
 * @param output the file's path in the output
 * @param url its site URL
 * @param index its place in the pages or the assets of {@link Sources}; -1 for a page that the builder makes
 * @param linkBase the folder of the output where a page's links start if they name no source
 */
public record Route(String path, String output, String url, Kind kind, int index, String linkBase) {
    public Route(String path, String output, String url, Kind kind, int index) {
        this(path, output, url, kind, index, SitePaths.folder(output));
    }

    public enum Kind {
        PAGE,
        LISTING,
        NOT_FOUND,
        COPY,
        /** A plugin makes its content. */
        GENERATED,
        ASSET
    }

    public boolean isWrittenPage() {
        return kind != Kind.ASSET && index >= 0;
    }

    /** A route is known by its output path, which no other has. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Route route && output.equals(route.output);
    }

    @Override
    public int hashCode() {
        return output.hashCode();
    }
}
