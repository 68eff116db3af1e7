package org.anymark.core.internal.pipeline.configure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.anymark.core.internal.base.data.Value;
import org.anymark.core.internal.base.data.Value.Scalar;
import org.anymark.core.internal.base.data.Value.Table;

/** An entry of {@code plugins}: a name, then options, nothing, or {@code false} to turn the plugin off. */
public record PluginSetting(Setting name, boolean enabled, Table options) {
    public static List<PluginSetting> allOf(Table settings) {
        List<PluginSetting> plugins = new ArrayList<>();
        for (Value value : settings.list("plugins")) {
            if (value instanceof Table table) {
                table.entries()
                        .forEach((name, entry) -> plugins.add(of(new Setting(name, entry.keyPlace()), entry.value())));
            } else {
                plugins.add(new PluginSetting(Setting.of(value, "plugins"), true, Table.empty(value.place())));
            }
        }
        return List.copyOf(plugins);
    }

    /** What a plugin's own keys at the top level say, if any of them is set. Its options hold just those keys. */
    public static Optional<PluginSetting> ofOwnKeys(Table settings, List<String> keys) {
        Map<String, Value.Entry> own = new LinkedHashMap<>(settings.entries());
        own.keySet().retainAll(keys);
        if (own.isEmpty()) {
            return Optional.empty();
        }
        String key = own.keySet().iterator().next();
        Value.Entry first = own.values().iterator().next();
        boolean isOff =
                keys.size() == 1 && first.value().isFlag() && !first.value().asFlag(key);
        return Optional.of(
                new PluginSetting(new Setting(key, first.keyPlace()), !isOff, new Table(own, first.keyPlace())));
    }

    private static PluginSetting of(Setting name, Value value) {
        if (value instanceof Scalar && !value.isNothing() && !value.isFlag()) {
            throw name.place()
                    .failure(
                            "wrong-value",
                            "'" + name.text()
                                    + "' is read as a plugin's name here; write '- NAME:', and indent the options under it further than NAME");
        }
        return value instanceof Scalar && !value.isNothing()
                ? new PluginSetting(name, value.asFlag(name.text()), Table.empty(value.place()))
                : new PluginSetting(name, true, value.asTable(name.text()));
    }
}
