package org.anymark.importers.internal.mkdocs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.anymark.importers.internal.common.ExactPatterns;
import org.anymark.importers.internal.common.ProjectImport;
import org.anymark.site.importer.ConfigValue;
import org.anymark.site.importer.SettingsTable;
import org.anymark.site.support.FileNames;
import org.anymark.site.support.SitePaths;
import org.anymark.site.support.Urls;

/** Translates {@code plugins}. */
final class MkDocsPlugins {
    /** These do what the default theme does anyway, or nothing that a reader sees, whatever their options. */
    private static final Set<String> WITHOUT_LOSS =
            Set.of("offline", "section-index", "minify", "minify_html", "optimize", "htmlproofer", "info");

    /** What readers miss without the well-known plugins that are not supported. */
    private static final Map<String, String> EFFECTS = Map.ofEntries(
            Map.entry("autorefs", "links by a header's id alone stay text"),
            Map.entry("awesome-nav", "the navigation ignores its .nav.yml files"),
            Map.entry("awesome-pages", "the navigation ignores its .pages files"),
            Map.entry("blog", "posts are ordinary pages at their files' addresses, with no index or archive"),
            Map.entry("gen-files", "the pages that its scripts write are missing"),
            Map.entry("git-authors", "pages do not name their authors"),
            Map.entry("git-committers", "pages do not name their authors"),
            Map.entry("glightbox", "images do not open in a viewer"),
            Map.entry("literate-nav", "the navigation ignores its SUMMARY.md files"),
            Map.entry("meta", "pages get no front matter from .meta.yml files"),
            Map.entry("mkdocs-jupyter", "notebooks are copied, not turned into pages"),
            Map.entry("mkdocstrings", "':::' lines stay text, in place of the API reference"),
            Map.entry("monorepo", "the included projects are missing"),
            Map.entry("privacy", "files on other hosts are still loaded from there"),
            Map.entry("rss", "there is no feed"),
            Map.entry("social", "shared links have no preview image"));

    private static final int MAX_STARS_ACROSS_FOLDERS = 4;

    /** Material's mark for the place of the index. */
    private static final Pattern TAGS_MARKER = Pattern.compile("(?m)^(\\[TAGS]|<!-- *material/tags\\b)");

    private final ConfigValue config;
    private final ProjectImport imported;

    /** Whether a plugin so far puts other files into pages, so that a later one sees their text. */
    private boolean hasIncludedText;

    MkDocsPlugins(ConfigValue config, ProjectImport imported) {
        this.config = config;
        this.imported = imported;
    }

    void translate(ConfigValue plugins) {
        for (AddOn plugin : AddOn.listOf(plugins)) {
            boolean isTurnedOff = plugin.options().hasKey("enabled") && !AddOn.isOn(plugin.option("enabled"));
            if (isTurnedOff) {
                plugin.options().ignoreAll();
            } else {
                translate(new AddOn(plugin.name().replaceFirst("^material/", ""), plugin.options()));
            }
        }
    }

    private void translate(AddOn plugin) {
        ConfigValue options = plugin.options();
        switch (plugin.name()) {
            case "group" -> translate(plugin.option("plugins"));
            case "search" -> {
                // These tune MkDocs's index. Ours goes by the site's language.
                options.ignore("lang", "separator", "pipeline", "fields", "jieba_dict", "jieba_dict_user");
                options.ignore("indexing", "min_search_length", "prebuild_index");
            }
            case "mike" -> {
                // MikeVersions reads it together with extra.version.
            }
            case "mermaid2" -> options.ignore("version", "javascript");
            case "gh-admonitions", "callouts" -> {
                options.ignore("aliases", "breakless_lists", "title_from_first_bold");
                Alerts.reportThoseThatStayQuotes("the plugin '" + plugin.name() + "'", imported);
            }
            case "redirects" -> plugin.option("redirect_maps").entries().forEach(this::addRedirect);
            case "exclude" -> translateExclusions(plugin);
            case "git-revision-date", "git-revision-date-localized" -> translateDates(plugin);
            case "llmstxt" -> translateLlmsText(plugin);
            case "macros" -> new JinjaPlugins(config, imported, hasIncludedText).translateMacros(plugin);
            case "markdownextradata" -> new JinjaPlugins(config, imported, hasIncludedText).translateExtraData(plugin);
            case "codeinclude" -> {
                hasIncludedText = true;
                TextPlugins.translateCodeInclude(plugin, imported);
            }
            case "include-markdown" -> {
                hasIncludedText = true;
                TextPlugins.translateIncludeMarkdown(plugin, imported);
            }
            case "i18n" -> StaticLanguages.translate(plugin, config.get("nav").isSet(), imported);
            case "tags" -> translateTags(plugin);
            default -> reportUnlessWithoutLoss(plugin);
        }
    }

