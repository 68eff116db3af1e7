package org.anymark.site.internal.builtin.icons;

import static java.util.Objects.requireNonNull;

import org.anymark.epa.EventDispatcher;
import org.anymark.site.event.AfterParsePage;
import org.anymark.site.event.BeforeRenderPage;
import org.anymark.site.event.BuildStarted;
import org.anymark.site.event.PagePlugin;
import org.anymark.site.model.Location;
import org.anymark.site.support.Lazy;
import org.anymark.site.support.Resources;
import org.jspecify.annotations.Nullable;

/** Draws the icons that pages and templates name. */
public final class IconPlugin implements PagePlugin {
    private final Lazy<String> styleSheet = new Lazy<>(() -> Resources.text(IconPlugin.class, "icons.css"));
    private @Nullable IconLibrary library;

    /** What stands in for this plugin where it is turned off, so that templates which ask for an icon get none. */
    public static PagePlugin turnedOff() {
        return events -> events.registerForEvent(BuildStarted.class, IconFunctions::addBlanksTo);
    }

    @Override
    public void registerHandlers(EventDispatcher events) {
        events.registerForEvent(BuildStarted.class, this::start);
        events.registerForEvent(AfterParsePage.class, event -> IconNames.check(event, requireNonNull(library)));
        events.registerForEvent(BeforeRenderPage.class, this::draw);
    }

    private void start(BuildStarted event) {
        event.options().allowOnly("folders");
        OwnIcons own = new OwnIcons(event);
        library = new IconLibrary(own);
        IconFunctions.addTo(event, library);
        event.dependOnFact("names", own.names());
        if (!own.names().isEmpty()) {
            event.setPatternOption("iconName.icons", String.join(" ", own.names()));
            event.setPatternOption("emoji.icons", String.join(" ", own.names()));
        }
    }

    private void draw(BeforeRenderPage event) {
        String content = event.content();
        if (!content.contains(IconSpan.SIGN)) {
            return;
        }
        Location page = new Location(event.page().file().orElse(event.site().folder()), 1, 1);
        String drawn = IconDrawing.draw(content, requireNonNull(library), page);
        event.setContent(drawn);
        if (drawn.contains(IconDrawing.IN_TEXT)) {
            event.addStyleSheet("anymark/icons.css", styleSheet.get());
        }
    }
}
