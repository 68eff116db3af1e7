package org.anymark.site.model;

/**
 * A header of a page.
 *
 * @param level from 1 to 6
 * @param id the fragment that leads to it, not percent-encoded
 * @param text its plain text
 */
public record Header(int level, String id, String text) {}
