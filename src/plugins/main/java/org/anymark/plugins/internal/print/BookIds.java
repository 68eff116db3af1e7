package org.anymark.plugins.internal.print;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.anymark.site.internal.shared.HtmlAnchors;
import org.anymark.site.model.Page;
import org.anymark.site.support.SitePaths;

/**
 * The ids of the book. One that only a single page has stays as it is, so that the site's style sheets and scripts
 * still find it. One that several pages have gets the id of its page in front.
 */
final class BookIds {
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> lastNumbers = new HashMap<>();
    private final Map<Page, String> idsOfPages = new HashMap<>();
    private final Map<Page, Map<String, String>> newIdsByPage = new HashMap<>();

    BookIds(Collection<KeptPage> pages) {
        Map<Page, Set<String>> oldIds = new HashMap<>();
        Set<String> shared = new HashSet<>();
        for (KeptPage published : pages) {
            Set<String> ids = HtmlAnchors.in(published.article());
            oldIds.put(published.page(), ids);
            ids.stream().filter(id -> !taken.add(id)).forEach(shared::add);
        }
        for (KeptPage published : pages) {
            Page page = published.page();
            String prefix = fresh("page-" + plain(SitePaths.withoutExtension(page.path())));
            Map<String, String> newIds = new HashMap<>();
            for (String id : requireNonNull(oldIds.get(page))) {
                newIds.put(id, shared.contains(id) ? fresh(prefix + "--" + id) : id);
            }
            idsOfPages.put(page, prefix);
            newIdsByPage.put(page, newIds);
        }
    }

    /** The id of the element that holds the page. */
    String of(Page page) {
        return requireNonNull(idsOfPages.get(page));
    }

    /** What has become of one of the page's ids. Empty if it has no such id. */
    Optional<String> of(Page page, String id) {
        return Optional.ofNullable(newIdsByPage.getOrDefault(page, Map.of()).get(id));
    }

    String forSection(String title) {
        return fresh("section-" + plain(title));
    }

    /** Takes an id that nothing has yet: the wanted one, or that with a number. */
    String fresh(String wanted) {
        String id = wanted;
        while (!taken.add(id)) {
            id = wanted + "-" + (lastNumbers.merge(wanted, 1, Integer::sum) + 1);
        }
        return id;
    }

    /** What is left needs no escaping in a selector. */
    private static String plain(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", "-");
    }
}
