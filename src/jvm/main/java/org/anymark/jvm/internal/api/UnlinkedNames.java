package org.anymark.jvm.internal.api;

import java.util.regex.Pattern;
import org.anymark.epa.EventDispatcher;
import org.anymark.site.event.AfterParsePage;
import org.anymark.site.event.BuildStarted;
import org.anymark.site.event.PagePlugin;

/** Tells a site without an API that it has references, which are then published as text in brackets. */
public final class UnlinkedNames implements PagePlugin {
    private static final Pattern REFERENCE = Pattern.compile("\\[<code>\\p{Lu}[\\w.]*+#\\w++(?:\\([^<]*+)?+</code>]");

    @Override
    public void registerHandlers(EventDispatcher events) {
        events.registerForEvent(BuildStarted.class, started -> {
            // A site that has turned one of them off knows of it.
            if (!started.listedPlugins().containsKey("api")
                    && !started.listedPlugins().containsKey("reference")) {
                events.registerForEvent(AfterParsePage.class, UnlinkedNames::check);
            }
        });
    }

    private static void check(AfterParsePage event) {
        if (event.text().contains("[`")
                && REFERENCE.matcher(event.renderedHtml()).find()) {
            event.note(
                    "references such as [`Type#member`] are neither linked nor checked, since neither 'reference' nor 'api' is set");
        }
    }
}
