package org.anymark.core.internal.base.data;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.core.internal.base.data.Value.Entry;
import org.anymark.core.internal.base.data.Value.Items;
import org.anymark.core.internal.base.data.Value.Scalar;
import org.anymark.core.internal.base.data.Value.Table;
import org.anymark.site.event.SourcedText;
import org.anymark.site.model.Location;
import org.anymark.site.model.SiteException;
import org.jspecify.annotations.Nullable;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Reads TOML. The parser turns {@code 1.10} into a number, so such values are read again from the text. */
public final class Toml {
    private static final int MAX_DEPTH = 64;
    private static final Pattern KEY = Pattern.compile("(?:\"[^\"]*+\"|'[^']*+'|[^=\"']++)*+=");
    private static final Pattern BARE_VALUE = Pattern.compile("\\s*+([\\w:.+-]++(?: \\d\\d:[\\w:.+-]++)?)");

    /** The parser needs about a kilobyte for each value, so this is less than other formats may hold. */
    private static final int MOST_VALUES = 200_000;

    /** A mark that comes with each value, or else a string or a comment, in which such marks do not count. */
    private static final Pattern MARK_OF_VALUE = Pattern.compile(
            "([,=\\[])|(?s:\"{3}.*?(?:\"{3}|\\z)|'{3}.*?(?:'{3}|\\z))|\"(?:[^\"\\\\\n]++|\\\\.)*+\"?|'[^'\n]*+'?|#.*+");

    private final List<String> lines;
    private final Location start;

    private Toml(String text, Location start) {
        // One char for each code point, so that the parser's columns are indexes.
        this.lines = text.replaceAll("[\\x{10000}-\\x{10FFFF}]", "_").lines().toList();
        this.start = start;
    }

    /** Reads a document whose first line is at {@code start}. */
    public static Table read(String text, Location start) {
        checkNumberOfValues(text, start);
        Toml toml = new Toml(text, start);
        TomlParseResult result;
        try {
            result = org.tomlj.Toml.parse(text);
        } catch (StackOverflowError e) {
            throw tooDeep(start);
        }
        if (result.hasErrors()) {
            TomlParseError error = result.errors().get(0);
            throw toml.place(error.position(), start)
                    .failure("syntax", "this is not valid TOML: " + error.getMessage());
        }
        return toml.table(result, start, 0);
    }

    private static void checkNumberOfValues(String text, Location start) {
        int count = 0;
        for (Matcher found = MARK_OF_VALUE.matcher(text); found.find(); ) {
            if (found.start(1) >= 0 && ++count > MOST_VALUES) {
                throw StoredValues.tooMany(
                        MOST_VALUES, SourcedText.of(text, start).locate(found.start()));
            }
        }
    }

    private Table table(TomlTable table, Location place, int depth) {
        List<Map.Entry<String, Entry>> found = new ArrayList<>();
        for (Map.Entry<String, Object> entry : table.entrySet()) {
            Location at = place(table.inputPositionOf(List.of(entry.getKey())), place);
            found.add(Map.entry(entry.getKey(), new Entry(at, value(entry.getValue(), at, true, depth + 1))));
        }
        found.sort(Comparator.comparingInt(entry -> entry.getValue().keyPlace().line()));
        Map<String, Entry> entries = new LinkedHashMap<>();
        found.forEach(entry -> entries.put(entry.getKey(), entry.getValue()));
        return new Table(entries, place);
    }

    private Value value(Object value, Location place, boolean afterKey, int depth) {
        if (depth > MAX_DEPTH) {
            throw tooDeep(place);
        }
        if (value instanceof TomlTable table) {
            return table(table, place, depth);
        }
        if (value instanceof TomlArray array) {
            List<Value> items = new ArrayList<>();
            for (int i = 0; i < array.size(); i++) {
                items.add(value(array.get(i), place(array.inputPositionOf(i), place), false, depth + 1));
            }
            return new Items(items, place);
        }
        if (value instanceof String text) {
            return new Scalar(text, false, place);
        }
        return new Scalar(asTyped(place, afterKey).orElse(value.toString()), true, place);
    }

    private Optional<String> asTyped(Location place, boolean afterKey) {
        String line = lines.get(place.line() - start.line());
        int from = Math.min(place.column() - 1, line.length());
        Matcher key = KEY.matcher(line).region(from, line.length());
        Matcher bare = BARE_VALUE.matcher(line).region(afterKey && key.lookingAt() ? key.end() : from, line.length());
        return bare.lookingAt() ? Optional.of(bare.group(1)) : Optional.empty();
    }

    private Location place(@Nullable TomlPosition position, Location fallback) {
        return position == null
                ? fallback
                : new Location(start.file(), start.line() + position.line() - 1, position.column());
    }

    private static SiteException tooDeep(Location place) {
        return place.failure("limit", "values are nested more than " + MAX_DEPTH + " deep");
    }
}
