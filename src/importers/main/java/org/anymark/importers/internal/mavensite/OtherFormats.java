package org.anymark.importers.internal.mavensite;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.anymark.importers.internal.common.LostPages;
import org.anymark.site.importer.Project;
import org.anymark.site.support.SitePaths;

/** Finds the pages of a Maven Site that are not Markdown, and so are not built. */
final class OtherFormats {
    /** Each format has a folder of its name in lower case. */
    private record Format(String name, String extensions) {
        String folderIn(String sources) {
            return SitePaths.join(sources, name.toLowerCase(Locale.ROOT));
        }

        List<String> pagesIn(String sources, Project project) {
            return project.filesIn(folderIn(sources)).stream()
                    .filter(file -> file.matches("(?i).*\\.(" + extensions + ")(\\.vm)?"))
                    .toList();
        }
    }

    private static final List<Format> FORMATS = List.of(
            new Format("APT", "apt"),
            new Format("XDoc", "xml"),
            new Format("FML", "fml"),
            new Format("XHTML", "x?html"),
            new Format("AsciiDoc", "adoc|ad|asciidoc"),
            new Format("Confluence", "confluence"),
            new Format("TWiki", "twiki"),
            new Format("DocBook", "xml"));

    private OtherFormats() {}

    static boolean areIn(Project project, String sources) {
        return FORMATS.stream()
                .anyMatch(format -> !format.pagesIn(sources, project).isEmpty());
    }

    /** Warns once for each format, and returns the addresses that the pages had. */
    static Set<String> report(Project project, String sources) {
        Set<String> addresses = new TreeSet<>();
        for (Format format : FORMATS) {
            List<String> pages = format.pagesIn(sources, project);
            LostPages.report(project, "a page of Maven Site in " + format.name(), format.folderIn(sources), pages);
            pages.forEach(page -> addresses.add(SitePaths.withoutExtension(page.replaceFirst("\\.vm$", "")) + ".html"));
        }
        return addresses;
    }
}
