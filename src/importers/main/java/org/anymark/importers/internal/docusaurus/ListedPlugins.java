package org.anymark.importers.internal.docusaurus;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.importers.internal.common.ExactPatterns;
import org.anymark.importers.internal.common.LostPages;
import org.anymark.importers.internal.common.ProjectImport;
import org.anymark.site.importer.ConfigValue;
import org.anymark.site.importer.Project;
import org.anymark.site.support.SitePaths;

/** Translates the presets, plugins and themes that a project lists, each as a name or as a name with options. */
final class ListedPlugins {
    private static final Pattern PRIMARY_COLOUR =
            Pattern.compile("--ifm-color-primary\\s*+:\\s*+(#\\p{XDigit}{3,8}|(?:rgb|hsl)a?\\([\\d\\s.,%/]++\\))");

    /** The default theme does what these do, or they change nothing for readers. One of the project's own may do anything. */
    private static final Pattern NOT_NEEDED = Pattern.compile(
            "false|(?![./]).*\\b(search|docsearch|mermaid|sass|debug|svgr|ideal-image|css-cascade-layers|rsdoctor)\\b.*");

    /** Docusaurus has these pages in its sitemap unless a project takes them out, and we have none of them. */
    private static final Pattern NO_PAGES_HERE = Pattern.compile(".*/(tags|search|blog)(/.*)?");

    private final ConfigValue config;
    private final Navbar navbar;
    private final PageFolders folders;
    private final DocsPlugin docs;
    private final ProjectImport imported;
    private final Project project;

    /** Whether the settings say where the docs are, or that there are none. */
    private boolean namesDocs;

    ListedPlugins(ConfigValue config, Navbar navbar, PageFolders folders, ProjectImport imported) {
        this.config = config;
        this.navbar = navbar;
        this.folders = folders;
        this.docs = new DocsPlugin(navbar, folders, imported);
        this.imported = imported;
        this.project = imported.project();
    }

    void translate() {
        for (String list : List.of("presets", "plugins", "themes")) {
            config.get(list).items().forEach(this::translate);
        }
        // With settings that are all code, the pages are still where Docusaurus looks by default.
        if (!namesDocs) {
            docs.translate(project.emptyTable(config.get("presets").location()));
        }
    }

    private void translate(ConfigValue entry) {
        List<ConfigValue> nameAndOptions = entry.items();
        if (nameAndOptions.isEmpty() || !nameAndOptions.get(0).isText()) {
            return;
        }
        String name = nameAndOptions.get(0).text("");
        ConfigValue options = nameAndOptions.size() > 1 ? nameAndOptions.get(1) : project.emptyTable(entry.location());
        switch (name.replaceFirst("^@docusaurus/(preset-|plugin-)?", "")) {
            case "classic" -> translateClassic(options);
            case "content-docs" -> translateDocs(options);
            case "content-pages" -> translatePages(options);
            case "content-blog" -> reportBlog(options);
            case "sitemap" -> translateSitemap(options);
            case "client-redirects" -> translateRedirects(options.get("redirects"));
            case "google-gtag" -> translateAnalytics(options);
            case "theme-classic" -> translateStyles(options.get("customCss"));
            default -> {
                entry.ignoreAll();
                if (!NOT_NEEDED.matcher(name).matches()) {
                    entry.unsupported("the plugin '" + name + "'", "it is not run, so what it adds is missing");
                }
            }
        }
    }

    private void translateClassic(ConfigValue options) {
        translateDocs(options.get("docs"));
        if (isOn(options.get("pages"))) {
            translatePages(options.get("pages"));
        }
        if (isOn(options.get("blog"))) {
            reportBlog(options.get("blog"));
        }
        translateSitemap(options.get("sitemap"));
        translateStyles(options.get("theme").get("customCss"));
        translateAnalytics(options.get("gtag"));
        options.ignore("debug", "svgr", "cssCascadeLayers");
    }

    private static boolean isOn(ConfigValue options) {
        return !options.isText() || options.flag(true);
    }

    private void translateDocs(ConfigValue options) {
        namesDocs = true;
        if (isOn(options)) {
            docs.translate(options);
            Formulas.acceptPlugins(options);
        }
    }

