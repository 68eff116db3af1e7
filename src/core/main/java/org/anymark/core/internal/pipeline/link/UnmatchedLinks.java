package org.anymark.core.internal.pipeline.link;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.anymark.core.internal.base.disk.Disk;
import org.anymark.core.internal.pipeline.configure.Repository;
import org.anymark.core.internal.pipeline.configure.Settings;
import org.anymark.core.internal.pipeline.discover.Address;
import org.anymark.core.internal.pipeline.discover.Route;
import org.anymark.core.internal.pipeline.discover.RouteMap;
import org.anymark.core.internal.pipeline.outline.Outline;
import org.anymark.core.internal.pipeline.parse.Slot;
import org.anymark.engine.text.Nearest;
import org.anymark.site.support.FileNames;
import org.anymark.site.support.SitePaths;
import org.anymark.site.support.Urls;

/** Decides what becomes of a path that names nothing on the site as it is typed, and says why. */
final class UnmatchedLinks {
    private final Settings settings;
    private final Outline outline;
    private final RouteMap routes;
    private final Set<Path> probedFiles;

    /** @param probedFiles receives the files outside the content that links look for */
    UnmatchedLinks(Settings settings, Outline outline, Set<Path> probedFiles) {
        this.settings = settings;
        this.outline = outline;
        this.routes = outline.routes();
        this.probedFiles = probedFiles;
    }

    Resolution wrongCase(Resolution link, Route route, Route page, Slot slot) {
        return link.withFinding(
                "wrong-case",
                () -> "'" + shown(slot) + "' works only on a disk that ignores letter case"
                        + Nearest.didYouMean(spelling(page, route)));
    }

    Resolution outside(String path, Address address, Slot slot) {
        if (settings.about().repo().isEmpty()) {
            return Resolution.to("", shown(slot))
                    .withFinding(
                            "outside-content",
                            () -> "'" + shown(slot)
                                    + "' is outside the content folder and is not published; set 'repo' to link to it there");
        }
        Repository repo = settings.about().repo().get();
        String inProject =
                FileNames.relative(settings.folders().project(), fileAt(path).orElseThrow());
        String url = slot.kind() == Slot.Kind.EMBED ? repo.raw(inProject) : repo.view(inProject);
        return Resolution.to(url + address.suffix(), SitePaths.name(path));
    }

    Resolution missing(Route page, Slot slot, Address address, String path) {
        boolean unchecked = settings.checks().unchecked().matches(address.asFile(path))
                || settings.checks().unchecked().matches(RouteMap.indexOf(path));
        // Such a link may be meant for something else on the same host, so it must not be pulled into the site.
        boolean forHost = SitePaths.leavesRoot(path)
                || (address.path().startsWith("/") && SitePaths.extension(path).isEmpty());
        Resolution link = Resolution.to(forHost ? "" : address.urlOf(path), shown(slot));
        if (unchecked) {
            return link;
        }
        return link.withFinding(new Resolution.Finding(
                missingCode(slot, path),
                () -> "'" + shown(slot) + "' " + whyMissing(page, path),
                address.asFile(path),
                () -> isLeftOut(path)));
    }

    private static String missingCode(Slot slot, String path) {
        if (slot.kind() == Slot.Kind.LINK && RouteMap.looksLikePage(path)) {
            return "missing-page";
        }
        return RouteMap.looksLikeImage(path) ? "missing-image" : "missing-file";
    }

    private boolean isLeftOut(String path) {
        return outline.isDraft(path)
                || (!SitePaths.leavesRoot(path)
                        && fileAt(path).filter(Files::isRegularFile).isPresent());
    }

    private String whyMissing(Route page, String path) {
        if (outline.isDraft(path)) {
            return "is a draft, which this build leaves out";
        }
        Optional<Path> file =
                fileAt(path).filter(found -> Files.exists(found) && Disk.isInside(found, settings.boundary()));
        if (file.isPresent()) {
            return Files.isDirectory(file.get())
                    ? "is a folder that has no page"
                    : "exists, but is not published under that name";
        }
        Optional<Route> meant = routes.nearest(path);
        String problem = "does not exist";
        if (SitePaths.leavesRoot(path)) {
            problem = "leads out of the site";
            // Outside the site there are other people's pages, so a name that is only similar is chance.
            meant = meant.filter(route -> SitePaths.name(route.path()).equals(SitePaths.name(path)));
        }
        return problem
                + meant.map(route -> Nearest.didYouMean(spelling(page, route))).orElse("");
    }

    /** How to write a link from one page to a route. */
    private static String spelling(Route page, Route route) {
        String path = route.kind() == Route.Kind.LISTING ? SitePaths.folder(route.path()) + "/" : route.path();
        return Urls.decode(Urls.relative(Urls.encodePath(page.path()), Urls.encodePath(path)));
    }

    private static String shown(Slot slot) {
        return Urls.decode(slot.target());
    }

    boolean isInProject(String path) {
        fileAt(path).filter(file -> file.startsWith(settings.boundary())).ifPresent(probedFiles::add);
        return fileAt(path)
                .filter(file -> file.startsWith(settings.folders().project())
                        && Disk.isInside(file, settings.boundary())
                        && Files.exists(file))
                .isPresent();
    }

    Optional<Path> fileAt(String path) {
        return FileNames.tryResolve(settings.folders().content(), path);
    }
}
