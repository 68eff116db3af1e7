package org.anymark.importers.internal.docusaurus;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.anymark.importers.internal.common.ProjectImport;
import org.anymark.site.importer.ConfigValue;
import org.anymark.site.importer.SettingsList;
import org.anymark.site.support.SitePaths;
import org.anymark.site.support.Urls;

/** Translates the navbar. Its links to sidebars name the sections, and its other links go into the header. */
final class Navbar {
    private final ConfigValue navbar;
    private final ProjectImport imported;
    private final List<ConfigValue> items = new ArrayList<>();

    /** The addresses of what is not built, such as the blog, as regular expressions. Each has a warning of its own. */
    private final List<String> lostAddresses = new ArrayList<>();

    Navbar(ConfigValue navbar, ProjectImport imported) {
        this.navbar = navbar;
        this.imported = imported;
        for (ConfigValue item : navbar.get("items").items()) {
            items.add(item);
            items.addAll(item.get("items").items());
        }
    }

    void leaveOutLinksTo(String address) {
        lostAddresses.add(Pattern.quote(SitePaths.resolve("", address)));
    }

    void leaveOutLinksInto(String folder) {
        lostAddresses.add(Pattern.quote(SitePaths.resolve("", folder)) + "(/.*)?");
    }

    /** @param baseUrl the path on the host at which the site starts */
    void translate(String baseUrl) {
        ThemeConfig.setImage("logo", navbar.get("logo").get("src"), imported);
        for (ConfigValue item : items) {
            if (!item.isTable()) {
                continue;
            }
            if (item.get("type").text("").matches("html|custom-.*")) {
                item.unsupported("this item of the navbar", "it is left out");
            } else {
                addLink(item, baseUrl);
            }
        }
        navbar.ignore("logo", "title", "hideOnScroll", "style");
    }

    private void addLink(ConfigValue item, String baseUrl) {
        String address = item.get("href").text(item.get("to").text("")).replaceFirst("^pathname://", "");
        String label = item.get("label").text(item.get("aria-label").text(""));
        // The other keys choose looks. A menu's items are checked by themselves, and a list that is code must be named.
        item.entries().stream().filter(entry -> !entry.key().equals("items")).forEach(ConfigValue::ignoreAll);
        if (address.isEmpty() || address.equals("#")) {
            return;
        }
        if (!Urls.isExternal(address)) {
            address = address.replaceFirst("^(" + Pattern.quote(baseUrl) + "|/)", "");
            String path = SitePaths.resolve("", address.replaceFirst("[?#].*", ""));
            if (lostAddresses.stream().anyMatch(path::matches)) {
                return;
            }
            address = Urls.ROOT + address;
        }
        SettingsList links = imported.theme().list("links");
        if (label.isEmpty() && Urls.isExternal(address)) {
            links.add(address, item.location());
        } else {
            links.addTable(item.location())
                    .set(label.isEmpty() ? SitePaths.readableName(address) : label, address, item.location());
        }
    }

    /** Adds the pages to a sidebar that only the navbar leads to. */
    void addDocsOutside(List<ConfigValue> sidebars, String pluginId, SettingsList out) {
        for (ConfigValue item : items) {
            String id = item.get("docId").text("");
            boolean isOfThesePages =
                    !id.isEmpty() && item.get("docsPluginId").text("default").equals(pluginId);
            if (isOfThesePages && sidebars.stream().noneMatch(sidebar -> SidebarFile.names(sidebar, id))) {
                out.addTable(item.location())
                        .set("label", item.get("label").text(""))
                        .set("doc", id, item.location());
            }
        }
    }

    /** Sorts several sidebars as the navbar does, and has them shown as tabs. */
    List<ConfigValue> inOrder(List<ConfigValue> sidebars) {
        imported.theme().set("tabs", true);
        return sidebars.stream()
                .sorted(Comparator.comparingInt(this::positionOf))
                .toList();
    }

    String labelOf(ConfigValue sidebar) {
        String name = SitePaths.readableName(sidebar.key().replaceFirst("(?i)(?<=.)[-_]?sidebar$", ""));
        int position = positionOf(sidebar);
        return position < items.size() ? items.get(position).get("label").text(name) : name;
    }

    /** The index of the first item that leads into the sidebar, or the number of items. */
    private int positionOf(ConfigValue sidebar) {
        int position = 0;
        while (position < items.size() && !leadsInto(items.get(position), sidebar)) {
            position++;
        }
        return position;
    }

    private static boolean leadsInto(ConfigValue item, ConfigValue sidebar) {
        String id = item.get("docId").text("");
        return item.get("sidebarId").text("").equals(sidebar.key())
                || (!id.isEmpty() && SidebarFile.names(sidebar, id));
    }
}
