package org.anymark.importers.internal.mkdocs;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.anymark.importers.internal.common.ProjectImport;
import org.anymark.site.importer.ConfigValue;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** Translates {@code theme}, and the other settings that only a theme reads. */
final class ThemeOptions {
    /** The themes that the default theme stands in for without a warning. */
    private static final List<String> REPLACED = List.of("material", "mkdocs", "readthedocs");

    /** The features of Material that the default theme has in its own way, or that readers do not see. */
    private static final Set<String> FEATURES_WITHOUT_LOSS = Set.of(
            "announce.dismiss",
            "content.action.edit",
            "content.code.copy",
            "content.lazy",
            "content.tabs.link",
            "content.tooltips",
            "navigation.footer",
            "navigation.indexes",
            "navigation.instant",
            "navigation.instant.prefetch",
            "navigation.instant.progress",
            "navigation.path",
            "navigation.prune",
            "navigation.tabs.sticky",
            "navigation.tracking",
            "search.highlight",
            "toc.follow");

    private static final Pattern ANNOTATION_IN_TEXT = Pattern.compile(
            "^[ \\t>]*\\{:? *\\.annotate *}[ \\t]*$|^ *[!?]{3}\\+? \\w+ annotate\\b", Pattern.MULTILINE);

    private final ConfigValue config;
    private final ConfigValue theme;
    private final ProjectImport imported;
    private final ThemeFiles files;

    ThemeOptions(ConfigValue config, ProjectImport imported) {
        this.config = config;
        this.theme = config.get("theme");
        this.imported = imported;
        this.files = new ThemeFiles(theme.get("custom_dir"), imported);
    }

    void translate() {
        ConfigValue name = theme.isTable() ? theme.get("name") : theme;
        boolean hasLogo = files.setImage(theme.get("logo"));
        files.setImage(theme.get("favicon"));
        Palette palette = new Palette(theme.get("palette"), files.primaryColourIn(config.get("extra_css")), imported);
        palette.translate();
        if (hasLogo && name.text("").equals("material")) {
            palette.headerColour().ifPresent(colour -> imported.theme().set("logoBackground", colour));
        }
        translateLanguage();
        translateCopyright(config.get("copyright"));
        config.get("extra_css").items().forEach(files::addStyleSheet);
        config.get("extra_javascript").items().forEach(files::addScript);

        ExtraValues.translate(config, imported);
        if (name.isSet() && !REPLACED.contains(name.text(""))) {
            name.unsupported("the theme '" + name.text("") + "'", "the site gets the default theme's looks");
            theme.ignoreAll();
            return;
        }
        translateFeatures(theme.get("features"));
        translateFontAndIcons(hasLogo);
        reportOptionsOfOlderThemes();
    }

    private void translateLanguage() {
        ConfigValue language = theme.get("language");
        if (language.isSet()) {
            theme.ignore("locale");
        } else {
            language = theme.get("locale");
        }
        imported.setLanguage(language, theme.get("direction"));
    }

    private void translateCopyright(ConfigValue copyright) {
        if (!copyright.isSet()) {
            return;
        }
        Document html = Jsoup.parseBodyFragment(copyright.text(""));
        imported.theme().set("footer", html.text(), copyright.location());
        if (html.selectFirst("a[href], img") != null) {
            copyright.unsupported("HTML in 'copyright'", "the footer has its text, without links or images");
        }
    }

    private void translateFeatures(ConfigValue features) {
        List<ConfigValue> missing = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (ConfigValue feature : features.items()) {
            String name = feature.text("");
            if (!seen.add(name)) {
                continue;
            }
            if (name.equals("content.code.annotate")) {
                translateAnnotations(feature);
            } else if (name.equals("navigation.tabs")) {
                imported.theme().set("tabs", true);
            } else if (feature.isSet() && !FEATURES_WITHOUT_LOSS.contains(name)) {
                missing.add(feature);
            }
        }
        if (!missing.isEmpty()) {
            List<String> names =
                    missing.stream().map(feature -> feature.text("")).toList();
            String message =
                    "the default theme has a layout of its own, without Material's " + String.join(", ", names);
            imported.noteOtherLooks(missing.get(0).location(), message);
        }
    }

    /** With this feature, a marker needs no exclamation mark. */
    private void translateAnnotations(ConfigValue feature) {
        imported.plugin("annotations", feature.location()).set("plain", true);
        imported.reportWhereUsed(
                ANNOTATION_IN_TEXT, "an annotation outside code", "it is a numbered list below its text");
    }

    private void translateFontAndIcons(boolean hasLogo) {
        ConfigValue font = theme.get("font");
        if (AddOn.isOn(font)) {
            String message = "'theme.font' is not loaded, so pages have the reader's system fonts";
            imported.noteOtherLooks(font.location(), message);
        }
        ConfigValue logoIcon = theme.get("icon").get("logo");
        if (logoIcon.isSet() && !hasLogo) {
            files.setLogoIcon(logoIcon);
        }
        // The other icons decorate controls, which the default theme draws with icons of its own.
        theme.ignore("font", "icon");
    }

    /** The options of the themes {@code mkdocs} and {@code readthedocs}, and those that every theme has. */
    private void reportOptionsOfOlderThemes() {
        for (ConfigValue template : theme.get("static_templates").items()) {
            if (!List.of("404.html", "sitemap.xml").contains(template.text(""))) {
                template.unsupported("the template '" + template.text("") + "'", "that file is not written");
            }
        }
        theme.ignore("include_search_page", "search_index_only", "shortcuts");
        theme.ignore("highlightjs", "hljs_languages", "hljs_style", "hljs_style_dark");
        theme.ignore("color_mode", "user_color_mode_toggle", "nav_style", "navigation_depth", "titles_only");
        theme.ignore(
                "include_homepage_in_sidebar",
                "prev_next_buttons_location",
                "sticky_navigation",
                "collapse_navigation");
    }
}
