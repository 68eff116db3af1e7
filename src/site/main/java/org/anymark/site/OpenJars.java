package org.anymark.site;

import java.util.ArrayList;
import java.util.List;
import org.anymark.core.internal.host.PluginFolder;

/** Keeps the plugin jars of one snapshot open, until that is closed. */
final class OpenJars {
    private final List<PluginFolder> retained = new ArrayList<>();
    private boolean isReleased;

    synchronized void retain(PluginFolder plugins) {
        if (!isReleased) {
            plugins.retain();
            retained.add(plugins);
        }
    }

    synchronized void release() {
        isReleased = true;
        retained.forEach(PluginFolder::close);
        retained.clear();
    }
}
