package org.anymark.site.internal.importer.mavensite;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.anymark.site.importer.Importer;
import org.anymark.site.importer.Project;
import org.anymark.site.importer.SettingsTable;
import org.anymark.site.internal.importer.common.DialectTable;
import org.anymark.site.internal.importer.common.ExactPatterns;
import org.anymark.site.internal.importer.common.RepositoryLinks;
import org.anymark.site.internal.importer.common.Translation;
import org.anymark.site.model.Location;
import org.anymark.site.support.SitePaths;
import org.anymark.site.support.Urls;

/** Translates {@code pom.xml} and {@code src/site}. The plugin {@code maven-site} reads the pages. */
public final class MavenSiteImporter implements Importer {
    private static final String PAGES = "src/site/markdown";
    private static final String RESOURCES = "src/site/resources";
    private static final List<String> OTHER_FORMATS = List.of("apt", "xdoc", "fml", "xhtml", "asciidoc");

    /** A project that has pages where a site usually has them keeps those. */
    @Override
    public Optional<String> recognise(Project project) {
        boolean isMavenSite = project.exists(PAGES) && project.exists("pom.xml") && !Translation.hasUsualPages(project);
        return isMavenSite ? Optional.of("pom.xml") : Optional.empty();
    }

    @Override
    public void translate(Project project, String file, SettingsTable site) {
        project.noteTakenFor("a Maven Site", PAGES);
        XmlFile pom = XmlFile.read(project, file);
        Translation translation = Translation.start(project, site, PAGES, pom.start());
        PomValues values = new PomValues(pom);
        translation.setText("title", values.name(), pom.start());
        translation.setText("description", values.filledOrEmpty(pom.text("description")), pom.start());
        String repository = values.filledOrEmpty(pom.text("scm > url"));
        if (Urls.isWebAddress(repository)) {
            site.table("repo")
                    .set("url", RepositoryLinks.repositoryOf(repository))
                    .set("edit", false);
        }
        translateMarkup(translation, pom.start());
        if (project.exists(RESOURCES)) {
            site.list("static").add(RESOURCES, pom.start());
        }
        if (project.exists(RESOURCES + "/css/site.css")) {
            translation.theme().list("css").add("css/site.css", pom.start());
        }
        Set<String> otherPages = reportOtherFormats(translation);
        new SiteDescriptor(XmlFile.read(project, "src/site/site.xml"), values, otherPages, translation).translate();
    }

    private static void translateMarkup(Translation translation, Location origin) {
        SettingsTable site = translation.site().set("directives", "none");
        site.list("extensions").add("md.vm", origin);
        site.list("indexes").add("index", origin);
        List.of("title", "description")
                .forEach(key -> site.table("frontMatter").list("keys").add(key, origin));
        DialectTable dialect =
                new DialectTable(site.table("dialect").set("extends", "gfm").set("headerIds", "doxia"));
        List.of("metaLines", "definitionList", "abbreviation", "tableOfContents")
                .forEach(pattern -> dialect.add(pattern, origin));
        dialect.options().set("definitionList.colonTerms", false);
        translation.plugin("maven-site", origin);
    }

    /** Returns the addresses of the pages that are not built. Each is reported here, and not again at every link to it. */
    private static Set<String> reportOtherFormats(Translation translation) {
        Project project = translation.project();
        Set<String> addresses = new HashSet<>();
        for (String format : OTHER_FORMATS) {
            for (String file : project.filesIn("src/site/" + format)) {
                Location start = project.startOf("src/site/" + format + "/" + file);
                project.unsupported(start, "a page that is not Markdown", "it is not published");
                String address = SitePaths.withoutExtension(file.replaceFirst("\\.vm$", "")) + ".html";
                addresses.add(address);
                translation.site().list("unchecked").addOnce(ExactPatterns.forPath(address), start);
            }
        }
        return addresses;
    }
}
