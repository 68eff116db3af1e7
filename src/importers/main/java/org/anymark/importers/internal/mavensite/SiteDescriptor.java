package org.anymark.importers.internal.mavensite;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.anymark.importers.internal.common.ProjectImport;
import org.anymark.importers.internal.common.RepositoryLinks;
import org.anymark.site.importer.Project;
import org.anymark.site.importer.SettingsList;
import org.anymark.site.importer.SettingsTable;
import org.anymark.site.model.Location;
import org.anymark.site.support.SitePaths;
import org.anymark.site.support.Urls;
import org.jsoup.nodes.Element;

/** Translates {@code site.xml}: its menus become the navigation, and its links go into the header. */
final class SiteDescriptor {
    private static final int MAX_DEPTH = 20;

    private final XmlFile xml;
    private final Pom pom;
    private final Set<String> otherPages;
    private final ProjectImport imported;
    private final Project project;

    /** @param otherPages the addresses of pages in other formats, which are not built */
    SiteDescriptor(XmlFile xml, Pom pom, Set<String> otherPages, ProjectImport imported) {
        this.xml = xml;
        this.pom = pom;
        this.otherPages = otherPages;
        this.imported = imported;
        this.project = imported.project();
    }

    void translate() {
        imported.setText(
                "title", pom.filledOrEmpty(xml.document().select(":root").attr("name")), xml.start());
        for (Element menu : xml.at("body > menu")) {
            if (menu.attr("ref").equals("modules") && !pom.modules().isEmpty()) {
                project.unsupported(
                        xml.locationOf(menu),
                        "the menu of modules",
                        "it is left out; build each module's site in its folder");
            } else if (!menu.hasAttr("ref")) {
                addEntry(menu, imported.site().list("nav"), 0);
            }
        }
        for (Element link : xml.at("body > links > item[href]")) {
            Location place = xml.locationOf(link);
            imported.theme().list("links").addTable(place).set(labelOf(link), filled(link, "href"), place);
        }
        translateEditLink();
        for (Element part : xml.at("body > :is(head, footer)")) {
            project.unsupported(
                    xml.locationOf(part),
                    "<" + part.tagName() + "> in site.xml",
                    "what it adds to the pages is missing");
        }
        noteLooks();
        reportInherited();
    }

    private void translateEditLink() {
        String address = pom.filledOrEmpty(xml.text("edit")).replaceFirst("/$", "");
        if (Urls.isWebAddress(address)) {
            imported.site()
                    .table("repo")
                    .set("url", RepositoryLinks.repositoryOf(address))
                    .set("edit", address + "/" + Urls.encodePath(imported.content()) + "/{path}");
        } else if (!xml.text("edit").matches("|none")) {
            imported.noteOtherLooks(
                    xml.locationOf(xml.at("edit").getFirst()),
                    "pages have no edit link, since its address is not known");
        }
    }

    private void noteLooks() {
        List<Element> parts = xml.document()
                .select(
                        ":root > :not(body, edit, mermaid, [position=none]), :root > body > breadcrumbs, :root > body > menu[ref=parent]");
        if (!parts.isEmpty()) {
            String names = parts.stream()
                    .map(part -> part.hasAttr("ref") ? "the link to the parent" : "<" + part.tagName() + ">")
                    .collect(Collectors.joining(", "));
            imported.noteOtherLooks(
                    xml.locationOf(parts.getFirst()), "the default theme has a layout of its own, without " + names);
        }
    }

    private void reportInherited() {
        for (String folder : pom.parentFolders()) {
            XmlFile parent = XmlFile.read(project, SitePaths.join(folder, "src/site/site.xml"));
            List<Element> inherited = parent.document().select(":root > body > :is(menu[inherit]:not([ref]), links)");
            if (!inherited.isEmpty()) {
                project.unsupported(
                        parent.locationOf(inherited.getFirst()),
                        "inheriting menus and links",
                        "this module's site lacks them");
            }
        }
        if (pom.hasRemoteParent()) {
            project.note("the parent POM is not on disk, so the site lacks any menus and links that its site.xml adds");
        }
    }

    private void addEntry(Element item, SettingsList nav, int depth) {
        Location place = xml.locationOf(item);
        String address = filled(item, "href").replaceFirst("^\\.?/(?!/)", "");
        List<Element> children = depth < MAX_DEPTH ? item.select("> item") : List.of();
        if (otherPages.contains(Urls.withoutFragment(address))) {
            address = "";
        }
        if (address.isEmpty() && children.isEmpty()) {
            return;
        }
        SettingsTable entry = nav.addTable(place);
        if (children.isEmpty()) {
            entry.set(labelOf(item), address, place);
            return;
        }
        SettingsList below = address.isEmpty()
                ? entry.list(labelOf(item))
                : entry.set("title", labelOf(item)).set("page", address, place).list("children");
        children.forEach(child -> addEntry(child, below, depth + 1));
    }

    private String labelOf(Element item) {
        return filled(item, "name");
    }

    private String filled(Element item, String attribute) {
        String text = pom.filled(item.attr(attribute));
        if (text.contains("${")) {
            project.warn(
                    xml.locationOf(item),
                    "macro",
                    "pom.xml and its parents on disk do not define all of '" + text + "'");
        }
        return text;
    }
}
