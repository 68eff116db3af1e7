package org.anymark.importers.internal.docusaurus;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.site.event.NavigationBuilt;
import org.anymark.site.model.Location;
import org.anymark.site.model.NavItem;
import org.anymark.site.model.Page;
import org.anymark.site.model.Source;
import org.anymark.site.support.Lazy;
import org.anymark.site.support.SitePaths;
import org.anymark.site.support.Urls;
import org.jspecify.annotations.Nullable;

/** Makes the navigation of one set of pages. */
final class Sidebars {
    private static final Pattern ID = Pattern.compile("(?m)^id:[ \\t]*+['\"]?([^'\"\\s]++)");

    private final DocSet set;
    private final FolderEntries folders;
    private final Cards cards;
    private final NavigationBuilt event;
    private final Lazy<Set<String>> draftIds;

    /** @param written the pages of the set that have a file, drafts too */
    Sidebars(DocSet set, FolderEntries folders, List<Source> written, Cards cards, NavigationBuilt event) {
        this.set = set;
        this.folders = folders;
        this.cards = cards;
        this.event = event;
        this.draftIds = new Lazy<>(() -> idsOfDrafts(written));
    }

    List<NavItem> navigation() {
        List<NavItem> top = new ArrayList<>();
        for (SidebarItem entry : set.sidebar()) {
            for (NavItem item : itemsOf(folders.expand(List.of(entry)))) {
                // A sidebar of one page is that page.
                boolean isOnePage = entry.folder().isEmpty()
                        && item.url().isEmpty()
                        && item.children().size() == 1
                        && item.children().getFirst().children().isEmpty();
                top.add(
                        isOnePage
                                ? new NavItem(
                                        item.title(), item.children().getFirst().url())
                                : item);
            }
        }
        cards.addLevel("", top);
        return set.label().isEmpty() ? top : List.of(new NavItem(set.label(), "", top));
    }

    private List<NavItem> itemsOf(List<SidebarItem> entries) {
        List<NavItem> items = new ArrayList<>();
        for (SidebarItem entry : entries) {
            NavItem item = itemOf(entry);
            if (item != null) {
                items.add(item);
                cards.describe(item, entry.description());
            }
        }
        return items;
    }

    /** Null if all that the entry names is unlisted, missing or a draft. */
    private @Nullable NavItem itemOf(SidebarItem entry) {
        List<NavItem> children = itemsOf(entry.items());
        Page doc = pageWithId(entry.doc(), entry.place());
        String url = urlOf(entry, doc);
        boolean isOnlyLabel = entry.doc().isEmpty()
                && entry.items().isEmpty()
                && entry.index().isEmpty();
        if (children.isEmpty() && !isOnlyLabel && (doc == null || url.isEmpty())) {
            return null;
        }
        String label = entry.label();
        if (doc != null && (label.isEmpty() || entry.items().isEmpty())) {
            label = doc.frontMatter()
                    .getOrDefault("sidebar_label", label.isEmpty() ? doc.title() : label)
                    .toString();
        }
        // A section's own page is often its first item too.
        children.removeIf(child -> child.url().equals(url) && child.children().isEmpty());
        cards.addLevel(url, children);
        return new NavItem(label, url, children);
    }

    private String urlOf(SidebarItem entry, @Nullable Page doc) {
        if (entry.index().isPresent()) {
            return event.site().page(entry.index().get().path()).map(Page::url).orElse("");
        }
        if (doc != null) {
            return Boolean.TRUE.equals(doc.frontMatter().get("unlisted")) ? "" : doc.url();
        }
        return addressOf(entry);
    }

    private String addressOf(SidebarItem link) {
        String typed = link.url();
        if (typed.isEmpty() || Urls.isWebAddress(typed.replaceFirst("[?#].*", "")) || typed.startsWith("mailto:")) {
            return typed;
        }
        if (typed.startsWith(DocLinks.UNCHECKED + "/")) {
            return Urls.ROOT + typed.substring(DocLinks.UNCHECKED.length() + 1);
        }
        String path = SitePaths.resolve("", Urls.withoutFragment(typed));
        Optional<Page> page =
                event.site().page(path + "/").or(() -> event.site().page(path));
        if (page.isEmpty()) {
            event.report(
                    link.place().warning("missing-page", "the sidebar leads to '" + typed + "', which is no page"));
            return "";
        }
        return page.get().url() + typed.substring(Urls.withoutFragment(typed).length());
    }

    private @Nullable Page pageWithId(String id, Location namedAt) {
        Page page = folders.pathOf(id).flatMap(event.site()::page).orElse(null);
        if (page == null && !id.isEmpty() && !draftIds.get().contains(id)) {
            event.report(namedAt.warning(
                    "missing-page", "the sidebar names '" + id + "', and no page in " + set.from() + " has that id"));
        }
        return page;
    }

    /** ListedPlugins are not given the front matter of a draft that is left out, so its id is read from its file. */
    private Set<String> idsOfDrafts(List<Source> written) {
        Set<String> ids = new HashSet<>();
        for (Source source : written) {
            if (event.site().page(source.path()).isEmpty()) {
                String frontMatter = event.readText(source.file().orElseThrow()).split("\n---", 2)[0];
                Matcher id = ID.matcher(frontMatter);
                ids.add(set.idOf(source.path(), id.find() ? Map.of("id", id.group(1)) : Map.of()));
            }
        }
        return ids;
    }
}
