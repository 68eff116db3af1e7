package org.anymark.core.internal.pipeline.configure;

import java.util.List;
import java.util.Optional;
import org.anymark.core.internal.base.data.Value.Table;

/**
 * The {@code snippets} setting.
 *
 * @param paths the folders in which a snippet is looked for, in order, from the site's folder
 * @param restrict whether a snippet must lie inside one of those folders
 * @param append snippets that every page ends with
 * @param dedent whether a part of a file loses the indentation that its lines share; if it is empty, each notation
 *     has its own default
 */
public record SnippetSettings(List<Setting> paths, boolean restrict, List<Setting> append, Optional<Boolean> dedent) {
    static SnippetSettings of(Table table) {
        table.allowOnly(List.of("paths", "restrict", "append", "dedent"));
        List<Setting> paths = Setting.list(table, "paths");
        if (paths.isEmpty()) {
            paths = List.of(new Setting(".", table.place()));
        }
        return new SnippetSettings(
                paths,
                table.flag("restrict", false),
                Setting.list(table, "append"),
                table.get("dedent").map(value -> value.asFlag("dedent")));
    }
}
