package org.anymark.site.importer;

import org.anymark.site.model.Location;

/**
 * A table of the {@code site.yml} that an {@link Importer} puts together. Setting a key again replaces its value. Tables
 * and lists that stay empty are left out, unless they are inside an item of a list.
 *
 * <p>The builder implements this; later versions may add methods.
 */
public interface SettingsTable {
    /** Sets a text that the importer chose, and returns this table. */
    SettingsTable set(String key, String text);

    /** Sets a text that comes from the project, and returns this table. A mistake in it is reported at its origin. */
    SettingsTable set(String key, String text, Location origin);

    /** Sets a flag, and returns this table. */
    SettingsTable set(String key, boolean flag);

    /** Sets a number, and returns this table. */
    SettingsTable set(String key, int number);

    /** Sets a value of any kind just as the project has it, and returns this table. */
    SettingsTable copy(String key, ConfigValue value);

    /** The table under this key, which is created if need be. */
    SettingsTable table(String key);

    /** The list under this key, which is created if need be. */
    SettingsList list(String key);
}
