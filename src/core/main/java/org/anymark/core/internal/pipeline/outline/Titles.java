package org.anymark.core.internal.pipeline.outline;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.anymark.core.internal.pipeline.configure.IndexNames;
import org.anymark.core.internal.pipeline.configure.Settings;
import org.anymark.core.internal.pipeline.configure.TitleHeader;
import org.anymark.core.internal.pipeline.configure.UrlStyle;
import org.anymark.core.internal.pipeline.discover.Route;
import org.anymark.core.internal.pipeline.discover.RouteMap;
import org.anymark.site.model.Header;
import org.anymark.site.support.SitePaths;

/** Gives each page its title: the front matter's, else the first header, else the file's name made readable. */
final class Titles {
    private final List<PageSummary> summaries;
    private final Map<Route, String> labels = new HashMap<>();
    /** How often each lower-level first header occurs in a folder. */
    private final Map<String, Integer> sectionHeaders = new HashMap<>();

    private final IndexNames indexes;
    private final TitleHeader titleHeader;
    private final String siteTitle;

    Titles(Settings settings, RouteMap routes, List<PageSummary> summaries) {
        this.summaries = summaries;
        this.titleHeader = settings.markup().titleHeader();
        this.indexes = settings.addresses().indexes();
        for (Route route : routes.all()) {
            if (route.isWrittenPage()
                    && route.kind() != Route.Kind.COPY
                    && !summaries.get(route.index()).hasTitleHeader()) {
                summaries
                        .get(route.index())
                        .firstHeader()
                        .ifPresent(header -> sectionHeaders.merge(key(route, header), 1, Integer::sum));
            }
        }
        this.siteTitle = settings.about()
                .title()
                .or(() -> routes.ofFolder("").flatMap(this::written))
                .orElse(settings.title());
    }

    String ofSite() {
        return siteTitle;
    }

    String of(Route route) {
        Optional<String> written = written(route);
        if (written.isPresent()) {
            return written.get();
        }
        if (route.kind() == Route.Kind.NOT_FOUND) {
            return "404";
        }
        boolean namedForFolder = indexes.matches(route.path());
        if (!namedForFolder || !SitePaths.name(route.output()).equals(UrlStyle.INDEX)) {
            // A page of any extension loses it, as a Markdown page does.
            return SitePaths.readableName(SitePaths.withoutExtension(route.path()) + ".md");
        }
        String folder = SitePaths.folder(route.path());
        return folder.isEmpty() ? siteTitle : SitePaths.readableName(folder);
    }

    /** A page's label in {@code nav}, with its macros filled in. */
    String filled(Route route, String label) {
        return route.isWrittenPage() ? summaries.get(route.index()).labels().getOrDefault(label, label) : label;
    }

    /** Notes a page's label in {@code nav}, which is its title unless the page states one. */
    void label(Route route, String label) {
        labels.putIfAbsent(route, label);
    }

    private Optional<String> written(Route route) {
        Optional<String> label = Optional.ofNullable(labels.get(route));
        if (!route.isWrittenPage()) {
            return label;
        }
        PageSummary summary = summaries.get(route.index());
        if (summary.frontMatter().title().isPresent()) {
            return summary.frontMatter().title();
        }
        if (summary.hasTitleHeader()) {
            return summary.firstHeader().map(Header::text);
        }
        if (titleHeader == TitleHeader.H1) {
            return label;
        }
        // Pages written from one template all open with the same "## Summary", which tells none of them apart.
        return label.or(() -> summary.firstHeader()
                .filter(header -> sectionHeaders.getOrDefault(key(route, header), 0) < 2)
                .map(Header::text));
    }

    private static String key(Route route, Header header) {
        return SitePaths.folder(route.path()) + "\n" + header.text();
    }
}
