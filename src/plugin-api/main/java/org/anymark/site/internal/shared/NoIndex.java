package org.anymark.site.internal.shared;

import org.anymark.site.event.BeforePublishPage;
import org.anymark.site.event.ParseEvent;
import org.anymark.site.model.Page;

/** Keeps a page from crawlers. It gets a robots tag, and the sitemap and {@code llms.txt} leave it out. */
public final class NoIndex {
    private static final String ATTACHMENT = "head.noindex";
    private static final String TAG = "<meta name=\"robots\" content=\"noindex, nofollow\">\n";

    private NoIndex() {}

    /** A plugin that marks pages must also {@linkplain #addTag add the tag} to them. */
    public static void mark(ParseEvent event) {
        event.attach(ATTACHMENT, "true");
    }

    public static boolean isMarked(Page page) {
        return page.attachment(ATTACHMENT).isPresent();
    }

    /** Adds the tag, unless another plugin has done so. */
    public static void addTag(BeforePublishPage event) {
        if (!event.html().contains(TAG)) {
            event.addToHead(TAG);
        }
    }
}
