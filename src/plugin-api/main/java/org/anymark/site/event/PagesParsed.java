package org.anymark.site.event;

import java.util.Map;

/**
 * Fires once, when all pages are parsed but those that {@linkplain PagesDiscovered#parseLast wait}. What a plugin gathers
 * here, it may write into those pages, or into pages that it adds. The preview takes them through the parse events again after every edit.
 */
public interface PagesParsed extends SiteEvent {
    /** The front matter of each page that was parsed, by the page's path, in order of the paths. Drafts that are left out are not there. */
    Map<String, Map<String, Object>> frontMatterByPath();

    /** The title of each of those pages: its front matter's, else its first header, else its file's name made readable. */
    Map<String, String> titlesByPath();

    /**
     * Adds a page, as {@link PagesDiscovered#addPage} does. It is parsed with those that wait. This is the moment for
     * pages whose number depends on the others, such as one for each year.
     */
    void addPage(String path, String text);
}
