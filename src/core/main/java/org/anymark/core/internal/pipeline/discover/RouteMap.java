package org.anymark.core.internal.pipeline.discover;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.anymark.core.internal.base.problem.Problems;
import org.anymark.core.internal.pipeline.configure.LanguageSettings;
import org.anymark.core.internal.pipeline.configure.Settings;
import org.anymark.core.internal.pipeline.configure.UrlStyle;
import org.anymark.engine.text.Nearest;
import org.anymark.site.model.Location;
import org.anymark.site.support.FileNames;
import org.anymark.site.support.Lazy;
import org.anymark.site.support.SitePaths;

/** The one map from source to URL. Links, navigation and redirects all ask it. */
public final class RouteMap {
    public static final String NOT_FOUND = "404.html";

    /**
     * The look-up tables. {@link RouteMapBuilder} fills them, and after that they do not change.
     *
     * @param pagesByStem by the source's path without its extension
     * @param byFoldedOutput by the output path in lower case
     */
    record Tables(
            Map<String, Route> byOutput,
            Map<String, Route> byPath,
            Map<String, Route> pagesByStem,
            Map<String, Route> byFoldedOutput,
            Set<String> folders) {}

    private final Tables tables;
    private final Lazy<SimilarRoutes> similar = new Lazy<>(() -> new SimilarRoutes(all()));
    private final Settings settings;
    private final Sources sources;
    private final Problems problems;

    RouteMap(Tables tables, Settings settings, Sources sources, Problems problems) {
        this.tables = tables;
        this.settings = settings;
        this.sources = sources;
        this.problems = problems;
    }

    /** Every route: assets, written pages, then generated ones. */
    public Collection<Route> all() {
        return Collections.unmodifiableCollection(tables.byOutput().values());
    }

    /** The folders that have a page in or under them. */
    public Set<String> folders() {
        return Collections.unmodifiableSet(tables.folders());
    }

    public Optional<Route> atOutput(String output) {
        return Optional.ofNullable(tables.byOutput().get(output));
    }

    /** The page that a copy was made from, or else the route itself. */
    public Route original(Route route) {
        return route.kind() == Route.Kind.COPY ? tables.byPath().getOrDefault(route.path(), route) : route;
    }

    public Optional<Route> ofFolder(String folder) {
        return atOutput(indexOf(folder));
    }

    /**
     * Finds what a path means, in any of its spellings: {@code a.md}, {@code a}, {@code a.html} or {@code a/}.
     *
     * @param asFolder whether it was typed with a slash at the end, which prefers a folder to a page of that name
     */
    public Optional<Route> find(String path, boolean asFolder) {
        Route exact = asFolder
                ? tables.byOutput().get(indexOf(path))
                : tables.byPath().get(path);
        if (exact != null) {
            return Optional.of(exact);
        }
        Optional<Route> page = pageWithStem(path);
        if (page.isPresent()
                && !page.get().output().equals(path + ".html")
                && !page.get().output().equals(indexOf(path))) {
            // A plugin has given that page another address, and this one may now be another page's.
            Optional<Route> successor =
                    atOutput(path + ".html").or(() -> ofFolder(path)).filter(Route::isWrittenPage);
            return successor.or(() -> page);
        }
        if (asFolder || page.isPresent()) {
            return page;
        }
        return atOutput(path)
                .or(() -> ofFolder(path))
                .or(() -> underOtherName(path))
                .or(() -> atOutput(path + ".html").filter(Route::isWrittenPage));
    }

    /** {@code a.html} names {@code a.md} whatever the URL style, and {@code index.md} names a folder's {@code README.md}. */
    private Optional<Route> underOtherName(String path) {
        String stem = SitePaths.withoutExtension(path);
        if (path.endsWith(".html")) {
            return pageWithStem(stem);
        }
        if (SitePaths.isPage(path) && SitePaths.name(stem).equals("index")) {
            return ofFolder(SitePaths.folder(path));
        }
        return Optional.empty();
    }

    private Optional<Route> pageWithStem(String stem) {
        return Optional.ofNullable(tables.pagesByStem().get(stem));
    }

    /** Warns if a file at this place in the output would replace one of the routes on a disk that ignores letter case. */
    public void checkLetterCase(String output, Location place) {
        Route similar = tables.byFoldedOutput().get(output.toLowerCase(Locale.ROOT));
        if (similar != null) {
            problems.add(place.warning("same-url", differOnlyInCase(output, similar)));
        }
    }

    /** The route that a path would name on a disk that ignores letter case. */
    public Optional<Route> ignoringCase(String path) {
        return similar.get().ignoringCase(path);
    }

    /** The route that a path which leads nowhere probably meant. */
    public Optional<Route> nearest(String path) {
        return similar.get().nearest(path);
    }

    /** Ends a message about a path from the settings that leads nowhere: a suggestion, or an empty string. */
    public String hint(String path) {
        return nearest(path).map(route -> Nearest.didYouMean(route.path())).orElse("");
    }

    /** Whether it has a page's extension or none. What follows the dot of {@code release-1.2} is no extension. */
    public static boolean looksLikePage(String path) {
        return SitePaths.isPage(path) || SitePaths.extension(path).matches("|html|\\d.*");
    }

    public static boolean looksLikeImage(String path) {
        return SitePaths.extension(path).matches("png|jpe?g|gif|svg|webp|avif|ico|bmp");
    }

    /** The route's source file. A generated page has none, and gets its folder. */
    public Path locationOf(Route route) {
        if (route.index() < 0) {
            return FileNames.resolve(settings.folders().content(), SitePaths.folder(route.path()));
        }
        List<SourceFile> files = route.kind() == Route.Kind.ASSET ? sources.assets() : sources.pages();
        return files.get(route.index()).location();
    }

    /** The output path of a folder's page. */
    public static String indexOf(String folder) {
        return SitePaths.join(folder, UrlStyle.INDEX);
    }

    /** Whether the file has one of the names that can make it its folder's page. */
    public boolean hasIndexName(String path) {
        return settings.addresses().indexes().matches(path);
    }

    LanguageSettings languages() {
        return settings.about().languages();
    }

    static String differOnlyInCase(String subject, Route other) {
        return "the URLs of " + subject + " and " + other.path()
                + " differ only in letter case, so on Windows and macOS one replaces the other";
    }
}
