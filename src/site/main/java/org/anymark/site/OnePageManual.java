package org.anymark.site;

import org.anymark.epa.EventDispatcher;
import org.anymark.plugins.internal.print.PrintPlugin;
import org.anymark.site.event.PagePlugin;
import org.anymark.site.support.SitePaths;

/**
 * Adds the whole manual as one page to a build, whatever the site's settings say. The page is the one that the plugin
 * {@code print} writes, but the others do not link to it.
 *
 * <pre>{@code
 * SiteBuilder.of(Path.of("docs")).plugin(new OnePageManual("manual.html")).build();
 * }</pre>
 */
public final class OnePageManual implements PagePlugin {
    private final String fileName;

    /**
     * Writes the page under this name in the output's root, and in the folder of each translation.
     *
     * @throws IllegalArgumentException if the name is empty or has a folder
     */
    public OnePageManual(String fileName) {
        if (!SitePaths.isPlain(fileName) || fileName.contains("/")) {
            throw new IllegalArgumentException("'" + fileName + "' is not a plain file name");
        }
        this.fileName = fileName;
    }

    @Override
    public void registerHandlers(EventDispatcher events) {
        // One instance of this class serves many builds, and each needs a plugin of its own.
        new PrintPlugin(fileName).registerHandlers(events);
    }
}
