package org.anymark.core.internal.host;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.anymark.core.internal.base.data.Value;
import org.anymark.core.internal.base.data.Value.Table;
import org.anymark.core.internal.pipeline.configure.Folders;
import org.anymark.core.internal.pipeline.configure.Setting;
import org.anymark.core.internal.pipeline.configure.Settings;
import org.anymark.site.model.Location;
import org.anymark.site.model.Options;

/** A plugin's options, read from the settings. */
final class TableOptions implements Options {
    private final Table table;
    private final Settings settings;

    TableOptions(Table table, Settings settings) {
        this.settings = settings;
        this.table = table;
    }

    @Override
    public String text(String key, String fallback) {
        return table.text(key, fallback);
    }

    @Override
    public boolean flag(String key, boolean fallback) {
        return table.flag(key, fallback);
    }

    @Override
    public int number(String key, int fallback) {
        return table.get(key).map(value -> value.asInt(key)).orElse(fallback);
    }

    @Override
    public List<String> list(String key) {
        return Setting.list(table, key).stream().map(Setting::text).toList();
    }

    @Override
    public Options section(String key) {
        return new TableOptions(table.table(key), settings);
    }

    @Override
    public boolean hasSection(String key) {
        return table.get(key).orElse(null) instanceof Table;
    }

    @Override
    public Set<String> keys() {
        return Collections.unmodifiableSet(table.entries().keySet());
    }

    @Override
    public void allowOnly(String... keys) {
        table.allowOnly(List.of(keys));
    }

    @Override
    public List<Options> sections(String key, String shortKey) {
        List<Options> sections = new ArrayList<>();
        for (Value item : table.list(key)) {
            Table section = item instanceof Table keys
                    ? keys
                    : Table.empty(item.place()).with(shortKey, item);
            sections.add(new TableOptions(section, settings));
        }
        return sections;
    }

    @Override
    public List<Path> paths(String key) {
        return Setting.list(table, key).stream()
                .map(path -> Folders.resolve(settings.folder(), path, settings.request()))
                .toList();
    }

    @Override
    public Location locationOf(String key) {
        return table.get(key).orElse(table).place();
    }
}
