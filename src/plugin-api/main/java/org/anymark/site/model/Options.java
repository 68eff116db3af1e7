package org.anymark.site.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/**
 * A plugin's options from {@code site.yml}. A value of the wrong kind fails the build with its file and line. The
 * builder implements this; later versions may add methods.
 */
public interface Options {
    /** The text under this key, exactly as typed. */
    String text(String key, String fallback);

    /** The {@code true} or {@code false} under this key. */
    boolean flag(String key, boolean fallback);

    /** The whole number under this key. */
    int number(String key, int fallback);

    /** The list of texts under this key. A single text is a list of one, and a missing key an empty list. */
    List<String> list(String key);

    /** The options under this key, or none. */
    Options section(String key);

    /** Whether this key has options of its own under it. */
    boolean hasSection(String key);

    /** The keys, in the order they were written. */
    Set<String> keys();

    /** Fails the build on any other key, naming the nearest of these. */
    void allowOnly(String... keys);

    /**
     * The list under this key, whose items are options. A single item is a list of one.
     *
     * @param shortKey an item that is only a text counts as options with that text under this key
     */
    List<Options> sections(String key, String shortKey);

    /** The list of paths under this key, made absolute from the site's folder. A safe build fails on one outside it. */
    List<Path> paths(String key);

    /** Where the value of this key is written, or else where these options start. */
    Location locationOf(String key);
}
