package org.anymark.jvm.internal.reference;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.anymark.site.model.Page;
import org.anymark.site.model.Site;
import org.anymark.site.support.Escaping;
import org.anymark.site.support.Urls;

/**
 * A comment's HTML is made once and shown on several pages, each of which needs other relative links. So a link into the
 * site starts with a mark, and gets its real form when a page is rendered.
 */
final class SiteLinks {
    /** Unicode keeps this character free for a program's own use. */
    private static final char MARK = '\uFDD0';

    private SiteLinks() {}

    /** @param url as in the index of the API: one into the site starts with a slash, and any other stays as it is */
    static String marked(String url) {
        return url.startsWith("/") ? MARK + url.substring(1) : url;
    }

    /** The path in the output of a page of the reference. */
    static String pathOf(String url) {
        return Urls.decode(url.substring(1));
    }

    static boolean isMarked(String url) {
        return url.indexOf(MARK) == 0;
    }

    static String withoutMarks(String text) {
        return text.replace(MARK, '\uFFFD');
    }

    /** A link with this content, or the content alone if there is nowhere to go. */
    static String link(Optional<String> url, String html) {
        if (url.isEmpty()) {
            return html;
        }
        return "<a href=\"" + Escaping.html(marked(url.get())) + "\">" + html + "</a>";
    }

    /** Makes the marked links in this HTML work from a page. */
    static String resolve(String html, Page page, Site site) {
        StringBuilder resolved = new StringBuilder(html.length());
        Map<String, String> linksByFile = new HashMap<>();
        int copied = 0;
        for (int mark = html.indexOf(MARK); mark >= 0; mark = html.indexOf(MARK, copied)) {
            int end = mark + 1;
            while (end < html.length() && "\"'#?<".indexOf(html.charAt(end)) < 0) {
                end++;
            }
            String file = site.sharedRoot() + html.substring(mark + 1, end);
            resolved.append(html, copied, mark);
            if (!file.equals(page.url()) || !html.startsWith("#", end)) {
                resolved.append(linksByFile.computeIfAbsent(file, page::relativeUrl));
            }
            copied = end;
        }
        return resolved.append(html, copied, html.length()).toString();
    }
}
