package org.anymark.plugins.internal.common;

import java.util.function.Supplier;
import org.anymark.site.model.Location;

/** Follows the length of a page's content while a plugin adds to it, and holds it to the limit that the engine has. */
public final class ContentSize {
    private static final int MOST_CHARS = 40_000_000;

    private final String cause;
    private long length;

    /** @param cause what is added, in the plural */
    public ContentSize(String content, String cause) {
        this.length = content.length();
        this.cause = cause;
    }

    /** @param place is asked for only if this addition is one too many */
    public void grow(int chars, Supplier<Location> place) {
        length += chars;
        if (length > MOST_CHARS) {
            throw place.get()
                    .failure(
                            "limit",
                            "with its " + cause + ", the page has grown past " + MOST_CHARS + " characters here");
        }
    }
}
