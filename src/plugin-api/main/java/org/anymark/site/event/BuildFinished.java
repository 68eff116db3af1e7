package org.anymark.site.event;

import java.util.List;
import org.anymark.site.model.Page;
import org.anymark.site.model.Site;

/** Fires once, after the last page and before the output is replaced. Files may be added. */
public interface BuildFinished extends SiteEvent {
    @Override
    Site site();

    /** The site's pages that were not cancelled. */
    List<Page> publishedPages();

    /** Whether the site is only being checked, which is the time for findings that are slow to get. */
    boolean isCheck();

    /** Whether the output has a file at this path. */
    boolean hasFile(String path);
}
