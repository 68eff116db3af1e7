package org.anymark.core.internal.pipeline.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.anymark.core.internal.pipeline.link.LinkedPage;
import org.anymark.core.internal.pipeline.outline.Navigation;
import org.anymark.core.internal.template.LazyFields;
import org.anymark.core.internal.template.Templates;
import org.anymark.site.model.NavItem;
import org.anymark.site.support.Escaping;
import org.anymark.site.support.Urls;

/**
 * The part of the navigation that one page holds: its own branch, and at each level as many neighbours as a fixed
 * budget allows. So a page's size does not grow with the site. The top levels are held whole while they are few.
 */
final class Sidebar {
    private static final int BUDGET_BYTES = 12_000;
    private static final int MARKUP_BYTES_PER_ENTRY = 50;

    /** Icons count for a part of their size, or a few of them would crowd out the neighbours of a small site. */
    private static final int ICON_BYTES_PER_BUDGET_BYTE = 8;

    private static final int MOST_ENTRIES_IN_WHOLE_LEVELS = 40;
    private static final List<String> FIELDS =
            List.of("title", "url", "icon", "isCurrent", "isSection", "isGap", "children");

    private enum Kind {
        LINK(""),
        SEPARATOR("separator"),
        /** Stands for the siblings that are left out. */
        GAP("gap"),
        SECTION("section"),
        /** A section with no page of its own. */
        GROUP("section group");

        final String classes;

        Kind(String classes) {
            this.classes = classes;
        }
    }

    /** How an entry stands to the tabs in the header. */
    private enum Tab {
        NONE(""),
        OTHER(" data-tab=\"other\""),
        CURRENT(" data-tab=\"current\"");

        final String attribute;

        Tab(String attribute) {
            this.attribute = attribute;
        }
    }

    /**
     * @param url relative to the page; a closed group leads to its first page
     * @param icon HTML, or empty
     */
    private record Entry(
            Kind kind, String title, String url, String icon, boolean isCurrent, Level children, Tab tab) {}

    /** @param first how many siblings are left out before the entries */
    private record Level(int first, List<Entry> entries) {
        static final Level CLOSED = new Level(0, List.of());
    }

    private final LinkedPage page;
    private final PageIcons icons;
    private final boolean hasTabs;

    private final List<Navigation.Step> trail;
    private final int wholeLevels;
    private final int budgetPerLevel;
    private final Level top;

    /** @param hasTabs whether the header shows the top level, so that only the page's own section is open */
    Sidebar(Navigation navigation, LinkedPage page, PageIcons icons, boolean hasTabs) {
        this.page = page;
        this.icons = icons;

        this.trail = navigation.trailTo(page.route());
        this.hasTabs = hasTabs && !trail.isEmpty();
        this.wholeLevels = levelsThatFit(this.hasTabs ? List.of(trail.get(0).item()) : navigation.items());
        this.budgetPerLevel = BUDGET_BYTES / openLevels(trail);
        this.top = level(navigation.items(), 0, true);
    }

    List<LazyFields> items() {
        return fields(top);
    }

    String html() {
        StringBuilder html = new StringBuilder(4096);
        write(top, html);
        return html.toString();
    }

    /** Stops at the first level that is too much, so a large tree costs no more than a small one. */
    private static int levelsThatFit(List<NavItem> top) {
        int levels = 0;
        int room = MOST_ENTRIES_IN_WHOLE_LEVELS - top.size();
        for (List<NavItem> level = top; room >= 0 && !level.isEmpty(); ) {
            levels++;
            List<NavItem> below = new ArrayList<>();
            for (NavItem item : level) {
                room -= item.children().size();
                if (room < 0) {
                    return levels;
                }
                below.addAll(item.children());
            }
            level = below;
        }
        return levels;
    }

    /** The levels down to the page, and that of its children if it has any. */
    private static int openLevels(List<Navigation.Step> trail) {
        if (trail.isEmpty() || !trail.get(trail.size() - 1).item().children().isEmpty()) {
            return trail.size() + 1;
        }
        return trail.size();
    }

    /** Starts at the sibling that leads to the page, or else at the first, and grows to both sides. */
    private Level level(List<NavItem> siblings, int depth, boolean onTrail) {
        if (siblings.isEmpty()) {
            return Level.CLOSED;
        }
        boolean leadsToPage = onTrail && depth < trail.size();
        int first = leadsToPage ? trail.get(depth).index() : 0;
        int last = first;
        Deque<Entry> shown = new ArrayDeque<>();
        shown.add(entry(siblings.get(first), depth, leadsToPage));
        int budget = budgetPerLevel;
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
        // A gap leads to the nearest page that it hides, so all pages can be reached without a script.
        if (first > 0) {
            shown.addFirst(gap(siblings, first - 1, -1));
        }
        if (last < siblings.size() - 1) {
            shown.addLast(gap(siblings, last + 1, 1));
        }
        return new Level(first, List.copyOf(shown));
    }

