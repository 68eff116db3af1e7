package org.anymark.importers.internal.docusaurus;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.anymark.importers.internal.common.ExactPatterns;
import org.anymark.importers.internal.common.ProjectImport;
import org.anymark.importers.internal.common.RepositoryLinks;
import org.anymark.site.importer.ConfigValue;
import org.anymark.site.importer.Project;
import org.anymark.site.importer.SettingsTable;
import org.anymark.site.model.Location;
import org.anymark.site.support.SitePaths;

/** Translates the options of Docusaurus's plugin for docs, with its versions, into sets of our plugin {@code docusaurus}. */
final class DocsPlugin {
    private static final String CURRENT = "current";
    private static final Pattern QUOTED = Pattern.compile("\"([^\"/\\\\]++)\"");

    private final Navbar navbar;
    private final PageFolders folders;
    private final ProjectImport imported;
    private final Project project;

    DocsPlugin(Navbar navbar, PageFolders folders, ProjectImport imported) {
        this.navbar = navbar;
        this.folders = folders;
        this.imported = imported;
        this.project = imported.project();
    }

    void translate(ConfigValue options) {
        List<String> versions = versionsOf(options);
        List<String> released =
                versions.stream().filter(version -> !version.equals(CURRENT)).toList();
        String served = options.get("lastVersion").text(released.isEmpty() ? CURRENT : released.getFirst());
        addVersion(served, true, options);
        if (versions.contains(CURRENT) && !served.equals(CURRENT)) {
            addVersion(CURRENT, false, options);
        }
        reportOlder(released.stream().filter(version -> !version.equals(served)).toList(), options);
        translateFooterOfPages(options);
        if (options.get("editCurrentVersion").flag(false) && !served.equals(CURRENT)) {
            imported.noteOtherLooks(
                    options.get("editCurrentVersion").location(),
                    "the edit link of a released page leads to its own file");
        }
        // The default theme folds its sidebar and shows breadcrumbs in its own way.
        options.ignore("versions", "sidebarCollapsed", "sidebarCollapsible", "breadcrumbs", "onInlineTags");
        // The warning about tags covers these, and a project that builds no current version needs no more of the rest.
        options.ignore("tags", "tagsBasePath", "path", "sidebarPath");
    }

    /** The versions that Docusaurus builds: the current one, and then the released ones from the newest. */
    private List<String> versionsOf(ConfigValue options) {
        List<String> versions = new ArrayList<>();
        if (options.get("includeCurrentVersion").flag(true)) {
            versions.add(CURRENT);
        }
        if (!options.get("disableVersioning").flag(false)) {
            String list = project.readText(fileOf("versions.json", options), options.location())
                    .orElse("");
            QUOTED.matcher(list).results().forEach(version -> versions.add(version.group(1)));
        }
        List<ConfigValue> included = options.get("onlyIncludeVersions").items();
        List<String> names = included.stream()
                .filter(ConfigValue::isText)
                .map(name -> name.text(""))
                .toList();
        if (!names.isEmpty()) {
            versions.retainAll(names);
        }
        return versions;
    }

    /** The files of a second plugin for docs start with its id. */
    private static String fileOf(String name, ConfigValue options) {
        String id = options.get("id").text("default");
        return id.equals("default") ? name : id + "_" + name;
    }

