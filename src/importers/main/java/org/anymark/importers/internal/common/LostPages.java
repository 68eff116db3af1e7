package org.anymark.importers.internal.common;

import java.util.List;
import org.anymark.site.importer.Project;
import org.anymark.site.support.SitePaths;

/** Names the pages that are not published for one cause, in one warning. */
public final class LostPages {
    private static final int MOST_NAMED = 20;

    private LostPages() {}

    /**
     * @param what such as "a page in APT"
     * @param files by their paths from the folder; if there are none, nothing is reported
     */
    public static void report(Project project, String what, String folder, List<String> files) {
        if (files.isEmpty()) {
            return;
        }
        String effect = "it is not published";
        if (files.size() > 1) {
            String names = String.join(", ", files.subList(0, Math.min(MOST_NAMED, files.size())));
            effect = files.size() + " are not published: " + names + (files.size() > MOST_NAMED ? ", …" : "");
        }
        project.unsupported(project.startOf(SitePaths.join(folder, files.getFirst())), what, effect);
    }
}
