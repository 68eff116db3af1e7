package org.anymark.site.internal.configure;

import java.util.List;
import java.util.Optional;
import org.anymark.site.internal.data.Value;
import org.anymark.site.internal.data.Value.Table;

/** The long form of {@code dialect}: a shipped dialect, and the changes that a patterns file would make to it. */
final class DialectSetting {
    private static final List<String> KEYS = List.of("extends", "add", "remove", "headerIds", "options");

    private DialectSetting() {}

    static Optional<Setting> name(Table settings) {
        return settings.get("dialect")
                .map(value -> value instanceof Table table
                        ? new Setting(table.text("extends", "anymark"), table.place())
                        : Setting.of(value, "dialect"));
    }

    /** The text of the patterns file that says the same, or an empty string for the short form. */
    static String patterns(Table settings) {
        if (!(settings.get("dialect").orElse(null) instanceof Table table)) {
            return "";
        }
        table.allowOnly(KEYS);
        StringBuilder text = new StringBuilder(table.get("extends").isPresent() ? "" : "extends = anymark\n");
        for (String key : KEYS.subList(0, KEYS.size() - 1)) {
            String name = key.equals("add") || key.equals("remove") ? key + "[]" : key;
            table.list(key).forEach(value -> text.append(line(name, value)));
        }
        text.append("[options]\n");
        table.table("options").entries().forEach((key, entry) -> text.append(line(key, entry.value())));
        return text.toString();
    }

    private static String line(String key, Value value) {
        String text = value.asText(key);
        if ((key + text).lines().count() > 1) {
            throw value.wrong(key, "one line");
        }
        String quote = text.contains("\"") ? "'" : "\"";
        return key + " = " + quote + text + quote + "\n";
    }
}
