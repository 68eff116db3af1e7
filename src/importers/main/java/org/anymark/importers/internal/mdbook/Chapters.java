package org.anymark.importers.internal.mdbook;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.anymark.importers.internal.common.ExactPatterns;
import org.anymark.importers.internal.common.ProjectImport;
import org.anymark.site.importer.ConfigValue;
import org.anymark.site.importer.Project;
import org.anymark.site.importer.SettingsList;
import org.anymark.site.importer.SettingsTable;
import org.anymark.site.model.Location;
import org.anymark.site.support.SitePaths;
import org.anymark.site.support.Urls;

/** Translates the summary into {@code nav}, and decides which of the source folder's files are published. */
final class Chapters {
    static final String SUMMARY = "SUMMARY.md";

    private final ConfigValue config;
    private final ProjectImport imported;
    private final Project project;
    private final List<BookSummary.Entry> chapters = new ArrayList<>();

    Chapters(ConfigValue config, ProjectImport imported) {
        this.config = config;
        this.imported = imported;
        this.project = imported.project();
    }

    void translate() {
        Location source = config.get("book").get("src").location();
        String path = SitePaths.join(imported.content(), SUMMARY);
        String text = project.readText(path, source)
                .orElseThrow(() -> project.failure(source, "summary", "a book needs " + path + ", and there is none"));
        boolean isNumbered =
                !config.get("output").get("html").get("no-section-label").flag(false);
        Location summary = project.startOf(path);
        addEntries(
                BookSummary.read(text, summary, isNumbered, project),
                imported.site().list("nav"));

        Set<String> published = new HashSet<>();
        chapters.forEach(chapter -> published.add(Urls.withoutFragment(chapter.link())));
        chooseHomePage(published);
        published.add("404.md");
        boolean isProjectFolder = SitePaths.resolve("", imported.content()).isEmpty();
        letInHiddenFiles(isProjectFolder, summary);
        // A page that the summary does not name is there to be included, or not at all.
        for (String file : project.filesIn(imported.content())) {
            if (SitePaths.isPage(file) && !published.contains(file)) {
                imported.exclude(ExactPatterns.forPath(file), summary);
            }
        }
        if (isProjectFolder) {
            imported.exclude("/book.toml", source);
            imported.exclude(
                    ExactPatterns.forPath(config.get("build").get("build-dir").text("book")) + "/", source);
        }
    }

    private void addEntries(List<BookSummary.Entry> entries, SettingsList nav) {
        for (BookSummary.Entry entry : entries) {
            if (entry.isSeparator()) {
                nav.add("---", entry.location());
            } else {
                addEntry(entry, nav.addTable(entry.location()));
            }
        }
    }

    private void addEntry(BookSummary.Entry entry, SettingsTable item) {
        if (entry.link().isEmpty()) {
            addEntries(entry.children(), item.list(entry.title()));
            return;
        }
        if (!Urls.isExternal(entry.link())) {
            chapters.add(entry);
        }
        if (entry.children().isEmpty()) {
            item.set(entry.title(), entry.link(), entry.location());
        } else {
            item.set("title", entry.title()).set("page", entry.link(), entry.location());
            addEntries(entry.children(), item.list("children"));
        }
    }

    /** mdBook publishes the first chapter at the root too. */
    private void chooseHomePage(Set<String> published) {
        String indexNames = BookMarkup.runsPreprocessor("index", config) ? "(?i)(readme|index)\\.md" : "index\\.md";
        if (!chapters.isEmpty() && published.stream().noneMatch(chapter -> chapter.matches(indexNames))) {
            imported.site().set("home", chapters.get(0).link(), chapters.get(0).location());
        }
    }

    /**
     * mdBook copies hidden files too. Those of git stay out, and so do those of a book whose source folder is the whole
     * project, since they configure tools and may hold secrets.
     */
    private void letInHiddenFiles(boolean isProjectFolder, Location origin) {
        Set<String> hidden = new TreeSet<>();
        for (String file : project.filesIn(imported.content())) {
            for (String name : file.split("/", -1)) {
                if (name.startsWith(".") && !name.startsWith(".git")) {
                    hidden.add(name);
                }
            }
        }
        if (isProjectFolder) {
            hidden.retainAll(List.of(".well-known"));
        }
        hidden.forEach(
                name -> imported.exclude("!" + ExactPatterns.forPath(name).substring(1), origin));
    }
}
