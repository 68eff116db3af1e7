package org.anymark.plugins.internal.versions;

import java.util.stream.Collectors;
import org.anymark.engine.AnyMark;
import org.anymark.epa.EventDispatcher;
import org.anymark.plugins.internal.common.HeaderMenu;
import org.anymark.site.event.BeforePublishPage;
import org.anymark.site.event.BeforeRenderPage;
import org.anymark.site.event.BuildStarted;
import org.anymark.site.event.PagePlugin;
import org.anymark.site.event.PluginInfo;
import org.anymark.site.model.Options;
import org.anymark.site.model.Page;
import org.anymark.site.model.SiteTheme;
import org.anymark.site.support.Escaping;
import org.anymark.site.support.Lazy;
import org.anymark.site.support.Resources;
import org.anymark.site.support.Urls;
import org.jsoup.Jsoup;
import org.jsoup.safety.Safelist;

/**
 * Gives each page a menu of the versions, and a notice if its own is not the current one. A script makes both from
 * {@code versions.json}, so a version that is never built again still knows of the later ones.
 */
@PluginInfo(name = "versions", onByDefault = false)
public final class VersionSelector implements PagePlugin {
    private final HeaderMenu menu = new HeaderMenu();
    private final Lazy<String> styleSheet = new Lazy<>(() -> Resources.text(VersionSelector.class, "versions.css"));
    private final Lazy<String> script = new Lazy<>(() -> Resources.text(VersionSelector.class, "versions.js"));
    private String siteFields = "";

    @Override
    public void registerHandlers(EventDispatcher events) {
        events.registerForEvent(BuildStarted.class, this::readOptions);
        events.registerForEvent(BeforeRenderPage.class, this::addFiles);
        events.registerForEvent(BeforePublishPage.class, this::addData);
    }

    private void readOptions(BuildStarted event) {
        Options options = event.options();
        // The build reads 'canonical' itself, since it decides the site's address.
        options.allowOnly("default", "notice", "canonical");
        SiteTheme theme = event.theme();
        String preferred =
                options.list("default").stream().map(Escaping::scriptString).collect(Collectors.joining(",", "[", "]"));
        siteFields = String.join(
                ",",
                "\"preferred\":" + preferred,
                field("notice", toHtml(options.text("notice", ""), event.site().isSafe())),
                field("label", theme.word("version", "Version")),
                field("older", theme.word("versionOlder", "This page is for an older version.")),
                field("upcoming", theme.word("versionUpcoming", "This page is for an upcoming version.")),
                field("toCurrent", theme.word("versionToCurrent", "Go to the current version")));
    }

    private void addFiles(BeforeRenderPage event) {
        if (hasSelector(event.page())) {
            menu.addTo(event);
            event.addStyleSheet("anymark/versions.css", styleSheet.get());
            event.addScript("anymark/versions.js", script.get());
        }
    }

    private void addData(BeforePublishPage event) {
        Page page = event.page();
        if (!hasSelector(page)) {
            return;
        }
        String data = String.join(
                ",",
                field("root", page.relativeUrl(Urls.ROOT)),
                field("sharedRoot", event.site().sharedRoot()),
                field("page", page.url()),
                siteFields);
        event.addToHead("<script type=\"application/json\" id=\"anymark:versions\">{" + data + "}</script>\n");
    }

    /** A host shows the 404 page at any address, so it cannot tell which version it is in. */
    private static boolean hasSelector(Page page) {
        return page.kind() != Page.Kind.NOT_FOUND;
    }

    private static String toHtml(String markup, boolean isSafe) {
        if (markup.isBlank()) {
            return "";
        }
        String html =
                AnyMark.setup().dialect("commonmark").build().toHtml(markup).strip();
        return isSafe ? Jsoup.clean(html, Safelist.basic()) : html;
    }

    private static String field(String name, String value) {
        return "\"" + name + "\":" + Escaping.scriptString(value);
    }
}
