package org.anymark.importers.internal.docusaurus;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.anymark.site.model.Location;
import org.anymark.site.support.SitePaths;

/** Puts the pages and subfolders of a folder in the place of the sidebar's entry that names it. */
final class FolderEntries {
    /** An entry of a folder, with what it is sorted by. */
    private record Placed(double position, String name, SidebarItem item) {}

    private final DocSet set;
    private final Map<String, Category> categories;
    private final Map<String, Map<String, Object>> frontMatterByPath;
    private final Map<String, String> pathsById = new HashMap<>();
    private final Map<String, List<String>> pagesByFolder = new HashMap<>();
    private final Map<String, List<String>> subfolders = new HashMap<>();

    /**
     * @param categories by the path of each folder that has pages in or below it
     * @param frontMatterByPath of the set's written pages, without the drafts that are left out
     */
    FolderEntries(DocSet set, Map<String, Category> categories, Map<String, Map<String, Object>> frontMatterByPath) {
        this.set = set;
        this.categories = categories;
        this.frontMatterByPath = frontMatterByPath;
        for (String path : frontMatterByPath.keySet()) {
            pathsById.put(idOf(path), path);
            pagesByFolder
                    .computeIfAbsent(SitePaths.folder(path), _ -> new ArrayList<>())
                    .add(path);
        }
        for (String folder : categories.keySet()) {
            subfolders
                    .computeIfAbsent(SitePaths.folder(folder), _ -> new ArrayList<>())
                    .add(folder);
        }
    }

    Optional<String> pathOf(String id) {
        return Optional.ofNullable(pathsById.get(id));
    }

    List<SidebarItem> expand(List<SidebarItem> entries) {
        List<SidebarItem> expanded = new ArrayList<>();
        for (SidebarItem entry : entries) {
            if (entry.folder().isEmpty()) {
                expanded.add(entry.withItems(expand(entry.items())));
            } else {
                expanded.addAll(itemsIn(SitePaths.resolve(set.from(), entry.folder()), "", entry.place()));
            }
        }
        return expanded;
    }

    /** @param ownId the page that the folder's entry leads to, which is not listed again */
    private List<SidebarItem> itemsIn(String folder, String ownId, Location place) {
        List<Placed> entries = new ArrayList<>();
        for (String path : pagesByFolder.getOrDefault(folder, List.of())) {
            if (!idOf(path).equals(ownId)) {
                entries.add(place(positionOf(path), path, SidebarItem.forDoc(idOf(path), place)));
            }
        }
        for (String subfolder : subfolders.getOrDefault(folder, List.of())) {
            Placed section = section(subfolder);
            if (pagesByFolder.containsKey(subfolder) || !section.item().items().isEmpty()) {
                entries.add(section);
            }
        }
        entries.sort(Comparator.comparingDouble(Placed::position).thenComparing(Placed::name));
        return entries.stream().map(Placed::item).toList();
    }

    private Placed section(String folder) {
        Category category = requireNonNull(categories.get(folder));
        String ownId = ownIdOf(folder, category);
        Optional<String> ownPage = pathOf(ownId);
        boolean goesByOwnPage = ownPage.isPresent() && !category.hasLabel();
        SidebarItem item = new SidebarItem(
                goesByOwnPage ? "" : category.label(folder, set),
                category.description(),
                ownId,
                "",
                "",
                category.index(folder, set),
                itemsIn(folder, ownId, category.place()),
                category.place());
        return place(category.position().or(() -> ownPage.flatMap(this::positionOf)), folder, item);
    }

    /** The id of the page that a folder's entry leads to, or an empty string. */
    private String ownIdOf(String folder, Category category) {
        for (String path : pagesByFolder.getOrDefault(folder, List.of())) {
            // A category may name a page of its own folder by the last part of the id.
            boolean isOwn = category.choosesLink()
                    ? SitePaths.name(idOf(path)).equals(category.doc())
                    : set.isFoldersPage(path);
            if (isOwn) {
                return idOf(path);
            }
        }
        return category.doc();
    }

    private Placed place(Optional<String> position, String path, SidebarItem item) {
        String name = SitePaths.name(path);
        double number = position.or(() -> set.numberOf(name))
                .filter(text -> text.matches("-?\\d{1,15}(\\.\\d{1,15})?"))
                .map(Double::parseDouble)
                .orElse(Double.POSITIVE_INFINITY);
        return new Placed(number, name, item);
    }

    private Optional<String> positionOf(String path) {
        return Optional.ofNullable(frontMatterOf(path).get("sidebar_position")).map(Object::toString);
    }

    private String idOf(String path) {
        return set.idOf(path, frontMatterOf(path));
    }

    private Map<String, Object> frontMatterOf(String path) {
        return frontMatterByPath.getOrDefault(path, Map.of());
    }
}
