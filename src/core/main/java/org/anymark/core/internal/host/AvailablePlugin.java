package org.anymark.core.internal.host;

import java.util.List;
import java.util.function.Supplier;
import org.anymark.epa.Plugin;
import org.anymark.site.event.PluginInfo;
import org.anymark.site.model.Location;
import org.jspecify.annotations.Nullable;

/**
 * A plugin that a build could run, as its {@link PluginInfo} describes it.
 *
 * @param place its file, or the settings file for one that has none
 */
record AvailablePlugin(
        String name,
        boolean isOnByDefault,
        List<String> settingsKeys,
        List<String> after,
        boolean isShipped,
        Supplier<Plugin> factory,
        Location place) {

    static AvailablePlugin of(
            Class<? extends Plugin> type, boolean isShipped, Supplier<Plugin> factory, Location place) {
        PluginInfo info = type.getAnnotation(PluginInfo.class);
        if (info == null) {
            return new AvailablePlugin(nameOf(type), true, List.of(), List.of(), isShipped, factory, place);
        }
        List<String> keys = List.of(info.settingsKeys());
        return new AvailablePlugin(
                info.name(), info.onByDefault(), keys, List.of(info.after()), isShipped, factory, place);
    }

    /** Two plugins may describe themselves alike, so each is equal only to itself. */
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(this);
    }

    /** {@code reading-time} names the class {@code ReadingTime}. */
    boolean isNamed(String typed) {
        return name.replace("-", "").equalsIgnoreCase(typed.replace("-", ""));
    }

    /** The class's simple name. A lambda or an anonymous class is named after the class that it stands in. */
    private static String nameOf(Class<?> type) {
        String name = type.getName().replaceFirst("\\$\\$Lambda.*", "");
        return name.substring(name.lastIndexOf('.') + 1).replaceFirst(".*\\$(?=\\D)", "");
    }
}