    private void addVersion(String version, boolean isServed, ConfigValue options) {
        String folder = fileOf("versioned_docs/version-" + version, options);
        String sidebarFile = fileOf("versioned_sidebars/version-" + version + "-sidebars.json", options);
        Location origin = options.location();
        if (version.equals(CURRENT)) {
            folder = options.get("path").text("docs");
            sidebarFile = options.get("sidebarPath").text("");
            origin = options.get("path").location();
        }
        SettingsTable set = addSet(folder, addressOf(version, isServed ? "" : "next", options), options, origin);
        ConfigValue own = options.get("versions").get(version);
        if (!isServed) {
            set.set("label", own.get("label").text("Next")).set("unreleased", true);
        }
        switch (own.get("banner").text("")) {
            case "none" -> set.set("notice", "none");
            case "unreleased" -> set.set("notice", "upcoming");
            case "unmaintained" -> set.set("notice", "older");
            default -> {}
        }
        if (own.get("noIndex").flag(false)) {
            set.set("noindex", true);
        }
        if (!options.get("numberPrefixParser").flag(true)) {
            set.set("number-prefixes", false);
        }
        List<ConfigValue> sidebars = List.of();
        if (!sidebarFile.equals("false")) {
            sidebars = readSidebars(
                    sidebarFile,
                    version.equals(CURRENT),
                    options.get("sidebarPath").location());
            SidebarFile.translate(sidebars, navbar, set.list("sidebar"), origin);
        }
        if (isServed && (!sidebars.isEmpty() || sidebarFile.equals("false"))) {
            navbar.addDocsOutside(sidebars, options.get("id").text("default"), set.list("sidebar"));
        }
    }

    /** @param isNamed whether the settings name the file, which then must exist */
    private List<ConfigValue> readSidebars(String file, boolean isNamed, Location namedAt) {
        if (file.isEmpty()) {
            return List.of();
        }
        // Node finds a module without its extension too.
        for (String ending : List.of("", ".js", ".ts", ".json")) {
            Optional<ConfigValue> sidebars = project.readJavaScript(file + ending, namedAt, Map.of());
            if (sidebars.isPresent()) {
                return sidebars.get().entries().stream()
                        .filter(sidebar -> sidebar.tag().isEmpty())
                        .toList();
            }
        }
        if (isNamed) {
            project.warn(namedAt, "missing-file", "'" + file + "' does not exist, so the sidebar follows the folders");
        }
        return List.of();
    }

    private void reportOlder(List<String> older, ConfigValue options) {
        if (older.isEmpty()) {
            return;
        }
        project.unsupported(
                project.startOf(fileOf("versions.json", options)),
                "building older versions",
                String.join(", ", older) + (older.size() == 1 ? " is" : " are")
                        + " not built; 'build --as' publishes versions side by side");
        for (String version : older) {
            String address = addressOf(version, version, options);
            imported.site().list("unchecked").addOnce(ExactPatterns.forPath(address) + "/", options.location());
            navbar.leaveOutLinksInto(address);
        }
    }

    private static String addressOf(String version, String usualFolder, ConfigValue options) {
        String folder = options.get("versions").get(version).get("path").text(usualFolder);
        return SitePaths.resolve("", options.get("routeBasePath").text("docs") + "/" + folder);
    }

    /** Publishes a folder of pages at an address, and returns its options. */
    SettingsTable addSet(String folder, String address, ConfigValue options, Location origin) {
        String path = SitePaths.resolve("", folder);
        if (SitePaths.leavesRoot(path)) {
            throw project.failure(
                    origin,
                    "unsupported",
                    "pages outside the project's folder are not supported: move '" + folder
                            + "' into it, or link to it from there");
        }
        folders.add(path, options, origin);
        return imported.plugin("docusaurus", origin)
                .list("docs")
                .addTable(origin)
                .set("from", path, origin)
                .set("at", SitePaths.resolve("", address), origin);
    }

    /** Translates the edit link and the date. Plain pages have these options too. */
    void translateFooterOfPages(ConfigValue options) {
        ConfigValue editUrl = options.get("editUrl");
        imported.webAddress(editUrl, "pages have no edit link")
                .ifPresent(url -> imported.site()
                        .table("repo")
                        .set("url", RepositoryLinks.repositoryOf(url), editUrl.location())
                        .set("edit", url.replaceFirst("/$", "") + "/{path}", editUrl.location()));
        if (options.get("showLastUpdateTime").flag(false)) {
            imported.plugin("last-updated", options.location());
        }
        if (options.get("showLastUpdateAuthor").flag(false)) {
            imported.noteOtherLooks(
                    options.get("showLastUpdateAuthor").location(), "pages do not say who changed them last");
        }
        options.ignore("editLocalizedFiles");
    }
}
