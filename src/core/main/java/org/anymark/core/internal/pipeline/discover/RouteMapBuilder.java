package org.anymark.core.internal.pipeline.discover;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.anymark.core.internal.base.problem.Problems;
import org.anymark.core.internal.pipeline.configure.IndexNames;
import org.anymark.core.internal.pipeline.configure.Setting;
import org.anymark.core.internal.pipeline.configure.Settings;
import org.anymark.core.internal.pipeline.configure.UrlStyle;
import org.anymark.site.model.Location;
import org.anymark.site.support.SitePaths;
import org.anymark.site.support.Urls;

/** Gives every source its place in the output, and reports those that want the same one. An instance builds one map. */
public final class RouteMapBuilder {
    private static final int NO_SOURCE = -1;

    private final Map<String, Route> byOutput = new LinkedHashMap<>();
    private final Map<String, Route> byPath = new HashMap<>();
    private final Map<String, Route> pagesByStem = new HashMap<>();
    private final Map<String, Route> byFoldedOutput = new HashMap<>();
    private final Set<String> folders = new LinkedHashSet<>(List.of(""));
    private final Settings settings;
    private final UrlStyle style;
    private final Sources sources;
    private final Problems problems;

    /** It shares the tables above, and so can answer questions while they are being filled. */
    private final RouteMap routes;

    public RouteMapBuilder(Settings settings, Sources sources, Problems problems) {
        this.settings = settings;
        this.style = settings.addresses().style();
        this.sources = sources;
        this.problems = problems;
        RouteMap.Tables tables = new RouteMap.Tables(byOutput, byPath, pagesByStem, byFoldedOutput, folders);
        this.routes = new RouteMap(tables, settings, sources, problems);
    }

    /**
     * @param leftOut the indexes of pages that are not published
     * @param addresses those that plugins have given to pages, by the pages' indexes
     * @param patternsFiles the patterns files that pages name, which are not published either
     * @param redirected the output paths of redirects, which win over generated listings
     */
    public RouteMap build(
            BitSet leftOut, Map<Integer, String> addresses, Set<Path> patternsFiles, Set<String> redirected) {
        addAssets(patternsFiles);
        BitSet done = (BitSet) leftOut.clone();
        addresses.forEach((index, address) -> {
            addPageAt(address, index);
            done.set(index);
        });
        for (int i = 0; i < sources.pages().size(); i++) {
            SourceFile source = sources.pages().get(i);
            if (source.generated().isPresent()) {
                add(page(source.path(), source.path(), Route.Kind.GENERATED, i));
                done.set(i);
            }
        }
        addPages(done);
        settings.addresses().home().ifPresent(this::addHome);
        addListings(redirected);
        byOutput.putIfAbsent(RouteMap.NOT_FOUND, notFoundPage("404.md", NO_SOURCE));
        dropFilesNamedAsFolders();
        return routes;
    }

    private void addAssets(Set<Path> patternsFiles) {
        for (int i = 0; i < sources.assets().size(); i++) {
            SourceFile asset = sources.assets().get(i);
            if (!patternsFiles.contains(asset.location())) {
                add(new Route(asset.path(), asset.path(), Urls.encodePath(asset.path()), Route.Kind.ASSET, i));
            }
        }
    }

    /** A folder's own page comes first, so that it wins an address that another page wants too. */
    private void addPages(BitSet leftOut) {
        IndexNames indexNames = settings.addresses().indexes();
        Map<Integer, List<Integer>> foldersPagesByRank = new TreeMap<>();
        List<Integer> otherPages = new ArrayList<>();
        for (int i = leftOut.nextClearBit(0); i < sources.pages().size(); i = leftOut.nextClearBit(i + 1)) {
            int rank = indexNames.rankOf(sources.pages().get(i).path());
            if (rank < 0) {
                otherPages.add(i);
            } else {
                foldersPagesByRank
                        .computeIfAbsent(rank, key -> new ArrayList<>())
                        .add(i);
            }
        }
        for (List<Integer> pages : foldersPagesByRank.values()) {
            pages.forEach(this::addFoldersPage);
        }
        for (int index : otherPages) {
            addPage(index, style.output(sources.pages().get(index).path()));
        }
    }

    private void addFoldersPage(int index) {
        SourceFile page = sources.pages().get(index);
        String output = RouteMap.indexOf(SitePaths.folder(page.path()));
        Route winner = byOutput.get(output);
        boolean isNamedIndex =
                SitePaths.withoutExtension(SitePaths.name(page.path())).equalsIgnoreCase("index");
        if (winner != null && !isNamedIndex) {
            output = style.output(page.path());
            String message = "both " + winner.path() + " and " + page.path() + " could be this folder's page; "
                    + winner.path() + " is, and this one is published as " + style.url(output);
            problems.add(Location.startOf(page.location()).warning("two-index-pages", message));
        }
        addPage(index, output);
    }

