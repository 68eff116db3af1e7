package org.anymark.plugins.internal.print;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.anymark.site.model.Page;
import org.anymark.site.model.Redirect;
import org.anymark.site.model.Site;
import org.anymark.site.support.SitePaths;
import org.anymark.site.support.Urls;

/** Turns links to the site's pages into links within the book. */
final class BookLinks {
    private static final int MOST_REDIRECTS = 2;

    private final Optional<String> siteAddress;
    private final BookIds ids;
    private final Map<String, Page> pagesByKey = new HashMap<>();
    private final Map<String, String> sectionsByKey = new HashMap<>();
    private final Map<String, String> redirectsByKey = new HashMap<>();

    BookLinks(Site site, Collection<KeptPage> pages, BookIds ids) {
        this.siteAddress = site.url();
        this.ids = ids;
        pages.forEach(published -> pagesByKey.put(keyOf(published.page().url()), published.page()));
        for (Page copy : site.pages()) {
            if (copy.kind() == Page.Kind.COPY) {
                pages.stream()
                        .map(KeptPage::page)
                        .filter(page -> page.file().equals(copy.file()))
                        .findFirst()
                        .ifPresent(original -> pagesByKey.put(keyOf(copy.url()), original));
            }
        }
        for (Redirect redirect : site.redirects()) {
            String url = Urls.encodePath(redirect.file());
            redirectsByKey.put(keyOf(url), new RootAddresses(url).fromRoot(redirect.target()));
        }
    }

    /** Has links to a folder's generated list lead to the title of its section. */
    void addSection(String siteUrl, String id) {
        sectionsByKey.putIfAbsent(keyOf(siteUrl), id);
    }

    /** The id in the book that a site URL or a full address leads to. Empty if its target is not in the book. */
    Optional<String> targetOf(String url) {
        return targetOf(url, MOST_REDIRECTS);
    }

    /** A fragment that the page lacks leads to the page's start, as it does on the site. */
    String targetIn(Page page, String fragment) {
        return ids.of(page, fragment)
                .or(() -> ids.of(page, Urls.decode(fragment)))
                .orElse(ids.of(page));
    }

    private Optional<String> targetOf(String url, int redirectsLeft) {
        String siteUrl = withoutSiteAddress(url);
        if (siteUrl.startsWith("/") || Urls.isExternal(siteUrl)) {
            return Optional.empty();
        }
        String key = keyOf(siteUrl);
        String fragment = siteUrl.substring(Urls.withoutFragment(siteUrl).length());
        Page page = pagesByKey.get(key);
        if (page != null) {
            return Optional.of(targetIn(page, fragment.replaceFirst("#", "")));
        }
        String redirect = redirectsByKey.get(key);
        if (redirect != null && redirectsLeft > 0) {
            return targetOf(
                    fragment.isEmpty() ? redirect : Urls.withoutFragment(redirect) + fragment, redirectsLeft - 1);
        }
        return Optional.ofNullable(sectionsByKey.get(key));
    }

    private String withoutSiteAddress(String url) {
        if (siteAddress.isEmpty()) {
            return url;
        }
        String basePath = siteAddress.get().replaceFirst("^[^/]*//[^/]*", "");
        for (String start : List.of(siteAddress.get(), basePath)) {
            if (url.startsWith(start) && !url.startsWith("//")) {
                return Urls.ROOT + url.substring(start.length());
            }
        }
        return url;
    }

    /** The same for all spellings of an address, such as {@code guide/} and {@code guide/index.html}. */
    private static String keyOf(String siteUrl) {
        String path = SitePaths.resolve("", SitePaths.composed(Urls.decode(RootAddresses.pathOf(siteUrl))));
        return SitePaths.name(path).equals("index.html") ? SitePaths.folder(path) : path;
    }
}
