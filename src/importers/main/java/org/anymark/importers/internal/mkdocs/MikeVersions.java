package org.anymark.importers.internal.mkdocs;

import java.util.List;
import java.util.Optional;
import org.anymark.importers.internal.common.ProjectImport;
import org.anymark.site.importer.ConfigValue;
import org.anymark.site.importer.SettingsTable;
import org.anymark.site.model.Location;

/** Translates Material's {@code extra.version} and the plugin {@code mike}, which together are our plugin {@code versions}. */
final class MikeVersions {
    private MikeVersions() {}

    static boolean isProvider(ConfigValue version) {
        return version.key().equals("version")
                && version.isTable()
                && version.get("provider").text("").equals("mike");
    }

    /** Returns the options of our plugin, if the project has versions. */
    static Optional<SettingsTable> translate(ConfigValue config, ProjectImport imported) {
        ConfigValue version = config.get("extra").get("version");
        Optional<AddOn> mike = AddOn.listOf(config.get("plugins")).stream()
                .filter(plugin -> plugin.name().equals("mike"))
                .findFirst();
        boolean isProvider = isProvider(version);
        if (!isProvider && mike.isEmpty()) {
            return Optional.empty();
        }
        List<ConfigValue> defaults = List.of();
        Location origin = mike.map(AddOn::location).orElse(version.location());
        if (isProvider) {
            // The selector always shows the aliases.
            version.ignore("alias");
            defaults = version.get("default").items();
        }
        mike.ifPresent(plugin -> reportOptions(plugin, isProvider));
        Optional<ConfigValue> canonical =
                mike.map(plugin -> plugin.option("canonical_version")).filter(ConfigValue::isSet);

        SettingsTable options = imported.plugin("versions", origin);
        defaults.forEach(name -> options.list("default").add(name.text(""), name.location()));
        canonical.ifPresent(name -> options.set("canonical", name.text(""), name.location()));
        return Optional.of(options);
    }

    private static void reportOptions(AddOn mike, boolean isProvider) {
        mike.options().ignore("alias_type", "css_dir", "javascript_dir");
        if (isProvider) {
            // Material has a selector of its own, whatever this says.
            mike.options().ignore("version_selector");
        } else {
            mike.reportIfOff("version_selector", "the pages of a version have a selector");
        }
        mike.reportIfOn("deploy_prefix", "versions stand directly in the output folder; add the prefix to --output");
        mike.reportIfOn("redirect_template", "the root gets a plain redirect, unless you put an index.html there");
    }
}
