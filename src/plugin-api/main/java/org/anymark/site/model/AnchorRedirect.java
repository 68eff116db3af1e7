package org.anymark.site.model;

/**
 * An old anchor that must lead to a new address. A host never sees a fragment, so only a script can follow it.
 *
 * @param file the path in the output that had the anchor; a page or a {@link Redirect} stands there
 * @param anchor the old id, not percent-encoded
 * @param target the link from that file to the new address
 * @param location where the redirect is written
 */
public record AnchorRedirect(String file, String anchor, String target, Location location) {}
