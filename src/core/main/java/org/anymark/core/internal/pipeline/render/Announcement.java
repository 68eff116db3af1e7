package org.anymark.core.internal.pipeline.render;

import java.util.function.Function;
import org.anymark.core.internal.base.problem.Problems;
import org.anymark.core.internal.pipeline.configure.Setting;
import org.anymark.core.internal.pipeline.link.FrameLinks;
import org.anymark.core.internal.pipeline.parse.Content;
import org.anymark.site.model.Location;
import org.anymark.site.model.Page;
import org.anymark.site.support.Tags;

/** The markup of {@code theme.announce}, which every page shows with links of its own. */
final class Announcement {
    private final Function<Page, String> linked;
    private final FrameIcons icons;
    private final Location place;

    Announcement(Content content, Location place, FrameLinks links, FrameIcons icons, Problems problems) {
        this.linked = links.inSettings(content, place);
        this.icons = icons;
        this.place = place;
        for (Tags tag = new Tags(content.html()); tag.next(); ) {
            if (tag.find("data-icon") >= 0) {
                // Drawing within HTML passes over an unknown name, and this reports it.
                icons.drawIfMeant(new Setting(tag.value("data-icon"), place));
            } else if (tag.find("data-component") >= 0) {
                String message = "the component '" + tag.value("data-component")
                        + "' is not applied, because components work only in pages";
                problems.add(place.warning("unsupported", message));
            }
        }
    }

    String htmlOn(Page page) {
        return icons.drawWithin(linked.apply(page).strip(), place);
    }
}
