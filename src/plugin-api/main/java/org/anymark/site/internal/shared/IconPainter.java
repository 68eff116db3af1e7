package org.anymark.site.internal.shared;

import java.util.function.Consumer;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.model.Location;

/** A plugin that draws the icons around a page's content, such as those in the sidebar. Without one there are none. */
public interface IconPainter {
    /** The icon's HTML. An unknown name gets a warning, and gives an empty string. */
    String draw(String name, Location writtenAt, Consumer<Diagnostic> warnings);

    /** Fills in the icons that the engine has marked in this HTML. */
    String drawWithin(String html, Location writtenAt);
}
