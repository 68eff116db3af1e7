package org.anymark.site.importer;

import java.util.List;
import java.util.Optional;
import org.anymark.site.model.Location;

/**
 * A value in another tool's YAML, TOML or JavaScript file: a text, a list, a table of keys, or nothing.
 *
 * <p>The file remembers what was read. A value counts as read once {@link #text}, {@link #flag}, {@link #ignore},
 * {@link #ignoreAll} or {@link #unsupported} was called for it, or it was {@linkplain SettingsTable#copy copied}. After
 * the translation, each value that was not read gets a warning at its line.
 *
 * <p>The builder implements this; later versions may add methods.
 */
public interface ConfigValue {
    /** The key that this value stands under. An item of a list has the key of the list. */
    String key();

    /** Where a text stands, or the key of anything else. A missing value has the location of its table. */
    Location location();

    /** Whether there is a value. A key that is missing, or has nothing or {@code null} after it, has none. */
    boolean isSet();

    /** Whether this is a single value, which numbers and flags are too. */
    boolean isText();

    /** Whether this is a table of keys. */
    boolean isTable();

    /** The value's YAML tag, such as {@code !ENV}. */
    Optional<String> tag();

    /** Whether this is a table that has the key, even with nothing after it. */
    boolean hasKey(String key);

    /** The value under a key. It is {@linkplain #isSet() not set} if this is no table, or lacks the key. */
    ConfigValue get(String key);

    /** The values under all keys, in the order they were written. The list is empty if this is no table. */
    List<ConfigValue> entries();

    /** The items of a list. Any other value that is set is a list of one. */
    List<ConfigValue> items();

    /** The text exactly as typed, or the fallback if it is not set. A list or a table ends the build with an error. */
    String text(String fallback);

    /** The flag, or the fallback if it is not set. Anything but a flag ends the build with an error. */
    boolean flag(boolean fallback);

    /** Says that these keys of the table change nothing for readers, so that they get no warning. */
    void ignore(String... keys);

    /** Says that this value, with all that it holds, needs no further warning. */
    void ignoreAll();

    /** Reports {@link Project#unsupported} at this value, and nothing further about what it holds. */
    void unsupported(String what, String effect);

    /**
     * Reports the keys of this table that nothing has asked for with the code {@code unknown-key}, and not as {@code
     * unsupported}. Call it last, for a table in which the other tool knows no further keys either.
     */
    void reportUnknownKeys();

    /** A value at the same location that reads as if this text stood there without quotes. It is for resolving tags. */
    ConfigValue replacedBy(String text);

    /**
     * This file laid over another. Tables are merged key by key, and any other value replaces the parent's. From then on
     * only the result is checked for values that were not read.
     */
    ConfigValue inheriting(ConfigValue parent);
}
