package org.anymark.core.internal.host;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Puts the plugins of a build in order. Shipped plugins keep their own order among themselves, and a site's own plugin
 * keeps its side of each plugin that is listed with it. Where both cannot hold, the list wins.
 */
final class PluginOrder {
    private PluginOrder() {}

    /**
     * @param listed those that the settings turn on, in the settings' order
     * @param unlisted the others that run: the site's own, and then the shipped ones
     * @param available all plugins, among which the shipped ones have their own order
     */
    static List<AvailablePlugin> of(
            List<AvailablePlugin> listed, List<AvailablePlugin> unlisted, List<AvailablePlugin> available) {
        List<AvailablePlugin> order = new ArrayList<>(listed);
        List<AvailablePlugin> last = new ArrayList<>(unlisted);
        // Listing 'icons' to give it an option must not move it ahead of 'components', which is on by default.
        int firstDefault = firstShippedDefault(available);
        for (int i = order.size() - 1; i >= 0 && order.get(i).isShipped(); i--) {
            if (available.indexOf(order.get(i)) >= firstDefault) {
                last.add(order.remove(i));
            }
        }
        order.addAll(last);

        int runStart = 0;
        for (int i = 0; i <= order.size(); i++) {
            if (i == order.size() || !order.get(i).isShipped()) {
                order.subList(runStart, i).sort(Comparator.comparingInt(available::indexOf));
                runStart = i + 1;
            }
        }
        return withOwnWishes(order, listed);
    }

    /** Has each plugin wait for those that it names under {@code after}, unless the settings have placed it. */
    private static List<AvailablePlugin> withOwnWishes(List<AvailablePlugin> order, List<AvailablePlugin> listed) {
        List<AvailablePlugin> waiting = new ArrayList<>(order);
        List<AvailablePlugin> done = new ArrayList<>();
        while (!waiting.isEmpty()) {
            int next = 0;
            while (next < waiting.size() && mustWait(waiting.get(next), waiting, listed)) {
                next++;
            }
            if (next == waiting.size()) {
                AvailablePlugin first = waiting.getFirst();
                throw first.place()
                        .failure(
                                "plugin-failed",
                                "plugin '" + first.name()
                                        + "' cannot run, because plugins wait for each other under 'after'");
            }
            done.add(waiting.remove(next));
        }
        return done;
    }

    private static boolean mustWait(
            AvailablePlugin plugin, List<AvailablePlugin> waiting, List<AvailablePlugin> listed) {
        // The shipped plugins' own order has their wishes in it, and only the list can have changed that.
        if (plugin.isShipped()) {
            return false;
        }
        for (AvailablePlugin other : waiting) {
            boolean areBothListed = listed.contains(plugin) && listed.contains(other);
            if (!areBothListed && plugin.after().stream().anyMatch(other::isNamed)) {
                return true;
            }
        }
        return false;
    }

    private static int firstShippedDefault(List<AvailablePlugin> available) {
        int index = 0;
        while (index < available.size()
                && !(available.get(index).isShipped() && available.get(index).isOnByDefault())) {
            index++;
        }
        return index;
    }
}
