package org.anymark.site.model;

import java.util.List;

/**
 * An entry of the navigation. One with neither title nor URL is a separator.
 *
 * @param title the label, as plain text
 * @param url a {@linkplain Site site URL} or a full address; empty if the entry leads nowhere itself
 * @param children the entries under it
 */
public record NavItem(String title, String url, List<NavItem> children) {
    /** Copies the children. */
    public NavItem {
        children = List.copyOf(children);
    }

    /** An entry with nothing under it. */
    public NavItem(String title, String url) {
        this(title, url, List.of());
    }
}
