package org.anymark.core.internal.pipeline.outline;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.anymark.core.internal.base.html.HtmlElements;
import org.anymark.core.internal.base.problem.LinkKind;
import org.anymark.core.internal.base.problem.Problems;
import org.anymark.core.internal.pipeline.configure.NavSetting;
import org.anymark.core.internal.pipeline.configure.Setting;
import org.anymark.core.internal.pipeline.configure.Settings;
import org.anymark.core.internal.pipeline.discover.Address;
import org.anymark.core.internal.pipeline.discover.Route;
import org.anymark.core.internal.pipeline.discover.RouteMap;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.model.NavItem;
import org.anymark.site.support.FileNames;
import org.anymark.site.support.SitePaths;
import org.anymark.site.support.Urls;

/** The navigation that the {@code nav} setting gives. */
final class ConfiguredNavigation {
    private final Settings settings;
    private final SiteStructure structure;
    private final RouteMap routes;

    private final Titles titles;

    /** What to report about each output path that an entry names in vain, unless a plugin adds that file later. */
    private final Map<String, Problems> missingEntries;

    private final List<Setting> anchorsToCheck;

    ConfiguredNavigation(
            Settings settings,
            SiteStructure structure,
            Titles titles,
            Map<String, Problems> missingEntries,
            List<Setting> anchorsToCheck) {
        this.settings = settings;
        this.structure = structure;
        this.routes = structure.routes();
        this.titles = titles;
        this.missingEntries = missingEntries;
        this.anchorsToCheck = anchorsToCheck;
    }

    List<NavItem> items(List<NavSetting> entries) {
        List<NavItem> items = new ArrayList<>();
        for (NavSetting entry : entries) {
            item(entry).ifPresent(items::add);
        }
        return items;
    }

    private Optional<NavItem> item(NavSetting entry) {
        Optional<String> label = labelOf(entry);
        Optional<Setting> target = entry.target();
        List<NavSetting> below = entry.children();
        if (target.isEmpty() && !below.isEmpty() && isIndexPage(below.get(0))) {
            target = below.get(0).target();
            below = below.subList(1, below.size());
        }
        Optional<NavItem> linked = target.flatMap(found -> link(label, found));
        List<NavItem> children = items(below);
        if (linked.isPresent()) {
            // A link to a folder has brought that folder's pages along.
            children.addAll(0, linked.get().children());
            return Optional.of(new NavItem(linked.get().title(), linked.get().url(), children));
        }
        boolean isOnlyLabel = entry.target().isEmpty() && entry.children().isEmpty();
        if (children.isEmpty() && !isOnlyLabel) {
            // All that the entry names is missing, or is a draft.
            return Optional.empty();
        }
        return Optional.of(new NavItem(label.orElse(""), "", children));
    }

    private Optional<String> labelOf(NavSetting entry) {
        Optional<String> label = entry.title();
        if (label.isPresent() && label.get().contains("{")) {
            Optional<Route> page =
                    entry.target().flatMap(target -> routes.find(SitePaths.resolve("", target.path()), false));
            label = label.map(
                    typed -> page.map(route -> titles.filled(route, typed)).orElse(typed));
        }
        return settings.markup().titlesAreHtml() ? label.map(HtmlElements::textOfLabel) : label;
    }

    /** Such an entry, as the first of a section, is the section's own page. */
    private boolean isIndexPage(NavSetting entry) {
        if (entry.title().isPresent() || entry.target().isEmpty()) {
            return false;
        }
        String path = settings.about().languages().unmarked(entry.target().get().path());
        return settings.content().isPage(path) && routes.hasIndexName(path);
    }

    private Optional<NavItem> link(Optional<String> title, Setting target) {
        if (Urls.isExternal(target.text())) {

            return Optional.of(
                    new NavItem(title.orElse(target.text()), settings.policy().admitAddress(target)));
        }
        Address address = Address.inSettings(target, routes);
        String path = address.from("");
        if (routes.folders().contains(path) && address.suffix().isEmpty()) {
            NavItem section = structure.folders().section(path, titles);
            title.ifPresent(label -> routes.ofFolder(path).ifPresent(route -> titles.label(route, label)));
            return Optional.of(new NavItem(title.orElse(section.title()), section.url(), section.children()));
        }
        Optional<Route> found = routes.find(path, address.isFolder());
        if (found.isEmpty()) {
            return moved(title, address).or(() -> missing(title, target, address));
        }
        if (address.fragment().isEmpty()) {
            title.ifPresent(label -> titles.label(found.get(), label));
        } else {
            anchorsToCheck.add(target);
        }
        return Optional.of(new NavItem(
                title.orElseGet(() -> titles.of(found.get())), found.get().url() + address.suffix()));
    }

    /** An entry for a page that has moved leads straight to where it is now. */
    private Optional<NavItem> moved(Optional<String> title, Address address) {
        return structure.redirects().find(address.from(""), address.isFolder()).map(destination -> {
            String label = title.or(() -> destination.route().map(titles::of)).orElse(destination.url());
            return new NavItem(label, destination.url());
        });
    }

    /** Whether a file is there although it has no route. */
    private boolean isExcluded(String path) {
        return !SitePaths.leavesRoot(path)
                && FileNames.tryResolve(settings.folders().content(), path)
                        .filter(Files::isRegularFile)
                        .isPresent();
    }

    private Optional<NavItem> missing(Optional<String> title, Setting target, Address address) {
        String path = address.from("");
        if (structure.isDraft(path)) {
            return Optional.empty();
        }
        if (!settings.checks().unchecked().matches(address.asFile(path))) {
            reportMissing(target, address);
        }
        if (settings.content().isPage(path)) {
            return Optional.empty();
        }
        // Another tool may put a file that is no page into the output, so the entry stays.
        String url = isAbsolute(target) ? target.text() : address.urlOf(path);
        return Optional.of(new NavItem(title.orElse(target.text()), url));
    }

    private void reportMissing(Setting target, Address address) {
        String path = address.from("");
        Problems problems = missingEntries.computeIfAbsent(address.asFile(path), key -> new Problems());
        String message = "nav names '" + target.text() + "', which does not exist" + routes.hint(path);
        LinkKind kind = isAbsolute(target) ? LinkKind.ABSOLUTE_NAV : LinkKind.NAV;
        if (!settings.checks().levels().names(kind.key())) {
            problems.add(settings.checks().missing(target.place(), "missing-page", message));
            return;
        }
        // The site has chosen a level for this kind of link, and only a warning can be given another level.
        Diagnostic warning = target.place().warning("missing-page", message);
        if (isExcluded(path)) {
            problems.add(warning, Set.of(kind, LinkKind.UNPUBLISHED));
        } else {
            problems.add(warning, Set.of(kind));
        }
    }

    private static boolean isAbsolute(Setting target) {
        return target.text().startsWith("/");
    }
}
