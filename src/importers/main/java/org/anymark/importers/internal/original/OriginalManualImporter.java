package org.anymark.importers.internal.original;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.anymark.importers.internal.common.ProjectImport;
import org.anymark.site.importer.Importer;
import org.anymark.site.importer.Project;
import org.anymark.site.importer.SettingsTable;
import org.anymark.site.model.Location;
import org.anymark.site.support.SitePaths;

/** Takes a folder of {@code .txt} files for a manual, if one of them lists others under <code>{table of contents}</code>. */
public final class OriginalManualImporter implements Importer {
    private static final List<String> FOLDERS = List.of("", "Documentation", "docs", "doc");
    private static final Pattern LIST_OF_PAGES = Pattern.compile("(?m)^\\{table of contents}\\s*\\n[ \\t]++\\S");

    @Override
    public Optional<String> recognise(Project project) {
        for (String folder : FOLDERS) {
            List<String> names = project.namesIn(folder);
            boolean hasMarkdown =
                    names.stream().anyMatch(name -> SitePaths.isPage(name) && !name.matches("[A-Z_]+\\.md"));
            List<String> lists = names.stream()
                    .filter(name -> !hasMarkdown && name.endsWith(".txt"))
                    .map(name -> SitePaths.join(folder, name))
                    .filter(path -> project.find(path, LIST_OF_PAGES).isPresent())
                    .toList();
            if (!lists.isEmpty() && !ProjectImport.hasUsualPages(project)) {
                return lists.stream()
                        .filter(path -> !isListed(path, lists, project))
                        .findFirst()
                        .or(() -> Optional.of(lists.get(0)));
            }
        }
        return Optional.empty();
    }

    /** The manual starts at the page that no other lists. */
    private static boolean isListed(String path, List<String> lists, Project project) {
        String name = Pattern.quote(SitePaths.withoutExtension(SitePaths.name(path)));
        Pattern entry = Pattern.compile("(?m)^[ \\t]++(?:" + name + "|.*<" + name + ">)[ \\t]*+$");
        return lists.stream()
                .anyMatch(other ->
                        !other.equals(path) && project.find(other, entry).isPresent());
    }

    @Override
    public void translate(Project project, String file, SettingsTable site) {
        project.noteTakenFor("a manual for the original AnyMark", "{table of contents} in " + file);
        Location origin = project.startOf(file);
        String folder = SitePaths.folder(file);
        site.set("content", folder.isEmpty() ? "." : folder);
        site.list("extensions").add("txt", origin);
        site.list("plugins").add("contents", origin);
        if (!SitePaths.name(file).equalsIgnoreCase("index.txt")) {
            site.set("home", SitePaths.name(file));
        }
    }
}
