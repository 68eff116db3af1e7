package org.anymark.importers.internal.mdbook;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.anymark.importers.internal.common.ExactPatterns;
import org.anymark.importers.internal.common.ProjectImport;
import org.anymark.importers.internal.common.RepositoryLinks;
import org.anymark.site.importer.ConfigValue;
import org.anymark.site.importer.SettingsTable;
import org.anymark.site.support.SitePaths;
import org.anymark.site.support.Urls;

/** Translates the table {@code [output.html]} of {@code book.toml}, but for the options that are about Markdown. */
final class HtmlOutput {
    private static final String PATH = "{path}";

    private final ConfigValue html;
    private final ProjectImport imported;
    private final SettingsTable site;

    HtmlOutput(ConfigValue html, ProjectImport imported) {
        this.html = html;
        this.imported = imported;
        this.site = imported.site();
    }

    void translate() {
        translateRepository();
        translateAddress();
        html.get("redirect").entries().forEach(this::addRedirect);
        translateThemeFiles();
        translateSearch(html.get("search"));
        reportPlayground(html.get("playground"));
        reportPlayground(html.get("playpen"));
        if (html.get("print").get("enable").flag(true)) {
            site.list("plugins").add("print", html.location());
        }
        ConfigValue analytics = html.get("google-analytics");
        String id = analytics.text("").strip();
        if (!id.isEmpty()) {
            imported.plugin("analytics", analytics.location()).set("google", id, analytics.location());
        }
        if (!List.of("", "404.md").contains(html.get("input-404").text(""))) {
            html.get("input-404").unsupported("'input-404'", "that page is left out; name it 404.md");
        }
        // These tune parts of mdBook's theme that the default theme has in its own way.
        html.ignore("default-theme", "preferred-dark-theme", "git-repository-icon", "sidebar-header-nav");
        html.ignore("copy-fonts", "hash-files", "live-reload-endpoint");
        html.get("fold").ignore("enable", "level");
        html.get("print").ignore("page-break");
    }

    private void translateRepository() {
        ConfigValue template = html.get("edit-url-template");
        String edit = template.text("");
        if (!edit.isEmpty() && !edit.matches("(?i)https?://[^/]+/.*\\{path}.*")) {
            template.unsupported(
                    "an 'edit-url-template' that is not a full address with {path}", "pages have no edit link");
            edit = "";
        }
        String repository = imported.webAddress(html.get("git-repository-url"), "pages have no link to the repository")
                .orElse(RepositoryLinks.repositoryOf(edit));
        if (repository.isEmpty()) {
            return;
        }
        SettingsTable repo = site.table("repo").set("url", repository.replaceFirst("(/-)?/tree/.*", ""));
        String linkWithBranch = edit.isEmpty() ? repository + "/" : edit;
        RepositoryLinks.branchOf(linkWithBranch).ifPresent(branch -> repo.set("branch", branch));
        if (edit.isEmpty()) {
            repo.set("edit", false);
        } else {
            // mdBook's path starts at the book's folder, and ours at the content folder.
            repo.set("edit", edit.replace(PATH, SitePaths.join(SitePaths.resolve("", imported.content()), PATH)));
        }
    }

    private void translateAddress() {
        ConfigValue siteUrl = html.get("site-url");
        ConfigValue cname = html.get("cname");
        String path = siteUrl.text("/");
        String host = cname.text("").strip();
        if (host.isEmpty()) {
            site.list("plugins").add("github-pages", html.location());
        } else {
            site.list("plugins")
                    .addTable(cname.location())
                    .table("github-pages")
                    .set("domain", host, cname.location());
        }
        if (host.matches("[\\w.-]+") && path.matches("/[^?#]*")) {
            site.set("url", "https://" + host + path, siteUrl.location());
        } else if (path.matches("/[^/?#][^?#]*")) {
            site.set("url", path, siteUrl.location());
        } else if (!path.equals("/")) {
            imported.webAddress(siteUrl, "the 404 page's links start at the host's root until 'url' is set in site.yml")
                    .ifPresent(url -> site.set("url", url, siteUrl.location()));
        }
    }

