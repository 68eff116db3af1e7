package org.anymark.core.internal.pipeline.outline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.anymark.core.internal.base.text.NaturalOrder;
import org.anymark.core.internal.pipeline.configure.PathPatterns;
import org.anymark.core.internal.pipeline.configure.Settings;
import org.anymark.core.internal.pipeline.configure.UrlStyle;
import org.anymark.core.internal.pipeline.discover.Route;
import org.anymark.core.internal.pipeline.discover.RouteMap;
import org.anymark.site.model.NavItem;
import org.anymark.site.support.SitePaths;

/** The navigation that the folders give: by front matter {@code order}, then by natural name order. */
final class FolderTree {
    /** A page, or else the folder at {@code path}. */
    private record Entry(String path, Optional<Route> page, double order) {}

    private static final Comparator<Entry> IN_ORDER =
            Comparator.comparingDouble(Entry::order).thenComparing(Entry::path, NaturalOrder::compare);

    private final PathPatterns unlisted;
    private final RouteMap routes;
    private final Map<String, List<Entry>> entries = new HashMap<>();

    FolderTree(Settings settings, RouteMap routes, List<PageSummary> summaries) {
        this.unlisted = settings.navigation().unlisted();
        this.routes = routes;
        for (Route route : routes.all()) {
            if (route.kind() == Route.Kind.PAGE && !isFoldersPage(route) && !unlisted.matches(route.path())) {
                add(new Entry(route.path(), Optional.of(route), orderOf(Optional.of(route), summaries)));
            }
        }
        for (String folder : routes.folders()) {
            if (!folder.isEmpty()) {
                add(new Entry(folder, Optional.empty(), orderOf(routes.ofFolder(folder), summaries)));
            }
        }
        entries.values().forEach(siblings -> siblings.sort(IN_ORDER));
    }

    List<NavItem> topLevel(Titles titles) {
        List<NavItem> items = new ArrayList<>();
        routes.ofFolder("")
                .filter(this::isListedPage)
                .ifPresent(home -> items.add(new NavItem(titles.of(home), home.url())));
        items.addAll(childrenOf("", titles));
        return items;
    }

    List<NavItem> childrenOf(String folder, Titles titles) {
        List<NavItem> items = new ArrayList<>();
        for (Entry entry : entries.getOrDefault(folder, List.of())) {
            if (entry.page().isPresent()) {
                Route page = entry.page().get();
                items.add(new NavItem(titles.of(page), page.url()));
                continue;
            }
            NavItem section = section(entry.path(), titles);
            boolean hasListedPage =
                    routes.ofFolder(entry.path()).filter(this::isListedPage).isPresent();
            if (hasListedPage || !section.children().isEmpty()) {
                items.add(section);
            }
        }
        return items;
    }

    NavItem section(String folder, Titles titles) {
        Optional<Route> page = routes.ofFolder(folder);
        String title = page.filter(route -> route.kind() != Route.Kind.ASSET)
                .map(titles::of)
                .orElseGet(() -> SitePaths.readableName(folder));
        return new NavItem(title, page.map(Route::url).orElse(""), childrenOf(folder, titles));
    }

    private boolean isFoldersPage(Route route) {
        return SitePaths.name(route.output()).equals(UrlStyle.INDEX)
                && routes.folders().contains(SitePaths.folder(route.output()));
    }

    private boolean isListedPage(Route route) {
        return route.isWrittenPage() && route.kind() != Route.Kind.COPY && !unlisted.matches(route.path());
    }

    private void add(Entry entry) {
        entries.computeIfAbsent(SitePaths.folder(entry.path()), folder -> new ArrayList<>())
                .add(entry);
    }

    private static double orderOf(Optional<Route> route, List<PageSummary> summaries) {
        return route.filter(Route::isWrittenPage)
                .map(page -> summaries.get(page.index()).frontMatter().order())
                .orElse(Double.POSITIVE_INFINITY);
    }
}
