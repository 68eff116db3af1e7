package org.anymark.plugins.internal.icons;

import org.anymark.epa.EventDispatcher;
import org.anymark.site.event.BuildStarted;
import org.anymark.site.event.PagePlugin;
import org.anymark.site.model.Html;

/** Themes ask for icons even where the settings turn {@link IconPlugin} off. This gives them none, and no error. */
public final class BlankIcons implements PagePlugin {
    @Override
    public void registerHandlers(EventDispatcher events) {
        events.registerForEvent(BuildStarted.class, event -> {
            if (!event.listedPlugins().getOrDefault("icons", true)) {
                event.addFunction("icon", _ -> "");
                event.addFunction("hasIcon", _ -> false);
                event.addFilter("drawIcons", html -> new Html(IconFunctions.asHtml(html)));
            }
        });
    }
}
