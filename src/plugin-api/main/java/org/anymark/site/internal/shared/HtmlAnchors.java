package org.anymark.site.internal.shared;

import java.util.LinkedHashSet;
import java.util.Set;
import org.anymark.site.support.Tags;

/** Finds the places that links can lead to in HTML, without building its DOM. */
public final class HtmlAnchors {
    private HtmlAnchors() {}

    /** All that the fragment of a link can name, in order. */
    public static Set<String> in(String html) {
        Set<String> anchors = new LinkedHashSet<>();
        for (Tags tag = new Tags(html); tag.next(); ) {
            anchors.add(tag.value("id"));
            if (tag.find("name") >= 0 && goesByName(tag.name())) {
                anchors.add(tag.value("name"));
            }
        }
        anchors.remove("");
        return anchors;
    }

    /** Whether links find such an element by its {@code name}, as they do others by their ids. */
    public static boolean goesByName(String tag) {
        return tag.equalsIgnoreCase("a") || tag.equalsIgnoreCase("map");
    }
}