    private void addPage(int index, String output) {
        String path = sources.pages().get(index).path();
        String stem = SitePaths.withoutExtension(path);
        Route route = stem.equals("404") ? notFoundPage(path, index) : page(path, output, Route.Kind.PAGE, index);
        addWritten(route);
    }

    private void addPageAt(String address, int index) {
        String folder = SitePaths.folder(address);
        String output = address;
        if (SitePaths.name(address).isEmpty()) {
            output = RouteMap.indexOf(folder);
        } else if (!address.endsWith(".html")) {
            output = style.output(address + ".md");
        }
        addWritten(new Route(
                sources.pages().get(index).path(), output, style.url(output), Route.Kind.PAGE, index, folder));
    }

    private void addWritten(Route route) {
        if (add(route)) {
            pagesByStem.putIfAbsent(SitePaths.withoutExtension(route.path()), route);
            String folder = SitePaths.folder(route.path());
            while (folders.add(folder)) {
                folder = SitePaths.folder(folder);
            }
        }
    }

    private void addHome(Setting home) {
        String path = routes.languages().unmarked(SitePaths.resolve("", SitePaths.composed(home.path())));
        Route page = routes.find(path, false).orElse(null);
        Route occupant = byOutput.get(UrlStyle.INDEX);
        if (page == null || page.kind() != Route.Kind.PAGE) {
            String message = "'home' names '" + home.text() + "', which is not a page";
            problems.add(settings.checks().missing(home.place(), "missing-page", message));
        } else if (occupant == null) {
            byOutput.put(UrlStyle.INDEX, page(page.path(), UrlStyle.INDEX, Route.Kind.COPY, page.index()));
        } else if (!occupant.equals(page)) {
            String message = "'home' has no effect, because " + occupant.path() + " is at the root";
            problems.add(home.place().warning("two-index-pages", message));
        }
    }

    /** The root gets a listing even if listings are off, since a site needs a first page. */
    private void addListings(Set<String> redirected) {
        for (String folder : folders) {
            String output = RouteMap.indexOf(folder);
            boolean isWanted = folder.isEmpty() || settings.navigation().listings();
            if (isWanted && !byOutput.containsKey(output) && !redirected.contains(output)) {
                byOutput.put(output, page(SitePaths.join(folder, "index.md"), output, Route.Kind.LISTING, NO_SOURCE));
            }
        }
    }

    /** With directory URLs, {@code LICENSE.md} needs a folder where {@code LICENSE} would be. */
    private void dropFilesNamedAsFolders() {
        for (Route route : List.copyOf(byOutput.values())) {
            Route file = byOutput.remove(SitePaths.folder(route.output()));
            if (file != null) {
                String message = "this file and " + route.path() + " would both be published as " + file.output()
                        + "; rename or exclude one";
                problems.add(placeOf(file).error("same-url", message));
            }
        }
    }

    /** Returns false if another route keeps the output path. */
    private boolean add(Route route) {
        Route same = byOutput.putIfAbsent(route.output(), route);
        if (same != null && same.kind() == Route.Kind.ASSET && route.kind() != Route.Kind.ASSET) {
            replaceHtmlFile(same, route);
        } else if (same != null) {
            reportSameOutput(route, same);
            byPath.putIfAbsent(route.path(), same);
            return false;
        }
        Route similar = byFoldedOutput.putIfAbsent(route.output().toLowerCase(Locale.ROOT), route);
        if (similar != null && !similar.equals(route)) {
            problems.add(placeOf(route).warning("same-url", RouteMap.differOnlyInCase("this", similar)));
        }
        byPath.put(route.path(), route);
        return true;
    }

    /** An HTML file beside a page of the same name is most often an old export of it. */
    private void replaceHtmlFile(Route file, Route page) {
        byOutput.put(page.output(), page);
        byPath.put(file.path(), page);
        String message = "this file is left out, because " + page.path() + " is published as " + page.output()
                + "; delete, rename or exclude one";
        problems.add(placeOf(file).warning("same-url", message));
    }

    private void reportSameOutput(Route loser, Route winner) {
        Location place = placeOf(loser);
        if (settings.checks().lenient()) {
            String message = "this is left out, because " + winner.path() + " is published as " + winner.output()
                    + "; rename or exclude one";
            problems.add(place.warning("same-url", message));
        } else {
            String message = "this and " + winner.path() + " would both be published as " + winner.output()
                    + "; rename or exclude one";
            problems.add(place.error("same-url", message));
        }
    }

    private Route page(String path, String output, Route.Kind kind, int index) {
        return new Route(path, output, style.url(output), kind, index);
    }

    private static Route notFoundPage(String path, int index) {
        return new Route(path, RouteMap.NOT_FOUND, RouteMap.NOT_FOUND, Route.Kind.NOT_FOUND, index);
    }

    private Location placeOf(Route route) {
        return Location.startOf(routes.locationOf(route));
    }
}
