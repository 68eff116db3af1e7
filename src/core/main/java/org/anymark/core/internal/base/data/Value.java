package org.anymark.core.internal.base.data;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.anymark.engine.text.Nearest;
import org.anymark.site.internal.shared.DataView;
import org.anymark.site.internal.shared.Unquoted;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.model.Location;
import org.anymark.site.model.SiteException;

/** A value from YAML or TOML. Asking for a kind that it is not fails at its place. */
public sealed interface Value {
    Location place();

    /**
     * Any single value, exactly as typed.
     *
     * @param bare whether it stood without quotes, so that it may mean a number, a flag or nothing
     */
    record Scalar(String value, boolean bare, Location place) implements Value {}

    record Items(List<Value> items, Location place) implements Value {}

    /** Keys and their values, in the order they were written. */
    record Table(Map<String, Entry> entries, Location place) implements Value {
        public static Table empty(Location place) {
            return new Table(Map.of(), place);
        }

        /** Empty if the key is missing or has nothing after it. */
        public Optional<Value> get(String key) {
            Entry entry = entries.get(key);
            return Optional.ofNullable(entry).map(Entry::value).filter(value -> !value.isNothing());
        }

        public String text(String key, String fallback) {
            return get(key).map(value -> value.asText(key)).orElse(fallback);
        }

        public boolean flag(String key, boolean fallback) {
            return get(key).map(value -> value.asFlag(key)).orElse(fallback);
        }

        public List<Value> list(String key) {
            return get(key).map(Value::asList).orElse(List.of());
        }

        public Table table(String key) {
            return get(key).map(value -> value.asTable(key)).orElse(empty(place));
        }

        /** A copy with one key set. */
        public Table with(String key, Value value) {
            Map<String, Entry> changed = new LinkedHashMap<>(entries);
            changed.put(key, new Entry(value.place(), value));
            return new Table(changed, place);
        }

        public void allowOnly(Collection<String> known) {
            List<Diagnostic> unknown = new ArrayList<>();
            entries.forEach((key, entry) -> {
                if (!known.contains(key)) {
                    unknown.add(entry.keyPlace()
                            .error("unknown-key", "unknown key '" + key + "'" + Nearest.hint(key, known)));
                }
            });
            if (!unknown.isEmpty()) {
                throw new SiteException(unknown, null);
            }
        }

        public Map<String, Object> toMap() {
            return StoredValues.ofTable(this);
        }
    }

    /** @param hasBareKey whether the key stood in YAML without quotes */
    record Entry(Location keyPlace, Value value, boolean hasBareKey) {
        public Entry(Location keyPlace, Value value) {
            this(keyPlace, value, false);
        }
    }

    default boolean isNothing() {
        return this instanceof Scalar scalar && scalar.bare() && new Unquoted(scalar.value()).isNothing();
    }

    default String asText(String key) {
        if (this instanceof Scalar scalar) {
            return scalar.value();
        }
        throw wrong(key, "a text; put it in quotes if it holds a colon or starts with a bracket");
    }

    default boolean isFlag() {
        return this instanceof Scalar scalar && scalar.value().matches("(?i)true|yes|on|false|no|off");
    }

    default boolean asFlag(String key) {
        if (!isFlag()) {
            throw wrong(key, "true or false");
        }
        return asText(key).matches("(?i)true|yes|on");
    }

    default int asInt(String key) {
        if (this instanceof Scalar scalar && scalar.value().matches("[-+]?\\d{1,9}")) {
            return Integer.parseInt(scalar.value());
        }
        throw wrong(key, "a whole number");
    }

    /** A single value is a list of one. */
    default List<Value> asList() {
        if (this instanceof Items list) {
            return list.items();
        }
        return isNothing() ? List.of() : List.of(this);
    }

    default Table asTable(String key) {
        if (this instanceof Table table) {
            return table;
        }
        if (isNothing()) {
            return Table.empty(place());
        }
        throw wrong(key, "a set of 'key: value' lines");
    }

    default SiteException wrong(String key, String expected) {
        return place().failure("wrong-value", "'" + key + "' is " + described() + ", but must be " + expected);
    }

    private String described() {
        if (this instanceof Scalar scalar) {
            return "'" + scalar.value() + "'";
        }
        return this instanceof Items ? "a list" : "a set of keys";
    }

    /** The value as {@linkplain DataView#PLUGIN plugins get it}. */
    default Object toJava() {
        return DataView.PLUGIN.of(StoredValues.of(this));
    }
}
