package org.anymark.plugins.internal.common;

import java.util.List;
import org.anymark.site.support.SitePaths;
import org.anymark.site.support.Urls;

/**
 * A place that a reader can arrive at.
 *
 * @param file a path in the output, not percent-encoded; or the whole address of a place outside the site
 * @param anchor an id, not percent-encoded; or empty for the top
 */
public record LinkTarget(String file, String anchor) {
    public static final String INDEX = "index.html";

    /** Follows a link from the file at an output path, as a browser and a host would. */
    public static LinkTarget of(String link, String from) {
        if (Urls.isExternal(link) || link.startsWith("/")) {
            return new LinkTarget(link, "");
        }
        String beforeFragment = Urls.withoutFragment(link);
        String anchor = Urls.decode(link.substring(Math.min(link.length(), beforeFragment.length() + 1)));
        String path = SitePaths.composed(Urls.decode(beforeFragment.replaceFirst("(?s)\\?.*", "")));
        if (path.isEmpty()) {
            return new LinkTarget(from, anchor);
        }
        String file = SitePaths.resolve(SitePaths.folder(from), path);
        boolean isFolder = List.of("", ".", "..").contains(SitePaths.name(path));
        return new LinkTarget(isFolder ? SitePaths.join(file, INDEX) : file, anchor);
    }

    public static LinkTarget top(String file) {
        return new LinkTarget(file, "");
    }

    /** The address as a reader knows it, such as {@code guide/#install}. */
    public String shown() {
        String address = file;
        if (SitePaths.name(file).equals(INDEX) && !file.equals(INDEX)) {
            address = SitePaths.folder(file) + "/";
        }
        return anchor.isEmpty() ? address : address + "#" + anchor;
    }
}
