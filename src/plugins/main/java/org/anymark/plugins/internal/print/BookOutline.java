package org.anymark.plugins.internal.print;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.anymark.site.model.NavItem;
import org.anymark.site.support.Urls;

/** The book's sections and pages in reading order: the navigation's, and then the pages that it leaves out. */
final class BookOutline {
    /**
     * A section or a page.
     *
     * @param url its site URL; for a section that of its generated list, or an empty string
     * @param page empty for a section that has no page of its own
     */
    record Part(String title, String url, Optional<KeptPage> page, List<Part> children) {}

    private final Map<String, KeptPage> unplaced = new LinkedHashMap<>();
    private final List<Part> parts = new ArrayList<>();

    /** @param otherPages the title above the pages that are not in the navigation */
    BookOutline(List<NavItem> navigation, List<KeptPage> pages, String otherPages) {
        pages.forEach(published -> unplaced.put(published.page().url(), published));
        parts.addAll(place(navigation));
        // The home page opens the book, also where only the site's title leads to it.
        for (String url : List.of("index.html", Urls.ROOT)) {
            Optional.ofNullable(unplaced.remove(url)).ifPresent(home -> parts.add(0, partOf(home)));
        }
        if (!unplaced.isEmpty()) {
            List<Part> rest =
                    unplaced.values().stream().map(BookOutline::partOf).toList();
            parts.add(new Part(otherPages, "", Optional.empty(), rest));
        }
    }

    List<Part> parts() {
        return parts;
    }

    private List<Part> place(List<NavItem> items) {
        List<Part> placed = new ArrayList<>();
        for (NavItem item : items) {
            Optional<KeptPage> page = Optional.ofNullable(unplaced.remove(item.url()));
            List<Part> children = place(item.children());
            if (page.isPresent() || !children.isEmpty()) {
                placed.add(new Part(item.title(), item.url(), page, children));
            }
        }
        return placed;
    }

    private static Part partOf(KeptPage published) {
        return new Part(published.page().title(), published.page().url(), Optional.of(published), List.of());
    }
}
