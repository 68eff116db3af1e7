package org.anymark.site.importer;

import org.anymark.site.model.Location;

/**
 * A list in the {@code site.yml} that an {@link Importer} puts together. A mistake in an item is reported at the item's
 * origin. The builder implements this; later versions may add methods.
 */
public interface SettingsList {
    /** Appends a text. */
    void add(String text, Location origin);

    /** Appends a text, unless the list has it already. */
    void addOnce(String text, Location origin);

    /** Appends an empty table, and returns it. */
    SettingsTable addTable(Location origin);

    /**
     * Appends an item that is a name with options, as a plugin is, and returns the options. If the list has that name
     * already, it returns the same options again. While they stay empty, the item is the name alone.
     */
    SettingsTable addNamed(String name, Location origin);
}
