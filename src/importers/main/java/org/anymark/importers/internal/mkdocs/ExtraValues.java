package org.anymark.importers.internal.mkdocs;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.anymark.importers.internal.common.ProjectImport;
import org.anymark.site.importer.ConfigValue;
import org.anymark.site.importer.SettingsList;
import org.anymark.site.importer.SettingsTable;
import org.anymark.site.support.Urls;

/** Translates {@code extra}. Material reads some of its keys, and the rest are the site's own values. */
final class ExtraValues {
    /** Material's keys that hold a list or a table, and what readers miss without each. */
    private static final Map<String, String> UNSUPPORTED = Map.of(
            "consent", "there is no cookie banner",
            "version", "only the provider 'mike' gives a version selector",
            "alternate", "the menu of languages lists only this site's own translations",
            "status", "the navigation does not mark pages with their status");

    /** Any other icon is a file of the project's theme override. */
    static final Pattern SHIPPED_ICON = Pattern.compile("(material|fontawesome|simple|octicons)/");

    private ExtraValues() {}

    static void translate(ConfigValue config, ProjectImport imported) {
        for (ConfigValue entry : config.get("extra").entries()) {
            if (entry.isSet() && !entry.isText() && isReadByMacros(entry, imported)) {
                imported.site().table("extra").copy(entry.key(), entry);
            }
            if (MikeVersions.isProvider(entry) || (entry.key().equals("analytics") && entry.isTable())) {
                continue;
            }
            boolean isStructured = entry.isSet() && !entry.isText();
            String effect = UNSUPPORTED.get(entry.key());
            if (isStructured && effect != null) {
                entry.unsupported("'extra." + entry.key() + "'", effect);
            } else if (isStructured && !entry.isTable() && entry.key().equals("social")) {
                String repository = config.get("repo_url").text("");
                entry.items().forEach(link -> addSocialLink(link, repository, imported));
            } else {
                imported.site().table("extra").copy(entry.key(), entry);
            }
        }
        ConfigValue homepage = config.get("extra").get("homepage");
        if (homepage.isText()) {
            String message = "the logo leads to the site's first page, and not to 'extra.homepage'";
            imported.noteOtherLooks(homepage.location(), message);
        }
    }

    /** Material's own keys become other settings or none, yet a page may go through them, as through the social links. */
    private static boolean isReadByMacros(ConfigValue entry, ProjectImport imported) {
        if (!UNSUPPORTED.containsKey(entry.key())
                && !List.of("social", "analytics").contains(entry.key())) {
            return false;
        }
        Pattern use = Pattern.compile("\\{[{%][^{}]{0,200}(?:extra\\W{1,2}" + entry.key() + "\\b|\\sin " + entry.key()
                + "\\b|\\s" + entry.key() + "[.\\[])");
        return imported.findInPages(use).isPresent();
    }

    /** The link stands in the header, where the repository has its link already. */
    private static void addSocialLink(ConfigValue link, String repository, ProjectImport imported) {
        String url = link.get("link").text("");
        String name = link.get("name").text("");
        String icon = link.get("icon").text("");
        // Material reads no other key.
        link.ignoreAll();
        if (url.isEmpty() || url.replaceFirst("/+$", "").equals(repository.replaceFirst("/+$", ""))) {
            return;
        }
        SettingsList links = imported.theme().list("links");
        if (SHIPPED_ICON.matcher(icon).lookingAt()) {
            SettingsTable entry = links.addTable(link.location());
            if (!name.isEmpty()) {
                entry.set("title", name, link.location());
            }
            entry.set("url", url, link.location())
                    .set("icon", icon, link.get("icon").location());
        } else if (Urls.isExternal(url)) {
            links.add(url, link.location());
        } else {
            links.addTable(link.location()).set(name.isEmpty() ? url : name, url, link.location());
        }
    }
}
