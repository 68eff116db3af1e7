package org.anymark.core.internal.pipeline.configure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.anymark.core.internal.base.data.Value;
import org.anymark.core.internal.base.data.Value.Scalar;
import org.anymark.core.internal.base.data.Value.Table;

/** An entry of {@code nav}. With no title, target or children it is a separator. */
public record NavSetting(Optional<String> title, Optional<Setting> target, List<NavSetting> children) {
    private static final List<String> LONG_FORM = List.of("title", "page", "url", "children");

    /** What other tools call the two halves of a link. */
    private static final List<String> FOREIGN_TITLES = List.of("label", "text", "name");

    private static final List<String> FOREIGN_TARGETS = List.of("href", "link", "url", "to", "page", "path");

    public static List<NavSetting> listOf(Value value) {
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
                        Setting.optional(table, "page").or(() -> Setting.optional(table, "url")),
                        table.get("children").map(NavSetting::listOf).orElse(List.of())));
            } else if (hasAny(table, FOREIGN_TITLES) && hasAny(table, FOREIGN_TARGETS)) {
                throw table.place()
                        .failure(
                                "wrong-value",
                                "write this entry as 'Label: address', or with the keys 'title' and 'url'");
            } else {
                table.entries().forEach((title, entry) -> entries.add(titled(title, entry.value())));
            }
        }
        return List.copyOf(entries);
    }

    private static boolean hasAny(Table table, List<String> keys) {
        return keys.stream().anyMatch(table.entries()::containsKey);
    }

    private static NavSetting titled(String title, Value value) {
        return value instanceof Scalar && !value.isNothing()
                ? new NavSetting(Optional.of(title), Optional.of(Setting.of(value, title)), List.of())
                : new NavSetting(Optional.of(title), Optional.empty(), listOf(value));
    }
}