    private void translatePages(ConfigValue options) {
        String folder = SitePaths.resolve("", options.get("path").text("src/pages"));
        String base = options.get("routeBasePath").text("");
        if (project.filesIn(folder).stream().anyMatch(file -> file.matches(".*\\.mdx?"))) {
            docs.addSet(folder, base, options, options.location()).set("ids", false);
            docs.translateFooterOfPages(options);
            Formulas.acceptPlugins(options);
        } else {
            options.ignoreAll();
        }
        List<String> lost = new ArrayList<>();
        for (String file : folders.filesIn(folder)) {
            String inside = file.substring(folder.isEmpty() ? 0 : folder.length() + 1);
            if (!file.matches(".*(?<!\\.test|\\.d)\\.[jt]sx?") || ("/" + inside).contains("/_")) {
                continue;
            }
            if (SitePaths.withoutExtension(inside).equals("index")) {
                project.unsupported(
                        project.startOf(file),
                        "a home page that is written in React",
                        "the home page lists the sections until " + folder + "/index.md takes its place");
            } else {
                lost.add(inside);
                navbar.leaveOutLinksTo(
                        base + "/" + SitePaths.withoutExtension(inside).replaceFirst("/index$", ""));
            }
        }
        LostPages.report(project, "a page that is written in React", folder, lost);
    }

    private void reportBlog(ConfigValue blog) {
        String address = blog.get("routeBasePath").text("blog");
        if (project.filesIn(blog.get("path").text("blog")).stream().anyMatch(file -> file.matches(".*\\.mdx?"))) {
            blog.unsupported("the blog", "its posts are not published");
            imported.site().list("unchecked").addOnce(ExactPatterns.forPath(address), blog.location());
        }
        navbar.leaveOutLinksInto(address);
        blog.ignoreAll();
    }

    private void translateSitemap(ConfigValue options) {
        if (!isOn(options) || config.get("noIndex").flag(false)) {
            imported.site().list("plugins").addTable(options.location()).set("sitemap", false);
            options.ignoreAll();
            return;
        }
        ConfigValue ignored = options.get("ignorePatterns");
        if (!ignored.items().stream()
                .allMatch(
                        pattern -> NO_PAGES_HERE.matcher(pattern.text("/tags")).matches())) {
            ignored.unsupported("'ignorePatterns'", "the sitemap lists these pages too");
        }
        ConfigValue name = options.get("filename");
        if (!name.text("sitemap.xml").equals("sitemap.xml")) {
            name.unsupported("another name for the sitemap", "it is published as sitemap.xml");
        }
        options.ignore("changefreq", "priority", "lastmod");
    }

    private void translateRedirects(ConfigValue redirects) {
        for (ConfigValue redirect : redirects.items()) {
            String target = redirect.get("to").text("");
            for (ConfigValue from : redirect.get("from").items()) {
                if (!target.isEmpty() && !from.text("").isEmpty()) {
                    imported.site()
                            .table("redirects")
                            .set(
                                    from.text("").replaceFirst("^/(?=.)", ""),
                                    target,
                                    redirect.get("to").location());
                }
            }
        }
    }

    private void translateAnalytics(ConfigValue options) {
        List<ConfigValue> ids = options.get("trackingID").items();
        if (!ids.isEmpty() && !ids.get(0).text("").isEmpty()) {
            imported.plugin("analytics", options.location())
                    .set("google", ids.get(0).text(""), ids.get(0).location());
        }
        options.ignore("anonymizeIP");
    }

    /** The style sheets are written for Docusaurus's classes, so only the brand colour is taken from them. */
    private void translateStyles(ConfigValue sheets) {
        for (ConfigValue sheet : sheets.items()) {
            String path = sheet.text("");
            Matcher colour = PRIMARY_COLOUR.matcher(
                    project.readText(path, sheet.location()).orElse(""));
            if (colour.find()) {
                imported.theme().set("accent", colour.group(1), sheet.location());
            }
            imported.noteOtherLooks(
                    sheet.location(),
                    "only the brand colour is taken from " + path + ", which styles Docusaurus's own theme");
        }
    }
}
