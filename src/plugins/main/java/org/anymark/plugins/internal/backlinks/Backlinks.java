package org.anymark.plugins.internal.backlinks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.anymark.epa.EventDispatcher;
import org.anymark.site.event.BeforePublishPage;
import org.anymark.site.event.BuildStarted;
import org.anymark.site.event.PagePlugin;
import org.anymark.site.event.PluginInfo;
import org.anymark.site.model.Page;
import org.anymark.site.model.Site;
import org.anymark.site.support.Escaping;
import org.jspecify.annotations.Nullable;

/** Adds "Linked from" navigation to the end of each page that others link to. */
@PluginInfo(name = "backlinks", onByDefault = false)
public final class Backlinks implements PagePlugin {
    private String title = "Linked from";
    private int limit = 20;
    private @Nullable Map<Page, List<Page>> sources;

    @Override
    public void registerHandlers(EventDispatcher events) {
        events.registerForEvent(BuildStarted.class, event -> {
            event.options().allowOnly("title", "limit");
            title = event.options().text("title", event.theme().word("backlinks", title));
            limit = event.options().number("limit", limit);
        });
        events.registerForEvent(BeforePublishPage.class, this::inject);
    }

    private void inject(BeforePublishPage event) {
        List<Page> linking = sources(event.site()).getOrDefault(event.page(), List.of());
        if (linking.isEmpty()) {
            return;
        }
        StringBuilder nav = new StringBuilder("<nav class=\"backlinks\" aria-label=\"" + Escaping.html(title) + "\"><p>"
                + Escaping.html(title) + "</p><ul>");
        for (Page source : linking) {
            nav.append("<li><a href=\"" + Escaping.html(event.page().relativeUrl(source.url())) + "\">"
                    + Escaping.html(source.title()) + "</a></li>");
        }
        String html = event.html();
        int end = Stream.of("</article>", "</main>", "</body>")
                .map(html::lastIndexOf)
                .filter(at -> at >= 0)
                .findFirst()
                .orElse(html.length());
        event.setHtml(html.substring(0, end) + nav + "</ul></nav>\n" + html.substring(end));
    }

    private synchronized Map<Page, List<Page>> sources(Site site) {
        if (sources == null) {
            sources = new HashMap<>();
            for (Page page : site.pages()) {
                for (Page target : page.linkedPages()) {
                    List<Page> linking = sources.computeIfAbsent(target, key -> new ArrayList<>());
                    if (linking.size() < limit) {
                        linking.add(page);
                    }
                }
            }
        }
        return sources;
    }
}
