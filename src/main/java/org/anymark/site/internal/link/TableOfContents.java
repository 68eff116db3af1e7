package org.anymark.site.internal.link;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.anymark.site.internal.text.Escaping;
import org.anymark.site.internal.text.Urls;
import org.anymark.site.model.Header;

/** A page's headers as a tree. A header nests under the nearest one above it of a lower level, whatever was skipped. */
public record TableOfContents(List<Entry> entries) {
    public record Entry(Header header, List<Entry> children) {
        public String url() {
            return "#" + Urls.encodeFragment(header.id());
        }
    }

    /** A level-one header that opens the page and has no equal is its title, and is left out. */
    static TableOfContents of(List<Header> headers, int deepestLevel) {
        int topLevelHeaders = 0;
        for (Header header : headers) {
            topLevelHeaders += header.level() == 1 ? 1 : 0;
        }
        List<Entry> entries = new ArrayList<>();
        Deque<Entry> open = new ArrayDeque<>();
        for (Header header :
                headers.subList(topLevelHeaders == 1 && headers.get(0).level() == 1 ? 1 : 0, headers.size())) {
            if (header.level() > deepestLevel || header.text().isEmpty()) {
                continue;
            }
            while (!open.isEmpty() && open.element().header().level() >= header.level()) {
                open.pop();
            }
            Entry entry = new Entry(header, new ArrayList<>());
            (open.isEmpty() ? entries : open.element().children()).add(entry);
            open.push(entry);
        }
        return new TableOfContents(entries);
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
            html.append("<li><a href=\"")
                    .append(Escaping.html(entry.url()))
                    .append("\">")
                    .append(Escaping.html(entry.header().text()))
                    .append("</a>");
            write(entry.children(), html);
            html.append("</li>");
        }
        html.append("</ul>");
    }
}
