package org.anymark.site.event;

import org.anymark.site.model.Page;
import org.anymark.site.model.Site;

/**
 * Fires for each page that was not cancelled, once it is handed to the output. The page can no longer change. Its file
 * appears on disk only when the whole build has succeeded.
 */
public interface AfterPublishPage extends PageEvent {
    @Override
    Page page();

    @Override
    Site site();

    /** The page as it was published. */
    String html();
}
