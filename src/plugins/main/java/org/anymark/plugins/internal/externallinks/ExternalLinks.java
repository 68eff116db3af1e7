package org.anymark.plugins.internal.externallinks;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import org.anymark.epa.EventDispatcher;
import org.anymark.site.event.BeforePublishPage;
import org.anymark.site.event.BuildStarted;
import org.anymark.site.event.PagePlugin;
import org.anymark.site.event.PluginInfo;
import org.anymark.site.model.Options;
import org.jsoup.nodes.Element;

/** Marks links to other sites with a class and a {@code rel}, and opens them in a new tab unless told otherwise. */
@PluginInfo(name = "external-links", onByDefault = false)
public final class ExternalLinks implements PagePlugin {
    private boolean newTab = true;
    private String rel = "noopener noreferrer";
    private String className = "external";

    @Override
    public void registerHandlers(EventDispatcher events) {
        events.registerForEvent(BuildStarted.class, event -> {
            Options options = event.options();
            options.allowOnly("new-tab", "rel", "class");
            newTab = options.flag("new-tab", newTab);
            rel = options.text("rel", rel);
            className = options.text("class", className);
        });
        events.registerForEvent(BeforePublishPage.class, this::mark);
    }

    private void mark(BeforePublishPage event) {
        Optional<String> own = event.site().url();
        for (Element link : event.document().select("a[href~=(?i)^(https?:)?//]")) {
            if (own.isPresent() && (link.attr("href") + "/").startsWith(own.get())) {
                continue;
            }
            addWords(link, "class", className);
            addWords(link, "rel", rel);
            if (newTab && !link.hasAttr("target")) {
                link.attr("target", "_blank");
            }
        }
    }

    private static void addWords(Element link, String attribute, String words) {
        String all = Arrays.stream((link.attr(attribute) + " " + words).strip().split("\\s+"))
                .distinct()
                .collect(Collectors.joining(" "));
        if (!all.isEmpty()) {
            link.attr(attribute, all);
        }
    }
}
