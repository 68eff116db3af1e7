package org.anymark.plugins.internal.icons;

import java.util.List;
import java.util.Optional;
import org.anymark.engine.Position;
import org.anymark.plugins.internal.common.ContentSize;
import org.anymark.site.event.AfterParsePage;
import org.anymark.site.model.Location;
import org.jsoup.nodes.Element;

/** Looks at the icons of a page that was just parsed, before its titles and its words for search are taken. */
final class IconNames {
    private IconNames() {}

    static void check(AfterParsePage event, IconLibrary library) {
        String html = event.renderedHtml();
        boolean showsTypedNames = false;
        boolean mayBeWholeHeader = false;
        List<IconSpan> spans = IconSpan.allIn(html);
        ContentSize size = new ContentSize(html, "icons");
        for (IconSpan span : spans) {
            Optional<Icon> icon = library.find(span.name());
            if (icon.isPresent()) {
                size.grow(icon.get().svg().length(), () -> placeOf(span, event));
                showsTypedNames |= html.startsWith(":", span.contentStart());
                mayBeWholeHeader |= span.standsAlone();
            } else if (ShippedIcons.hasPrefixOfSet(span.name())) {
                event.report(placeOf(span, event).warning(IconLibrary.UNKNOWN, library.describeUnknown(span.name())));
            }
        }
        if (showsTypedNames) {
            event.editHtml(current ->
                    withoutTypedNames(current, current.equals(html) ? spans : IconSpan.allIn(current), library));
        }
        if (showsTypedNames && mayBeWholeHeader) {
            nameWordlessHeaders(event.document().body(), library);
        }
    }

    private static Location placeOf(IconSpan span, AfterParsePage event) {
        Position position = event.positionAt(span.start());
        return event.locate(position.line(), position.column());
    }

    /** The engine keeps {@code :name:} in the element, since it cannot know whether there is such an icon. */
    private static String withoutTypedNames(String html, List<IconSpan> spans, IconLibrary library) {
        StringBuilder emptied = new StringBuilder(html.length());
        int copied = 0;
        for (IconSpan span : spans) {
            if (html.startsWith(":", span.contentStart())
                    && library.find(span.name()).isPresent()) {
                emptied.append(html.substring(copied, span.contentStart()));
                copied = span.contentEnd();
            }
        }
        return emptied.append(html.substring(copied)).toString();
    }

    /** A header that is only an icon still needs words for the table of contents. */
    private static void nameWordlessHeaders(Element content, IconLibrary library) {
        for (Element header : content.select("h1, h2, h3, h4, h5, h6")) {
            Element span = header.selectFirst("span.icon[data-icon]");
            if (span != null && !header.hasText()) {
                library.find(span.attr("data-icon")).ifPresent(icon -> span.text(icon.words()));
            }
        }
    }
}
