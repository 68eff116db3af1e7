package org.anymark.core.internal.pipeline.configure;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.anymark.core.internal.base.data.Value;
import org.anymark.core.internal.base.data.Value.Table;
import org.anymark.site.support.FileNames;
import org.anymark.site.support.SitePaths;

/**
 * An entry of {@code static}: a folder whose files are published as they are, from the output's root.
 *
 * @param exclude patterns that start at that folder
 */
public record StaticFolder(Path folder, PathPatterns exclude) {
    /** Hidden files stay private, but for these, which hosts read. */
    private static final List<String> FOR_HOSTS = List.of(".nojekyll", ".well-known", ".htaccess");

    static StaticFolder of(Value entry, Request request) {
        Table table =
                entry instanceof Table keys ? keys : Table.empty(entry.place()).with("from", entry);
        table.allowOnly(List.of("from", "exclude"));
        Setting from = Setting.optional(table, "from")
                .orElseThrow(() -> entry.wrong("static", "a folder, or an entry with 'from'"));
        Path folder = Folders.resolve(request.folder(), from, request);
        if (!Files.isDirectory(folder)) {
            throw from.place().failure("missing-folder", "there is no folder '" + from.text() + "'");
        }
        return new StaticFolder(folder, PathPatterns.of(Setting.list(table, "exclude")));
    }

    /** Whether a file or folder is no part of the site. */
    public boolean leavesOut(String path) {
        String name = SitePaths.name(path);
        return (FileNames.isClutter(name) && !FOR_HOSTS.contains(name)) || exclude.matches(path);
    }
}
