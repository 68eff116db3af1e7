package org.anymark.core.internal.base.data;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.anymark.site.internal.shared.DataList;
import org.anymark.site.internal.shared.DataMap;
import org.anymark.site.internal.shared.DataView;
import org.anymark.site.internal.shared.Numeral;
import org.anymark.site.internal.shared.Unquoted;
import org.anymark.site.model.Location;
import org.anymark.site.model.SiteException;
import org.anymark.site.support.FileNames;

/** Turns what a parser found into what a {@link DataMap} stores. */
final class StoredValues {
    /** The most that one file may hold. A value takes up to 300 bytes while its file is read. */
    static final int MOST_VALUES = 1_000_000;

    private static final Set<String> BOOLEANS = Set.of("true", "True", "TRUE", "false", "False", "FALSE");

    /** Only what prints the same again, so not {@code 007}. */
    private static final Pattern WHOLE_NUMBER = Pattern.compile("0|-?[1-9]\\d{0,17}");

    private StoredValues() {}

    static SiteException tooMany(int limit, Location place) {
        return place.failure("limit", "this file holds more than " + limit + " values; split it");
    }

    static Object of(Value value) {
        return switch (value) {
            case Value.Table table -> ofTable(table);
            case Value.Items list ->
                new DataList(list.items().stream().map(StoredValues::of).toList(), DataView.PLUGIN);
            case Value.Scalar scalar -> ofScalar(scalar);
        };
    }

    static DataMap ofTable(Value.Table table) {
        Map<String, Object> stored =
                LinkedHashMap.newLinkedHashMap(table.entries().size());
        Set<String> unquotedKeys = new HashSet<>();
        table.entries().forEach((key, entry) -> {
            stored.put(key, of(entry.value()));
            if (entry.hasBareKey() && Unquoted.mayMeanMore(key)) {
                unquotedKeys.add(key);
            }
        });
        return new DataMap(stored, unquotedKeys.isEmpty() ? Set.of() : unquotedKeys, table.place(), DataView.PLUGIN);
    }

    /** A boolean or a whole number, which mean the same in every format, or else the text. */
    static Object booleanOrWholeNumber(String text) {
        if (BOOLEANS.contains(text)) {
            return Boolean.valueOf(text);
        }
        return WHOLE_NUMBER.matcher(text).matches() ? Long.valueOf(text) : text;
    }

    private static Object ofScalar(Value.Scalar scalar) {
        String text = scalar.value();
        if (!scalar.bare() || !Unquoted.mayMeanMore(text)) {
            return text;
        }
        Object plain = booleanOrWholeNumber(text);
        if (!(plain instanceof String)) {
            return plain;
        }
        // JSON's 1e3 is a number for every reader, while the YAML of MkDocs takes it for text.
        boolean isJson = FileNames.name(scalar.place().file()).endsWith(".json");
        return isJson && !scalar.isNothing() ? Numeral.orText(text) : new Unquoted(text);
    }
}
