package org.anymark.core.internal.pipeline.configure;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.anymark.core.internal.base.data.Value;
import org.anymark.core.internal.base.data.Value.Table;
import org.anymark.core.internal.base.problem.Problems;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.model.SiteException;

/** Checks the values of a settings file and makes {@link Settings} of them. */
public final class SettingsReader {
    private static final List<String> KEYS = List.of("""
            title description url language languages content output dialect frontMatter home indexes links
            urls toc listings strict lenient checkHtml diagnostics repo nav exclude drafts unlisted unchecked redirects
            theme plugins extra static extensions titleHeader
            """.strip().split("\\s+"));

    private SettingsReader() {}

    public static Settings read(Request request, Table table, Problems problems) {
        return read(request, table, Optional.empty(), problems);
    }

    /** @param translation the language whose settings are wanted, unless it is the original */
    public static Settings read(Request request, Table written, Optional<String> translation, Problems problems) {
        LanguageSettings languages = LanguageSettings.read(written, translation);
        Table table = languages.applyTo(written);
        refuseMisplacedKeys(table, "theme", ThemeSettings.KEYS);
        refuseMisplacedKeys(table, "repo", Repository.KEYS);
        Map<String, Value.Entry> others = new LinkedHashMap<>(table.entries());
        others.keySet().removeAll(KEYS);
        Folders folders = Folders.of(request, table);
        return new Settings(
                request,
                table.place().file(),
                folders,
                SiteInfo.read(table, languages),
                new ContentSettings(table, folders, request),
                MarkupSettings.read(table, request),
                AddressSettings.read(table),
                NavigationSettings.read(table),
                CheckSettings.read(table, problems),
                ThemeSettings.of(table),
                PluginSetting.allOf(table),
                new Table(others, table.place()));
    }

    /** Called once the plugins are known, since each may have keys of its own. */
    public static void refuseUnknownKeys(Table pluginKeys, Collection<String> claimed) {
        List<String> known = new ArrayList<>(KEYS);
        known.addAll(claimed);
        pluginKeys.allowOnly(known);
    }

    /** A key that has lost its indentation is valid one level down, and the message should say where. */
    private static void refuseMisplacedKeys(Table settings, String parent, List<String> keysOfParent) {
        List<Diagnostic> misplaced = new ArrayList<>();
        settings.entries().forEach((key, entry) -> {
            // "name" is more likely meant as the site's title than as the theme's name.
            if (keysOfParent.contains(key) && !KEYS.contains(key) && !key.equals("name")) {
                misplaced.add(entry.keyPlace().error("unknown-key", "'" + key + "' belongs under '" + parent + "'"));
            }
        });
        if (!misplaced.isEmpty()) {
            throw new SiteException(misplaced, null);
        }
    }
}
