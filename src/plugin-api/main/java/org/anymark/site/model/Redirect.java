package org.anymark.site.model;

/**
 * An old address that must lead to a new one.
 *
 * @param file the path in the output that stands at the old address
 * @param target the link from that file to the new address
 * @param canonical the new address in full, or an empty string if the site's URL is not set
 */
public record Redirect(String file, String target, String canonical) {}
