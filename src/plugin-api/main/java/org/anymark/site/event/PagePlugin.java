package org.anymark.site.event;

import org.anymark.epa.Plugin;

/**
 * A plugin that promises to treat each page on its own. What it does to a page depends only on that page, on the
 * settings, and on what it declares through {@link SiteEvent#dependOn}, {@link SiteEvent#readText} and
 * {@link SetupEvent#dependOnFact}. From {@link BeforeRenderPage} on it may also use all of {@code site()}.
 *
 * <p>In return the preview stays quick. After an edit it parses only the pages that the edit concerns. For all others
 * it keeps what the plugin did to them before: their text, their warnings and their files. So the plugin must not count
 * on seeing every page, and must not gather anything in its fields while pages are parsed; it can
 * {@linkplain ParseEvent#attach attach} a result to the page instead.
 *
 * <p>A plain {@link Plugin} gets every page in every build, in order.
 */
@FunctionalInterface
public interface PagePlugin extends Plugin {
    /** True, because the order of pages makes no difference to such a plugin. */
    @Override
    default boolean isParallel() {
        return true;
    }
}
