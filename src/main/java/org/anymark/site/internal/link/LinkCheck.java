package org.anymark.site.internal.link;

import java.util.Collection;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.anymark.site.internal.configure.Setting;
import org.anymark.site.internal.configure.UrlStyle;
import org.anymark.site.internal.discover.Address;
import org.anymark.site.internal.discover.Route;
import org.anymark.site.internal.discover.RouteMap;
import org.anymark.site.internal.parse.Slot;
import org.anymark.site.internal.problem.Place;
import org.anymark.site.model.Diagnostic;

/** Reports broken links. It runs last, when it is known which files plugins added and which pages they cancelled. */
public final class LinkCheck {
    private final LinkedSite site;
    private final Predicate<String> isPublished;
    private final Consumer<Diagnostic> report;

    public LinkCheck(LinkedSite site, Predicate<String> isPublished, Consumer<Diagnostic> report) {
        this.site = site;
        this.isPublished = isPublished;
        this.report = report;
    }

    public void checkPage(LinkedPage page) {
        Route route = page.route();
        if (isPublished.test(route.output())) {
            page.forEachLink(this::check);
            if (site.settings().nav().isPresent() && isForgotten(route)) {
                report.accept(placeOf(route)
                        .warning("not-in-nav", "this page is not in 'nav'; add it there, or to 'unlisted'"));
            }
        } else if (site.navigationIndex().mentions(route)) {
            report.accept(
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
            if (Anchors.isHtml(route) && !site.settings().unchecked().matches(route.path())) {
                for (Slot slot : site.anchors().contentOf(route).slots()) {
                    if (!slot.target().startsWith("/")) {
                        check(
                                () -> new Place(routes.locationOf(route), slot.line(), slot.column()),
                                Anchors.asTyped(
                                        site.pathLinks().resolveInOutput(route, slot), Address.parse(slot.target())));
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
                    .ifPresent(route ->
                            check(link::place, Anchors.asTyped(site.anchors().link(route, address, false), address)));
        }
    }

    private boolean isForgotten(Route route) {
        return route.kind() == Route.Kind.PAGE
                && !route.output().equals(UrlStyle.INDEX)
                && !site.navigationIndex().mentions(route)
                && !site.settings().unlisted().matches(route.path());
    }

    private void check(Supplier<Place> place, Resolution link) {
        if (link.finding().isPresent()) {
            Resolution.Finding finding = link.finding().get();
            String mendedBy = finding.unlessPublished();
            if (mendedBy.isEmpty() || !(isPublished.test(mendedBy) || isPublished.test(RouteMap.indexOf(mendedBy)))) {
                report.accept(
                        place.get().warning(finding.code(), finding.message().get()));
            }
        } else if (link.route().isPresent()
                && !isPublished.test(link.route().get().output())) {
            report.accept(place.get()
                    .warning(
                            "missing-page",
                            "a plugin cancelled " + link.route().get().path() + ", so it is not published"));
        }
    }

    private Place placeOf(Route route) {
        return Place.startOf(site.outline().routes().locationOf(route));
    }
}
