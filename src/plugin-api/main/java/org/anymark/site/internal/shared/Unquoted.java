package org.anymark.site.internal.shared;

import java.util.Set;
import java.util.regex.Pattern;

/**
 * A value without quotes whose meaning depends on who reads it. Plugins get {@code 1.10} as text and templates as a number,
 * and {@code no} is false only in Jinja.
 */
public record Unquoted(String text) {
    private static final Set<String> NOTHING = Set.of("", "~", "null", "Null", "NULL");

    /** What looks like a number, a date, a boolean or nothing, in any version of YAML. */
    private static final Pattern MAY_MEAN_MORE =
            Pattern.compile("(?i)[-+]?\\.?\\d[-+.:_\\da-fotxz ]*+|[-+]?\\.inf|\\.nan|~|null|true|false|yes|no|on|off|");

    /** Whether the text might mean something else in quotes than without them. */
    public static boolean mayMeanMore(String text) {
        return MAY_MEAN_MORE.matcher(text).matches();
    }

    public boolean isNothing() {
        return NOTHING.contains(text);
    }

    @Override
    public String toString() {
        return isNothing() ? "" : text;
    }
}
