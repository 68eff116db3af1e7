package org.anymark.site.internal.builtin.common;

import java.util.LinkedHashSet;
import java.util.Set;
import org.anymark.site.event.BeforePublishPage;
import org.anymark.site.support.Tags;

/** Reads and changes HTML as text, which is much cheaper than building its DOM. */
public final class FinishedHtml {
    private FinishedHtml() {}

    /** Puts the HTML at the end of the page's head, or at the end of a page that has neither head nor body. */
    public static void addToHead(BeforePublishPage event, String addition) {
        String html = event.html();
        int end = endOfHead(html);
        event.setHtml(html.substring(0, end) + addition + html.substring(end));
    }

    /** All that the fragment of a link can name, in order. */
    public static Set<String> anchorsIn(String html) {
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

    private static int endOfHead(String html) {
        for (Tags tag = new Tags(html); tag.next(); ) {
            if (tag.is("body") || (tag.is("head") && tag.isEndTag())) {
                return tag.start();
            }
        }
        return html.length();
    }
}
