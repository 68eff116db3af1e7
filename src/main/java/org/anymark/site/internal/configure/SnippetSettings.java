package org.anymark.site.internal.configure;

import java.util.List;
import org.anymark.site.internal.data.Value.Table;

/**
 * The {@code snippets} setting.
 *
 * @param paths the folders in which a snippet is looked for, in order, from the site's folder
 * @param append snippets that every page ends with
 * @param dedent whether a part of a file loses the indentation that its lines share
 */
public record SnippetSettings(List<Setting> paths, List<Setting> append, boolean dedent) {
    static SnippetSettings of(Table table) {
        table.allowOnly(List.of("paths", "append", "dedent"));
        List<Setting> paths = Setting.list(table, "paths");
        return new SnippetSettings(
                paths.isEmpty() ? List.of(new Setting(".", table.place())) : paths,
                Setting.list(table, "append"),
                table.flag("dedent", false));
    }
}
