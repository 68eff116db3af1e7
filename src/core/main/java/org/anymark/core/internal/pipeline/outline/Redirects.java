package org.anymark.core.internal.pipeline.outline;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.anymark.core.internal.base.problem.Problems;
import org.anymark.core.internal.pipeline.configure.AddressSettings;
import org.anymark.core.internal.pipeline.configure.Setting;
import org.anymark.core.internal.pipeline.configure.Settings;
import org.anymark.core.internal.pipeline.discover.Address;
import org.anymark.core.internal.pipeline.discover.Route;
import org.anymark.core.internal.pipeline.discover.RouteMap;
import org.anymark.site.internal.shared.SafeHtml;
import org.anymark.site.model.Location;
import org.anymark.site.support.Urls;

/** The old addresses of a site, each followed to where it ends. */
public final class Redirects {
    private static final int MAX_HOPS = 50;

    /**
     * Where an old address leads.
     *
     * @param url a site URL or a full address, with any fragment
     */
    public record Destination(String url, Optional<Route> route) {}

    /**
     * A redirect that starts at an anchor.
     *
     * @param isInherited whether a translation has it only because the original has
     */
    public record FromAnchor(String file, String id, Destination destination, Location place, boolean isInherited) {}

    private final Map<String, Destination> byFile = new LinkedHashMap<>();
    private final Map<RedirectRequests.OldAnchor, Destination> byAnchor = new LinkedHashMap<>();
    private final List<FromAnchor> fromAnchors = new ArrayList<>();
    private final Map<String, Setting> byLowerCaseFile = new HashMap<>();
    private final Settings settings;
    private final RedirectRequests requests;
    private final Problems problems;

    Redirects(
            RedirectRequests requests,
            Settings settings,
            RouteMap routes,
            Problems problems,
            List<Setting> anchorsToCheck) {
        this.settings = settings;
        this.requests = requests;
        this.problems = problems;
        requests.byFile().forEach((file, moved) -> {
            Optional<Route> occupant = routes.atOutput(file);
            if (occupant.isPresent() && requests.isInherited(moved)) {
                return;
            }
            if (occupant.isPresent()) {
                warn(
                        moved.from(),
                        "'" + moved.from().text() + "' cannot redirect, because "
                                + occupant.get().path() + " is published there");
            } else {
                checkLetterCase(file, moved.from(), routes);
                follow(moved, routes, anchorsToCheck).ifPresent(destination -> byFile.put(file, destination));
            }
        });
        requests.byAnchor().forEach((anchor, moved) -> addAnchor(anchor, moved, routes, anchorsToCheck));
    }

    private void addAnchor(
            RedirectRequests.OldAnchor anchor,
            AddressSettings.Moved moved,
            RouteMap routes,
            List<Setting> anchorsToCheck) {
        Optional<Route> occupant = routes.atOutput(anchor.file());
        if (occupant.isPresent() && occupant.get().kind() == Route.Kind.ASSET) {
            warn(
                    moved.from(),
                    "'" + moved.from().text() + "' cannot redirect, because "
                            + occupant.get().path() + " is published as it is");
            return;
        }
        Optional<Destination> end = follow(moved, routes, anchorsToCheck);
        if (end.isEmpty()) {
            return;
        }
        String url = end.get().url();
        byAnchor.put(anchor, end.get());
        fromAnchors.add(new FromAnchor(
                anchor.file(), anchor.id(), end.get(), moved.from().place(), requests.isInherited(moved)));
        // A page that is gone needs a file for the script, and other readers need somewhere to go.
        if (occupant.isEmpty() && !byFile.containsKey(anchor.file())) {
            checkLetterCase(anchor.file(), moved.from(), routes);
            byFile.put(
                    anchor.file(),
                    new Destination(Urls.withoutFragment(url), end.get().route()));
        }
    }

    /** On Windows and macOS, {@code FAQ.html} replaces a page or another redirect at {@code faq.html}. */
    private void checkLetterCase(String file, Setting from, RouteMap routes) {
        routes.checkLetterCase(file, from.place());
        Setting other = byLowerCaseFile.putIfAbsent(file.toLowerCase(Locale.ROOT), from);
        if (other != null) {
            String message = "the redirects from '" + other.text() + "' and '" + from.text()
                    + "' differ only in letter case, so on Windows and macOS one replaces the other";
            problems.add(from.place().warning("same-url", message));
        }
    }

