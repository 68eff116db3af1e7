package org.anymark.site.internal.configure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.anymark.site.internal.data.Value;
import org.anymark.site.internal.data.Value.Scalar;
import org.anymark.site.internal.data.Value.Table;

/** An entry of {@code nav}. With no title, target or children it is a separator. */
public record NavSetting(Optional<String> title, Optional<Setting> target, List<NavSetting> children) {
    private static final List<String> LONG_FORM = List.of("title", "page", "children");

    static List<NavSetting> listOf(Value value) {
        List<NavSetting> entries = new ArrayList<>();
        for (Value item : value.asList()) {
            if (!(item instanceof Table table)) {
                Setting target = Setting.of(item, "nav");
                boolean separator = target.text().equals("---");
                entries.add(new NavSetting(
                        Optional.empty(), separator ? Optional.empty() : Optional.of(target), List.of()));
            } else if (table.entries().size() > 1 && table.entries().containsKey("title")) {
                table.allowOnly(LONG_FORM);
                entries.add(new NavSetting(
                        Optional.of(table.text("title", "")),
                        Setting.optional(table, "page"),
                        table.get("children").map(NavSetting::listOf).orElse(List.of())));
            } else {
                table.entries().forEach((title, entry) -> entries.add(titled(title, entry.value())));
            }
        }
        return List.copyOf(entries);
    }

    private static NavSetting titled(String title, Value value) {
        return value instanceof Scalar && !value.isNothing()
                ? new NavSetting(Optional.of(title), Optional.of(Setting.of(value, title)), List.of())
                : new NavSetting(Optional.of(title), Optional.empty(), listOf(value));
    }
}
