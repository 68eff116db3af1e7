package org.anymark.importers.internal.mavensite;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.anymark.importers.internal.common.DialectTable;
import org.anymark.importers.internal.common.ExactPatterns;
import org.anymark.importers.internal.common.ProjectImport;
import org.anymark.importers.internal.common.RepositoryLinks;
import org.anymark.site.importer.Importer;
import org.anymark.site.importer.Project;
import org.anymark.site.importer.SettingsTable;
import org.anymark.site.model.Location;
import org.anymark.site.support.SitePaths;
import org.anymark.site.support.Urls;

/** Translates {@code pom.xml} and the site's sources. The plugin {@code maven-site} reads the pages. */
public final class MavenSiteImporter implements Importer {
    private static final String POM = "pom.xml";
    private static final String USUAL_SOURCES = "src/site";
    private static final Pattern MOVES_SOURCES = Pattern.compile("<siteDirectory>");

    @Override
    public Optional<String> recognise(Project project) {
        if (!project.exists(POM)) {
            return Optional.empty();
        }
        // This is asked of every Maven project, so the POM is read only if it or a near parent may move the sources.
        boolean mayBeMoved = Stream.of(POM, "../" + POM, "../../" + POM)
                .anyMatch(pom -> project.find(pom, MOVES_SOURCES).isPresent());
        String sources = mayBeMoved ? sourcesOf(readPom(project)) : USUAL_SOURCES;
        String pages = SitePaths.join(sources, "markdown");
        boolean hasMarkdown = project.exists(pages);
        // A project that has pages where a site usually has them keeps those.
        String usual = Stream.of("content", "docs")
                .filter(project::hasPages)
                .findFirst()
                .orElse("");
        if (usual.isEmpty() || (hasMarkdown && pages.startsWith(usual + "/"))) {
            if (hasMarkdown) {
                return Optional.of(POM);
            }
            OtherFormats.report(project, sources);
        } else if (hasMarkdown || OtherFormats.areIn(project, sources)) {
            project.note("the pages in " + usual + " are built, and not the Maven Site in " + sources);
        }
        return Optional.empty();
    }

    private static Pom readPom(Project project) {
        return new Pom(POM, path -> XmlFile.read(project, path), Map.of());
    }

    private static String sourcesOf(Pom pom) {
        String typed = pom.siteOption("siteDirectory", USUAL_SOURCES).replace('\\', '/');
        return SitePaths.resolve("", typed.replaceFirst("^\\$\\{(project\\.)?basedir}", "."));
    }

    @Override
    public void translate(Project project, String file, SettingsTable site) {
        Pom pom = readPom(project);
        Location start = pom.file().start();
        String sources = sourcesOf(pom);
        String pages = SitePaths.join(sources, "markdown");
        project.noteTakenFor("a Maven Site", pages);
        ProjectImport imported = ProjectImport.start(project, site, pages, start);
        String name = pom.filledOrEmpty("${project.name}");
        imported.setText("title", name.isEmpty() ? pom.file().text("artifactId") : name, start);
        imported.setText("description", pom.filledOrEmpty("${project.description}"), start);
        String repository = pom.filledOrEmpty(pom.file().text("scm > url"));
        if (Urls.isWebAddress(repository)) {
            site.table("repo")
                    .set("url", RepositoryLinks.repositoryOf(repository))
                    .set("edit", false);
        }
        translateMarkup(imported, start);
        String resources = SitePaths.join(sources, "resources");
        if (project.exists(resources)) {
            site.list("static").add(resources, start);
        }
        if (project.exists(resources + "/css/site.css")) {
            imported.theme().list("css").add("css/site.css", start);
        }
        Set<String> otherPages = OtherFormats.report(project, sources);
        // Each is reported already, and need not be again at every link to it.
        otherPages.forEach(address -> site.list("unchecked").addOnce(ExactPatterns.forPath(address), start));
        new SiteDescriptor(XmlFile.read(project, SitePaths.join(sources, "site.xml")), pom, otherPages, imported)
                .translate();
        SitePluginOptions.translate(pom, imported);
    }

    private static void translateMarkup(ProjectImport imported, Location origin) {
        SettingsTable site = imported.site().set("directives", "none").set("titleHeader", "any");
        List.of("md.vm", "markdown.vm")
                .forEach(extension -> site.list("extensions").add(extension, origin));
        site.list("indexes").add("index", origin);
        // Maven Site publishes a page that no menu names, and says nothing.
        site.list("unlisted").add("*", origin);
        List.of("title", "description")
                .forEach(key -> site.table("frontMatter").list("keys").add(key, origin));
        DialectTable dialect =
                new DialectTable(site.table("dialect").set("extends", "gfm").set("headerIds", "doxia"));
        List.of("metaLines", "definitionList", "abbreviation", "tableOfContents")
                .forEach(pattern -> dialect.add(pattern, origin));
        dialect.options().set("definitionList.colonTerms", false);
        imported.plugin("maven-site", origin);
    }
}
