package org.anymark.plugins.internal.print;

import java.util.List;
import java.util.regex.Pattern;
import org.anymark.site.support.SitePaths;
import org.anymark.site.support.Urls;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;

/** Turns the addresses in one page into such that lead to the same files from the site's root. */
final class RootAddresses {
    private static final List<String> ATTRIBUTES =
            List.of("href", "xlink:href", "src", "poster", "data", "action", "cite");

    /** One picture of a {@code srcset}: an address, which may hold commas, and its size. */
    private static final Pattern CANDIDATE = Pattern.compile("([^\\s,]\\S*+)((?<!,)[^,]*+)?");

    private final String folder;

    /** @param pageUrl a site URL */
    RootAddresses(String pageUrl) {
        folder = SitePaths.folder(pageUrl);
    }

    /** The site URL that a link from the page leads to. A full address and a bare fragment stay as they are. */
    String fromRoot(String link) {
        String path = pathOf(link);
        if (path.isEmpty() || link.startsWith("/") || Urls.isExternal(link)) {
            return link;
        }
        String resolved = SitePaths.resolve(folder, path);
        if (resolved.isEmpty()) {
            resolved = Urls.ROOT;
        } else if (List.of("", ".", "..").contains(SitePaths.name(path))) {
            resolved += "/";
        }
        return resolved + link.substring(path.length());
    }

    /** Changes the element's own addresses, and not those of its children. */
    void moveToRoot(Element element) {
        for (Attribute attribute : element.attributes()) {
            String value = attribute.getValue();
            if (ATTRIBUTES.contains(attribute.getKey())) {
                attribute.setValue(fromRoot(value.strip()));
            } else if (attribute.getKey().equals("srcset")) {
                attribute.setValue(ChapterCss.replaceGroup(CANDIDATE, value, this::fromRoot));
            } else if (attribute.getKey().equals("style")) {
                attribute.setValue(ChapterCss.replaceUrls(value, this::fromRoot));
            }
        }
        ChapterCss.editSheet(element, css -> ChapterCss.replaceUrls(css, this::fromRoot));
    }

    /** The link up to its query or fragment. */
    static String pathOf(String link) {
        String path = Urls.withoutFragment(link);
        int query = path.indexOf('?');
        return query < 0 ? path : path.substring(0, query);
    }
}
