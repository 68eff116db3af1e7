package org.anymark.core.internal.pipeline.configure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.anymark.core.internal.base.data.Value;
import org.anymark.core.internal.base.data.Value.Table;
import org.anymark.site.model.Location;

/** A text from the settings or front matter, with the place to blame if it leads nowhere. */
public record Setting(String text, Location place) {
    public static Setting of(Value value, String key) {
        return new Setting(value.asText(key), value.place());
    }

    public static Optional<Setting> optional(Table table, String key) {
        return table.get(key).map(value -> of(value, key));
    }

    public static List<Setting> list(Table table, String key) {
        List<Setting> settings = new ArrayList<>();
        for (Value value : table.list(key)) {
            settings.add(of(value, key));
        }
        return List.copyOf(settings);
    }

    /** The text as a path, which people on Windows type with backslashes. */
    public String path() {
        return text.replace('\\', '/');
    }
}
