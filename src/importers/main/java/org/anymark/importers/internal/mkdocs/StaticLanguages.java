package org.anymark.importers.internal.mkdocs;

import org.anymark.importers.internal.common.ProjectImport;
import org.anymark.site.importer.ConfigValue;
import org.anymark.site.importer.SettingsTable;
import org.jsoup.Jsoup;

/** Translates the plugin {@code i18n} of mkdocs-static-i18n. Both of its layouts are ours too. */
final class StaticLanguages {
    private final AddOn plugin;
    private final boolean hasNav;
    private final ProjectImport imported;

    private StaticLanguages(AddOn plugin, boolean hasNav, ProjectImport imported) {
        this.hasNav = hasNav;
        this.plugin = plugin;
        this.imported = imported;
    }

    static void translate(AddOn plugin, boolean hasNav, ProjectImport imported) {
        StaticLanguages languages = new StaticLanguages(plugin, hasNav, imported);
        ConfigValue listed = plugin.option("languages");
        // Before version 1.0 the languages were a table by their tags.
        if (listed.isTable()) {
            String original = plugin.option("default_language").text("en");
            for (ConfigValue language : listed.entries()) {
                languages.add(language.key(), language, language.key().equals(original));
            }
        } else {
            for (ConfigValue language : listed.items()) {
                languages.add(
                        language.get("locale").text(""),
                        language,
                        language.get("default").flag(false));
            }
        }
        plugin.reportIfOff("fallback_to_default", "a page with no translation appears in the original");
        plugin.reportIfOn("build_only_locale", "all languages are built");
        plugin.options()
                .ignore(
                        "docs_structure",
                        "reconfigure_material",
                        "reconfigure_search",
                        "material_alternate",
                        "search_reconfigure");
    }

    private void add(String tag, ConfigValue language, boolean isOriginal) {
        // This entry stands for the old version's copy of the original at the root.
        if (tag.equals("default")) {
            language.ignoreAll();
            return;
        }
        if (tag.equals("null")) {
            language.unsupported("an entry that only links to another site", "the menu of languages lacks it");
            return;
        }
        if (!isOriginal && !language.get("build").flag(true)) {
            language.ignoreAll();
            imported.exclude("/" + tag + "/", language.location());
            imported.exclude("*." + tag + ".*", language.location());
            return;
        }
        SettingsTable own = imported.site().list("languages").addNamed(tag, language.location());
        copyText(language.isText() ? language : language.get("name"), own, "name");
        if (isOriginal) {
            imported.site().set("language", tag, language.location());
            copyOwnSettings(language, imported.site());
        } else {
            if (tag.contains("_")) {
                own.set("folder", tag, language.location());
            }
            copyOwnSettings(language, own);
            copyLabels(language.get("nav_translations"), own);
            copyLabels(plugin.option("nav_translations").get(tag), own);
        }
        String usualLink = isOriginal ? "/" : "/" + tag + "/";
        if (language.get("link").text(usualLink).replaceFirst("^\\./", "/").equals(usualLink)) {
            language.ignore("link");
        } else {
            language.get("link").unsupported("this 'link'", "the language is published at " + usualLink);
        }
        language.ignore("build", "site_author", "site_url");
        reportLooks(language.get("theme"), "each language has the site's own colours and logo");
        reportLooks(language.get("admonition_translations"), "notes have the theme's titles in each language");
    }

    private void copyOwnSettings(ConfigValue language, SettingsTable own) {
        copyText(language.get("site_name"), own, "title");
        copyText(language.get("site_description"), own, "description");
        ConfigValue copyright = language.get("copyright");
        if (copyright.isSet()) {
            own.table("theme")
                    .set("footer", Jsoup.parseBodyFragment(copyright.text("")).text(), copyright.location());
        }
        language.get("extra").entries().forEach(entry -> own.table("extra").copy(entry.key(), entry));
        if (language.get("nav").isSet()) {
            own.copy("nav", language.get("nav"));
        }
    }

    private void copyLabels(ConfigValue labels, SettingsTable own) {
        if (hasNav) {
            labels.entries().forEach(label -> copyText(label, own.table("labels"), label.key()));
        } else {
            reportLooks(labels, "without 'nav', a folder has its name in every language unless it has an index page");
        }
    }

    private void reportLooks(ConfigValue value, String message) {
        if (value.isSet()) {
            value.ignoreAll();
            imported.noteOtherLooks(value.location(), "'" + value.key() + "' has no effect: " + message);
        }
    }

    private static void copyText(ConfigValue value, SettingsTable table, String key) {
        if (value.isSet()) {
            table.set(key, value.text(""), value.location());
        }
    }
}
