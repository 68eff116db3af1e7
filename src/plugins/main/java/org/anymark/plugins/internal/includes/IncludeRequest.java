package org.anymark.plugins.internal.includes;

import org.anymark.site.model.Location;

/**
 * What a directive or a snippet marker asks for.
 *
 * @param path the file's path as it was typed, but with forward slashes
 * @param selector the range or the region's name that follows the path, or an empty string for the whole file
 * @param place where the directive or the marker stands
 */
record IncludeRequest(Kind kind, String path, String selector, Location place) {
    enum Kind {
        INCLUDE,
        /** Like an include, but it takes every region of the name, not only the first. */
        RUSTDOC_INCLUDE,
        /** The file goes into a block of Rust code. */
        PLAYGROUND,
        SNIPPET
    }

    IncludeRequest {
        path = path.replace('\\', '/').strip();
        selector = selector.strip();
    }

    boolean isWebAddress() {
        return path.matches("(?i)https?://.*");
    }
}
