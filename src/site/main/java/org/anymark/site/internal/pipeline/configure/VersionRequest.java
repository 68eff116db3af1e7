package org.anymark.site.internal.pipeline.configure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.anymark.site.internal.base.data.Value;
import org.anymark.site.internal.base.data.Value.Table;
import org.anymark.site.internal.base.versions.VersionList;
import org.anymark.site.internal.base.versions.VersionName;
import org.anymark.site.support.Urls;

/** The version that a site is to be built as, and the aliases that are to move to it. */
public record VersionRequest(String name, List<String> aliases) {
    private static final String PLUGIN = "versions";

    /** @throws IllegalArgumentException if a name is not that of one plain folder, or is there twice */
    public VersionRequest {
        aliases = aliases.stream().distinct().toList();
        Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (String folder : Stream.concat(Stream.of(name), aliases.stream()).toList()) {
            Optional<String> fault = VersionName.fault(folder);
            if (fault.isPresent()) {
                throw new IllegalArgumentException(fault.get());
            }
            if (!seen.add(folder)) {
                throw new IllegalArgumentException("the alias '" + folder + "' needs a name of its own");
            }
        }
    }

    /** The names under the plugin's option {@code default}, which the root should lead to. */
    public static List<String> preferredIn(Settings settings) {
        return optionsAmong(settings.plugins())
                .map(options -> texts(options, "default"))
                .orElse(List.of());
    }

    /** Returns the settings with the selector turned on, and with the address under which this version is published. */
    Table addTo(Table settings, Request request) {
        Optional<Table> options = optionsAmong(PluginSetting.allOf(settings));
        Table changed = settings;
        if (options.isEmpty()) {
            List<Value> plugins = new ArrayList<>(settings.list("plugins"));
            plugins.add(new Value.Scalar(PLUGIN, false, settings.place()));
            changed = changed.with("plugins", new Value.Items(plugins, settings.place()));
        }
        if (settings.get("url").isPresent()) {
            About about = About.read(settings);
            String folder =
                    canonicalFolder(options.orElse(Table.empty(settings.place())), Folders.of(request, settings));
            String url = about.url().orElse(about.basePath()) + Urls.encodePath(folder) + "/";
            changed = changed.with(
                    "url",
                    new Value.Scalar(
                            url, false, settings.get("url").orElseThrow().place()));
        }
        return changed;
    }

    private String canonicalFolder(Table options, Folders folders) {
        Optional<Setting> chosen = Setting.optional(options, "canonical");
        if (chosen.isPresent()) {
            Optional<String> fault = VersionName.fault(chosen.get().text());
            if (fault.isPresent()) {
                throw chosen.get().place().failure("wrong-value", fault.get());
            }
            return chosen.get().text();
        }
        // A version that is built again keeps the aliases that it has.
        List<String> all = VersionList.read(folders.output())
                .with(name, aliases)
                .find(name)
                .orElseThrow()
                .aliases();
        Stream<String> preferred = texts(options, "default").stream().filter(all::contains);
        return Stream.concat(preferred, all.stream()).findFirst().orElse(name);
    }

    private static Optional<Table> optionsAmong(List<PluginSetting> plugins) {
        return plugins.stream()
                .filter(plugin -> plugin.name().text().equalsIgnoreCase(PLUGIN))
                .map(PluginSetting::options)
                .findFirst();
    }

    private static List<String> texts(Table options, String key) {
        return options.list(key).stream().map(value -> value.asText(key)).toList();
    }
}
