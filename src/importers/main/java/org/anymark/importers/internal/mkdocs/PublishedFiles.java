package org.anymark.importers.internal.mkdocs;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.anymark.importers.internal.common.ExactPatterns;
import org.anymark.importers.internal.common.ProjectImport;
import org.anymark.site.importer.ConfigValue;
import org.anymark.site.importer.SettingsList;
import org.anymark.site.importer.SettingsTable;
import org.anymark.site.model.Location;
import org.anymark.site.support.SitePaths;

/** Translates which files MkDocs publishes: {@code exclude_docs}, {@code draft_docs}, and its own rules. */
final class PublishedFiles {
    private PublishedFiles() {}

    static void translate(ConfigValue config, ProjectImport imported) {
        List<String> excluded = new ArrayList<>();
        List<String> files = imported.project().filesIn(imported.content());
        if (files.stream().anyMatch(file -> file.startsWith("templates/"))) {
            excluded.add("/templates/");
            imported.exclude("/templates/", config.location());
        }
        SettingsTable site = imported.site();
        ConfigValue excludeDocs = config.get("exclude_docs");
        ConfigValue draftDocs = config.get("draft_docs");
        excluded.addAll(copyPatterns(excludeDocs, site.list("exclude")));
        List<String> drafts = copyPatterns(draftDocs, site.list("drafts"));
        copyPatterns(config.get("not_in_nav"), site.list("unlisted"));

        Predicate<String> isExcluded = imported.project().matcher(excluded, excludeDocs.location());
        Predicate<String> isDraft = imported.project().matcher(drafts, draftDocs.location());
        excludeReadmesBesideIndexes(files, isExcluded.or(isDraft), imported);
    }

    /** Returns the patterns. Older versions of the MkDocs manual put comments after them, so those are taken off. */
    private static List<String> copyPatterns(ConfigValue setting, SettingsList target) {
        List<String> patterns = new ArrayList<>();
        for (ConfigValue value : setting.items()) {
            for (String line : value.text("").lines().toList()) {
                String pattern = line.replaceFirst("(^|\\s)#.*", "").strip();
                if (!pattern.isEmpty()) {
                    patterns.add(pattern);
                    target.add(pattern, value.location());
                }
            }
        }
        return patterns;
    }

    /** Both would be their folder's page. MkDocs leaves out the README, and warns. */
    private static void excludeReadmesBesideIndexes(
            List<String> files, Predicate<String> isLeftOut, ProjectImport imported) {
        Set<String> foldersWithIndex = new HashSet<>();
        for (String file : files) {
            if (isPageNamed("index", file) && !isLeftOut.test(file)) {
                foldersWithIndex.add(SitePaths.folder(file));
            }
        }
        for (String file : files) {
            boolean isBesideIndex = isPageNamed("README", file) && foldersWithIndex.contains(SitePaths.folder(file));
            if (isBesideIndex && !isLeftOut.test(file)) {
                Location readme = imported.project().startOf(SitePaths.join(imported.content(), file));
                imported.exclude(ExactPatterns.forPath(file), readme);
                String message = "as in MkDocs, this is not published, because its folder has an index page too;"
                        + " name it in 'exclude_docs' if that is meant";
                imported.project().warn(readme, "two-index-pages", message);
                imported.setLevel("two-index-pages", "warning");
            }
        }
    }

    private static boolean isPageNamed(String name, String file) {
        boolean isHidden = file.startsWith(".") || file.contains("/.");
        return SitePaths.isPage(file)
                && SitePaths.withoutExtension(SitePaths.name(file)).equals(name)
                && !isHidden;
    }
}
