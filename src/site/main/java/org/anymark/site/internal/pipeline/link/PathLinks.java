package org.anymark.site.internal.pipeline.link;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.anymark.site.internal.pipeline.configure.LanguageSettings;
import org.anymark.site.internal.pipeline.configure.Settings;
import org.anymark.site.internal.pipeline.discover.Address;
import org.anymark.site.internal.pipeline.discover.Route;
import org.anymark.site.internal.pipeline.discover.RouteMap;
import org.anymark.site.internal.pipeline.outline.Outline;
import org.anymark.site.internal.pipeline.parse.Slot;
import org.anymark.site.support.FileNames;
import org.anymark.site.support.SitePaths;
import org.anymark.site.support.Urls;

/** Resolves the links that are written as paths. */
final class PathLinks {
    private final Settings settings;
    private final Outline outline;
    private final RouteMap routes;
    private final Anchors anchors;
    private final Edition edition;
    private final StrayLinks strays;
    private final Set<String> addedFiles;

    PathLinks(
            Settings settings,
            Outline outline,
            Anchors anchors,
            Edition edition,
            Set<Path> probedFiles,
            Set<String> addedFiles) {
        this.edition = edition;
        this.addedFiles = addedFiles;
        this.strays = new StrayLinks(settings, outline, probedFiles);
        this.settings = settings;
        this.outline = outline;
        this.routes = outline.routes();
        this.anchors = anchors;
    }

    /** @param writtenIn the page's file, or the included file that holds the link */
    Resolution resolve(Route page, Path writtenIn, Slot slot) {
        Address address = Address.parse(slot.target());
        if (address.path().isEmpty()) {
            return anchors.link(page, address, true);
        }
        String path = inContent(address.from(folderOf(writtenIn, page)));
        if (settings.addresses().linksFromOutput()) {
            Optional<Resolution> published = asPublished(page, slot, address);
            if (published.isPresent()) {
                return published.get();
            }
        }
        Optional<Resolution> found = at(path, address, page);
        if (found.isPresent()) {
            return found.get();
        }
        // A plugin's file has no route, and the link check mends the link to it. No other reading must get in first.
        if (address.path().startsWith("/") && addedFiles.contains(path)) {
            return strays.missing(page, slot, address, path);
        }
        return resolveUnusual(page, writtenIn, slot, address, path);
    }

    /** Resolves a link as a browser will, for HTML that is published as it is. */
    Resolution resolveInOutput(Route file, Slot slot) {
        Address address = Address.parse(slot.target());
        if (address.path().isEmpty()) {
            return anchors.link(file, address, true);
        }
        String path = address.from(SitePaths.folder(file.output()));
        return atOutput(path, address, file).orElseGet(() -> strays.missing(file, slot, address, path));
    }

    /** Markup that names a source file means that file. All else, raw HTML above all, was left for the browser. */
    private Optional<Resolution> asPublished(Route page, Slot slot, Address address) {
        String source = address.from(SitePaths.folder(page.path()));
        Optional<Resolution> named = routes.find(source, false)
                .filter(route -> !slot.isRawHtml() && route.path().equals(source))
                .map(route -> anchors.link(route, address, route.equals(page)));
        String output = address.from(page.linkBase());
        return named.or(() -> atOutput(output, address, page)).or(() -> atOutput(output + ".html", address, page));
    }

    private Resolution resolveUnusual(Route page, Path writtenIn, Slot slot, Address address, String path) {
        List<String> readings = otherReadings(page, writtenIn, address);
        for (String reading : readings) {
            Optional<Resolution> found =
                    at(reading, address, page).or(() -> inLanguage(reading, address, page, writtenIn));
            if (found.isPresent()) {
                return found.get();
            }
        }
        // A link may be written against the page's URL, or spell a name that holds a percent sign as it is.
        Address undecoded = new Address(Urls.withoutFragment(slot.target()), "", address.fragment());
        Optional<Resolution> found = atOutput(address.from(page.linkBase()), address, page)
                .or(() -> htmlFileAt(address.from(page.linkBase()), address))
                .or(() -> at(undecoded.from(folderOf(writtenIn, page)), undecoded, page))
                .or(() -> routes.ignoringCase(path)
                        .filter(route -> !route.path().equals(path))
                        .map(route ->
                                strays.wrongCase(anchors.link(route, address, route.equals(page)), route, page, slot)));
        if (found.isPresent()) {
            return found.get();
        }
        readings.add(0, path);
        for (String reading : readings) {
            if (SitePaths.leavesRoot(reading) && strays.isInProject(reading)) {
                return strays.outside(reading, address, slot);
            }
        }
        boolean leftAlone = settings.addresses().linksFromOutput()
                && (slot.isRawHtml() || !settings.content().isPage(path));
        return strays.missing(page, slot, address, leftAlone ? address.from(page.linkBase()) : path);
    }

