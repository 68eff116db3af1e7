package org.anymark.importers.internal.common;

import java.util.List;
import org.anymark.site.model.Header;
import org.anymark.site.model.Page;
import org.anymark.site.support.Urls;
import org.jsoup.nodes.Element;

/** Writes a table of contents into a page, as nested lists. */
public final class HeaderList {
    private final Page page;
    private final int depth;
    private final Element list = new Element("ul").addClass("contents").attr("data-search-exclude", true);

    /** @param page the page that shows the list */
    public HeaderList(Page page, int depth) {
        this.page = page;
        this.depth = depth;
    }

    /** These headers of the page as nested lists. */
    public static String of(List<Header> headers, Page page) {
        HeaderList all = new HeaderList(page, Integer.MAX_VALUE);
        all.add(headers, "", all.list, 1);
        return all.html();
    }

    /** Lists headers of the page itself, up to one of a higher level than the first. */
    public void addOwn(List<Header> following) {
        add(
                following.stream()
                        .takeWhile(header -> header.level() >= following.get(0).level())
                        .toList(),
                "",
                list,
                1);
    }

    public void addPage(String title, Page listed) {
        String url = page.relativeUrl(listed.url());
        List<Header> headers = listed.headers();
        boolean opensWithTitle = !headers.isEmpty() && headers.get(0).text().equals(listed.title());
        Element item = item(list, title, url);
        if (depth > 1 && headers.size() > (opensWithTitle ? 1 : 0)) {
            add(headers.subList(opensWithTitle ? 1 : 0, headers.size()), url, item.appendElement("ul"), 2);
        }
    }

    public String html() {
        return list.outerHtml();
    }

    private void add(List<Header> headers, String url, Element parent, int level) {
        int next = 0;
        while (next < headers.size()) {
            Header header = headers.get(next++);
            int firstBelow = next;
            while (next < headers.size() && headers.get(next).level() > header.level()) {
                next++;
            }
            Element item = item(parent, header.text(), url + "#" + Urls.encodeFragment(header.id()));
            if (level < depth && next > firstBelow) {
                add(headers.subList(firstBelow, next), url, item.appendElement("ul"), level + 1);
            }
        }
    }

    private static Element item(Element list, String text, String url) {
        Element item = list.appendElement("li");
        item.appendElement("a").attr("href", url).text(text);
        return item;
    }
}
