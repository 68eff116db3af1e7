package org.anymark.importers.internal.common;

import org.anymark.site.support.SitePaths;
import org.anymark.site.support.Urls;

/** Writes path patterns that match one path and no other. */
public final class ExactPatterns {
    private ExactPatterns() {}

    /** @param path a file or a folder, from the content folder */
    public static String forPath(String path) {
        return "/" + SitePaths.resolve("", path).replaceAll("[*?\\[]", "[$0]");
    }

    /** The pattern for what a link leads to, for the setting {@code unchecked}. */
    public static String forLink(String link) {
        String pattern = forPath(Urls.decode(link.replaceFirst("[?#].*", "")));
        return pattern.equals("/") ? "/index.html" : pattern;
    }
}
