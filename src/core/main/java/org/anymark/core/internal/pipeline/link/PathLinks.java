package org.anymark.core.internal.pipeline.link;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.anymark.core.internal.pipeline.configure.LanguageSettings;
import org.anymark.core.internal.pipeline.configure.Settings;
import org.anymark.core.internal.pipeline.discover.Address;
import org.anymark.core.internal.pipeline.discover.Route;
import org.anymark.core.internal.pipeline.discover.RouteMap;
import org.anymark.core.internal.pipeline.outline.Outline;
import org.anymark.core.internal.pipeline.outline.Redirects;
import org.anymark.core.internal.pipeline.parse.Slot;
import org.anymark.site.support.FileNames;
import org.anymark.site.support.SitePaths;
import org.anymark.site.support.Urls;

/** Resolves the links that are written as paths, by trying each {@link PathReading} in turn. */
final class PathLinks {
    /**
     * @param writtenIn the page's file, or the included file that holds the link
     * @param usualPath what the link names from that file, counted from the content folder
     */
    private record Link(Route page, Path writtenIn, Slot slot, Address address, String usualPath) {
        boolean startsWithSlash() {
            return address.path().startsWith("/");
        }

        String fromPage() {
            return address.from(SitePaths.folder(page.path()));
        }

        String inBrowser() {
            return address.from(page.linkBase());
        }
    }

    private static final List<PathReading> READINGS = List.of(PathReading.values());

    private final Settings settings;
    private final Outline outline;
    private final RouteMap routes;
    private final Anchors anchors;
    private final LanguageEdition edition;
    private final UnmatchedLinks strays;
    private final Set<String> addedFiles;

