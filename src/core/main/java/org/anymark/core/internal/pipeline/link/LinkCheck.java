package org.anymark.core.internal.pipeline.link;

import java.util.Collection;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.anymark.core.internal.base.problem.LinkKind;
import org.anymark.core.internal.base.problem.Problems;
import org.anymark.core.internal.pipeline.configure.Setting;
import org.anymark.core.internal.pipeline.configure.UrlStyle;
import org.anymark.core.internal.pipeline.discover.Address;
import org.anymark.core.internal.pipeline.discover.Route;
import org.anymark.core.internal.pipeline.discover.RouteMap;
import org.anymark.core.internal.pipeline.parse.Slot;
import org.anymark.engine.text.Nearest;
import org.anymark.site.model.Location;
import org.anymark.site.support.SitePaths;
import org.anymark.site.support.Urls;

/** Reports broken links. It runs last, when it is known which files plugins added and which pages they cancelled. */
public final class LinkCheck {
    private final LinkedSite site;
    private final Predicate<String> isPublished;
    private final Function<String, Optional<Set<String>>> anchorsOfAdded;
    private final Problems problems;
    private final Map<String, Nearest> suggestionsByAdded = new ConcurrentHashMap<>();

    /** @param anchorsOfAdded gives the ids in a file that a plugin added, if they are known */
    public LinkCheck(
            LinkedSite site,
            Predicate<String> isPublished,
            Function<String, Optional<Set<String>>> anchorsOfAdded,
            Problems problems) {
        this.anchorsOfAdded = anchorsOfAdded;
        this.site = site;
        this.isPublished = isPublished;
        this.problems = problems;
    }

    public void checkPage(LinkedPage page) {
        Route route = page.route();
        if (isPublished.test(route.output())) {
            for (int i = 0; i < page.slots().size(); i++) {
                Slot slot = page.slots().get(i);
                check(() -> page.placeOf(slot), page.resolutions().get(i), () -> kindsOf(slot));
            }
            if (site.settings().navigation().entries().isPresent()
                    && page.file().isPresent()
                    && isForgotten(route)) {
                problems.add(placeOf(route)
                        .warning("not-in-nav", "this page is not in 'nav'; add it there, or to 'unlisted'"));
            }
        } else if (site.navigationIndex().mentions(route)) {
            problems.add(
                    placeOf(route)
                            .warning(
                                    "cancelled-page",
                                    "a plugin cancelled this page, but the navigation still links to it; drop it in PagesDiscovered instead"));
        }
    }

    /** Checks the links that are not in pages: those of the settings, and of HTML files that are copied as they are. */
    public void checkRest() {
        RouteMap routes = site.outline().routes();
        checkAnchors(site.outline().anchorsToCheck());
        for (Route route : routes.all()) {
            if (site.settings().checks().checksHtml()
                    && Anchors.isHtml(route)
                    && isPublished.test(route.output())
                    && !site.settings().checks().unchecked().matches(route.path())) {
                for (Slot slot : site.anchors().contentOf(route).slots()) {
                    if (!slot.target().startsWith("/")) {
                        check(
                                () -> new Location(routes.locationOf(route), slot.line(), slot.column()),
                                Anchors.asTyped(
                                        site.pathLinks().resolveInOutput(route, slot), Address.parse(slot.target())),
                                () -> kindsOf(slot));
                    }
                }
            }
        }
    }

    /** Checks the fragments of links that start at the content folder and are published as they were typed. */
    public void checkAnchors(Collection<Setting> links) {
        RouteMap routes = site.outline().routes();
        for (Setting link : links) {
            Address address = Address.inSettings(link, routes);
            routes.find(address.from(""), address.isFolder())
                    .ifPresent(route -> check(
                            link::place,
                            Anchors.asTyped(site.anchors().link(route, address, false), address),
                            Set::of));
        }
    }

    private boolean isForgotten(Route route) {
        return route.kind() == Route.Kind.PAGE
                && !route.output().equals(UrlStyle.INDEX)
                && !site.navigationIndex().mentions(route)
                && !site.settings().navigation().unlisted().matches(route.path());
    }

    void check(Supplier<Location> place, Resolution link, Supplier<Set<LinkKind>> kindsOfLink) {
        Optional<Resolution.Finding> finding = link.finding();
        Optional<String> added = finding.flatMap(this::addedFileThatMends);
        if (added.isPresent()) {
            checkAnchorInAdded(place, added.get(), Address.parse(link.url()).fragment(), kindsOfLink);
        } else if (finding.isPresent()) {
            Set<LinkKind> kinds = new HashSet<>(kindsOfLink.get());
            if (finding.get().isLeftOut().getAsBoolean()) {
                kinds.add(LinkKind.UNPUBLISHED);
            }
            problems.add(
                    place.get()
                            .warning(
                                    finding.get().code(),
                                    finding.get().message().get()),
                    kinds);
        } else if (link.route().isPresent() && isCancelled(link.route().get())) {
            String message = "a plugin cancelled " + link.route().get().path() + ", so it is not published";
            problems.add(place.get().warning("missing-page", message));
        }
    }

    private Optional<String> addedFileThatMends(Resolution.Finding finding) {
        String path = finding.unlessPublished();
        if (path.isEmpty()) {
            return Optional.empty();
        }
        if (isPublished.test(path)) {
            return Optional.of(path);
        }
        return Optional.of(RouteMap.indexOf(path)).filter(isPublished);
    }

    private void checkAnchorInAdded(
            Supplier<Location> place, String path, String fragment, Supplier<Set<LinkKind>> kinds) {
        String id = Urls.decode(fragment);
        if (fragment.isEmpty() || Anchors.isKnownToBrowsers(id)) {
            return;
        }
        Optional<Set<String>> ids = anchorsOfAdded.apply(path);
        if (ids.isEmpty() || ids.get().contains(fragment) || ids.get().contains(id)) {
            return;
        }
        Nearest suggestions = suggestionsByAdded.computeIfAbsent(path, key -> new Nearest(ids.get()));
        String hint =
                suggestions.to(id).map(near -> Nearest.didYouMean("#" + near)).orElse("");
        problems.add(place.get().warning("missing-anchor", path + " has no anchor '#" + id + "'" + hint), kinds.get());
    }

    private boolean isCancelled(Route route) {
        return route.kind() != Route.Kind.ASSET && !isPublished.test(route.output());
    }

    private static Set<LinkKind> kindsOf(Slot slot) {
        Set<LinkKind> kinds = new HashSet<>();
        if (slot.kind() == Slot.Kind.CROSS_LINK) {
            return kinds;
        }
        if (slot.isRawHtml()) {
            kinds.add(LinkKind.HTML);
        }
        String path = Address.parse(slot.target()).path();
        if (path.startsWith("/")) {
            kinds.add(LinkKind.ABSOLUTE);
        } else if (!path.isEmpty() && SitePaths.extension(path).isEmpty()) {
            kinds.add(LinkKind.BARE);
        }
        return kinds;
    }

    private Location placeOf(Route route) {
        return Location.startOf(site.outline().routes().locationOf(route));
    }
}
