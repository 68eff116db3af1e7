package org.anymark.core.internal.imports;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.anymark.core.internal.base.data.Value;
import org.anymark.core.internal.base.data.Value.Entry;
import org.anymark.core.internal.base.data.Value.Items;
import org.anymark.core.internal.base.data.Value.Scalar;
import org.anymark.core.internal.base.data.Value.Table;
import org.anymark.site.importer.ConfigValue;
import org.anymark.site.importer.SettingsList;
import org.anymark.site.importer.SettingsTable;
import org.anymark.site.model.Location;

/** Collects the settings that an importer sets, in the order in which their keys first come up. */
final class TableBuilder implements SettingsTable, ValueBuilder {
    private final Location place;
    private final Map<String, ValueBuilder> values = new LinkedHashMap<>();

    /** @param place where the table, and each value that has no origin of its own, is said to come from */
    TableBuilder(Location place) {
        this.place = place;
    }

    @Override
    public SettingsTable set(String key, String text) {
        return put(key, new Scalar(text, false, place));
    }

    @Override
    public SettingsTable set(String key, String text, Location origin) {
        return put(key, new Scalar(text, false, origin));
    }

    @Override
    public SettingsTable set(String key, boolean flag) {
        return put(key, new Scalar(Boolean.toString(flag), true, place));
    }

    @Override
    public SettingsTable set(String key, int number) {
        return put(key, new Scalar(Integer.toString(number), true, place));
    }

    @Override
    public SettingsTable copy(String key, ConfigValue value) {
        value.ignoreAll();
        return put(key, TrackedValue.contentOf(value));
    }

    private SettingsTable put(String key, Value value) {
        values.put(key, keepsEmpty -> value);
        return this;
    }

    @Override
    public SettingsTable table(String key) {
        if (values.computeIfAbsent(key, _ -> new TableBuilder(place)) instanceof SettingsTable table) {
            return table;
        }
        throw new IllegalStateException("'" + key + "' is already set, and is no table");
    }

    @Override
    public SettingsList list(String key) {
        if (values.computeIfAbsent(key, _ -> new ListBuilder(place)) instanceof SettingsList list) {
            return list;
        }
        throw new IllegalStateException("'" + key + "' is already set, and is no list");
    }

    @Override
    public Table build(boolean keepsEmpty) {
        Map<String, Entry> entries = new LinkedHashMap<>();
        values.forEach((key, builder) -> {
            Value value = builder.build(keepsEmpty);
            boolean stayedEmpty = (builder instanceof TableBuilder
                            && value.asTable(key).entries().isEmpty())
                    || (builder instanceof ListBuilder && value.asList().isEmpty());
            if (keepsEmpty || !stayedEmpty) {
                entries.put(key, new Entry(value.place(), value));
            }
        });
        return new Table(entries, place);
    }

    private static final class ListBuilder implements SettingsList, ValueBuilder {
        private final Location place;
        private final List<ValueBuilder> items = new ArrayList<>();
        private final Set<String> texts = new HashSet<>();
        private final Map<String, TableBuilder> optionsByName = new HashMap<>();

        ListBuilder(Location place) {
            this.place = place;
        }

        @Override
        public void add(String text, Location origin) {
            texts.add(text);
            items.add(keepsEmpty -> new Scalar(text, false, origin));
        }

        @Override
        public void addOnce(String text, Location origin) {
            if (!texts.contains(text)) {
                add(text, origin);
            }
        }

        @Override
        public SettingsTable addTable(Location origin) {
            TableBuilder table = new TableBuilder(origin);
            items.add(table);
            return table;
        }

        @Override
        public SettingsTable addNamed(String name, Location origin) {
            return optionsByName.computeIfAbsent(name, _ -> {
                TableBuilder options = new TableBuilder(origin);
                items.add(keepsEmpty -> named(name, options.build(false)));
                return options;
            });
        }

        private static Value named(String name, Table options) {
            if (options.entries().isEmpty()) {
                return new Scalar(name, false, options.place());
            }
            return Table.empty(options.place()).with(name, options);
        }

        @Override
        public Value build(boolean keepsEmpty) {
            return new Items(items.stream().map(item -> item.build(true)).toList(), place);
        }
    }
}
