package org.anymark.core.internal.pipeline.parse;

/**
 * A stretch of a page's HTML that is filled in once the whole site is known.
 *
 * @param target the link as it was typed
 * @param labelEnd for a link that takes its target's text, the offset of its end tag; else 0
 * @param labelStart the offset just past its start tag
 * @param line in the parsed text, or 0 if a plugin added the link
 * @param isRawHtml whether it was typed as HTML
 */
public record Slot(
        Kind kind,
        int start,
        int end,
        String target,
        int labelStart,
        int labelEnd,
        int line,
        int column,
        boolean isRawHtml) {
    public enum Kind {
        /** The value of an {@code href}. */
        LINK,
        /** The address of an image or another file that the page loads. */
        EMBED,
        /** The whole start tag of a {@code [[cross-link]]}. */
        CROSS_LINK,
        /** The element that a {@code [TOC]} line gave. */
        TOC
    }

    public boolean takesLabel() {
        return labelEnd > 0;
    }

    Slot at(int newLine, int newColumn, boolean raw) {
        return new Slot(kind, start, end, target, labelStart, labelEnd, newLine, newColumn, raw);
    }
}
