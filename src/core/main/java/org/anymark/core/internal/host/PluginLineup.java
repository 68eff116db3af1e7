package org.anymark.core.internal.host;

import java.lang.reflect.Constructor;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.anymark.core.internal.base.data.Value.Table;
import org.anymark.core.internal.base.problem.Problems;
import org.anymark.core.internal.pipeline.configure.PluginSetting;
import org.anymark.core.internal.pipeline.configure.Setting;
import org.anymark.core.internal.pipeline.configure.Settings;
import org.anymark.core.internal.pipeline.configure.SettingsReader;
import org.anymark.engine.text.Nearest;
import org.anymark.epa.Plugin;
import org.anymark.site.model.Location;
import org.anymark.site.model.SiteException;

/** Decides which plugins run in one build, and with which options. {@link PluginOrder} decides their order. */
public final class PluginLineup {
    private final Settings settings;
    private final PluginFolder folder;
    private final Problems problems;

    /** Those of the plugins folder, those that a program added, and the shipped ones. The first of a name counts. */
    private final List<AvailablePlugin> available = new ArrayList<>();

    private final Set<AvailablePlugin> wantedByTheme = new HashSet<>();
    private final Map<AvailablePlugin, PluginSetting> listed = new LinkedHashMap<>();

    /** @param namedByTheme shipped plugins that the theme needs, which are then on by default */
    public PluginLineup(
            Settings settings, PluginFolder folder, ClassLoader loader, List<Setting> namedByTheme, Problems problems) {
        this.settings = settings;
        this.folder = folder;
        this.problems = problems;
        Location settingsFile = Location.startOf(settings.file());
        for (PluginFolder.Found found : folder.find(loader)) {
            Location place = Location.startOf(found.file());
            available.add(AvailablePlugin.of(found.type(), false, () -> instantiateOwn(found.type(), place), place));
        }
        for (Plugin plugin : settings.request().plugins()) {
            available.add(AvailablePlugin.of(plugin.getClass(), false, () -> plugin, settingsFile));
        }
        List<AvailablePlugin> shipped = new ArrayList<>();
        for (Class<? extends Plugin> type : settings.request().shippedPlugins()) {
            shipped.add(AvailablePlugin.of(type, true, () -> instantiate(type, settingsFile), settingsFile));
        }
        available.addAll(shipped);

        for (Setting name : namedByTheme) {
            wantedByTheme.add(find(name.text(), shipped).orElseThrow(() -> unknown(name, shipped)));
        }
        settings.plugins().forEach(this::list);
        listByOwnKeys();
        listForCaller();
    }

    /** Makes new instances, so that no build sees another's state. */
    public List<LoadedPlugin> load() {
        List<AvailablePlugin> turnedOn = new ArrayList<>(listed.keySet());
        turnedOn.removeIf(plugin -> !settingOf(plugin).enabled());
        List<AvailablePlugin> unlisted = new ArrayList<>(available);
        unlisted.removeIf(
                plugin -> listed.containsKey(plugin) || !(plugin.isOnByDefault() || wantedByTheme.contains(plugin)));

        List<LoadedPlugin> loaded = new ArrayList<>();
        for (AvailablePlugin plugin : PluginOrder.of(turnedOn, unlisted, available)) {
            PluginSetting setting = settingOf(plugin);
            loaded.add(new LoadedPlugin(
                    plugin.name(),
                    plugin.factory().get(),
                    plugin.isShipped(),
                    setting.options(),
                    setting.name().place(),
                    folder));
        }
        return loaded;
    }

    /** Whether each plugin that the settings or the caller name is on. */
    public Map<String, Boolean> listed() {
        Map<String, Boolean> isOnByName = new HashMap<>();
        listed.forEach((plugin, setting) -> isOnByName.put(plugin.name(), setting.enabled()));
        return Map.copyOf(isOnByName);
    }

