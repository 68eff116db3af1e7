package org.anymark.site.internal.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.anymark.site.internal.link.LinkedPage;
import org.anymark.site.internal.outline.Navigation;
import org.anymark.site.internal.template.Fields;
import org.anymark.site.internal.text.Escaping;
import org.anymark.site.internal.text.Urls;
import org.anymark.site.model.NavItem;

/**
 * The part of the navigation that one page holds: its own branch, and at each level as many neighbours as a fixed
 * budget allows. So a page's size does not grow with the site.
 */
final class Sidebar {
    private static final int BUDGET = 12_000;
    private static final int MARKUP_PER_ENTRY = 50;
    private static final List<String> FIELDS = List.of("title", "url", "isCurrent", "isSection", "isGap", "children");

    /** @param url relative to the page; a closed section with no page of its own leads to its first one */
    private record Entry(
            String title, String url, boolean isCurrent, boolean isSection, boolean isGap, List<Entry> children) {}

    private final LinkedPage page;
    private final List<Navigation.Step> trail;
    private final List<Entry> entries;

    Sidebar(Navigation navigation, LinkedPage page) {
        this.page = page;
        this.trail = navigation.trailTo(page.route());
        this.entries = level(navigation.items(), 0);
    }

    List<Fields> items() {
        return fields(entries);
    }

    String html() {
        StringBuilder html = new StringBuilder(2048);
        write(entries, html);
        return html.toString();
    }

    private List<Entry> level(List<NavItem> siblings, int depth) {
        if (siblings.isEmpty()) {
            return List.of();
        }
        int own = depth < trail.size() ? trail.get(depth).index() : -1;
        boolean opensChildren = trail.isEmpty()
                || !trail.get(trail.size() - 1).item().children().isEmpty();
        int budget = BUDGET / (trail.size() + (opensChildren ? 1 : 0));
        Deque<Entry> shown = new ArrayDeque<>();
        int first = Math.max(own, 0);
        int last = first;
        shown.add(entry(siblings.get(first), depth, own >= 0));
        while (budget > 0 && (first > 0 || last < siblings.size() - 1)) {
            if (first > 0) {
                shown.addFirst(entry(siblings.get(--first), depth, false));
                budget -= cost(shown.getFirst());
            }
            if (last < siblings.size() - 1) {
                shown.addLast(entry(siblings.get(++last), depth, false));
                budget -= cost(shown.getLast());
            }
        }
        // A gap leads to the nearest entry that it hides, so all pages can be reached without a script.
        if (first > 0) {
            shown.addFirst(gap(siblings.get(first - 1)));
        }
        if (last < siblings.size() - 1) {
            shown.addLast(gap(siblings.get(last + 1)));
        }
        return List.copyOf(shown);
    }

    private Entry entry(NavItem item, int depth, boolean onTrail) {
        String url = onTrail ? item.url() : firstUrl(item);
        return new Entry(
                item.title(),
                url.isEmpty() ? "" : page.relativeUrl(url),
                onTrail && depth == trail.size() - 1,
                !item.children().isEmpty(),
                false,
                onTrail ? level(item.children(), depth + 1) : List.of());
    }

    private Entry gap(NavItem hidden) {
        String url = firstUrl(hidden);
        return new Entry("…", url.isEmpty() ? "" : page.relativeUrl(url), false, false, true, List.of());
    }

    private static String firstUrl(NavItem item) {
        String url = item.url();
        for (int i = 0; url.isEmpty() && i < item.children().size(); i++) {
            url = firstUrl(item.children().get(i));
            url = Urls.isExternal(url) ? "" : url;
        }
        return url;
    }

    private static int cost(Entry entry) {
        return MARKUP_PER_ENTRY
                + entry.url().length()
                + Escaping.html(entry.title()).getBytes(UTF_8).length;
    }

    private static void write(List<Entry> entries, StringBuilder html) {
        if (entries.isEmpty()) {
            return;
        }
        html.append("<ul>");
        for (Entry entry : entries) {
            boolean isSeparator = entry.title().isEmpty() && entry.url().isEmpty();
            String kind = entry.isGap()
                    ? "gap"
                    : !entry.children().isEmpty()
                            ? "section open"
                            : entry.isSection() ? "section" : isSeparator ? "separator" : "";
            html.append(kind.isEmpty() ? "<li>" : "<li class=\"" + kind + "\">");
            if (!entry.url().isEmpty()) {
                html.append("<a href=\"")
                        .append(Escaping.html(entry.url()))
                        .append(entry.isCurrent() ? "\" aria-current=\"page\">" : "\">");
                html.append(Escaping.html(entry.title())).append("</a>");
            } else if (!isSeparator) {
                html.append("<span>").append(Escaping.html(entry.title())).append("</span>");
            }
            write(entry.children(), html);
            html.append("</li>");
        }
        html.append("</ul>");
    }

    private static List<Fields> fields(List<Entry> entries) {
        return entries.stream()
                .map(entry -> new Fields(FIELDS, name -> switch (name) {
                    case "title" -> entry.title();
                    case "url" -> entry.url();
                    case "isCurrent" -> entry.isCurrent();
                    case "isSection" -> entry.isSection();
                    case "isGap" -> entry.isGap();
                    default -> fields(entry.children());
                }))
                .toList();
    }
}
