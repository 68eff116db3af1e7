package org.anymark.importers.internal.docusaurus;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.anymark.site.model.Location;
import org.anymark.site.model.Options;
import org.anymark.site.support.SitePaths;

/**
 * An entry of a sidebar. A text that it does not have is empty.
 *
 * @param description what its card says
 * @param doc the id of the page that it leads to
 * @param url the address that it leads to
 * @param folder the folder whose pages stand in its place
 * @param index the page that is generated to list its items
 */
record SidebarItem(
        String label,
        String description,
        String doc,
        String url,
        String folder,
        Optional<Index> index,
        List<SidebarItem> items,
        Location place) {
    /**
     * @param path where the generated page stands among the written ones, from the content folder
     * @param slug starts at the address of the set; if it is empty, the entry's label gives the address
     */
    record Index(String path, String slug, String title, String description) {
        /** @param options gives each option's text, or an empty string */
        static Index of(String folder, String label, UnaryOperator<String> options) {
            String title = options.apply("title");
            return new Index(
                    SitePaths.join(folder, "generated-index.md"),
                    options.apply("slug"),
                    title.isEmpty() ? label : title,
                    options.apply("description"));
        }
    }

    /** @param folder stands for the list in the paths of generated pages, which the entries' numbers tell apart */
    static List<SidebarItem> listOf(List<Options> entries, String folder) {
        List<SidebarItem> items = new ArrayList<>();
        for (Options entry : entries) {
            items.add(of(entry, folder + "-" + items.size()));
        }
        return items;
    }

    private static SidebarItem of(Options item, String folder) {
        item.allowOnly("label", "description", "doc", "url", "folder", "index", "items");
        String label = item.text("label", "");
        Optional<Index> index = Optional.empty();
        if (item.hasSection("index")) {
            Options options = item.section("index");
            options.allowOnly("slug", "title", "description");
            index = Optional.of(Index.of(folder, label, key -> options.text(key, "")));
        }
        return new SidebarItem(
                label,
                item.text("description", ""),
                item.text("doc", ""),
                item.text("url", ""),
                item.text("folder", ""),
                index,
                listOf(item.sections("items", "doc"), folder),
                item.locationOf("doc"));
    }

    static SidebarItem forDoc(String id, Location place) {
        return new SidebarItem("", "", id, "", "", Optional.empty(), List.of(), place);
    }

    SidebarItem withItems(List<SidebarItem> others) {
        return new SidebarItem(label, description, doc, url, folder, index, others, place);
    }

    /** These entries and all below them, in reading order. */
    static List<SidebarItem> flattened(List<SidebarItem> entries) {
        List<SidebarItem> all = new ArrayList<>();
        for (SidebarItem entry : entries) {
            all.add(entry);
            all.addAll(flattened(entry.items()));
        }
        return all;
    }
}