    private void addRedirect(ConfigValue entry) {
        String path = Urls.withoutFragment(entry.key());
        String old = SitePaths.resolve("", path);
        site.table("redirects").set(old + entry.key().substring(path.length()), targetOf(entry, old), entry.location());
    }

    /** mdBook's target is a link from the old page, where ours is a path from the content folder. */
    private String targetOf(ConfigValue redirect, String oldPage) {
        String link = redirect.text("");
        if (Urls.isExternal(link)) {
            return link;
        }
        String path = Urls.withoutFragment(link);
        String fragment = link.substring(path.length());
        if (path.isEmpty() && !fragment.isEmpty()) {
            return oldPage + fragment;
        }
        String base = basePath();
        if (path.startsWith(base)) {
            path = path.substring(base.length() - 1);
        } else if (path.startsWith("/")) {
            leaveUnchecked(link, redirect);
            return link;
        }
        String resolved = SitePaths.resolve(SitePaths.folder(oldPage), path);
        if (SitePaths.leavesRoot(resolved)) {
            leaveUnchecked(resolved, redirect);
        }
        if (path.endsWith("/")) {
            return resolved + "/" + fragment;
        }
        return resolved + fragment;
    }

    /** Where the book is on its host, with a slash at each end. */
    private String basePath() {
        return html.get("site-url")
                .text("/")
                .replaceFirst("^[A-Za-z]+://[^/]*", "")
                .replaceFirst("/*$", "/");
    }

    private void leaveUnchecked(String linkOutOfTheBook, ConfigValue redirect) {
        site.list("unchecked").addOnce(ExactPatterns.forLink(linkOutOfTheBook), redirect.location());
    }

    private void translateThemeFiles() {
        Set<String> named = new HashSet<>();
        for (ConfigValue sheet : html.get("additional-css").items()) {
            named.add(SitePaths.resolve("", sheet.text("")));
            imported.theme().list("css").add(sheet.text(""), sheet.location());
        }
        for (ConfigValue script : html.get("additional-js").items()) {
            named.add(SitePaths.resolve("", script.text("")));
            // The theme draws diagrams with its own copy of Mermaid.
            if (!SitePaths.name(script.text("")).matches("mermaid(\\.min|-init)?\\.js")) {
                imported.theme().list("scripts").add(script.text(""), script.location());
            }
        }
        imported.leaveForeignThemeFolderAlone();
        translateThemeFolder(html.get("theme"), named);
    }

    /** @param named the files that are published because the settings name them */
    private void translateThemeFolder(ConfigValue theme, Set<String> named) {
        String folder = SitePaths.resolve("", theme.text("theme"));
        List<String> lost = new ArrayList<>();
        for (String name : imported.project().filesIn(folder)) {
            String path = SitePaths.join(folder, name);
            if (name.matches("favicon\\.(png|svg)")) {
                imported.theme().set("favicon", path);
            } else if (!named.contains(path) && name.matches("[^.].*\\.(hbs|css|js)")) {
                lost.add(name);
            }
        }
        if (!lost.isEmpty()) {
            theme.unsupported(
                    "the theme override in '" + folder + "'",
                    "pages lack what " + String.join(", ", lost) + " would add or change");
        }
    }

    private void translateSearch(ConfigValue search) {
        if (!search.get("enable").flag(true)) {
            site.list("plugins").addTable(search.location()).set("search", false);
            search.ignoreAll();
            return;
        }
        for (ConfigValue chapter : search.get("chapter").entries()) {
            if (!chapter.get("enable").flag(true)) {
                chapter.unsupported("leaving '" + chapter.key() + "' out of the search", "readers find it there");
            }
        }
        // These tune mdBook's ranking, and ours has its own.
        search.ignore("limit-results", "teaser-word-count", "use-boolean-and", "expand", "heading-split-level");
        search.ignore("boost-title", "boost-hierarchy", "boost-paragraph", "copy-js");
    }

    private static void reportPlayground(ConfigValue playground) {
        boolean isEditable = playground.get("editable").flag(false);
        boolean isRunnable = playground.get("runnable").flag(false);
        if (isEditable || isRunnable) {
            playground.unsupported("the playground", "readers cannot edit or run the code");
        }
        playground.ignore("copyable", "copy-js", "line-numbers");
    }
}
