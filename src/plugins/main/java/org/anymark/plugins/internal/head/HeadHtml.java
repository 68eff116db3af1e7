package org.anymark.plugins.internal.head;

import java.util.List;
import org.anymark.epa.EventDispatcher;
import org.anymark.site.event.BeforeParsePage;
import org.anymark.site.event.BeforePublishPage;
import org.anymark.site.event.BuildStarted;
import org.anymark.site.event.PagePlugin;
import org.anymark.site.event.PluginInfo;
import org.anymark.site.internal.shared.NoIndex;
import org.anymark.site.model.Page;
import org.anymark.site.support.Urls;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Adds the site's own HTML to the head of every page, in any theme. A relative address in it starts at the site's root. */
@PluginInfo(name = "head", onByDefault = false)
public final class HeadHtml implements PagePlugin {
    private String html = "";

    @Override
    public void registerHandlers(EventDispatcher events) {
        events.registerForEvent(BuildStarted.class, event -> {
            readOptions(event);
            if (event.options().flag("noindex", false)) {
                events.registerForEvent(BeforeParsePage.class, HeadHtml::markIfAsked);
            }
        });
        events.registerForEvent(BeforePublishPage.class, event -> {
            if (NoIndex.isMarked(event.page())) {
                NoIndex.addTag(event);
            }
            if (!html.isEmpty()) {
                event.addToHead(linkedFrom(event.page(), event.site().sharedRoot()) + "\n");
            }
        });
    }

    private void readOptions(BuildStarted event) {
        event.options().allowOnly("html", "noindex");
        String written = String.join("\n", event.options().list("html")).strip();
        if (event.site().isSafe() && !written.isEmpty()) {
            event.note("the HTML of the plugin 'head' is left out, because of --safe");
        } else {
            html = written;
        }
    }

    private static void markIfAsked(BeforeParsePage event) {
        if (Boolean.TRUE.equals(event.frontMatter().get("noindex"))) {
            NoIndex.mark(event);
        }
    }

    private String linkedFrom(Page page, String sharedRoot) {
        Document fragment = Jsoup.parseBodyFragment(html);
        fragment.outputSettings().prettyPrint(false);
        String root = page.relativeUrl(Urls.ROOT) + sharedRoot;
        for (String attribute : List.of("href", "src")) {
            for (Element element : fragment.select("[" + attribute + "]")) {
                String address = element.attr(attribute);
                if (!Urls.isExternal(address) && !address.startsWith("/") && !address.startsWith("#")) {
                    element.attr(attribute, root + address.replaceFirst("^\\./", ""));
                }
            }
        }
        return fragment.body().html();
    }
}
