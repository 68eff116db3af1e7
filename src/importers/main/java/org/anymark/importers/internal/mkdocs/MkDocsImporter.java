package org.anymark.importers.internal.mkdocs;

import java.util.List;
import java.util.Optional;
import org.anymark.importers.internal.common.ProjectImport;
import org.anymark.site.importer.ConfigValue;
import org.anymark.site.importer.Importer;
import org.anymark.site.importer.Project;
import org.anymark.site.importer.SettingsTable;
import org.jsoup.parser.Parser;

/** Translates {@code mkdocs.yml}. */
public final class MkDocsImporter implements Importer {
    @Override
    public List<String> settingsFiles() {
        return List.of("mkdocs.yml", "mkdocs.yaml");
    }

    @Override
    public void translate(Project project, String file, SettingsTable site) {
        ConfigValue config = new MkDocsFile(project).read(file);
        ProjectImport imported = ProjectImport.start(project, site, config.get("docs_dir"), "docs");
        translateSite(config, imported);
        Validation validation = new Validation(config.get("validation"), imported);
        validation.translate();
        EditLinks.translate(config, imported);
        PublishedFiles.translate(config, imported);
        new NavEntries(imported, validation.checksAbsoluteNavLinks()).translate(config);
        new ThemeOptions(config, imported).translate();
        // MkDocs's plugins change a page's text before its extensions do, and ours run in the order of their list.
        new MkDocsPlugins(config, imported).translate(config.get("plugins"));
        new MarkdownExtensions(imported).translate(config.get("markdown_extensions"));
        Optional<SettingsTable> versions = MikeVersions.translate(config, imported);
        ThemeOverride.translate(config, versions, imported);
        GoogleAnalytics.translate(config, imported);
        reportPythonAndJinja(config);
        config.ignore("site_author", "site_dir", "repo_name", "remote_branch", "remote_name", "dev_addr", "watch");

        config.reportUnknownKeys();
    }

    private static void translateSite(ConfigValue config, ProjectImport imported) {
        SettingsTable site = imported.site();
        setFromHtml("title", config.get("site_name"), imported);
        setFromHtml("description", config.get("site_description"), imported);
        ConfigValue address = config.get("site_url");
        imported.webAddress(address, "there is no sitemap, and the 404 page's links start at the host's root")
                .ifPresent(url -> site.set("url", url, address.location()));
        site.set("urls", config.get("use_directory_urls").flag(true) ? "directory" : "html");
        site.set("directives", "none").set("titleHeader", "h1");
        if (config.get("strict").flag(false)) {
            site.set("strict", true);
        }
        site.list("indexes").add("index", config.location());
        site.list("indexes").add("README", config.location());
        // Any other key, such as 'draft' or 'order', means nothing to MkDocs, and so is the author's own data.
        for (String key : List.of("title", "description", "template", "hide", "icon")) {
            site.table("frontMatter").list("keys").add(key, config.location());
        }
        site.table("frontMatter").set("html", true);
    }

    /** MkDocs writes the value into its pages as it is, so a reader sees the characters that entities stand for. */
    private static void setFromHtml(String key, ConfigValue value, ProjectImport imported) {
        imported.setText(key, Parser.unescapeEntities(value.text(""), true), value.location());
    }

    private static void reportPythonAndJinja(ConfigValue config) {
        for (ConfigValue hook : config.get("hooks").items()) {
            hook.unsupported(
                    "the hook '" + hook.text("") + "'", "it is not run, so what it adds or changes is missing");
        }
        for (ConfigValue template : config.get("extra_templates").items()) {
            template.unsupported("the template '" + template.text("") + "'", "it is copied unfilled");
        }
    }
}
