package org.anymark.site.internal.shared;

import java.nio.file.Path;
import org.anymark.site.model.SiteSettings;
import org.anymark.site.support.FileNames;

/** The rule of {@code --safe} for a plugin that looks at the disk by itself. */
public final class SafeMode {
    private SafeMode() {}

    /** Whether the build is safe, and the path leads out of the site's folder once links are followed. */
    public static boolean forbids(Path path, SiteSettings site) {
        return site.isSafe() && !FileNames.real(path).startsWith(FileNames.real(site.folder()));
    }
}
