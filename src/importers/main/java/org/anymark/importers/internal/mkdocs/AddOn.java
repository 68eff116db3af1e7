package org.anymark.importers.internal.mkdocs;

import java.util.ArrayList;
import java.util.List;
import org.anymark.site.importer.ConfigValue;
import org.anymark.site.model.Location;

/**
 * An add-on: a plugin or a Markdown extension in {@code mkdocs.yml}.
 *
 * @param options the table under its name, or the name itself if it has no options
 */
record AddOn(String name, ConfigValue options) {
    /** Reads a list of names, of which each may have options, or else a table of names. */
    static List<AddOn> listOf(ConfigValue list) {
        List<AddOn> addOns = new ArrayList<>();
        for (ConfigValue item : list.items()) {
            if (item.isTable()) {
                item.entries().forEach(entry -> addOns.add(new AddOn(entry.key(), entry)));
            } else if (item.isSet()) {
                addOns.add(new AddOn(item.text(""), item));
            }
        }
        return addOns;
    }

    /** Whether Python takes the value for true: it is anything but off, zero, nothing or empty. */
    static boolean isOn(ConfigValue value) {
        if (value.isText()) {
            return !value.text("").matches("(?i)false|no|off|0|");
        }
        if (value.isTable()) {
            return value.tag().isPresent() || !value.entries().isEmpty();
        }
        return !value.items().isEmpty();
    }

    Location location() {
        return options.location();
    }

    ConfigValue option(String key) {
        return options.get(key);
    }

    void reportOption(String key, String effect) {
        option(key).unsupported("the option '" + key + "' of '" + name + "'", effect);
    }

    /** For an option that is off by default, and that cannot be turned on here. */
    void reportIfOn(String key, String effect) {
        if (isOn(option(key))) {
            reportOption(key, effect);
        }
    }

    /** For an option that is on by default, and that cannot be turned off here. */
    void reportIfOff(String key, String effect) {
        if (option(key).isSet() && !isOn(option(key))) {
            reportOption(key, effect);
        }
    }

    /** For an option of which only one value is supported. */
    void reportUnless(String key, String supported, String effect) {
        if (!option(key).text(supported).equalsIgnoreCase(supported)) {
            reportOption(key, effect);
        }
    }
}
