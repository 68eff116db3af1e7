package org.anymark.plugins.internal.sitemap;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import org.anymark.epa.EventDispatcher;
import org.anymark.site.event.BuildFinished;
import org.anymark.site.event.BuildStarted;
import org.anymark.site.event.PagePlugin;
import org.anymark.site.event.PluginInfo;
import org.anymark.site.internal.shared.NoIndex;
import org.anymark.site.model.Page;
import org.anymark.site.model.PageLanguage;
import org.anymark.site.model.Site;
import org.anymark.site.support.Escaping;

/** Writes {@code sitemap.xml} when the site's address is known, unless the site brings its own. One file has all languages. */
@PluginInfo(name = "sitemap")
public final class Sitemap implements PagePlugin {
    private static final String FILE = "sitemap.xml";
    /** The protocol's limit for one file. Beyond it, the sitemap becomes an index of parts. */
    private static final int MAX_URLS = 50_000;

    /** The protocol also limits a file to 50 MB, and an entry grows with the number of languages. */
    private static final int MAX_URLS_WITH_ALTERNATES = 5_000;

    @Override
    public void registerHandlers(EventDispatcher events) {
        events.registerForEvent(BuildStarted.class, event -> event.options().allowOnly());
        events.registerForEvent(BuildFinished.class, Sitemap::write);
    }

    private static void write(BuildFinished event) {
        Site site = event.site();
        if (site.url().isEmpty() || event.hasFile(FILE) || !site.sharedRoot().isEmpty()) {
            return;
        }
        List<String> entries = new ArrayList<>();
        for (Page page : event.publishedPages()) {
            if (page.kind() != Page.Kind.COPY && page.canonical().isPresent() && !NoIndex.isMarked(page)) {
                addEntries(page, entries);
            }
        }
        boolean hasLanguages =
                site.pages().stream().anyMatch(page -> !page.languages().isEmpty());
        String namespaces = hasLanguages ? " xmlns:xhtml=\"http://www.w3.org/1999/xhtml\"" : "";
        int perFile = hasLanguages ? MAX_URLS_WITH_ALTERNATES : MAX_URLS;
        if (entries.size() <= perFile) {
            add(event, FILE, xml("urlset", namespaces, entries));
            return;
        }
        List<String> parts = new ArrayList<>();
        for (int from = 0; from < entries.size(); from += perFile) {
            String part = "sitemap-" + (parts.size() + 1) + ".xml";
            add(
                    event,
                    part,
                    xml("urlset", namespaces, entries.subList(from, Math.min(entries.size(), from + perFile))));
            parts.add(entry("sitemap", site.absoluteUrl(part).orElseThrow(), ""));
        }
        add(event, FILE, xml("sitemapindex", "", parts));
    }

    private static void add(BuildFinished event, String path, String xml) {
        event.addTrustedFile(path, () -> xml.getBytes(UTF_8));
    }

    /** One entry for each language that the page is written in, and each names all of them. */
    private static void addEntries(Page page, List<String> entries) {
        List<PageLanguage> written =
                page.languages().stream().filter(PageLanguage::isWritten).toList();
        if (written.size() < 2) {
            entries.add(entry("url", page.canonical().orElseThrow(), ""));
            return;
        }
        StringBuilder alternates = new StringBuilder();
        for (PageLanguage language : written) {
            alternates.append("<xhtml:link rel=\"alternate\" hreflang=\"" + language.language() + "\" href=\""
                    + Escaping.html(language.canonical().orElseThrow()) + "\"/>");
        }
        written.forEach(
                language -> entries.add(entry("url", language.canonical().orElseThrow(), alternates.toString())));
    }

    private static String entry(String tag, String address, String alternates) {
        return "  <" + tag + "><loc>" + Escaping.html(address) + "</loc>" + alternates + "</" + tag + ">\n";
    }

    private static String xml(String root, String namespaces, List<String> entries) {
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<" + root
                + " xmlns=\"http://www.sitemaps.org/schemas/sitemap/0.9\"" + namespaces + ">\n"
                + String.join("", entries) + "</" + root + ">\n";
    }
}
