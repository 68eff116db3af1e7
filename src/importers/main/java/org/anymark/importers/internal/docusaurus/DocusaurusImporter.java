package org.anymark.importers.internal.docusaurus;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.anymark.importers.internal.common.DialectTable;
import org.anymark.importers.internal.common.ProjectImport;
import org.anymark.site.importer.ConfigValue;
import org.anymark.site.importer.Importer;
import org.anymark.site.importer.Project;
import org.anymark.site.importer.SettingsTable;
import org.anymark.site.model.Location;
import org.anymark.site.support.SitePaths;

/** Translates {@code docusaurus.config.js}. The plugins {@code docusaurus} and {@code mdx} read the pages. */
public final class DocusaurusImporter implements Importer {

    @Override
    public List<String> settingsFiles() {
        return Stream.of("js", "ts", "mjs", "cjs", "mts")
                .map(ending -> "docusaurus.config." + ending)
                .toList();
    }

    @Override
    public void translate(Project project, String file, SettingsTable site) {
        project.noteTakenFor("a Docusaurus project", file);
        Location start = project.startOf(file);
        Map<String, String> knownCode = new HashMap<>(CurrentYear.KNOWN_CODE);
        if (Formulas.areUsed(project, file)) {
            knownCode.putAll(Formulas.KNOWN_CODE);
        }
        ConfigValue config = project.readJavaScript(file, start, knownCode).orElseGet(() -> project.emptyTable(start));
        ProjectImport imported = ProjectImport.start(project, site, ".", start);
        imported.leaveForeignThemeFolderAlone();
        // The plugin mdx must be listed before docusaurus, which reads the links of the partials too.
        translateMarkup(config.get("markdown"), Formulas.areUsed(project, file), imported);
        translateAbout(config, imported);
        translateStaticFolders(config.get("staticDirectories"), imported);

        Navbar navbar = new Navbar(config.get("themeConfig").get("navbar"), imported);
        PageFolders folders = new PageFolders(imported);
        new ListedPlugins(config, navbar, folders, imported).translate();
        folders.writePatterns(start);
        PageKeys.report(folders, imported);
        navbar.translate(baseUrlOf(config));
        ThemeConfig.translate(config, imported);

        config.ignore(
                "organizationName",
                "projectName",
                "deploymentBranch",
                "githubHost",
                "githubPort",
                "future",
                "vcs",
                "customFields",
                "onBrokenLinks",
                "onBrokenAnchors",
                "onBrokenMarkdownLinks",
                "onDuplicateRoutes",
                "titleDelimiter",
                "baseUrlIssueBanner",
                "storage");
    }

    private static void translateAbout(ConfigValue config, ProjectImport imported) {
        imported.setText(
                "title", config.get("title").text(""), config.get("title").location());
        imported.setText(
                "description",
                config.get("tagline").text(""),
                config.get("tagline").location());
        String base = baseUrlOf(config);
        imported.webAddress(config.get("url"), "the site has no sitemap")
                .ifPresent(host -> imported.setText(
                        "url",
                        host.replaceFirst("/$", "") + base,
                        config.get("url").location()));

        ConfigValue slash = config.get("trailingSlash");
        imported.site().set("urls", slash.flag(true) ? "directory" : "html");
        if (slash.flag(false)) {
            imported.plugin("docusaurus", slash.location()).set("trailing-slash", true);
        }

        if (config.get("noIndex").flag(false)) {
            imported.plugin("docusaurus", config.location()).set("noindex", true);
        }

        ConfigValue i18n = config.get("i18n");
        ConfigValue locale =
                i18n.get("localeConfigs").get(i18n.get("defaultLocale").text("en"));
        imported.setLanguage(
                locale.hasKey("htmlLang") ? locale.get("htmlLang") : i18n.get("defaultLocale"),
                locale.get("direction"));
        if (i18n.get("locales").items().size() > 1) {
            i18n.get("locales")
                    .unsupported(
                            "a site in several languages",
                            "only the default one is built; the setting 'languages' can add the others");
        }
        i18n.ignoreAll();
    }

    /** Docusaurus adds the slashes at both ends. */
    private static String baseUrlOf(ConfigValue config) {
        return ("/" + config.get("baseUrl").text("") + "/").replaceAll("//+", "/");
    }

    private static void translateMarkup(ConfigValue markdown, boolean hasFormulas, ProjectImport imported) {
        Location origin = markdown.location();
        SettingsTable site = imported.site().set("directives", "none").set("titleHeader", "h1");
        site.list("extensions").add("mdx", origin);
        List.of("title", "description", "draft", "toc")
                .forEach(key -> site.table("frontMatter").list("keys").add(key, origin));

        DialectTable dialect = new DialectTable(site.table("dialect").set("extends", "gfm"));
        List.of("colonNote", "colonComponent", "tabs", "tableOfContents")
                .forEach(pattern -> dialect.add(pattern, origin));
        if (markdown.get("emoji").flag(true)) {
            dialect.add("emoji", origin);
        }
        dialect.options().set("header.attributes", true);
        SettingsTable mdx = imported.plugin("mdx", origin);
        if (markdown.get("format").text("mdx").equals("mdx")) {
            dialect.remove("codeIndented", origin);
            dialect.options().set("codeWithBackticks.anyIndent", true);
        } else {
            mdx.set("md", false);
        }
        if (hasFormulas) {
            List.of("mathBlock", "mathInline").forEach(pattern -> dialect.add(pattern, origin));
        }
        markdown.ignore("mermaid", "hooks", "mdx1Compat");
    }

    private static void translateStaticFolders(ConfigValue folders, ProjectImport imported) {
        List<String> names = folders.isSet()
                ? folders.items().stream().map(folder -> folder.text("")).toList()
                : List.of("static");
        for (String name : names) {
            if (!name.isEmpty() && imported.project().exists(name)) {
                imported.site().list("static").add(name, folders.location());
                if (folders.isSet()) {
                    imported.plugin("docusaurus", folders.location())
                            .list("static")
                            .add(SitePaths.resolve("", name), folders.location());
                }
            }
        }
    }
}
