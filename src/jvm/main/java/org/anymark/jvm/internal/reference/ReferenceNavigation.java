package org.anymark.jvm.internal.reference;

import java.util.ArrayList;
import java.util.List;
import org.anymark.site.model.NavItem;
import org.anymark.site.model.Page;
import org.anymark.site.model.Site;
import org.anymark.site.support.Urls;

/** Puts the reference into the site's navigation: where the site has an entry for it already, or else at the end. */
final class ReferenceNavigation {
    private final String sharedRoot;
    private final String folder;
    private final List<NavItem> entries = new ArrayList<>();
    private boolean isPlaced;

    ReferenceNavigation(Reference reference, ReferencePages pages, String at, String sharedRoot) {
        this.sharedRoot = sharedRoot;
        this.folder = Urls.encodePath(at);
        if (reference.modules().size() > 1) {
            for (Declaration module : reference.modules()) {
                entries.add(new NavItem(module.name(), urlOf(module.url()), packages(module.children())));
            }
            entries.addAll(packages(reference.packages().stream()
                    .filter(declared -> declared.owner().isEmpty())
                    .toList()));
        } else {
            entries.addAll(packages(reference.packages()));
        }
        pages.indexes().forEach(page -> entries.add(new NavItem(page.title(), urlOf(page.url()))));
    }

    List<NavItem> addTo(List<NavItem> navigation, String title, Site site) {
        List<NavItem> items = new ArrayList<>(place(navigation));
        if (!isPlaced) {
            String index = sharedRoot + folder + "index.html";
            items.add(new NavItem(title, site.page(index).map(Page::url).orElse(index), entries));
        }
        return items;
    }

    private List<NavItem> place(List<NavItem> items) {
        List<NavItem> placed = new ArrayList<>();
        for (NavItem item : items) {
            List<NavItem> children = new ArrayList<>(place(item.children()));
            if (!isPlaced && leadsToReference(item.url())) {
                isPlaced = true;
                children.addAll(entries);
            }
            placed.add(new NavItem(item.title(), item.url(), children));
        }
        return placed;
    }

    private boolean leadsToReference(String url) {
        String own = url.startsWith(sharedRoot) ? url.substring(sharedRoot.length()) : url;
        return own.equals(folder) || own.equals(folder + "index.html");
    }

    private List<NavItem> packages(List<Declaration> packages) {
        int shared = sharedStart(packages).length();
        List<NavItem> items = new ArrayList<>();
        for (Declaration declared : packages) {
            items.add(new NavItem(declared.label().substring(shared), urlOf(declared.url()), types(declared, "")));
        }
        return items;
    }

    /** @param outer the name of the type that they are nested in, with a dot, or empty */
    private List<NavItem> types(Declaration inPackage, String outer) {
        List<NavItem> items = new ArrayList<>();
        for (Declaration type : inPackage.children()) {
            if (type.name().startsWith(outer) && type.name().indexOf('.', outer.length()) < 0) {
                items.add(new NavItem(
                        type.name().substring(outer.length()), urlOf(type.url()), types(inPackage, type.name() + ".")));
            }
        }
        return items;
    }

    /** A sidebar is narrow, so {@code org.apache.commons.} is left out of the names if all start with it. */
    private static String sharedStart(List<Declaration> packages) {
        String start = packages.size() < 2 ? "" : packages.getFirst().name();
        start = start.substring(0, start.lastIndexOf('.') + 1);
        for (Declaration declared : packages) {
            while (!declared.name().startsWith(start)) {
                start = start.substring(0, start.lastIndexOf('.', start.length() - 2) + 1);
            }
        }
        return start;
    }

    private String urlOf(String link) {
        return sharedRoot + link.substring(1);
    }
}
