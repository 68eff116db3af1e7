package org.anymark.site.event;

import java.util.List;
import org.anymark.epa.Event;

/**
 * Fired by the plugin {@code search} during {@link BuildFinished}, before it writes its index. Results may be added for
 * what is no page of the site. They rank below all pages, unless the query is
 * a name in code, such as {@code escapeHtml}, and the title ends in it.
 */
public interface BeforeIndexing extends Event {
    /**
     * @param url a site URL or a full address
     * @param text plain text, which is searched and shown
     * @param trail the titles that are shown above the result
     */
    void addResult(String url, String title, String text, List<String> trail);
}
