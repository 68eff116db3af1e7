package org.anymark.plugins.internal.data;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.anymark.epa.EventDispatcher;
import org.anymark.site.event.BuildStarted;
import org.anymark.site.event.PagePlugin;
import org.anymark.site.event.PluginInfo;
import org.anymark.site.model.Location;
import org.anymark.site.support.FileNames;

/** Gives templates the variable {@code data} and the function {@code pages}. */
@PluginInfo(name = "data", settingsKeys = "data")
public final class DataFiles implements PagePlugin {
    private static final String KEY = "data";

    @Override
    public void registerHandlers(EventDispatcher events) {
        events.registerForEvent(BuildStarted.class, event -> {
            event.options().allowOnly(KEY);
            DataFolder folder = new DataFolder(folderOf(event));
            event.addVariable(KEY, folder::seenBy);
            event.addFunction("pages", new PageLists()::list);
        });
    }

    private static Path folderOf(BuildStarted event) {
        List<Path> named = event.options().paths(KEY);
        if (named.isEmpty()) {
            Path content = event.site().contentFolder();
            boolean isSitesOwn = content.equals(event.site().folder());
            return isSitesOwn ? content.resolve(KEY) : content.resolveSibling(KEY);
        }
        Location setting = event.options().locationOf(KEY);
        if (named.size() > 1) {
            throw setting.failure("wrong-value", "'data' is a list, but must be one folder");
        }
        Path folder = named.get(0);
        if (!Files.isDirectory(folder)) {
            event.dependOn(folder);
            throw setting.failure(
                    "missing-folder",
                    "there is no data folder '"
                            + FileNames.relative(event.site().folder(), folder) + "'");
        }
        return folder;
    }
}
