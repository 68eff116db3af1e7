package org.anymark.plugins.internal.versions;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.anymark.engine.AnyMark;
import org.anymark.epa.EventDispatcher;
import org.anymark.plugins.internal.common.HeaderMenu;
import org.anymark.plugins.internal.common.LinkTarget;
import org.anymark.site.event.BeforePublishPage;
import org.anymark.site.event.BeforeRenderPage;
import org.anymark.site.event.BuildStarted;
import org.anymark.site.event.NavigationBuilt;
import org.anymark.site.event.PagePlugin;
import org.anymark.site.event.PluginInfo;
import org.anymark.site.model.Options;
import org.anymark.site.model.Page;
import org.anymark.site.model.Redirect;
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
    /** The browser asks for each of them, and a page that has swallowed a whole folder could have hundreds. */
    private static final int MOST_FORMER_URLS = 8;

    private final HeaderMenu menu = new HeaderMenu();
    private final Lazy<String> styleSheet = new Lazy<>(() -> Resources.text(VersionSelector.class, "versions.css"));
    private final Lazy<String> script = new Lazy<>(() -> Resources.text(VersionSelector.class, "versions.js"));

    /** The old addresses that redirect to each file of the output. Older versions have the page there. */
    private final Map<String, List<String>> formerUrls = new HashMap<>();

    private String siteFields = "";

    @Override
    public void registerHandlers(EventDispatcher events) {
        events.registerForEvent(BuildStarted.class, this::readOptions);
        events.registerForEvent(NavigationBuilt.class, this::readRedirects);
        events.registerForEvent(BeforeRenderPage.class, this::addFiles);
        events.registerForEvent(BeforePublishPage.class, this::addData);
    }

    private void readOptions(BuildStarted event) {
        Options options = event.options();
        // The build reads 'canonical' itself, since it decides the site's address.
        options.allowOnly("default", "notice", "canonical");
        SiteTheme theme = event.theme();
        siteFields = String.join(
                ",",
                field("preferred", options.list("default")),
                field("notice", toHtml(options.text("notice", ""), event.site().isSafe())),
                field("label", theme.word("version", "Version")),
                field("older", theme.word("versionOlder", "This page is for an older version.")),
                field("upcoming", theme.word("versionUpcoming", "This page is for an upcoming version.")),
                field("lacksPage", theme.word("versionLacksPage", "This page is not in version {version}.")),
                field("toHome", theme.word("goHome", "Go to the home page")),
                field("toCurrent", theme.word("versionToCurrent", "Go to the current version")));
    }

    private void readRedirects(NavigationBuilt event) {
        for (Redirect redirect : event.site().redirects()) {
            LinkTarget target = LinkTarget.of(redirect.target(), redirect.file());
            List<String> urls = formerUrls.computeIfAbsent(target.file(), _ -> new ArrayList<>());
            // A page that has become a mere section of this one is the lesser match.
            urls.add(target.anchor().isEmpty() ? 0 : urls.size(), Urls.encodePath(redirect.file()));
        }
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
        List<String> former =
                formerUrls.getOrDefault(LinkTarget.of(page.url(), "").file(), List.of());
        String data = String.join(
                ",",
                field("root", page.relativeUrl(Urls.ROOT)),
                field("sharedRoot", event.site().sharedRoot()),
                field("page", page.url()),
                field("formerly", former.subList(0, Math.min(former.size(), MOST_FORMER_URLS))),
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

    private static String field(String name, List<String> values) {
        return "\"" + name + "\":"
                + values.stream().map(Escaping::scriptString).collect(Collectors.joining(",", "[", "]"));
    }

    private static String field(String name, String value) {
        return "\"" + name + "\":" + Escaping.scriptString(value);
    }
}
