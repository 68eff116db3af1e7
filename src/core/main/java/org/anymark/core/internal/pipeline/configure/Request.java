package org.anymark.core.internal.pipeline.configure;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.anymark.epa.Plugin;

/**
 * What the caller asked for. It wins over the settings file.
 *
 * @param folder the site, absolute
 * @param plugins added by a program, besides those that the site has
 * @param shippedPlugins in the order in which they run
 */
public record Request(
        Path folder,
        Optional<Path> output,
        Optional<String> dialect,
        boolean drafts,
        Policy policy,
        List<Plugin> plugins,
        List<Class<? extends Plugin>> shippedPlugins,
        BuildToolSettings buildTool) {
    /** Asks only for the site's settings, and so needs no plugins. */
    public static Request of(Path folder) {
        return new Request(
                folder,
                Optional.empty(),
                Optional.empty(),
                false,
                Policy.TRUSTING,
                List.of(),
                List.of(),
                BuildToolSettings.NONE);
    }
}
