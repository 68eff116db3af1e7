package org.anymark.plugins.internal.icons;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.function.Consumer;
import org.anymark.epa.EventDispatcher;
import org.anymark.site.event.AfterParsePage;
import org.anymark.site.event.BeforeRenderPage;
import org.anymark.site.event.BuildStarted;
import org.anymark.site.event.PagePlugin;
import org.anymark.site.event.PluginInfo;
import org.anymark.site.internal.shared.IconPainter;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.model.Location;
import org.anymark.site.support.Lazy;
import org.anymark.site.support.Resources;
import org.jspecify.annotations.Nullable;

/** Draws the icons that pages and templates name. */
@PluginInfo(name = "icons", after = "components")
public final class IconPlugin implements PagePlugin, IconPainter {
    private final Lazy<String> styleSheet = new Lazy<>(() -> Resources.text(IconPlugin.class, "icons.css"));
    private @Nullable IconLibrary library;

    @Override
    public void registerHandlers(EventDispatcher events) {
        events.registerForEvent(BuildStarted.class, this::start);
        events.registerForEvent(AfterParsePage.class, event -> IconNames.check(event, requireNonNull(library)));
        events.registerForEvent(BeforeRenderPage.class, this::drawInContent);
    }

    @Override
    public String draw(String written, Location writtenAt, Consumer<Diagnostic> warnings) {
        String name = IconFunctions.usualName(written);
        Optional<Icon> icon = requireNonNull(library).find(name);
        if (icon.isEmpty()) {
            warnings.accept(library.unknown(name, writtenAt));
            return "";
        }
        return IconFunctions.element(name, "", icon.get().svg());
    }

    @Override
    public String drawWithin(String html, Location writtenAt) {
        return IconDrawing.draw(html, requireNonNull(library), writtenAt);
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

    private void drawInContent(BeforeRenderPage event) {
        String content = event.content();
        if (!content.contains(IconSpan.SIGN)) {
            return;
        }
        Location page = Location.startOf(event.page().file().orElse(event.site().folder()));
        String drawn = IconDrawing.draw(content, requireNonNull(library), page);
        event.setContent(drawn);
        if (drawn.contains(IconDrawing.IN_TEXT)) {
            event.addStyleSheet("anymark/icons.css", styleSheet.get());
        }
    }
}