    private Entry entry(NavItem item, int depth, boolean onTrail) {
        boolean isCurrent = onTrail && depth == trail.size() - 1;
        String icon = icons.at(item.url());
        Tab tab = depth == 0 ? tabOf(item, onTrail) : Tab.NONE;
        if (onTrail || (depth + 1 < wholeLevels && tab != Tab.OTHER)) {
            Level children = level(item.children(), depth + 1, onTrail);
            return new Entry(kindOf(item), item.title(), relative(item.url()), icon, isCurrent, children, tab);
        }
        String url = item.url().isEmpty() ? firstPage(item) : item.url();
        return new Entry(kindOf(item), item.title(), relative(url), icon, isCurrent, Level.CLOSED, tab);
    }

    private Tab tabOf(NavItem topItem, boolean onTrail) {
        if (!hasTabs || !SectionTabs.hasTab(topItem)) {
            return Tab.NONE;
        }
        return onTrail ? Tab.CURRENT : Tab.OTHER;
    }

    private static Kind kindOf(NavItem item) {
        if (!item.children().isEmpty()) {
            return item.url().isEmpty() ? Kind.GROUP : Kind.SECTION;
        }
        if (item.title().isEmpty() && item.url().isEmpty()) {
            return Kind.SEPARATOR;
        }
        return Kind.LINK;
    }

    private Entry gap(List<NavItem> siblings, int nearest, int step) {
        return new Entry(
                Kind.GAP, "…", relative(nearestPage(siblings, nearest, step)), "", false, Level.CLOSED, Tab.NONE);
    }

    /** The URL of the first page that is met from one sibling on, going forward or back; or an empty string. */
    static String nearestPage(List<NavItem> siblings, int from, int step) {
        String url = "";
        for (int i = from; url.isEmpty() && i >= 0 && i < siblings.size(); i += step) {
            url = firstPage(siblings.get(i));
        }
        return url;
    }

    private String relative(String url) {
        if (url.isEmpty()) {
            return "";
        }
        return page.relativeUrl(url);
    }

    /** The URL of the first page of this site at or under an item, or an empty string. */
    static String firstPage(NavItem item) {
        if (!item.url().isEmpty() && !Urls.isExternal(item.url())) {
            return item.url();
        }
        for (NavItem child : item.children()) {
            String url = firstPage(child);
            if (!url.isEmpty()) {
                return url;
            }
        }
        return "";
    }

    private static int cost(Entry entry) {
        return MARKUP_BYTES_PER_ENTRY
                + entry.url().length()
                + entry.icon().length() / ICON_BYTES_PER_BUDGET_BYTE
                + Escaping.html(entry.title()).getBytes(UTF_8).length;
    }

    private static void write(Level level, StringBuilder html) {
        if (level.entries().isEmpty()) {
            return;
        }
        html.append("<ul");
        if (level.first() > 0) {
            html.append(" data-first=\"").append(level.first()).append('"');
        }
        html.append('>');
        for (Entry entry : level.entries()) {
            writeStartTag(entry, html);
            writeLabel(entry, html);
            write(entry.children(), html);
            html.append("</li>");
        }
        html.append("</ul>");
    }

    private static void writeStartTag(Entry entry, StringBuilder html) {
        html.append("<li").append(entry.tab().attribute);
        if (entry.kind() == Kind.LINK) {
            html.append('>');
            return;
        }
        html.append(" class=\"").append(entry.kind().classes);
        if (!entry.children().entries().isEmpty()) {
            html.append(" open");
        }
        html.append("\">");
    }

    private static void writeLabel(Entry entry, StringBuilder html) {
        String title = entry.icon() + Escaping.html(entry.title());
        if (!entry.url().isEmpty()) {
            html.append("<a href=\"").append(Escaping.html(entry.url())).append('"');
            if (entry.isCurrent()) {
                html.append(" aria-current=\"page\"");
            }
            html.append('>').append(title).append("</a>");
        } else if (entry.kind() != Kind.SEPARATOR) {
            html.append("<span>").append(title).append("</span>");
        }
    }

    private static List<LazyFields> fields(Level level) {
        return level.entries().stream()
                .map(entry -> new LazyFields(FIELDS, name -> switch (name) {
                    case "title" -> entry.title();
                    case "url" -> entry.url();
                    case "icon" -> Templates.markup(entry.icon());
                    case "isCurrent" -> entry.isCurrent();
                    case "isSection" -> entry.kind() == Kind.SECTION || entry.kind() == Kind.GROUP;
                    case "isGap" -> entry.kind() == Kind.GAP;
                    default -> fields(entry.children());
                }))
                .toList();
    }
}
