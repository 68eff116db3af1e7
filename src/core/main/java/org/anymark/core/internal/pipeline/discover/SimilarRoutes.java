package org.anymark.core.internal.pipeline.discover;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.anymark.core.internal.pipeline.configure.IndexNames;
import org.anymark.engine.text.Nearest;
import org.anymark.site.support.Lazy;
import org.anymark.site.support.SitePaths;

/** Finds the file that a broken link probably meant: one of the same or a similar name, as near as can be. */
final class SimilarRoutes {
    /** The pages, or else the other files, by their names in lower case. */
    private static final class Names {
        private final Map<String, NavigableMap<String, Route>> namesakes = new HashMap<>();
        private final Lazy<Nearest> nearest = new Lazy<>(() -> new Nearest(namesakes.keySet()));

        /** A moved file breaks many links in the same way. */
        private final Map<String, Optional<String>> corrections = new ConcurrentHashMap<>();

        void add(Route route) {
            namesakes
                    .computeIfAbsent(nameOf(route.path()), name -> new TreeMap<>())
                    .put(route.path(), route);
        }

        Optional<Route> nearestTo(String path) {
            Optional<String> name = corrections.computeIfAbsent(nameOf(path), this::correct);
            return name.map(namesakes::get).map(routes -> closest(routes, path));
        }

        private Optional<String> correct(String name) {
            return namesakes.containsKey(name)
                    ? Optional.of(name)
                    : nearest.get().to(name);
        }
    }

    private final Names pages = new Names();
    private final Names assets = new Names();
    private final Map<String, Route> byFoldedPath = new HashMap<>();

    SimilarRoutes(Collection<Route> routes) {
        for (Route route : routes) {
            if (route.kind() == Route.Kind.NOT_FOUND || route.kind() == Route.Kind.COPY) {
                continue;
            }
            byFoldedPath.putIfAbsent(fold(route.path()), route);
            byFoldedPath.putIfAbsent(fold(route.output()), route);
            if (route.kind() == Route.Kind.ASSET) {
                assets.add(route);
            } else {
                pages.add(route);
                String stem = fold(SitePaths.withoutExtension(route.path()));
                byFoldedPath.putIfAbsent(stem, route);
                byFoldedPath.putIfAbsent(stem + ".html", route);
            }
        }
    }

    Optional<Route> ignoringCase(String path) {
        String folded = fold(path);
        Route asFolder = byFoldedPath.get(RouteMap.indexOf(folded));
        return Optional.ofNullable(byFoldedPath.getOrDefault(folded, asFolder));
    }

    /** A page is suggested only for a page, and an image only for an image. */
    Optional<Route> nearest(String typed) {
        String path = typed.replace('\\', '/');
        Names candidates = RouteMap.looksLikePage(path) ? pages : assets;
        return candidates
                .nearestTo(path)
                .filter(route -> RouteMap.looksLikeImage(route.path()) == RouteMap.looksLikeImage(path));
    }

    /** Of files with one name, the one whose path starts most like this path. In sorted order it is one of the path's two neighbours. */
    private static Route closest(NavigableMap<String, Route> namesakes, String path) {
        Map.Entry<String, Route> below = namesakes.floorEntry(path);
        Map.Entry<String, Route> above = namesakes.ceilingEntry(path);
        if (below == null) {
            return namesakes.firstEntry().getValue();
        }
        if (above != null && sharedStart(above.getKey(), path) > sharedStart(below.getKey(), path)) {
            return above.getValue();
        }
        return below.getValue();
    }

    private static int sharedStart(String a, String b) {
        int differing = Arrays.mismatch(a.toCharArray(), b.toCharArray());
        return differing < 0 ? a.length() : differing;
    }

    /** A folder's page is known by the folder's name. */
    private static String nameOf(String path) {
        if (IndexNames.USUAL.matches(path) && path.contains("/")) {
            return fold(SitePaths.name(SitePaths.folder(path)));
        }
        return fold(SitePaths.withoutExtension(SitePaths.name(path)));
    }

    private static String fold(String path) {
        return path.toLowerCase(Locale.ROOT);
    }
}
