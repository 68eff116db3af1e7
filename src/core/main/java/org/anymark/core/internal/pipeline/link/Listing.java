package org.anymark.core.internal.pipeline.link;

import java.util.List;
import org.anymark.site.model.NavItem;
import org.anymark.site.support.Escaping;
import org.anymark.site.support.SitePaths;

/** The content of the page that a folder gets when it has none of its own. */
final class Listing {
    private Listing() {}

    static String html(LinkedPage page, LinkedSite site) {
        String folder = SitePaths.folder(page.path());
        List<NavItem> entries =
                folder.isEmpty() ? site.navigation() : site.outline().entriesOf(folder);
        StringBuilder html =
                new StringBuilder("<h1>").append(Escaping.html(page.title())).append("</h1>\n<ul class=\"listing\">\n");
        for (NavItem entry : entries) {
            String url = firstUrl(entry);
            if (url.isEmpty() || url.equals(page.url())) {
                continue;
            }
            html.append("<li><a href=\"")
                    .append(Escaping.html(page.relativeUrl(url)))
                    .append("\">")
                    .append(Escaping.html(entry.title()))
                    .append("</a>");
            String description = site.navigationIndex()
                    .pageAt(entry.url())
                    .map(route -> site.pageOf(route).description())
                    .orElse("");
            if (!description.isEmpty()) {
                html.append("<p>").append(Escaping.html(description)).append("</p>");
            }
            html.append("</li>\n");
        }
        return html.append("</ul>\n").toString();
    }

    private static String firstUrl(NavItem entry) {
        return entry.url().isEmpty() && !entry.children().isEmpty()
                ? firstUrl(entry.children().get(0))
                : entry.url();
    }
}
