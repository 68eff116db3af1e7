package org.anymark.site.internal.shared;

import java.nio.file.Path;
import java.util.AbstractMap;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.anymark.site.model.Location;
import org.anymark.site.support.FileNames;
import org.anymark.site.support.SitePaths;
import org.jspecify.annotations.Nullable;

/**
 * The keys and values of a data file, of {@code extra} or of front matter. To a plugin it is a plain map that cannot be
 * changed. It still knows how each value was typed, so a template that gets it from a plugin can tell 1.5 from "1.5".
 */
public final class DataMap extends AbstractMap<String, Object> {
    private final Map<String, Object> stored;
    private final Set<String> unquotedKeys;
    private final Location place;
    private final DataView reading;

    public DataMap(Map<String, Object> stored, Set<String> unquotedKeys, Location place, DataView reading) {
        this.stored = stored;
        this.unquotedKeys = unquotedKeys;
        this.place = place;
        this.reading = reading;
    }

    /** The values before any {@link DataView}, so some are {@link Unquoted}. */
    public Map<String, Object> stored() {
        return Collections.unmodifiableMap(stored);
    }

    /** Whether a key such as {@code 404} had no quotes, which makes it a number in Jinja. */
    public boolean isUnquoted(String key) {
        return unquotedKeys.contains(key);
    }

    /** Ends a message with the file and line of this data. A message about a page's front matter names the page anyway. */
    public String origin(Path siteFolder) {
        if (isEmpty() || SitePaths.isPage(FileNames.name(place.file()))) {
            return "";
        }
        return " (for the data at " + FileNames.relative(siteFolder, place.file()) + ":" + place.line() + ")";
    }

    /** Whether this is a row of a CSV or TSV file. */
    public boolean isRowOfTable() {
        return List.of("csv", "tsv").contains(SitePaths.extension(FileNames.name(place.file())));
    }

    DataMap readBy(DataView reader) {
        return reader == reading ? this : new DataMap(stored, unquotedKeys, place, reader);
    }

    @Override
    public @Nullable Object get(Object key) {
        Object value = stored.get(key);
        return value == null ? null : reading.of(value);
    }

    @Override
    public boolean containsKey(Object key) {
        return stored.containsKey(key);
    }

    @Override
    public int size() {
        return stored.size();
    }

    @Override
    public Set<String> keySet() {
        return stored().keySet();
    }

    @Override
    public Set<Entry<String, Object>> entrySet() {
        Map<String, Object> read = new LinkedHashMap<>();
        stored.forEach((key, value) -> read.put(key, reading.of(value)));
        return Collections.unmodifiableMap(read).entrySet();
    }
}
