package org.anymark.core.internal.pipeline.link;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.anymark.site.model.Header;
import org.anymark.site.support.Escaping;
import org.anymark.site.support.Urls;

/** A page's headers as a tree. A header nests under the nearest one above it of a lower level, whatever was skipped. */
public record TableOfContents(List<Entry> entries) {
    /**
     * @param title the label as plain text
     * @param titleHtml the label as HTML, in which a formula is still one
     */
    public record Entry(Header header, String title, String titleHtml, List<Entry> children) {
        public String url() {
            return "#" + Urls.encodeFragment(header.id());
        }
    }

    static TableOfContents of(List<Header> headers, HeaderLabels labels, int deepestLevel) {
        List<Entry> entries = new ArrayList<>();
        Deque<Entry> open = new ArrayDeque<>();
        for (Header header : withoutTitle(headers)) {
            if (header.level() > deepestLevel || labels.text(header).isEmpty()) {
                continue;
            }
            while (!open.isEmpty() && open.element().header().level() >= header.level()) {
                open.pop();
            }
            Entry entry = new Entry(header, labels.text(header), labels.html(header), new ArrayList<>());
            if (open.isEmpty()) {
                entries.add(entry);
            } else {
                open.element().children().add(entry);
            }
            open.push(entry);
        }
        return new TableOfContents(entries);
    }

    /** A level-one header that opens the page, and is the only one of its level, is the page's title. */
    private static List<Header> withoutTitle(List<Header> headers) {
        long topLevelHeaders =
                headers.stream().filter(header -> header.level() == 1).count();
        if (topLevelHeaders == 1 && headers.get(0).level() == 1) {
            return headers.subList(1, headers.size());
        }
        return headers;
    }

    /** Nested lists of links, or an empty string. */
    public String html() {
        StringBuilder html = new StringBuilder();
        write(entries, html);
        return html.toString();
    }

    private static void write(List<Entry> entries, StringBuilder html) {
        if (entries.isEmpty()) {
            return;
        }
        html.append("<ul>");
        for (Entry entry : entries) {
            html.append("<li><a href=\"").append(Escaping.html(entry.url())).append("\">");
            html.append(entry.titleHtml()).append("</a>");
            write(entry.children(), html);
            html.append("</li>");
        }
        html.append("</ul>");
    }
}
