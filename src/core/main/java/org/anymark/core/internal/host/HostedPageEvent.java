package org.anymark.core.internal.host;

import org.anymark.site.event.PageEvent;
import org.anymark.site.model.Page;
import org.anymark.site.model.Site;

/** The part that the events about a linked page share. */
public abstract class HostedPageEvent extends HostedEvent implements PageEvent {
    private final Site site;
    private final Page page;

    protected HostedPageEvent(PluginHost host, Site site, Page page) {
        super(host);
        this.site = site;
        this.page = page;
    }

    @Override
    public final Page page() {
        return page;
    }

    @Override
    public final Site site() {
        return site;
    }
}
