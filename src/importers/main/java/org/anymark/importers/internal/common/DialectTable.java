package org.anymark.importers.internal.common;

import org.anymark.site.importer.SettingsList;
import org.anymark.site.importer.SettingsTable;
import org.anymark.site.model.Location;

/** The long form of the setting {@code dialect}. */
public final class DialectTable {
    private final SettingsList added;
    private final SettingsList removed;
    private final SettingsTable options;

    /** @param dialect the table, with {@code extends} already set */
    public DialectTable(SettingsTable dialect) {
        this.added = dialect.list("add");
        this.removed = dialect.list("remove");
        this.options = dialect.table("options");
    }

    public void add(String pattern, Location origin) {
        added.addOnce(pattern, origin);
    }

    public void remove(String pattern, Location origin) {
        removed.addOnce(pattern, origin);
    }

    public SettingsTable options() {
        return options;
    }
}