    private static void reportUnlessWithoutLoss(AddOn plugin) {
        if (WITHOUT_LOSS.contains(plugin.name())) {
            plugin.options().ignoreAll();
        } else {
            String effect = EFFECTS.getOrDefault(plugin.name(), "it is not run, so what it adds or changes is missing");
            plugin.options().unsupported("the plugin '" + plugin.name() + "'", effect);
        }
    }

    private void turnOn(String ourPlugin, AddOn plugin) {
        imported.plugin(ourPlugin, plugin.location());
    }

    /** The plugin writes a redirect even over a page that is still there, so that page is excluded. */
    private void addRedirect(ConfigValue entry) {
        String old = entry.key();
        String target = entry.text("");
        imported.site().table("redirects").set(old, target, entry.location());
        List<String> files = imported.project().filesIn(imported.content());
        boolean isStillThere = Collections.binarySearch(files, SitePaths.resolve("", old)) >= 0;
        if (isStillThere && SitePaths.isPage(old) && !old.equals(Urls.withoutFragment(target))) {
            imported.exclude(ExactPatterns.forPath(old), entry.location());
        }
    }

    private void translateExclusions(AddOn plugin) {
        for (ConfigValue glob : plugin.option("glob").items()) {
            for (String pattern : patternsOf(glob.text(""))) {
                imported.exclude(pattern, glob.location());
            }
        }
        plugin.reportIfOn("regex", "the files that it matches are published");
    }

    /** In a glob of this plugin a star also matches slashes. Path patterns need one alternative more for each star. */
    private static List<String> patternsOf(String glob) {
        String[] pieces = glob.split("\\*+", MAX_STARS_ACROSS_FOLDERS + 1);
        List<String> patterns = List.of("/" + pieces[0]);
        for (int i = 1; i < pieces.length; i++) {
            List<String> longer = new ArrayList<>();
            for (String start : patterns) {
                if (pieces[i].isEmpty()) {
                    // A pattern that matches a folder matches everything below it.
                    longer.add(start + "*");
                } else if (start.endsWith("/")) {
                    longer.add(start + "**/*" + pieces[i]);
                } else {
                    longer.add(start + "*" + pieces[i]);
                    longer.add(start + "*/**/*" + pieces[i]);
                }
            }
            patterns = longer;
        }
        return patterns;
    }

    private void translateDates(AddOn plugin) {
        turnOn("last-updated", plugin);
        plugin.reportIfOn("enable_creation_date", "pages show only when they were last changed");
        plugin.reportIfOn("exclude", "every page shows its date");
        plugin.options().ignore("type", "custom_format", "timezone", "locale");
        plugin.options().ignore("fallback_to_build_date", "strict", "enabled_if_env");
        plugin.options().ignore("enable_git_follow", "enable_parallel_processing");
    }

    private void translateLlmsText(AddOn plugin) {
        turnOn("llms-txt", plugin);
        plugin.reportIfOn("sections", "llms.txt links to every page's HTML, in the order of the navigation");
        plugin.reportIfOn("markdown_description", "llms.txt has only the site's description");
        plugin.reportIfOn("full_output", "no file holds the text of all pages");
        plugin.options().ignore("autoclean");
    }

    private void translateTags(AddOn plugin) {
        SettingsTable options = imported.plugin("tags", plugin.location()).set("anchorPrefix", "tag:");
        ConfigValue named = plugin.option("tags_file");
        if (named.isSet()) {
            options.set("page", named.text(""), named.location());
            return;
        }
        imported.findInPages(TAGS_MARKER).ifPresent(marker -> {
            Path content = imported.project().startOf(imported.content()).file();
            options.set("page", FileNames.relative(content, marker.file()), marker);
        });
    }
}
