package org.anymark.core.internal.pipeline.configure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.anymark.core.internal.base.data.Value;
import org.anymark.core.internal.base.data.Value.Table;
import org.anymark.site.model.Location;

/**
 * The long form of {@code dialect}, written out as the patterns file that says the same.
 *
 * @param places where in the settings each line of the text came from
 */
public record DialectChanges(String text, List<Location> places) {
    static DialectChanges of(Table longForm) {
        longForm.allowOnly(List.of("extends", "add", "remove", "headerIds", "options"));
        List<Setting> lines = new ArrayList<>();
        if (longForm.get("extends").isEmpty()) {
            lines.add(new Setting("extends = anymark", longForm.place()));
        }
        longForm.list("extends").forEach(value -> lines.add(line("extends", value)));
        longForm.list("add").forEach(value -> lines.add(line("add[]", value)));
        longForm.list("remove").forEach(value -> lines.add(line("remove[]", value)));
        longForm.list("headerIds").forEach(value -> lines.add(line("headerIds", value)));
        lines.add(new Setting("[options]", longForm.place()));
        longForm.table("options").entries().forEach((key, entry) -> lines.add(line(key, entry.value())));
        return new DialectChanges(
                lines.stream().map(line -> line.text() + "\n").collect(Collectors.joining()),
                lines.stream().map(Setting::place).toList());
    }

    /** The place in the settings to blame for a line of the text, counted from 1. */
    public Location placeOf(int line) {
        boolean isInText = line >= 1 && line <= places.size();
        return places.get(isInText ? line - 1 : 0);
    }

    private static Setting line(String key, Value value) {
        String text = value.asText(key);
        if ((key + text).lines().count() > 1) {
            throw value.wrong(key, "one line");
        }
        String quote = text.contains("\"") ? "'" : "\"";
        return new Setting(key + " = " + quote + text + quote, value.place());
    }
}
