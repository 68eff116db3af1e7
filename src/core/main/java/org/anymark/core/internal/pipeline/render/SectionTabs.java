package org.anymark.core.internal.pipeline.render;

import java.util.ArrayList;
import java.util.List;
import org.anymark.core.internal.pipeline.link.LinkedPage;
import org.anymark.core.internal.pipeline.outline.Navigation;
import org.anymark.core.internal.template.LazyFields;
import org.anymark.core.internal.template.Templates;
import org.anymark.site.model.NavItem;

/** The top level of the navigation as the header shows it. Of a long one it has a part, so that pages stay small. */
final class SectionTabs {
    private static final int MOST_ENTRIES = 20;
    private static final List<String> FIELDS = List.of("title", "url", "icon", "isCurrent");

    private SectionTabs() {}

    static List<LazyFields> of(Navigation navigation, LinkedPage page, PageIcons icons) {
        List<NavItem> top = navigation.items();
        List<Navigation.Step> trail = navigation.trailTo(page.route());
        int current = trail.isEmpty() ? -1 : trail.get(0).index();
        int from = Math.max(0, Math.min(current - MOST_ENTRIES / 2, top.size() - MOST_ENTRIES));
        int to = Math.min(top.size(), from + MOST_ENTRIES);
        List<LazyFields> tabs = new ArrayList<>();
        addGap(Sidebar.nearestPage(top, from - 1, -1), page, tabs);
        for (int i = from; i < to; i++) {
            NavItem item = top.get(i);
            if (hasTab(item)) {
                String url = item.children().isEmpty() ? item.url() : Sidebar.firstPage(item);
                tabs.add(tab(item.title(), page.relativeUrl(url), icons.at(item.url()), i == current));
            }
        }
        addGap(Sidebar.nearestPage(top, to, 1), page, tabs);
        return tabs;
    }

    /** A section's tab leads to its first page. One that only links to other sites has none, and stays in the sidebar. */
    static boolean hasTab(NavItem item) {
        if (item.children().isEmpty()) {
            return !item.url().isEmpty();
        }
        return !Sidebar.firstPage(item).isEmpty();
    }

    private static void addGap(String nearestPage, LinkedPage page, List<LazyFields> tabs) {
        if (!nearestPage.isEmpty()) {
            tabs.add(tab("…", page.relativeUrl(nearestPage), "", false));
        }
    }

    private static LazyFields tab(String title, String url, String icon, boolean isCurrent) {
        return new LazyFields(FIELDS, name -> switch (name) {
            case "title" -> title;
            case "url" -> url;
            case "icon" -> Templates.markup(icon);
            default -> isCurrent;
        });
    }
}
