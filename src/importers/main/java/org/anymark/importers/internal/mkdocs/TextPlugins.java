package org.anymark.importers.internal.mkdocs;

import java.util.List;
import java.util.Locale;
import org.anymark.importers.internal.common.ProjectImport;
import org.anymark.site.importer.ConfigValue;
import org.anymark.site.importer.SettingsTable;

/** Translates the add-ons that change a page's text, each into our plugin that reads the same notation. */
final class TextPlugins {
    private static final List<String> INCLUDE_OPTIONS = List.of(
            "opening_tag",
            "closing_tag",
            "start",
            "end",
            "dedent",
            "preserve_includer_indent",
            "trailing_newlines",
            "rewrite_relative_urls",
            "heading_offset",
            "recursive");

    private TextPlugins() {}

    static void translateCodeInclude(AddOn plugin, ProjectImport imported) {
        SettingsTable options = imported.plugin("codeinclude", plugin.location());
        if (plugin.option("title_mode").text("").equals("none")) {
            options.set("titles", false);
        }
    }

    static void translateIncludeMarkdown(AddOn plugin, ProjectImport imported) {
        SettingsTable options = imported.plugin("include-markdown", plugin.location());
        for (String key : INCLUDE_OPTIONS) {
            ConfigValue value = plugin.option(key);
            if (value.isSet()) {
                String text = value.text("");
                // YAML's flags may be capitalised, and a tag's are not.
                String spelt = text.matches("(?i)true|false") ? text.toLowerCase(Locale.ROOT) : text;
                options.set(key.replace('_', '-'), spelt, value.location());
            }
        }
        plugin.options().ignore("comments", "encoding", "cache", "cache_dir");
    }

    static void translateMarkdownInclude(AddOn extension, ProjectImport imported) {
        SettingsTable options = imported.plugin("markdown-include", extension.location());
        copyIfSet(extension.option("base_path"), options, "base");
        copyIfSet(extension.option("headingOffset"), options, "heading-offset");
        if (AddOn.isOn(extension.option("inheritHeadingDepth"))) {
            options.set("inherit-depth", true);
        }
        if (AddOn.isOn(extension.option("throwException"))) {
            imported.setLevel("missing-include", "warning");
        }
        extension.options().ignore("encoding");
    }

    static void translateCritic(AddOn extension, ProjectImport imported) {
        copyIfSet(extension.option("mode"), imported.plugin("critic", extension.location()), "mode");
        extension.options().ignore("raw_view");
    }

    private static void copyIfSet(ConfigValue value, SettingsTable options, String key) {
        if (value.isSet()) {
            options.copy(key, value);
        }
    }
}
