package org.anymark.core.internal.pipeline.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.anymark.site.event.SiteEvent;
import org.anymark.site.model.Page;
import org.anymark.site.support.Escaping;
import org.anymark.site.support.Tags;
import org.anymark.site.support.Urls;

/**
 * The style sheets and scripts that plugins gave one page. Their tags go into the finished HTML, so that they work with
 * every theme, also with one that knows nothing of them.
 */
final class PageAssets {
    record Asset(String path, String text) {}

    private final Page page;
    private final Map<Asset, String> siteUrls;
    private final Set<String> tags = new LinkedHashSet<>();

    /** @param siteUrls the address of each asset that is published already; all pages of a build share this map */
    PageAssets(Page page, Map<Asset, String> siteUrls) {
        this.page = page;
        this.siteUrls = siteUrls;
    }

    void addStyleSheet(SiteEvent event, Asset asset) {
        tags.add("<link rel=\"stylesheet\" href=\"" + publish(event, asset) + "\">\n");
    }

    void addScript(SiteEvent event, Asset asset) {
        tags.add("<script src=\"" + publish(event, asset) + "\" defer></script>\n");
    }

    /** @param siteSheets the addresses of the site's own style sheets, which come later so that their rules win */
    String insertInto(String html, List<String> siteSheets) {
        if (tags.isEmpty()) {
            return html;
        }
        int at = insertionPoint(html, siteSheets.stream().map(page::relativeUrl).toList());
        return html.substring(0, at) + String.join("", tags) + html.substring(at);
    }

    private String publish(SiteEvent event, Asset asset) {
        String siteUrl = siteUrls.computeIfAbsent(asset, unpublished -> {
            byte[] bytes = asset.text().getBytes(UTF_8);
            event.addFile(asset.path(), () -> bytes);
            return HashedAddresses.of(Urls.encodePath(asset.path()), bytes);
        });
        return Escaping.html(page.relativeUrl(siteUrl));
    }

    private static int insertionPoint(String html, List<String> siteSheets) {
        for (Tags tag = new Tags(html); tag.next(); ) {
            boolean endsHead = tag.is("body") || (tag.is("head") && tag.isEndTag());
            if (endsHead || (tag.is("link") && siteSheets.contains(tag.value("href")))) {
                return tag.start();
            }
        }
        return html.length();
    }
}
