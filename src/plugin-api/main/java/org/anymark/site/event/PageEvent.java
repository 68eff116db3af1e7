package org.anymark.site.event;

import org.anymark.site.model.Page;
import org.anymark.site.model.Source;

/** An event that fires for each page. */
public interface PageEvent extends SiteEvent {
    /** The page. From {@link BeforeRenderPage} on it is a full {@link Page}. */
    Source page();
}
