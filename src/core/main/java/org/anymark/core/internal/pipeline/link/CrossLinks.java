package org.anymark.core.internal.pipeline.link;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.anymark.core.internal.pipeline.discover.Address;
import org.anymark.core.internal.pipeline.discover.Route;
import org.anymark.core.internal.pipeline.outline.Outline;
import org.anymark.engine.text.Nearest;
import org.anymark.site.model.Header;
import org.anymark.site.support.Lazy;
import org.anymark.site.support.SitePaths;
import org.anymark.site.support.Urls;

/** Resolves {@code [[targets]]}, which name a page or a header anywhere in the site without a path. */
final class CrossLinks {
    private static final int LISTED_CANDIDATES = 5;

    /** A page, or with an id one of its headers. */
    private record Target(Route page, String id) {
        static final Comparator<Target> BY_PAGE =
                Comparator.comparingInt(target -> target.page().index());

        @Override
        public String toString() {
            return page.path() + (id.isEmpty() ? "" : "#" + id);
        }
    }

    private final Outline outline;
    private final Anchors anchors;
    private final Optional<CrossLinks> original;
    private final Lazy<Map<String, List<Target>>> pagesByName = new Lazy<>(() -> index(false));
    private final Lazy<Map<String, List<Target>>> everythingByName = new Lazy<>(() -> index(true));
    private final Lazy<Nearest> pageNames =
            new Lazy<>(() -> new Nearest(pagesByName.get().keySet()));
    private final Lazy<Nearest> allNames =
            new Lazy<>(() -> new Nearest(everythingByName.get().keySet()));
    private final Map<Route, Map<String, String>> idsByText = new ConcurrentHashMap<>();

    /** @param original for a translation, the cross-links of the site that it translates */
    CrossLinks(Outline outline, Anchors anchors, Optional<CrossLinks> original) {
        this.original = original;
        this.outline = outline;
        this.anchors = anchors;
    }

    /** @param isInOriginal whether the page is written in the original language, and so most likely names what that has */
    Resolution resolve(Route from, String typed, boolean isInOriginal) {
        Optional<Resolution> asInOriginal = isInOriginal ? resolveInOriginal(from, typed) : Optional.empty();
        if (asInOriginal.isPresent()) {
            return asInOriginal.get();
        }
        Resolution own = resolve(from, typed);
        return own.finding().isEmpty() ? own : resolveInOriginal(from, typed).orElse(own);
    }

    /** Finds what the name means in the original, and links to the same place in this language. */
    private Optional<Resolution> resolveInOriginal(Route from, String typed) {
        if (original.isEmpty()) {
            return Optional.empty();
        }
        Route start = original.get().outline.routes().atOutput(from.output()).orElse(null);
        if (start == null) {
            return Optional.empty();
        }
        Resolution theirs = original.get().resolve(start, typed);
        if (theirs.finding().isPresent()) {
            return Optional.empty();
        }
        String id = Urls.decode(Address.parse(theirs.url()).fragment());
        return theirs.route()
                .flatMap(target -> outline.routes().atOutput(target.output()))
                .map(page -> link(from, new Target(page, id)));
    }

    Resolution resolve(Route from, String typed) {
        String name = SitePaths.composed(typed.strip());
        Optional<String> own = headerOf(from, name);
        if (own.isPresent()) {
            return link(from, new Target(from, own.get()));
        }
        // A header's text may hold a hash, as in "C#", so the whole target is tried first.
        int hash = name.indexOf('#');
        List<Target> found = SitePaths.isPage(name) || name.contains("/") ? pagesNamed(from, name) : List.of();
        if (found.isEmpty()) {
            found = everythingByName.get().getOrDefault(fold(name), List.of());
        }
        if (found.isEmpty() && hash >= 0) {
            return resolveInPage(
                    from,
                    name.substring(0, hash).strip(),
                    name.substring(hash + 1).strip(),
                    typed);
        }
        if (found.isEmpty()) {
            return broken(
                    typed,
                    "missing-target",
                    () -> "no page or header is named '" + name + "'" + hint(allNames.get(), name));
        }
        return oneOf(from, found, typed);
    }

    private Resolution resolveInPage(Route from, String page, String header, String typed) {
        List<Target> pages = page.isEmpty() ? List.of(new Target(from, "")) : pagesNamed(from, page);
        if (pages.isEmpty()) {
            return broken(typed, "missing-page", () -> "no page is named '" + page + "'" + hint(pageNames.get(), page));
        }
        List<Target> found = new ArrayList<>();
        for (Target candidate : pages) {
            headerOf(candidate.page(), header).ifPresent(id -> found.add(new Target(candidate.page(), id)));
        }
        if (!found.isEmpty()) {
            return oneOf(from, found, typed);
        }
        Route first = pages.get(0).page();
        return link(from, pages.get(0))
                .withFinding(
                        "missing-anchor",
                        () -> first.path() + " has no header '" + header + "'" + anchors.hint(first, header));
    }

