package org.anymark.importers.internal.docusaurus;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.anymark.site.event.SiteEvent;
import org.anymark.site.model.Location;
import org.anymark.site.support.FileNames;
import org.anymark.site.support.SitePaths;

/** What a folder's {@code _category_.json} or {@code _category_.yml} says. A folder need not have one. */
record Category(Map<?, ?> values, Location place) {
    private static final List<String> NAMES = List.of("_category_.json", "_category_.yml", "_category_.yaml");

    /** @param folder from the content folder */
    static Category read(String folder, SiteEvent event) {
        Path directory = FileNames.resolve(event.site().contentFolder(), folder);
        for (String name : NAMES) {
            Path file = directory.resolve(name);
            event.dependOn(file);
            if (Files.isRegularFile(file) && event.readData(file) instanceof Map<?, ?> values) {
                return new Category(values, Location.startOf(file));
            }
        }
        return new Category(Map.of(), Location.startOf(directory));
    }

    boolean hasLabel() {
        return !Objects.toString(values.get("label"), "").isBlank();
    }

    String label(String folder, DocSet set) {
        return hasLabel() ? String.valueOf(values.get("label")) : set.withoutNumbers(SitePaths.name(folder), Map.of());
    }

    String description() {
        return Objects.toString(values.get("description"), "");
    }

    Optional<String> position() {
        return Optional.ofNullable(values.get("position")).map(Object::toString);
    }

    /** Whether it says what its entry leads to, so that no page is taken for the folder's own by its name. */
    boolean choosesLink() {
        return values.containsKey("link");
    }

    /** The id of the page that its entry leads to, or an empty string. */
    String doc() {
        return link("type").equals("doc") ? link("id") : "";
    }

    Optional<SidebarItem.Index> index(String folder, DocSet set) {
        if (!link("type").equals("generated-index")) {
            return Optional.empty();
        }
        return Optional.of(SidebarItem.Index.of(folder, label(folder, set), this::link));
    }

    private String link(String key) {
        return values.get("link") instanceof Map<?, ?> link ? Objects.toString(link.get(key), "") : "";
    }
}
