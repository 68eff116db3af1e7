package org.anymark.site.model;

import java.util.List;
import java.util.Optional;

/**
 * The whole site, once every page is parsed. It is immutable and safe from any thread.
 *
 * <p>A <em>site URL</em> is percent-encoded and relative to the site's root, such as {@code guide/install.html} or
 * {@code guide/install/}. The root folder itself is {@code ./}.
 */
public interface Site extends SiteSettings {
    /** The pages in reading order: those in the navigation, then the rest by path. The 404 page is not among them. */
    List<Page> pages();

    /** The page at a source path such as {@code guide/install.md}, or at a site URL. */
    Optional<Page> page(String pathOrUrl);

    /** The top level of the navigation. */
    List<NavItem> navigation();

    /** The {@code redirects} setting and the pages' {@code aliases}, checked and followed to their ends. */
    List<Redirect> redirects();

    /** Those redirects that start at an anchor, followed to their ends. They are not among {@link #redirects()}. */
    default List<AnchorRedirect> anchorRedirects() {
        return List.of();
    }

    /** The full address of a site URL, if the site's {@link #url()} is set. */
    Optional<String> absoluteUrl(String siteUrl);
}
