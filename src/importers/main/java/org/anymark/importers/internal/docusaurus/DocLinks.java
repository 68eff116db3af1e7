package org.anymark.importers.internal.docusaurus;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.anymark.site.support.SitePaths;
import org.anymark.site.support.Urls;

/**
 * Spells the addresses that Docusaurus reads in its own way as paths from the site's root.
 *
 * @param pages the paths of the written pages
 * @param staticFolders those whose files are published at the root
 */
record DocLinks(Set<String> pages, List<String> staticFolders) {
    /** Docusaurus takes an address with this start for one that it need not know. */
    static final String UNCHECKED = "pathname://";

    private static final String SITE = "@site/";

    /** @param folder that of the file which holds the link */
    String rewrite(String typed, String folder, DocSet set) {
        if (typed.startsWith(UNCHECKED)) {
            return typed.substring(UNCHECKED.length());
        }
        String typedPath = typed.replaceFirst("[?#].*", "");
        if (typedPath.isEmpty() || Urls.isExternal(typed)) {
            return typed;
        }
        String suffix = typed.substring(typedPath.length());
        return pathFromRoot(Urls.decode(typedPath), folder, set)
                .map(path -> "/" + Urls.encodePath(path) + suffix)
                .orElse(typed);
    }

    private Optional<String> pathFromRoot(String path, String folder, DocSet set) {
        if (path.startsWith(SITE)) {
            String file = path.substring(SITE.length());
            return insideStatic(file).or(() -> Optional.of(file));
        }
        String besideLink = SitePaths.resolve(folder, path);
        if (pages.contains(besideLink)) {
            return Optional.empty();
        }
        // A page's file that is not beside the link is looked for in its set, and then in the project.
        for (String start : List.of(set.from(), "")) {
            String page = SitePaths.resolve(start, "./" + path);
            if (pages.contains(page)) {
                return Optional.of(page);
            }
        }
        return path.startsWith("/") ? Optional.empty() : insideStatic(besideLink);
    }

    private Optional<String> insideStatic(String file) {
        for (String folder : staticFolders) {
            if (file.startsWith(folder + "/")) {
                return Optional.of(file.substring(folder.length() + 1));
            }
        }
        return Optional.empty();
    }
}