    /** What else a writer may have meant by a path that leads nowhere from its own folder. */
    private List<String> otherReadings(Route page, Path writtenIn, Address address) {
        List<String> readings = new ArrayList<>();
        if (settings.about().languages().hasTranslations()) {
            // A page in a language's folder may link as the original does, or from where it really is.
            readings.add(address.from(SitePaths.folder(page.path())));
            readings.add(inContent(address.from(
                    SitePaths.folder(FileNames.relative(settings.folders().content(), writtenIn)))));
        }
        if (address.path().startsWith("/")) {
            String base = Urls.decode(settings.writtenBasePath());
            if ((address.path() + "/").startsWith(base)) {
                readings.add(SitePaths.resolve("", address.path().substring(base.length() - 1)));
            }
            // On GitHub, a slash starts at the repository's root.
            readings.add(inContent(SitePaths.resolve(
                    FileNames.relative(settings.folders().content(), settings.boundary()), "." + address.path())));
        } else {
            readings.add(inContent(address.from(SitePaths.folder(page.path()))));
            if (Files.isSymbolicLink(writtenIn)) {
                readings.add(inContent(address.from(SitePaths.folder(
                        FileNames.relative(FileNames.real(settings.folders().content()), FileNames.real(writtenIn))))));
            }
        }
        return readings;
    }

    private Optional<Resolution> at(String path, Address address, Route page) {
        Optional<Route> route = routes.find(path, address.isFolder());
        if (route.isPresent()) {
            return Optional.of(anchors.link(route.get(), address, route.get().equals(page)));
        }
        Optional<Resolution> fromAnchor =
                outline.redirects().findAnchor(path, address).map(anchors::linkTo);
        if (fromAnchor.isPresent()) {
            return fromAnchor;
        }
        return outline.redirects().find(path, address.isFolder()).map(moved -> {
            if (address.fragment().isEmpty() || moved.route().isEmpty()) {
                String url = address.fragment().isEmpty()
                        ? moved.url()
                        : Urls.withoutFragment(moved.url()) + address.suffix();
                return new Resolution(
                        url,
                        moved.route(),
                        () -> moved.route().map(outline::titleOf).orElse(url),
                        Optional.empty());
            }
            return anchors.link(
                    moved.route().get(), address, moved.route().get().equals(page));
        });
    }

    /** A path that names the language which it is written in stays in the reader's. Any other leads to that language. */
    private Optional<Resolution> inLanguage(String path, Address address, Route page, Path writtenIn) {
        LanguageSettings.Marked mark = settings.about().languages().markOf(path).orElse(null);
        if (mark == null) {
            return Optional.empty();
        }
        String language = mark.language();
        if (language.equals(edition.languageOf(writtenIn)) || language.equals(settings.language())) {
            return at(mark.path(), address, page);
        }
        return routes.find(mark.path(), address.isFolder())
                .filter(route -> route.kind() != Route.Kind.ASSET
                        || edition.translations().hasOwnAsset(language, route.path()))
                .map(route -> Resolution.to(
                        edition.addressIn(language, route.url()) + address.suffix(), outline.titleOf(route)));
    }

    private Optional<Resolution> atOutput(String path, Address address, Route page) {
        return routes.atOutput(address.asFile(path))
                .or(() -> routes.ofFolder(path))
                .map(route -> anchors.link(route, address, route.equals(page)));
    }

    /** Some hosts serve {@code a.html} as {@code a}. The link gets the full name, which all of them serve. */
    private Optional<Resolution> htmlFileAt(String path, Address address) {
        return routes.atOutput(path + ".html")
                .filter(route -> !address.isFolder())
                .map(route -> anchors.link(route, address, false));
    }

    private String folderOf(Path file, Route page) {
        if (file.equals(routes.locationOf(page))) {
            return SitePaths.folder(page.path());
        }
        return SitePaths.folder(
                SitePaths.composed(FileNames.relative(settings.folders().content(), file)));
    }

    /** A path may leave the content folder and come back into it. */
    private String inContent(String path) {
        if (!SitePaths.leavesRoot(path)) {
            return path;
        }
        return strays.fileAt(path)
                .map(file -> FileNames.relative(settings.folders().content(), file))
                .orElse(path);
    }
}