    /** Reports each translation that still has its page's old name, so that the moved page appears untranslated. */
    void reportTranslationsLeftBehind(Redirects ofOriginal, RouteMap originalRoutes, RouteMap routes) {
        ofOriginal.byFile.forEach((file, destination) -> {
            Route leftBehind =
                    routes.atOutput(file).filter(Route::isWrittenPage).orElse(null);
            Route moved = destination.route().filter(Route::isWrittenPage).orElse(null);
            if (leftBehind == null || moved == null) {
                return;
            }
            Optional<Path> shownInstead = routes.atOutput(moved.output()).map(routes::locationOf);
            if (shownInstead.equals(Optional.of(originalRoutes.locationOf(moved)))) {
                String message = "the original of this page has moved to " + moved.path()
                        + ", which now appears untranslated; move this file too";
                problems.add(Location.startOf(routes.locationOf(leftBehind)).warning("redirect", message));
            }
        });
    }

    /** Where an old anchor of the file at this output path is now. */
    public Optional<Destination> findAnchor(String file, String fragment) {
        return Optional.ofNullable(byAnchor.get(RedirectRequests.OldAnchor.of(file, fragment)));
    }

    /** Where an old anchor of the old page at this path, in any of its spellings, is now. */
    public Optional<Destination> findAnchor(String path, Address link) {
        return findAnchor(requests.fileFor(path, link.isFolder()), link.fragment());
    }

    public List<FromAnchor> movedAnchors() {
        return List.copyOf(fromAnchors);
    }

    /** Where the old page at this path, in any of its spellings, is now. */
    public Optional<Destination> find(String path, boolean asFolder) {
        return byFile.isEmpty() ? Optional.empty() : Optional.ofNullable(byFile.get(requests.fileFor(path, asFolder)));
    }

    /** By the output path of the old address. */
    public Map<String, Destination> fromPages() {
        return Collections.unmodifiableMap(byFile);
    }

    private Optional<Destination> follow(AddressSettings.Moved moved, RouteMap routes, List<Setting> anchorsToCheck) {
        Setting first = moved.to();
        Setting target = first;
        // The first query or fragment on the way is kept to the end.
        Address kept = new Address("", "", "");
        Location keptAt = first.place();
        Set<Setting> passed = new HashSet<>();
        while (passed.add(target)) {
            if (passed.size() > MAX_HOPS) {
                warn(
                        first,
                        "more than " + MAX_HOPS
                                + " redirects follow each other from here; lead this one straight to the end");
                return Optional.empty();
            }
            if (Urls.isExternal(target.text())) {
                if (!SafeHtml.isHarmless(target.text(), false)) {
                    throw target.place().failure("wrong-value", "a redirect must lead to a page or a web address");
                }
                String url = kept.fragment().isEmpty()
                        ? target.text()
                        : Urls.withoutFragment(target.text()) + "#" + kept.fragment();
                return Optional.of(new Destination(url, Optional.empty()));
            }
            Address address = Address.inSettings(target, routes);
            String path = address.from("");
            if (kept.suffix().isEmpty()) {
                kept = address;
                keptAt = target.place();
            }
            if (leadsElsewhereOnTheHost(target, address.asFile(path))) {
                return Optional.of(new Destination(target.text(), Optional.empty()));
            }
            Optional<Route> route = routes.find(path, address.isFolder());
            String file = route.map(Route::output).orElseGet(() -> requests.fileFor(path, address.isFolder()));
            AddressSettings.Moved fromAnchor =
                    requests.byAnchor().get(RedirectRequests.OldAnchor.of(file, kept.fragment()));
            // A translation's own redirect may name a header that only the original has lost.
            if (fromAnchor != null && (requests.isInherited(moved) || !requests.isInherited(fromAnchor))) {
                kept = new Address("", "", "");
                target = fromAnchor.to();
                continue;
            }
            if (route.isPresent()) {
                String url = route.get().url() + kept.suffix();
                if (!kept.fragment().isEmpty() && !requests.isInherited(moved)) {
                    anchorsToCheck.add(new Setting(Urls.encodePath(route.get().output()) + kept.suffix(), keptAt));
                }
                return Optional.of(new Destination(url, route));
            }
            if (settings.checks().unchecked().matches(address.asFile(path))) {
                Address end = new Address(address.path(), kept.query(), kept.fragment());
                return Optional.of(new Destination(end.urlOf(path), Optional.empty()));
            }
            AddressSettings.Moved further = requests.byFile().get(file);
            if (further == null) {
                problems.add(target.place()
                        .warning(
                                "missing-page",
                                "this redirects to '" + target.text() + "', which does not exist" + routes.hint(path)));
                return Optional.empty();
            }
            target = further.to();
        }
        warn(first, "the redirects that start here go round in a circle");
        return Optional.empty();
    }

    /** Where links are read as a browser reads them, an unchecked path with a slash in front starts at the host's root. */
    private boolean leadsElsewhereOnTheHost(Setting target, String file) {
        return settings.addresses().linksFromOutput()
                && target.text().startsWith("/")
                && settings.checks().unchecked().matches(file);
    }

    private void warn(Setting setting, String message) {
        problems.add(setting.place().warning("redirect", message));
    }
}
