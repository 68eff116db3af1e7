package org.anymark.plugins.internal.icons;

import java.util.Optional;
import org.anymark.plugins.internal.common.ContentSize;
import org.anymark.site.model.Location;
import org.anymark.site.support.Escaping;

/**
 * Puts the pictures into a page's content. That happens last, so that titles, the table of contents and search never
 * see one, and a safe build need not let SVG through its cleaning.
 */
final class IconDrawing {
    /** The start of a picture that the style sheet fits to its text. */
    static final String IN_TEXT = "<svg class=\"text-icon\"";

    private IconDrawing() {}

    /** @param page is blamed if the icons make the HTML too large */
    static String draw(String html, IconLibrary library, Location page) {
        ContentSize size = new ContentSize(html, "icons");
        StringBuilder drawn = new StringBuilder(html.length());
        int copied = 0;
        int count = 0;
        for (IconSpan span : IconSpan.allIn(html)) {
            Optional<Icon> icon = library.find(span.name());
            if (icon.isPresent() && holdsOnlyAStandIn(span, icon.get(), html)) {
                count++;
                drawn.append(html.substring(copied, span.contentStart() - 1));
                drawn.append(labelAttributes(span, icon.get())).append('>');
                String picture = picture(span, icon.get(), count);
                size.grow(picture.length() - (span.contentEnd() - span.contentStart()), () -> page);
                drawn.append(picture);
                copied = span.contentEnd();
            } else if (ShippedIcons.hasPrefixOfSet(span.name())) {
                drawn.append(html, copied, span.contentStart());
                drawn.append(':').append(Escaping.html(span.name())).append(':');
                copied = span.contentEnd();
            }
        }
        return drawn.append(html.substring(copied)).toString();
    }

    /** HTML that was typed by hand may use the same class and attribute, and its text must stay. */
    private static boolean holdsOnlyAStandIn(IconSpan span, Icon icon, String html) {
        if (span.isFromTemplate() || ShippedIcons.hasPrefixOfSet(span.name())) {
            return true;
        }
        String text = html.substring(span.contentStart(), span.contentEnd());
        return text.isEmpty() || text.equals(icon.words()) || text.equals(":" + span.name() + ":");
    }

    /** Beside words an icon is decoration, unless the writer gave it a title. */
    private static String labelAttributes(IconSpan span, Icon icon) {
        if (span.isFromTemplate()) {
            return "";
        }
        if (span.hasLabel()) {
            return " role=\"img\"";
        }
        if (!span.title().isEmpty()) {
            return Icon.labelAttributes(span.title());
        }
        if (span.standsAlone()) {
            return Icon.labelAttributes(icon.words());
        }
        return "";
    }

    /** A template's icons are for the theme to style. */
    private static String picture(IconSpan span, Icon icon, int number) {
        String svg = icon.svg().replace(OwnSvg.ID_PREFIX, OwnSvg.ID_PREFIX + number + "-");
        if (span.isFromTemplate()) {
            return svg;
        }
        return IN_TEXT + svg.substring("<svg".length());
    }
}
