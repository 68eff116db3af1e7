package org.anymark.core.internal.pipeline.configure;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.anymark.core.internal.base.data.Value;
import org.anymark.core.internal.base.data.Value.Scalar;
import org.anymark.core.internal.base.data.Value.Table;

/** Lays what a translation sets for itself over the site's settings. */
final class TranslationOverrides {
    private TranslationOverrides() {}

    static Table merge(Table site, Table own) {
        Table merged = site;
        for (String key : List.of("title", "description", "nav", "extra", "theme")) {
            Optional<Value> value = own.get(key);
            if (value.isPresent()) {
                merged = merged.with(key, over(longFormOf(key, site), value.get()));
            }
        }
        Table labels = own.table("labels");
        Optional<Value> nav = merged.get("nav");
        if (nav.isPresent()) {
            merged = merged.with("nav", relabelled(nav.get(), labels));
        } else if (!labels.entries().isEmpty()) {
            throw labels.place()
                    .failure(
                            "wrong-value",
                            "'labels' translates those in 'nav', which is not set; to name a folder, translate its index page");
        }
        return merged;
    }

    /** {@code theme: plain} is short for {@code theme: {name: plain}}. */
    private static Optional<Value> longFormOf(String key, Table site) {
        Optional<Value> value = site.get(key);
        if (key.equals("theme") && value.orElse(null) instanceof Scalar name) {
            return Optional.of(Table.empty(name.place()).with("name", name));
        }
        return value;
    }

    /** Sets of keys are merged key by key. Anything else replaces what was there. */
    private static Value over(Optional<Value> below, Value above) {
        if (!(below.orElse(null) instanceof Table lower) || !(above instanceof Table upper)) {
            return above;
        }
        Table merged = lower;
        for (Map.Entry<String, Value.Entry> entry : upper.entries().entrySet()) {
            merged = merged.with(
                    entry.getKey(),
                    over(lower.get(entry.getKey()), entry.getValue().value()));
        }
        return merged;
    }

    private static Value relabelled(Value nav, Table labels) {
        if (nav instanceof Value.Items list) {
            return new Value.Items(
                    list.items().stream().map(item -> relabelled(item, labels)).toList(), list.place());
        }
        if (!(nav instanceof Table table)) {
            return nav;
        }
        boolean isLongForm = table.entries().size() > 1 && table.entries().containsKey("title");
        if (isLongForm) {
            Table entry = labels.get(table.text("title", ""))
                    .map(label -> table.with("title", label))
                    .orElse(table);
            return table.get("children")
                    .map(below -> entry.with("children", relabelled(below, labels)))
                    .orElse(entry);
        }
        Map<String, Value.Entry> entries = new LinkedHashMap<>();
        table.entries().forEach((label, entry) -> {
            String translated = labels.text(label, label);
            if (entries.put(translated, new Value.Entry(entry.keyPlace(), relabelled(entry.value(), labels))) != null) {
                throw entry.keyPlace()
                        .failure("duplicate-key", "two labels here are both translated as '" + translated + "'");
            }
        });
        return new Table(entries, table.place());
    }
}
