package org.anymark.site.event;

import java.util.List;
import org.anymark.site.model.NavItem;
import org.anymark.site.model.Site;

/** Fires once, when all pages are parsed. The tree may be replaced; breadcrumbs and previous and next follow it. */
public interface NavigationBuilt extends SiteEvent {
    /** The site, with the navigation as it stands. */
    @Override
    Site site();

    /** The top level of the tree as it stands. */
    List<NavItem> navigation();

    /** Replaces the tree. */
    void setNavigation(List<NavItem> navigation);
}
