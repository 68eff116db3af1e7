package org.anymark.core.internal.pipeline.outline;

import org.anymark.core.internal.pipeline.configure.AddressSettings;
import org.anymark.core.internal.pipeline.discover.RouteMap;
import org.anymark.site.support.SitePaths;

/** Reads the old address of a redirect. */
public final class RedirectFiles {
    private RedirectFiles() {}

    /** The output path that stands at an old address. */
    public static String at(String path, boolean asFolder, AddressSettings addresses) {
        if (asFolder || path.isEmpty()) {
            return RouteMap.indexOf(path);
        }
        if (path.endsWith(".html") || path.endsWith(".htm")) {
            return path;
        }
        String page = SitePaths.isPage(path) ? path : path + ".md";
        if (addresses.indexes().matches(page)) {
            return RouteMap.indexOf(SitePaths.folder(page));
        }
        return addresses.style().output(page);
    }
}
