package org.anymark.core.internal.pipeline.link;

import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.Supplier;
import org.anymark.core.internal.pipeline.parse.Content;
import org.anymark.core.internal.pipeline.parse.Slot;
import org.anymark.site.model.Location;
import org.anymark.site.model.Page;
import org.anymark.site.support.Escaping;
import org.anymark.site.support.TextFiles;

/**
 * Puts the resolved links, and a table of contents, into parsed HTML.
 *
 * @param resolutions one for each of the content's slots
 * @param placeOf where a slot was written
 */
record SlotFiller(Content content, List<Resolution> resolutions, Function<Slot, Location> placeOf) {
    /** The HTML as it must read on this page. */
    String htmlOn(Page page, Supplier<String> tableOfContents) {
        String typed = content.html();
        if (content.slots().isEmpty()) {
            return typed;
        }
        // Joining copies whole pieces, where a StringBuilder takes a part of a string one character at a time.
        StringJoiner html = new StringJoiner("");
        int copied = 0;
        boolean hasToc = false;
        int labelChars = 0;
        for (int i = 0; i < content.slots().size(); i++) {
            Slot slot = content.slots().get(i);
            Resolution resolution = resolutions.get(i);
            if (slot.start() < copied) {
                continue;
            }
            html.add(typed.substring(copied, slot.start()));
            if (slot.kind() != Slot.Kind.TOC) {
                html.add(filling(slot, resolution, typed, page));
            } else if (!hasToc) {
                // One table is all a page needs, and many would grow with the square of its length.
                html.add(tableOfContents.get());
                hasToc = true;
            }
            copied = slot.end();
            if (slot.takesLabel() && (!slot.isRawHtml() || slot.kind() == Slot.Kind.CROSS_LINK)) {
                String label = resolution.label().get();
                labelChars += label.length();
                if (labelChars > TextFiles.MAX_BYTES) {
                    String limit = (TextFiles.MAX_BYTES >> 20) + " MiB";
                    throw placeOf.apply(slot)
                            .failure(
                                    "limit",
                                    "this page's links take more than " + limit + " of text from their targets");
                }
                html.add(typed.substring(copied, slot.labelStart())).add(Escaping.html(label));
                copied = slot.labelEnd();
            }
        }
        return html.add(typed.substring(copied)).toString();
    }

    private static String filling(Slot slot, Resolution resolution, String typed, Page page) {
        boolean isCrossLink = slot.kind() == Slot.Kind.CROSS_LINK;
        if (resolution.url().isEmpty()) {
            return isCrossLink ? "<a class=\"broken-link\">" : typed.substring(slot.start(), slot.end());
        }
        String url = Escaping.html(page.relativeUrl(resolution.url()));
        return isCrossLink ? "<a href=\"" + url + "\">" : url.replace(" ", "%20");
    }
}
