package org.anymark.plugins.internal.data;

import static java.util.Objects.requireNonNull;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.anymark.site.model.NavItem;
import org.anymark.site.model.Page;
import org.anymark.site.model.Site;
import org.anymark.site.support.SitePaths;

/** Which pages stand directly in each folder. A folder within it is there as its own index page. */
final class FolderPages {
    private final Site site;
    private final Map<String, List<Page>> byFolder = new HashMap<>();
    private final Map<Page, String> folderByIndex = new HashMap<>();
    private final Map<Page, Integer> positions = new HashMap<>();
    private final Map<String, List<NavItem>> entriesBelowUrl = new HashMap<>();

    FolderPages(Site site) {
        this.site = site;
        for (Page page : site.pages()) {
            addFolder(SitePaths.folder(page.path()));
        }
        for (Page page : site.pages()) {
            String ledByPage = folderByIndex.get(page);
            if (page.kind() != Page.Kind.COPY && !"".equals(ledByPage)) {
                String folder = SitePaths.folder(Objects.requireNonNullElse(ledByPage, page.path()));
                List<Page> neighbours = requireNonNull(byFolder.get(folder));
                positions.put(page, neighbours.size());
                neighbours.add(page);
            }
        }
        addEntries(site.navigation());
    }

    Set<String> folders() {
        return byFolder.keySet();
    }

    List<Page> in(String folder) {
        return byFolder.getOrDefault(folder, List.of());
    }

    /** The folder that the page is the index of. */
    Optional<String> folderLedBy(Page page) {
        return Optional.ofNullable(folderByIndex.get(page));
    }

    /** The pages that the navigation has directly under this one, or else the others of its folder. */
    List<Page> below(Page page) {
        List<NavItem> entries = entriesBelowUrl.get(page.url());
        if (entries != null) {
            return entries.stream()
                    .flatMap(entry -> firstPageOf(entry).stream())
                    .distinct()
                    .toList();
        }
        Optional<String> led = folderLedBy(page);
        if (led.isPresent()) {
            return in(led.get());
        }
        List<Page> neighbours = in(SitePaths.folder(page.path()));
        Integer own = positions.get(page);
        return own == null ? neighbours : without(neighbours, own);
    }

    /** A view, because a copy for each page of a folder would take quadratic time. */
    private static List<Page> without(List<Page> pages, int skipped) {
        return new AbstractList<>() {
            @Override
            public Page get(int index) {
                return pages.get(index < skipped ? index : index + 1);
            }

            @Override
            public int size() {
                return pages.size() - 1;
            }
        };
    }

    private void addFolder(String folder) {
        if (byFolder.putIfAbsent(folder, new ArrayList<>()) == null) {
            site.page(folder + "/").ifPresent(index -> folderByIndex.putIfAbsent(index, folder));
            addFolder(SitePaths.folder(folder));
        }
    }

    private void addEntries(List<NavItem> entries) {
        for (NavItem entry : entries) {
            if (!entry.children().isEmpty()) {
                entriesBelowUrl.putIfAbsent(entry.url(), entry.children());
                addEntries(entry.children());
            }
        }
    }

    private Optional<Page> firstPageOf(NavItem entry) {
        if (entry.url().isEmpty() && !entry.children().isEmpty()) {
            return firstPageOf(entry.children().get(0));
        }
        return site.page(entry.url());
    }
}
