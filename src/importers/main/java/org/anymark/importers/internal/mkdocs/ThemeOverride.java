package org.anymark.importers.internal.mkdocs;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.importers.internal.common.ExactPatterns;
import org.anymark.importers.internal.common.ProjectImport;
import org.anymark.site.event.SourcedText;
import org.anymark.site.importer.ConfigValue;
import org.anymark.site.importer.Project;
import org.anymark.site.importer.SettingsTable;
import org.anymark.site.model.Location;
import org.anymark.site.support.SitePaths;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** Takes from {@code theme.custom_dir} what needs no Jinja, and names the rest. */
final class ThemeOverride {
    private static final String MAIN = "main.html";
    private static final String CURE = "; a Pebble template in theme/ can replace it";
    private static final Pattern EXTENDS_THEME = Pattern.compile("\\{%-?\\s*+extends\\s++[\"']base\\.html[\"']");
    private static final Pattern BLOCK_TAG =
            Pattern.compile("(?s)\\{#.*?(?:#}|\\z)|\\{%-?\\s*+(?:block\\s++(?<name>\\w++)|(?<end>endblock))[^%{]*+%}");

    private final ConfigValue config;
    private final ConfigValue setting;
    private final String folder;
    private final Optional<SettingsTable> versions;
    private final ProjectImport imported;
    private final Project project;

    private ThemeOverride(ConfigValue config, Optional<SettingsTable> versions, ProjectImport imported) {
        this.config = config;
        this.setting = config.get("theme").get("custom_dir");
        this.folder = SitePaths.resolve("", setting.text("").replace('\\', '/'));
        this.versions = versions;
        this.imported = imported;
        this.project = imported.project();
    }

    /** @param versions the options of the plugin {@code versions}, if it is on */
    static void translate(ConfigValue config, Optional<SettingsTable> versions, ProjectImport imported) {
        if (config.get("theme").get("custom_dir").isSet()) {
            new ThemeOverride(config, versions, imported).translate();
        }
    }

    private void translate() {
        imported.leaveForeignThemeFolderAlone();
        boolean hasOtherFiles = false;
        for (String name : project.filesIn(folder)) {
            String path = SitePaths.join(folder, name);
            if (name.equals(MAIN)) {
                translateMain(path);
            } else if (name.endsWith(".html")) {
                project.unsupported(
                        project.startOf(path), "this template", "what it adds to the pages is missing" + CURE);
            } else if (!name.startsWith(".") && !name.endsWith(".py") && !SitePaths.isPage(name)) {
                hasOtherFiles = true;
            }
        }
        if (hasOtherFiles) {
            SettingsTable files =
                    imported.site().list("static").addTable(setting.location()).set("from", folder, setting.location());
            List.of("*.html", "*.py", "*.pyc", "*.md")
                    .forEach(pattern -> files.list("exclude").add(pattern, setting.location()));
        }
        excludeTemplatesAmongThePages();
    }

    private void translateMain(String path) {
        String template = project.readText(path, setting.location()).orElse("");
        SourcedText text = SourcedText.of(template, project.startOf(path));
        if (!EXTENDS_THEME.matcher(template).find()) {
            project.unsupported(text.locate(0), "this template", "pages have the default theme's layout" + CURE);
            return;
        }
        int depth = 0;
        MatchResult opening = null;
        for (Matcher tag = BLOCK_TAG.matcher(template); tag.find(); ) {
            if (tag.group("name") != null) {
                depth++;
                if (depth == 1) {
                    opening = tag.toMatchResult();
                }
            } else if (tag.group("end") != null && opening != null) {
                depth--;
                if (depth == 0) {
                    translateBlock(
                            opening.group(1),
                            template.substring(opening.end(), tag.start()),
                            text.locate(opening.start()));
                    opening = null;
                }
            }
        }
        if (opening != null) {
            project.warn(text.locate(opening.start()), "syntax", "this block has no endblock, so it is left out");
        }
    }

    private void translateBlock(String name, String body, Location place) {
        Optional<String> plain = new PlainJinja(config).htmlOf(body);
        if (plain.isPresent() && plain.get().isBlank()) {
            // The block only repeats or empties one of Material's.
            return;
        }
        if (!List.of("announce", "outdated", "extrahead", "analytics").contains(name)) {
            project.unsupported(place, "the block '" + name + "'", "what it adds to the pages is missing" + CURE);
        } else if (plain.isEmpty()) {
            project.unsupported(
                    place,
                    "Jinja in the block '" + name + "'",
                    "the block is left out, because only HTML and plain variables are read");
        } else if (name.equals("announce")) {
            imported.theme().set("announce", asMarkup(plain.get()), place);
        } else if (name.equals("outdated")) {
            versions.ifPresent(options -> options.set("notice", asMarkup(plain.get()), place));
        } else {
            imported.plugin("head", place).list("html").add(plain.get().strip(), place);
        }
    }

    /** One block of HTML with its tags closed, in which no dialect looks for Markdown. */
    private static String asMarkup(String html) {
        Document fragment = Jsoup.parseBodyFragment(html.strip().replaceAll("\\s+", " "));
        fragment.outputSettings().prettyPrint(false);
        // A start tag that was meant as an end tag leaves a link to nowhere.
        fragment.select("a:not([href], [name], [id])").unwrap();
        return "<div>" + fragment.body().html() + "</div>";
    }

    private void excludeTemplatesAmongThePages() {
        String docs = SitePaths.resolve("", imported.content());
        String docsPrefix = docs.isEmpty() ? "" : docs + "/";
        if (folder.startsWith(docsPrefix)) {
            String insideDocs = folder.substring(docsPrefix.length());
            if (!insideDocs.isEmpty() && !insideDocs.startsWith(".")) {
                String templates = ExactPatterns.forPath(insideDocs) + "/**/*.html";
                imported.exclude(templates, setting.location());
                // MkDocs has published their source, which is no address worth keeping.
                imported.site().list("unchecked").addOnce(templates, setting.location());
            }
        }
    }
}
