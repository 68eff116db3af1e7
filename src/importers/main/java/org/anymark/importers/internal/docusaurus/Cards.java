package org.anymark.importers.internal.docusaurus;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.anymark.site.model.NavItem;
import org.anymark.site.model.Page;
import org.anymark.site.model.Site;
import org.anymark.site.support.Escaping;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/** Lists the entries of a sidebar's category as cards. The entries are added while the navigation is made. */
final class Cards {
    private final Map<String, List<NavItem>> childrenByUrl = new HashMap<>();
    private final Map<String, List<NavItem>> siblingsByUrl = new HashMap<>();
    private final Map<NavItem, String> descriptions = new HashMap<>();

    /** Pages are rendered on many threads, and several may show the same card. */
    private final Map<String, String> summariesByUrl = new ConcurrentHashMap<>();

    /** @param parentUrl empty if the entry above these leads nowhere */
    void addLevel(String parentUrl, List<NavItem> items) {
        if (!items.isEmpty()) {
            childrenByUrl.putIfAbsent(parentUrl, items);
        }
        items.forEach(item -> siblingsByUrl.putIfAbsent(item.url(), items));
    }

    void describe(NavItem item, String description) {
        if (!description.isEmpty()) {
            descriptions.put(item, description);
        }
    }

    /** The cards of the category that the page stands for, or else of the one that it is in. */
    String html(Page page, Site site) {
        List<NavItem> siblings = siblingsByUrl.getOrDefault(page.url(), List.of());
        StringBuilder html = new StringBuilder("<ul class=\"listing\" data-search-exclude>");
        for (NavItem item : childrenByUrl.getOrDefault(page.url(), siblings)) {
            NavItem target = item;
            while (target.url().isEmpty() && !target.children().isEmpty()) {
                target = target.children().getFirst();
            }
            String href = Escaping.html(page.relativeUrl(target.url()));
            html.append("<li><a href=\"" + href + "\">" + Escaping.html(item.title()) + "</a>");
            String description = descriptions.getOrDefault(item, "");
            if (description.isEmpty()) {
                description = summariesByUrl.computeIfAbsent(
                        item.url(), url -> site.page(url).map(Cards::summaryOf).orElse(""));
            }
            if (!description.isEmpty()) {
                html.append("<p>" + Escaping.html(description) + "</p>");
            }
            html.append("</li>");
        }
        return html.append("</ul>").toString();
    }

    private static String summaryOf(Page page) {
        if (!page.description().isEmpty()) {
            return page.description();
        }
        for (Element paragraph : Jsoup.parse(page.content()).select("p:not(.note-title, .tab-title)")) {
            if (paragraph.hasText()) {
                return paragraph.text();
            }
        }
        return "";
    }
}
