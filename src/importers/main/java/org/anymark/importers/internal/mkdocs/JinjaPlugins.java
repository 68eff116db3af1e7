package org.anymark.importers.internal.mkdocs;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.anymark.importers.internal.common.ProjectImport;
import org.anymark.site.importer.ConfigValue;
import org.anymark.site.importer.SettingsTable;
import org.anymark.site.support.SitePaths;

/** Translates the plugins {@code macros} and {@code markdownextradata}, which run pages through Jinja, into our {@code macros}. */
final class JinjaPlugins {
    private static final String NOT_RUN =
            "Python is not run, so its macros and variables stay text; a component can replace a macro";

    /** What a page can read as {@code config.NAME}, besides what our own settings hold. */
    private static final List<String> CONFIG_KEYS =
            List.of("repo_url", "repo_name", "site_author", "copyright", "edit_uri");

    private static final Map<String, String> DELIMITERS = Map.of(
            "j2_block_start_string",
            "{%",
            "j2_block_end_string",
            "%}",
            "j2_variable_start_string",
            "{{",
            "j2_variable_end_string",
            "}}",
            "j2_comment_start_string",
            "{#",
            "j2_comment_end_string",
            "#}");

    private final ConfigValue config;
    private final ProjectImport imported;
    private final boolean hasIncludedText;

    /** @param hasIncludedText whether an earlier plugin puts other files into pages, which Jinja then runs too */
    JinjaPlugins(ConfigValue config, ProjectImport imported, boolean hasIncludedText) {
        this.config = config;
        this.imported = imported;
        this.hasIncludedText = hasIncludedText;
    }

    void translateMacros(AddOn plugin) {
        boolean hasOwnDelimiters = DELIMITERS.entrySet().stream()
                .anyMatch(usual ->
                        !plugin.option(usual.getKey()).text(usual.getValue()).equals(usual.getValue()));
        if (hasOwnDelimiters) {
            plugin.options().unsupported("the plugin 'macros' with delimiters of its own", "all macros stay text");
            return;
        }
        boolean hasPython = reportPython(plugin);
        String undefined = switch (plugin.option("on_undefined").text("keep")) {
            case "silent", "lax" -> "empty";
            case "strict" -> "warn";
            default -> "keep";
        };
        // A name with no value may be one that the Python code sets, so its place is worth a warning.
        SettingsTable options = turnOn(plugin, hasPython ? "warn" : undefined);
        ConfigValue includes = plugin.option("include_dir");
        if (!includes.text("").isEmpty()) {
            options.table("jinja").set("includes", includes.text(""), includes.location());
        }
        for (ConfigValue item : plugin.option("include_yaml").items()) {
            if (item.isTable()) {
                item.entries().forEach(named -> addData(named, options).set("as", named.key()));
            } else {
                addData(item, options);
            }
        }
        if (!plugin.option("render_by_default").flag(true)) {
            options.set("every-page", false);
            plugin.reportIfOn("force_render_paths", "macros run only on pages with 'render_macros: true'");
        }
        if (AddOn.isOn(plugin.option("on_error_fail"))) {
            imported.setLevel("macro", "warning");
        }
        plugin.options().ignore("verbose", "force_render_paths");
    }

    void translateExtraData(AddOn plugin) {
        SettingsTable options = turnOn(plugin, "keep");
        ConfigValue named = plugin.option("data");
        for (String folder : named.text("_data," + SitePaths.join(imported.content(), "_data"))
                .split(",", -1)) {
            if (!folder.isBlank() && imported.project().exists(folder.strip())) {
                options.list("data").addOnce(folder.strip(), named.location());
            }
        }
    }

    private SettingsTable turnOn(AddOn plugin, String undefined) {
        SettingsTable options = imported.plugin("macros", plugin.location());
        options.table("jinja").set("undefined", undefined);
        if (hasIncludedText) {
            options.table("jinja").set("included", true);
        }
        boolean hasOwnIncludes = plugin.option("include_dir").isSet();
        for (String key : CONFIG_KEYS) {
            Pattern use = Pattern.compile("config(?:\\W{1,2}|\\.get\\(.)" + key);
            if (config.get(key).isText()
                    && (hasOwnIncludes || imported.findInPages(use).isPresent())) {
                options.table("variables")
                        .set(
                                "config." + key,
                                config.get(key).text(""),
                                config.get(key).location());
            }
        }
        return options;
    }

    private static SettingsTable addData(ConfigValue file, SettingsTable options) {
        return options.list("data").addTable(file.location()).set("from", file.text(""), file.location());
    }

    /** Returns whether the project has macros in Python. */
    private boolean reportPython(AddOn plugin) {
        List<ConfigValue> installed = plugin.option("modules").items();
        installed.forEach(module -> module.unsupported("the module '" + module.text("") + "'", NOT_RUN));
        String name = plugin.option("module_name").text("main");
        for (String file : List.of(name + ".py", name + "/__init__.py")) {
            if (imported.project().exists(file)) {
                imported.project().unsupported(plugin.location(), "the module '" + file + "'", NOT_RUN);
                return true;
            }
        }
        return !installed.isEmpty();
    }
}
