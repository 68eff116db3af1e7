package org.anymark.importers.internal.mkdocs;

import java.util.Optional;
import java.util.regex.Pattern;
import org.anymark.importers.internal.common.ExactPatterns;
import org.anymark.importers.internal.common.ProjectImport;
import org.anymark.site.importer.ConfigValue;
import org.anymark.site.importer.SettingsList;
import org.anymark.site.support.SitePaths;
import org.anymark.site.support.Urls;

/** Translates {@code nav}. The notation is ours too, but for the entries that plugins add. */
final class NavEntries {
    private static final Pattern ENTRY_OF_A_PLUGIN =
            Pattern.compile("(?s)(\\.\\.\\.($|[\\s|])|[!*](include|import)\\s).*");

    private final ProjectImport imported;
    private final boolean checksAbsoluteLinks;

    NavEntries(ProjectImport imported, boolean checksAbsoluteLinks) {
        this.imported = imported;
        this.checksAbsoluteLinks = checksAbsoluteLinks;
    }

    void translate(ConfigValue config) {
        ConfigValue nav = config.get("nav");
        // This was its name before MkDocs 1.0.
        ConfigValue pages = config.get("pages");
        addEntries(nav.isSet() ? nav : pages, imported.site().list("nav"));
    }

    private void addEntries(ConfigValue entries, SettingsList target) {
        for (ConfigValue item : entries.items()) {
            if (item.isTable()) {
                item.entries().forEach(entry -> addTitled(entry, target));
            } else if (item.isText()) {
                linkOf(item).ifPresent(link -> target.add(link, item.location()));
            } else {
                addEntries(item, target);
            }
        }
    }

    private void addTitled(ConfigValue entry, SettingsList target) {
        if (entry.isText()) {
            linkOf(entry).ifPresent(link -> target.addTable(entry.location()).set(entry.key(), link, entry.location()));
        } else {
            addEntries(entry, target.addTable(entry.location()).list(entry.key()));
        }
    }

    private Optional<String> linkOf(ConfigValue entry) {
        String link = entry.text("");
        if (ENTRY_OF_A_PLUGIN.matcher(link).matches()) {
            entry.unsupported("the 'nav' entry '" + link + "'", "its pages are not in the navigation");
            return Optional.empty();
        }
        boolean isElsewhereOnTheHost =
                link.startsWith("/") && !Urls.isExternal(link) && !SitePaths.isPage(Urls.withoutFragment(link));
        if (isElsewhereOnTheHost && !checksAbsoluteLinks) {
            imported.site().list("unchecked").addOnce(ExactPatterns.forLink(link), entry.location());
        }
        return Optional.of(link);
    }
}