    private List<Target> pagesNamed(Route from, String name) {
        List<Target> named = pagesByName.get().getOrDefault(fold(name), List.of());
        if (!SitePaths.isPage(name) && !name.contains("/") && !named.isEmpty()) {
            return named;
        }
        Address address = new Address(name, "", "");
        return outline.routes()
                .find(address.from(SitePaths.folder(from.path())), address.isFolder())
                .or(() -> outline.routes().find(address.from(""), address.isFolder()))
                .map(route -> List.of(new Target(route, "")))
                .orElse(named);
    }

    private Optional<String> headerOf(Route page, String name) {
        if (anchors.contentOf(page).ids().contains(name)) {
            return Optional.of(name);
        }
        Map<String, String> byText = idsByText.computeIfAbsent(page, key -> {
            Map<String, String> ids = new HashMap<>();
            anchors.contentOf(key).headers().forEach(header -> ids.putIfAbsent(fold(header.text()), header.id()));
            return ids;
        });
        // Another spelling stays as it is here, so that the link still knows how its header was found.
        return Optional.ofNullable(byText.get(fold(name)))
                .or(() -> anchors.find(page, name).map(_ -> name));
    }

    private Resolution oneOf(Route from, List<Target> found, String typed) {
        if (found.size() == 1) {
            return link(from, found.get(0));
        }
        int own = Collections.binarySearch(found, new Target(from, ""), Target.BY_PAGE);
        if (own >= 0) {
            return link(from, found.get(own));
        }
        return link(from, found.get(0)).withFinding("ambiguous-target", () -> {
            String listed = found.stream()
                    .limit(LISTED_CANDIDATES)
                    .map(target -> "[[" + target + "]]")
                    .collect(Collectors.joining(", "));
            String more =
                    found.size() > LISTED_CANDIDATES ? " and " + (found.size() - LISTED_CANDIDATES) + " more" : "";
            return "'" + typed + "' could mean " + listed + more + "; write the one you mean";
        });
    }

    private Resolution link(Route from, Target target) {
        boolean samePage = target.page().equals(from) && !target.id().isEmpty();
        return anchors.link(target.page(), new Address("", "", Urls.encodeFragment(target.id())), samePage);
    }

    private static Resolution broken(String typed, String code, Supplier<String> message) {
        return Resolution.to("", typed).withFinding(code, message);
    }

    private static String hint(Nearest names, String typed) {
        return names.to(fold(typed)).map(Nearest::didYouMean).orElse("");
    }

    /** A name leads to one target in each page: the page itself if that has the name, else its first such header. */
    private Map<String, List<Target>> index(boolean withHeaders) {
        Map<String, List<Target>> index = new HashMap<>();
        for (Route page : outline.routes().all()) {
            if (page.kind() != Route.Kind.PAGE) {
                continue;
            }
            Map<String, String> ids = new HashMap<>();
            namesOf(page).forEach(name -> ids.put(fold(name), ""));
            for (Header header : withHeaders ? anchors.contentOf(page).headers() : List.<Header>of()) {
                ids.putIfAbsent(fold(header.id()), header.id());
                ids.putIfAbsent(fold(header.text()), header.id());
            }
            ids.forEach((name, id) ->
                    index.computeIfAbsent(name, key -> new ArrayList<>(1)).add(new Target(page, id)));
        }
        // In this order the current page can be found among thousands of namesakes without a walk.
        index.values().forEach(targets -> targets.sort(Target.BY_PAGE));
        return index;
    }

    /** The title, and each ending of the path that starts after a slash, with and without the extension. */
    private List<String> namesOf(Route page) {
        List<String> paths = new ArrayList<>(List.of(page.path(), SitePaths.withoutExtension(page.path())));
        if (outline.routes().hasIndexName(page.path()) && page.path().contains("/")) {
            paths.add(SitePaths.folder(page.path()));
        }
        List<String> names = new ArrayList<>(paths);
        for (String path : paths) {
            for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
                names.add(path.substring(slash + 1));
            }
        }
        names.add(outline.titleOf(page));
        return names;
    }

    private static String fold(String name) {
        return SitePaths.composed(name).replace("`", "").replace('\n', ' ').toLowerCase(Locale.ROOT);
    }
}
