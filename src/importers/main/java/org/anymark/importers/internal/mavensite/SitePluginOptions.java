package org.anymark.importers.internal.mavensite;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.anymark.importers.internal.common.ExactPatterns;
import org.anymark.importers.internal.common.ProjectImport;
import org.anymark.site.importer.Project;
import org.anymark.site.importer.SettingsList;
import org.anymark.site.model.Location;
import org.anymark.site.support.SitePaths;

/** Translates the configuration of maven-site-plugin, and lets links lead to what Maven publishes besides the pages. */
final class SitePluginOptions {
    /** What Maven's usual reports write, as path patterns. */
    private static final List<String> REPORTS = List.of("""
            /apidocs/ /testapidocs/ /xref/ /xref-test/ /jacoco/ /*-mojo.html /plugin-info.html /project-info.html
            /project-reports.html /summary.html /dependencies.html /dependency-*.html /licenses.html /team.html /scm.html
            /issue-management.html /mailing-lists.html /ci-management.html /plugins.html /plugin-management.html /modules.html
            /changes.html /changes-report.html /surefire.html /surefire-report.html /checkstyle.html /pmd.html /spotbugs.html
            """.strip().split("\\s+"));

    /** The options that are read elsewhere, that another warning covers, or that change nothing for readers. */
    private static final Pattern NEED_NO_WARNING = Pattern.compile(
            "siteDirectory|attributes|moduleExcludes|generateReports"
                    + "|generateProjectInfo|reportPlugins|generatedSiteDirectory|asciidoc|skip.*|chmod.*|staging.*|topSiteURL|port|host"
                    + "|(in|out)put.*|relativize.*|validate|saveProcessedContent|deriveBreadcrumbsFromMenu|attach|archive.*|template.*");

    private SitePluginOptions() {}

    static void translate(Pom pom, ProjectImport imported) {
        pom.siteOption("moduleExcludes").ifPresent(option -> exclude(option, pom, imported));
        for (Pom.SiteOption option : pom.siteOptions()) {
            String name = option.element().tagName();
            String value = pom.filled(option.element().text());
            if (name.equals("locales")) {
                translateLocales(value, option.place(), imported);
            } else if (!NEED_NO_WARNING.matcher(name).matches() && !value.equals("false")) {
                imported.project()
                        .unsupported(
                                option.place(), "the option '" + name + "' of maven-site-plugin", "it has no effect");
            }
        }
        leaveUnchecked(pom, imported);
    }

    private static void exclude(Pom.SiteOption option, Pom pom, ProjectImport imported) {
        for (String pattern :
                pom.filled(option.element().select("> markdown").text()).split(",", -1)) {
            if (!pattern.isBlank()) {
                imported.exclude("/" + pattern.strip().replace('\\', '/'), option.place());
            }
        }
    }

    /** The pages of each locale but {@code default} are in a folder of its name, beside {@code markdown}. */
    private static void translateLocales(String locales, Location place, ProjectImport imported) {
        List<String> lost = new ArrayList<>();
        for (String locale : locales.split("\\s*+,\\s*+", -1)) {
            if (!locale.isEmpty()
                    && imported.project().exists(SitePaths.join(SitePaths.folder(imported.content()), locale))) {
                lost.add(locale);
            }
        }
        if (!lost.isEmpty()) {
            imported.project()
                    .unsupported(
                            place,
                            "a site in several languages",
                            "the pages in " + String.join(", ", lost)
                                    + " are not built; the setting 'languages' can add them");
        }
    }

    private static void leaveUnchecked(Pom pom, ProjectImport imported) {
        Project project = imported.project();
        SettingsList unchecked = imported.site().list("unchecked");
        Location start = pom.file().start();
        // A module's site is deployed in a folder of its parent's, beside those of the other modules.
        if (project.exists("../pom.xml") || !pom.parentFolders().isEmpty()) {
            unchecked.addOnce("/../", start);
        }
        List<String> modules = pom.modules();
        modules.forEach(module -> unchecked.addOnce(ExactPatterns.forPath(module) + "/", start));
        if (!modules.isEmpty()) {
            project.note(
                    "each module is a site of its own, which is built in its folder; links into them are not checked");
        }
        if (!pom.siteOption("generateReports", "true").equals("false")) {
            REPORTS.forEach(pattern -> unchecked.addOnce(pattern, start));
            project.unsupported(
                    start,
                    "running Maven's reports",
                    "Javadoc, the pages on goals and the project information are not built, and links to them are not checked; copy them from target/site");
        }
    }
}
