package org.anymark.plugins.internal.icons;

import org.anymark.site.support.Escaping;

/**
 * A picture that a page can show in a line of text.
 *
 * @param name its full name, such as {@code material-home}
 * @param words what it shows, for a reader who cannot see it
 * @param svg an {@code svg} element as high as the text, which screen readers pass over
 */
record Icon(String name, String words, String svg) {
    /** The attributes that every icon's {@code svg} element has. */
    static final String SVG_ATTRIBUTES = "width=\"1em\" height=\"1em\" aria-hidden=\"true\"";

    /** Turns {@code arrow-right} into "arrow right". */
    static String wordsOf(String name) {
        return name.replaceFirst("-(outline|fill)$", "").replace('-', ' ').replace('_', ' ');
    }

    /** The attributes that make screen readers read out the element around a picture. */
    static String labelAttributes(String label) {
        return " role=\"img\" aria-label=\"" + Escaping.html(label) + "\"";
    }
}
