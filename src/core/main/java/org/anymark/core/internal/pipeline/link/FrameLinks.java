package org.anymark.core.internal.pipeline.link;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import org.anymark.core.internal.pipeline.configure.Setting;
import org.anymark.core.internal.pipeline.discover.Route;
import org.anymark.core.internal.pipeline.discover.RouteMap;
import org.anymark.core.internal.pipeline.parse.Content;
import org.anymark.core.internal.pipeline.parse.Slot;
import org.anymark.site.model.Location;
import org.anymark.site.model.Page;
import org.anymark.site.support.Urls;

/**
 * The links that a theme shows around the content, from front matter and from markup in the settings. They are resolved
 * and checked by the same rules as those in a page's text. Safe from many threads.
 */
public final class FrameLinks {
    private record Link(Location place, Resolution resolution) {}

    /** Stands for a page at the root, which is where the links of the settings start. No file has an empty name. */
    private static final Route SETTINGS = new Route("", "", "", Route.Kind.LISTING, -1);

    private final LinkedSite site;
    private final Queue<Link> links = new ConcurrentLinkedQueue<>();

    public FrameLinks(LinkedSite site) {
        this.site = site;
    }

    /** The address, relative to the page, of a link in its front matter. */
    public String inFrontMatter(LinkedPage page, Setting link, Slot.Kind kind) {
        String typed = site.settings().policy().admitAddress(link).strip();
        if (Urls.isExternal(typed)) {
            return typed;
        }
        RouteMap routes = site.outline().routes();
        Slot slot = new Slot(kind, 0, 0, typed, 0, 0, 0, 0, false);
        Resolution resolution = site.pathLinks()
                .resolve(routes.original(page.route()), link.place().file(), slot);
        links.add(new Link(link.place(), resolution));
        return resolution.url().isEmpty() ? typed : page.relativeUrl(resolution.url());
    }

    /** Resolves the links of a setting's markup once. The result gives its HTML as it must read on a page. */
    public Function<Page, String> inSettings(Content content, Location place) {
        Path root = site.outline().routes().locationOf(SETTINGS);
        List<Resolution> resolutions = new ArrayList<>();
        for (Slot slot : content.slots()) {
            if (slot.kind() == Slot.Kind.CROSS_LINK) {
                resolutions.add(site.crossLinks().resolve(SETTINGS, slot.target()));
            } else if (slot.kind() == Slot.Kind.TOC || slot.target().startsWith("#")) {
                resolutions.add(Resolution.to("", ""));
            } else {
                resolutions.add(site.pathLinks().resolve(SETTINGS, root, slot));
            }
        }
        resolutions.forEach(resolution -> links.add(new Link(place, resolution)));
        SlotFiller filler = new SlotFiller(content, resolutions, _ -> place);
        return page -> filler.htmlOn(page, () -> "");
    }

    /** Reports the links so far that lead nowhere. */
    public void checkWith(LinkCheck check) {
        links.forEach(link -> check.check(link::place, link.resolution(), Set::of));
    }
}
