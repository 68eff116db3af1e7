package org.anymark.plugins.internal.data;

import java.util.AbstractList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.anymark.engine.text.Nearest;
import org.anymark.site.event.TemplateCall;
import org.anymark.site.model.Page;
import org.anymark.site.model.Site;
import org.anymark.site.support.SitePaths;
import org.jspecify.annotations.Nullable;

/** The template function {@code pages}, which lists what is directly in a section, in the navigation's order. */
final class PageLists {
    private @Nullable FolderPages sections;

    Object list(TemplateCall call) {
        if (!(call.site() instanceof Site site) || !(call.page() instanceof Page page)) {
            call.warn(
                    "pages() is empty here, since the other pages are not yet known while macros run; use it in a component");
            return List.of();
        }
        FolderPages all = sectionsOf(site);
        String typed = call.arguments().isEmpty() ? "" : call.arguments().get(0).toString();
        if (typed.isEmpty()) {
            return describe(all.below(page), all, page);
        }
        String folder = SitePaths.resolve(
                typed.startsWith(".") ? SitePaths.folder(page.path()) : "", SitePaths.composed(typed));
        if (!all.folders().contains(folder)) {
            call.warn("there is no folder '" + folder + "' with pages" + Nearest.hint(folder, all.folders()));
        }
        return describe(all.in(folder), all, page);
    }

    private synchronized FolderPages sectionsOf(Site site) {
        if (sections == null) {
            sections = new FolderPages(site);
        }
        return sections;
    }

    /** Describes a page only when it is asked for, since every page of a large folder may list the first three. */
    private static List<Map<String, Object>> describe(List<Page> pages, FolderPages sections, Page from) {
        return new AbstractList<>() {
            @Override
            public Map<String, Object> get(int index) {
                return fieldsOf(pages.get(index), sections, from);
            }

            @Override
            public int size() {
                return pages.size();
            }
        };
    }

    private static Map<String, Object> fieldsOf(Page page, FolderPages sections, Page from) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("title", page.title());
        fields.put("url", from.relativeUrl(page.url()));
        fields.put("description", page.description());
        fields.put("meta", page.frontMatter());
        fields.put("path", page.path());
        fields.put(
                "section",
                sections.folderLedBy(page).map(folder -> folder + "/").orElse(""));
        return fields;
    }
}
