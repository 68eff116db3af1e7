package org.anymark.importers.internal.mdbook;

import java.util.List;
import java.util.Optional;
import org.anymark.importers.internal.common.ProjectImport;
import org.anymark.site.importer.ConfigValue;
import org.anymark.site.importer.Importer;
import org.anymark.site.importer.Project;
import org.anymark.site.importer.SettingsTable;
import org.anymark.site.model.Location;
import org.anymark.site.support.SitePaths;

/** Translates {@code book.toml} and the book's summary. */
public final class BookImporter implements Importer {
    private static final String BOOK_TOML = "book.toml";
    private static final String USUAL_SOURCE = "src";

    @Override
    public List<String> settingsFiles() {
        return List.of(BOOK_TOML);
    }

    /** mdBook needs only a summary. A folder that has pages where a site usually has them is no book for that. */
    @Override
    public Optional<String> recognise(Project project) {
        if (project.exists(BOOK_TOML)) {
            return Optional.of(BOOK_TOML);
        }
        String summary = SitePaths.join(USUAL_SOURCE, Chapters.SUMMARY);
        if (project.exists(summary) && !ProjectImport.hasUsualPages(project)) {
            return Optional.of(summary);
        }
        return Optional.empty();
    }

    @Override
    public void translate(Project project, String file, SettingsTable site) {
        ConfigValue config = readSettings(project, file);
        ConfigValue book = config.get("book");
        ConfigValue html = config.get("output").get("html");
        ProjectImport imported = ProjectImport.start(project, site, book.get("src"), USUAL_SOURCE);
        for (String key : List.of("title", "description")) {
            imported.setText(key, book.get(key).text(""), book.get(key).location());
        }
        imported.setLanguage(book.get("language"), book.get("text-direction"));
        // mdBook has no front matter, so a key such as 'draft' must not take a chapter out of the book.
        site.table("frontMatter").list("keys").add("title", config.location());
        site.table("frontMatter").list("keys").add("description", config.location());
        site.set("titleHeader", "any");
        // In mdBook an anchor may run to the end of its file.
        imported.setLevel("unclosed-region", "tolerated");

        new Chapters(config, imported).translate();
        new BookMarkup(config, imported).translate();
        new HtmlOutput(html, imported).translate();
        reportOtherRenderers(config.get("output"));
        book.ignore("authors", "author", "multilingual");
        config.get("build").ignore("build-dir", "create-missing", "extra-watch-dirs");
        config.get("rust").ignore("edition");
    }

    private static ConfigValue readSettings(Project project, String file) {
        Location start = project.startOf(file);
        if (file.equals(BOOK_TOML)) {
            return project.readToml(file, start)
                    .orElseThrow(() -> project.failure(start, "io", "cannot read this: it is not an ordinary file"));
        }
        project.noteTakenFor("an mdBook", file);
        return project.emptyTable(start);
    }

    private static void reportOtherRenderers(ConfigValue output) {
        for (ConfigValue renderer : output.entries()) {
            if (renderer.key().startsWith("linkcheck")) {
                renderer.ignoreAll();
            } else if (!renderer.key().equals("html")) {
                renderer.unsupported("the renderer '" + renderer.key() + "'", "only the HTML book is built");
            }
        }
    }
}
