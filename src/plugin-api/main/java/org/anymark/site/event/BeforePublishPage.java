package org.anymark.site.event;

import org.anymark.site.model.Page;
import org.anymark.site.model.Site;
import org.anymark.site.support.Tags;
import org.jsoup.nodes.Document;

/**
 * Fires for each page, listings and the 404 page too, when it is finished and about to be written. It may be changed as
 * text or as a document, in any mix, or cancelled. Search and the link check do not see these changes.
 */
public interface BeforePublishPage extends PageEvent {
    @Override
    Page page();

    @Override
    Site site();

    /** The whole page, with the changes made so far. */
    String html();

    /** Replaces the whole page. A document that was handed out before no longer counts. */
    void setHtml(String html);

    /** Puts HTML at the end of the page's head, or at the end of a page that has neither head nor body. */
    default void addToHead(String addition) {
        String html = html();
        int end = html.length();
        for (Tags tag = new Tags(html); tag.next(); ) {
            if (tag.is("body") || (tag.is("head") && tag.isEndTag())) {
                end = tag.start();
                break;
            }
        }
        setHtml(html.substring(0, end) + addition + html.substring(end));
    }

    /** The whole page as a document, built on demand. Changes to it are kept. */
    Document document();

    /** Keeps the page from being written, and from search and the sitemap. Later handlers still run. */
    void cancel();

    /** Whether a handler has cancelled the page. */
    boolean isCancelled();
}
