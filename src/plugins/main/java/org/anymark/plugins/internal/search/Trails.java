package org.anymark.plugins.internal.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.anymark.site.model.NavItem;

/** Where each page stands in the navigation. */
final class Trails {
    private final Map<String, List<String>> sectionsByUrl = new HashMap<>();
    private final Map<String, String> labelsByUrl = new HashMap<>();

    Trails(List<NavItem> navigation) {
        add(navigation, List.of());
    }

    /** The titles of the sections above a page, the outermost first. */
    List<String> sectionsAbove(String url) {
        return sectionsByUrl.getOrDefault(url, List.of());
    }

    /** What the navigation calls the page, or an empty string. */
    String labelOf(String url) {
        return labelsByUrl.getOrDefault(url, "");
    }

    private void add(List<NavItem> items, List<String> sections) {
        for (NavItem item : items) {
            sectionsByUrl.putIfAbsent(item.url(), sections);
            labelsByUrl.putIfAbsent(item.url(), item.title());
            if (!item.children().isEmpty()) {
                List<String> inner = new ArrayList<>(sections);
                inner.add(item.title());
                add(item.children(), inner);
            }
        }
    }
}
