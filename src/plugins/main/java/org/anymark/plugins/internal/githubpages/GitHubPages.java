package org.anymark.plugins.internal.githubpages;

import org.anymark.epa.EventDispatcher;
import org.anymark.site.event.BuildFinished;
import org.anymark.site.event.BuildStarted;
import org.anymark.site.event.PagePlugin;
import org.anymark.site.event.PluginInfo;

/**
 * Writes the files that GitHub Pages looks for, unless the site brings its own. Without {@code .nojekyll}, that host
 * leaves out every file whose name starts with an underscore. {@code CNAME} names the site's own domain.
 */
@PluginInfo(name = "github-pages", onByDefault = false)
public final class GitHubPages implements PagePlugin {
    private String domain = "";

    @Override
    public void registerHandlers(EventDispatcher events) {
        events.registerForEvent(BuildStarted.class, event -> {
            event.options().allowOnly("domain");
            event.shareFiles();
            domain = event.options().text("domain", "").strip();
            // Registered this late, it runs after the site's own plugins, whose files win.
            events.registerForEvent(BuildFinished.class, this::write);
        });
    }

    private void write(BuildFinished event) {
        if (!event.hasFile(".nojekyll")) {
            event.addFile(".nojekyll", "");
        }
        if (!domain.isEmpty() && !event.hasFile("CNAME")) {
            event.addFile("CNAME", domain + "\n");
        }
    }
}
