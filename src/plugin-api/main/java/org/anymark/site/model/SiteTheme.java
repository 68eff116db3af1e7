package org.anymark.site.model;

import java.util.List;
import java.util.Optional;

/**
 * The site's theme, as one set of files in which each layer has replaced those of its parent. It is immutable and safe
 * from any thread. The builder implements this; later versions may add methods.
 */
public interface SiteTheme {
    /** A word of the interface in the site's language, as {@code words.yml} gives it, or else the fallback. */
    String word(String key, String fallback);

    /** The sorted paths of the files under a folder such as {@code components}, each from the theme's root. */
    List<String> filesIn(String folder);

    /** The text of a file, by its path from the theme's root. */
    Optional<String> text(String path);

    /** The start of a file, to report a problem in it. */
    Optional<Location> locationOf(String path);
}