    PathLinks(
            Settings settings,
            Outline outline,
            Anchors anchors,
            LanguageEdition edition,
            Set<Path> probedFiles,
            Set<String> addedFiles) {
        this.edition = edition;
        this.addedFiles = addedFiles;
        this.strays = new UnmatchedLinks(settings, outline, probedFiles);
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
        Link link = new Link(page, writtenIn, slot, address, inContent(address.from(folderOf(writtenIn, page))));
        for (PathReading reading : READINGS) {
            Optional<Resolution> found = resolve(link, reading);
            if (found.isPresent()) {
                return found.get();
            }
        }
        return leadingNowhere(link);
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

    private Optional<Resolution> resolve(Link link, PathReading reading) {
        Address address = link.address();
        Route page = link.page();
        boolean browserComesFirst = settings.addresses().linksFromOutput();
        return switch (reading) {
            case EXACT_SOURCE -> browserComesFirst ? exactSource(link) : Optional.empty();
            case IN_BROWSER_FIRST -> browserComesFirst ? inBrowserFirst(link) : Optional.empty();
            case FROM_OWN_FILE -> at(link.usualPath(), address, page);
            case ADDED_FILE -> addedFile(link);
            case FROM_PAGE, FROM_LANGUAGE_FOLDER, FROM_HOST_ROOT, FROM_REPOSITORY_ROOT, FROM_LINK_TARGET ->
                sourcePath(link, reading)
                        .flatMap(path -> at(path, address, page).or(() -> inLanguage(path, link)));
            case IN_BROWSER -> atOutput(link.inBrowser(), address, page);
            case WITHOUT_HTML_EXTENSION -> withoutHtmlExtension(link);
            case NOT_DECODED -> notDecoded(link);
            case IGNORING_CASE -> ignoringCase(link);
        };
    }

    /** The path from the content folder that a reading gives. It is empty for one that does not apply, or is of the output. */
    private Optional<String> sourcePath(Link link, PathReading reading) {
        Address address = link.address();
        Path content = settings.folders().content();
        boolean hasTranslations = settings.about().languages().hasTranslations();
        String hostPath = Urls.decode(settings.writtenBasePath());
        String path;
        if (reading == PathReading.FROM_OWN_FILE) {
            path = link.usualPath();
        } else if (reading == PathReading.FROM_PAGE && (hasTranslations || !link.startsWithSlash())) {
            path = link.fromPage();
        } else if (reading == PathReading.FROM_LANGUAGE_FOLDER && hasTranslations) {
            path = address.from(SitePaths.folder(FileNames.relative(content, link.writtenIn())));
        } else if (reading == PathReading.FROM_HOST_ROOT
                && link.startsWithSlash()
                && (address.path() + "/").startsWith(hostPath)) {
            path = SitePaths.resolve("", address.path().substring(hostPath.length() - 1));
        } else if (reading == PathReading.FROM_REPOSITORY_ROOT && link.startsWithSlash()) {
            path = SitePaths.resolve(FileNames.relative(content, settings.boundary()), "." + address.path());
        } else if (reading == PathReading.FROM_LINK_TARGET
                && !link.startsWithSlash()
                && Files.isSymbolicLink(link.writtenIn())) {
            String real = FileNames.relative(FileNames.real(content), FileNames.real(link.writtenIn()));
            path = address.from(SitePaths.folder(real));
        } else {
            return Optional.empty();
        }
        return Optional.of(inContent(path));
    }

    /** A link that names no route may still name a file of the project, which the repository can show. */
    private Resolution leadingNowhere(Link link) {
        for (PathReading reading : READINGS) {
            String path = sourcePath(link, reading).orElse("");
            if (SitePaths.leavesRoot(path) && strays.isInProject(path)) {
                return strays.outside(path, link.address(), link.slot());
            }
        }
        boolean isForBrowser = settings.addresses().linksFromOutput()
                && (link.slot().isRawHtml() || !settings.content().isPage(link.usualPath()));
        return strays.missing(
                link.page(), link.slot(), link.address(), isForBrowser ? link.inBrowser() : link.usualPath());
    }

    private Optional<Resolution> exactSource(Link link) {
        String path = link.fromPage();
        return routes.find(path, false)
                .filter(route -> !link.slot().isRawHtml() && route.path().equals(path))
                .map(route -> linkTo(route, link));
    }

    private Optional<Resolution> inBrowserFirst(Link link) {
        return atOutput(link.inBrowser(), link.address(), link.page())
                .or(() -> atOutput(link.inBrowser() + ".html", link.address(), link.page()));
    }

    /** Such a file has no route, so the link counts as missing until the link check finds that the file was published. */
    private Optional<Resolution> addedFile(Link link) {
        if (!link.startsWithSlash() || !addedFiles.contains(link.usualPath())) {
            return Optional.empty();
        }
        return Optional.of(strays.missing(link.page(), link.slot(), link.address(), link.usualPath()));
    }

    private Optional<Resolution> withoutHtmlExtension(Link link) {
        return routes.atOutput(link.inBrowser() + ".html")
                .filter(_ -> !link.address().isFolder())
                .map(route -> anchors.link(route, link.address(), false));
    }

    private Optional<Resolution> notDecoded(Link link) {
        Address asTyped = new Address(
                Urls.withoutFragment(link.slot().target()), "", link.address().fragment());
        return at(asTyped.from(folderOf(link.writtenIn(), link.page())), asTyped, link.page());
    }

    private Optional<Resolution> ignoringCase(Link link) {
        return routes.ignoringCase(link.usualPath())
                .filter(route -> !route.path().equals(link.usualPath()))
                .map(route -> strays.wrongCase(linkTo(route, link), route, link.page(), link.slot()));
    }

    private Resolution linkTo(Route route, Link link) {
        return anchors.link(route, link.address(), route.equals(link.page()));
    }

    /** The page or file at a source path, or the place that a redirect from there leads to. */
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
        return outline.redirects().find(path, address.isFolder()).map(moved -> following(moved, address, page));
    }

    private Resolution following(Redirects.Destination moved, Address address, Route page) {
        boolean hasFragment = !address.fragment().isEmpty();
        if (hasFragment && moved.route().isPresent()) {
            return anchors.link(
                    moved.route().get(), address, moved.route().get().equals(page));
        }
        String url = hasFragment ? Urls.withoutFragment(moved.url()) + address.suffix() : moved.url();
        return new Resolution(
                url, moved.route(), () -> moved.route().map(outline::titleOf).orElse(url), Optional.empty());
    }

    /** A path that names the language which it is written in stays in the reader's. Any other leads to that language. */
    private Optional<Resolution> inLanguage(String path, Link link) {
        Address address = link.address();
        LanguageSettings.Marked mark = settings.about().languages().markOf(path).orElse(null);
        if (mark == null) {
            return Optional.empty();
        }
        String language = mark.language();
        if (language.equals(edition.languageOf(link.writtenIn())) || language.equals(settings.language())) {
            return at(mark.path(), address, link.page());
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
