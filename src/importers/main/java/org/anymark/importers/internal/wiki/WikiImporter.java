package org.anymark.importers.internal.wiki;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.anymark.importers.internal.common.DialectTable;
import org.anymark.importers.internal.common.ExactPatterns;
import org.anymark.importers.internal.common.LostPages;
import org.anymark.importers.internal.common.ProjectImport;
import org.anymark.site.importer.Importer;
import org.anymark.site.importer.Project;
import org.anymark.site.importer.SettingsTable;
import org.anymark.site.model.Location;
import org.anymark.site.support.FileNames;
import org.anymark.site.support.SitePaths;

/** Takes a folder for a GitHub wiki, which has no settings. The plugin {@code wiki} reads its pages. */
public final class WikiImporter implements Importer {
    private static final String HOME = "Home.md";
    private static final String CLONE_ENDING = ".wiki";
    private static final Pattern OTHER_MARKUP =
            Pattern.compile(".*\\.(asciidoc|adoc|creole|mediawiki|wiki|org|pod|rdoc|rest|rst|textile)");

    @Override
    public Optional<String> recognise(Project project) {
        if (!project.exists(HOME) || project.exists("index.md")) {
            return Optional.empty();
        }
        return Stream.of("_Sidebar.md", "_Footer.md")
                .filter(project::exists)
                .findFirst()
                .or(() -> Optional.of(HOME).filter(home -> folderName(project).endsWith(CLONE_ENDING)));
    }

    @Override
    public void translate(Project project, String file, SettingsTable site) {
        project.noteTakenFor("a GitHub wiki", file);
        Location origin = project.startOf(file);
        ProjectImport imported = ProjectImport.start(project, site, ".", origin);
        site.set("title", SitePaths.readableName(folderName(project).replaceFirst("\\.wiki$", "")))
                .set("home", HOME)
                .set("directives", "none");
        // A README is a page like any other.
        site.list("indexes").add("index", origin);
        new DialectTable(site.table("dialect").set("extends", "gfm")).add("emoji", origin);
        SettingsTable wiki = imported.plugin("wiki", origin);
        WikiAddresses.of(project).forEach(address -> wiki.list("address").add(address, origin));
        sortFiles(imported, origin);
    }

    private static void sortFiles(ProjectImport imported, Location origin) {
        Project project = imported.project();
        List<String> otherMarkup = new ArrayList<>();
        List<String> framesOfFolders = new ArrayList<>();
        for (String path : project.filesIn("")) {
            if (OTHER_MARKUP.matcher(path).matches()) {
                otherMarkup.add(path);
                imported.exclude(ExactPatterns.forPath(path), origin);
            } else if (path.matches("(?i).*/_(sidebar|footer)\\.\\w++")) {
                framesOfFolders.add(path);
            } else if (SitePaths.extension(path).matches("mkdn?|mdwn|mdown")) {
                imported.site().list("extensions").addOnce(SitePaths.extension(path), origin);
            }
        }
        LostPages.report(project, "a page that is not Markdown", "", otherMarkup);
        LostPages.report(project, "a sidebar or a footer in a subfolder", "", framesOfFolders);
    }

    private static String folderName(Project project) {
        return FileNames.name(project.startOf("").file());
    }
}
