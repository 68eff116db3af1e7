package org.anymark.site.model;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A page that has no markup, because a plugin makes its HTML when it is rendered. This is what the rest of the site must
 * know of it before then.
 *
 * @param path its file in the output, such as {@code api/Kettle.html}
 * @param title as plain text; the content must show it in a header of its own
 * @param description as plain text, or empty
 * @param headers those for its table of contents
 * @param anchors the further ids that links may lead to
 */
public record GeneratedPage(String path, String title, String description, List<Header> headers, Set<String> anchors) {
    /** Copies the collections. */
    public GeneratedPage {
        headers = List.copyOf(headers);
        anchors = Set.copyOf(anchors);
    }

    /** The anchors together with the ids of the headers. */
    public Set<String> ids() {
        Set<String> ids = new HashSet<>(anchors);
        headers.forEach(header -> ids.add(header.id()));
        return ids;
    }
}
