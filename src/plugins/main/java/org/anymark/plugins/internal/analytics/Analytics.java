package org.anymark.plugins.internal.analytics;

import org.anymark.epa.EventDispatcher;
import org.anymark.site.event.BeforeRenderPage;
import org.anymark.site.event.BuildStarted;
import org.anymark.site.event.PagePlugin;
import org.anymark.site.event.PluginInfo;
import org.anymark.site.model.Options;
import org.anymark.site.support.Escaping;
import org.anymark.site.support.Resources;

/** Counts visits with Google Analytics. Its script asks Google for nothing in a preview, or on a page opened from disk. */
@PluginInfo(name = "analytics", onByDefault = false)
public final class Analytics implements PagePlugin {
    private String script = "";

    @Override
    public void registerHandlers(EventDispatcher events) {
        events.registerForEvent(BuildStarted.class, this::readOptions);
        events.registerForEvent(BeforeRenderPage.class, event -> {
            if (!script.isEmpty()) {
                event.addScript("anymark/analytics.js", script);
            }
        });
    }

    private void readOptions(BuildStarted event) {
        Options options = event.options();
        options.allowOnly("google");
        String id = options.text("google", "").strip();
        if (id.isEmpty()) {
            throw options.locationOf("google")
                    .failure("wrong-value", "'google' must be a measurement id, such as G-AB12CD34EF");
        }
        if (event.site().isSafe()) {
            event.note("visits are not counted, because of --safe");
        } else {
            script = Resources.text(Analytics.class, "analytics.js")
                    .replace("MEASUREMENT_ID", Escaping.scriptString(id));
        }
    }
}
