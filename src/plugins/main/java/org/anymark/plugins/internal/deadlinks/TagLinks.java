package org.anymark.plugins.internal.deadlinks;

import java.util.ArrayList;
import java.util.List;
import org.anymark.site.support.Tags;

/** Reads the web addresses in a tag. */
final class TagLinks {
    private TagLinks() {}

    /** Those that a reader can follow or that the page loads. Hints such as a canonical link are neither. */
    static List<String> of(Tags tag) {
        if (tag.attributeCount() == 0
                || tag.is("base")
                || (tag.is("link") && !tag.value("rel").matches("(?is).*(stylesheet|icon).*"))) {
            return List.of();
        }
        List<String> links = new ArrayList<>(List.of(tag.value("href"), tag.value("src"), tag.value("poster")));
        if (tag.is("object")) {
            links.add(tag.value("data"));
        }
        if (tag.find("srcset") >= 0) {
            for (String word : tag.value("srcset").split("\\s+(\\d[\\d.]*[wx]\\s*,?)?", -1)) {
                links.add(word.replaceFirst(",$", ""));
            }
        }
        return links.stream().map(String::strip).filter(WebAddress::isOne).toList();
    }
}
