package org.anymark.importers.internal.mkdocs;

import org.anymark.importers.internal.common.ProjectImport;
import org.anymark.importers.internal.common.RepositoryLinks;
import org.anymark.site.importer.ConfigValue;
import org.anymark.site.importer.SettingsTable;
import org.anymark.site.support.Urls;

/** Translates {@code repo_url}, {@code edit_uri} and {@code edit_uri_template} into {@code repo}. */
final class EditLinks {
    private static final String PATH = "{path}";

    private EditLinks() {}

    static void translate(ConfigValue config, ProjectImport imported) {
        String repository = imported.webAddress(config.get("repo_url"), "pages have no link to the repository")
                .orElse("");
        String template = templateOf(config, repository);
        if (repository.isEmpty() && !Urls.isExternal(template)) {
            return;
        }
        SettingsTable repo = imported.site().table("repo");
        repo.set("url", repository.isEmpty() ? RepositoryLinks.repositoryOf(template) : repository);
        RepositoryLinks.branchOf(template).ifPresent(branch -> repo.set("branch", branch));
        if (template.contains(PATH)) {
            repo.set("edit", fullAddress(template, repository));
            return;
        }
        repo.set("edit", false);
        if (!template.isEmpty()) {
            config.get("edit_uri_template")
                    .unsupported("an 'edit_uri_template' without {path}", "pages have no edit link");
        }
    }

    /** Returns an empty string if pages have no edit link. An {@code edit_uri} of {@code null} counts as not set. */
    private static String templateOf(ConfigValue config, String repository) {
        String folder = config.get("edit_uri").text(usualEditUri(repository));
        String template = config.get("edit_uri_template").text("");
        if (!template.isEmpty()) {
            return template.replace("{path!q}", PATH);
        }
        if (folder.isEmpty()) {
            return "";
        }
        return folder.replaceFirst("/*$", "/") + PATH;
    }

    /** What MkDocs assumes for the hosts that it knows. */
    private static String usualEditUri(String repository) {
        if (repository.matches("(?i)https?://git(hub|lab)\\.com(/.*)?")) {
            return "edit/master/docs/";
        }
        if (repository.matches("(?i)https?://bitbucket\\.org(/.*)?")) {
            return "src/default/docs/";
        }
        return "";
    }

    private static String fullAddress(String template, String repository) {
        if (Urls.isExternal(template)) {
            return template;
        }
        String base = repository.replaceFirst("/+$", "");
        if (template.startsWith("/")) {
            String host = base.replaceFirst("(//[^/]+).*", "$1");
            return host + template;
        }
        if (template.startsWith("?") || template.startsWith("#")) {
            return base + template;
        }
        return base + "/" + template;
    }
}