    private void list(PluginSetting setting) {
        Setting name = setting.name();
        AvailablePlugin plugin = find(name.text(), available).orElse(null);
        if (plugin == null && !hasSkippedPlugins()) {
            throw unknown(name, available);
        }
        if (plugin == null) {
            return;
        }
        if (!plugin.isShipped()
                && available.stream().anyMatch(other -> other.isShipped() && other.isNamed(name.text()))) {
            problems.note("'" + name.text() + "' under 'plugins' means the site's own " + plugin.name()
                    + ", and not the shipped plugin of that name; to have both, rename the site's");
        }
        list(plugin, setting);
    }

    private void list(AvailablePlugin plugin, PluginSetting setting) {
        if (listed.putIfAbsent(plugin, setting) != null) {
            throw setting.name()
                    .place()
                    .failure("duplicate-key", "the plugin '" + setting.name().text() + "' is listed twice");
        }
    }

    /** A key of the settings that is none of the builder's must be a plugin's. */
    private void listByOwnKeys() {
        Table written = settings.pluginKeys();
        Set<String> claimed = new LinkedHashSet<>();
        for (AvailablePlugin plugin : available) {
            List<String> keys = new ArrayList<>(plugin.settingsKeys());
            keys.removeIf(key -> !claimed.add(key));
            PluginSetting.ofOwnKeys(written, keys).ifPresent(setting -> list(plugin, setting));
        }
        if (!hasSkippedPlugins()) {
            SettingsReader.refuseUnknownKeys(written, claimed);
        }
    }

    private void listForCaller() {
        settings.request().buildTool().pluginOptions().forEach((name, change) -> {
            AvailablePlugin plugin = find(name, available.reversed()).orElseThrow();
            PluginSetting setting = settingOf(plugin);
            if (setting.enabled()) {
                listed.put(plugin, new PluginSetting(setting.name(), true, change.apply(setting.options())));
            }
        });
    }

    private PluginSetting settingOf(AvailablePlugin plugin) {
        Setting name = new Setting(plugin.name(), plugin.place());
        return listed.getOrDefault(plugin, new PluginSetting(name, true, Table.empty(plugin.place())));
    }

    /** A safe build has not looked into the plugins folder, so it cannot tell a slip from a skipped plugin. */
    private boolean hasSkippedPlugins() {
        return !settings.policy().runsSiteCode()
                && Files.isDirectory(settings.folders().plugins());
    }

    private static Optional<AvailablePlugin> find(String name, List<AvailablePlugin> plugins) {
        return plugins.stream().filter(plugin -> plugin.isNamed(name)).findFirst();
    }

    /** Shipped plugins without a {@code PluginInfo} have no name that users should know. */
    private static SiteException unknown(Setting name, List<AvailablePlugin> plugins) {
        List<String> known = new ArrayList<>();
        for (AvailablePlugin plugin : plugins) {
            if (!plugin.isShipped() || Character.isLowerCase(plugin.name().charAt(0))) {
                known.add(plugin.name());
            }
        }
        return name.place()
                .failure(
                        "unknown-plugin",
                        "there is no plugin '" + name.text() + "'" + Nearest.hint(name.text(), known));
    }

    private Plugin instantiateOwn(Class<? extends Plugin> type, Location place) {
        return folder.running()
                .run(Optional.of(type.getSimpleName()), "in its constructor", place, () -> instantiate(type, place));
    }

    private Plugin instantiate(Class<? extends Plugin> type, Location place) {
        String name = type.getSimpleName();
        try {
            Constructor<? extends Plugin> constructor = type.getDeclaredConstructor();
            constructor.setAccessible(true);
            return constructor.newInstance();
        } catch (NoSuchMethodException e) {
            throw place.failure("plugin-failed", "plugin '" + name + "' needs a constructor without parameters");
        } catch (ReflectiveOperationException | LinkageError e) {
            throw LoadedPlugin.failure(name, "to start", e, place, folder.sources());
        }
    }
}
