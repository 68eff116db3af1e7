package org.anymark.core.internal.pipeline.link;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.anymark.site.model.Header;

/**
 * Pairs the headers of a page with those of its translation. Two are twins if they have the same position under twin
 * parents, and both parents have as many headers directly under them. Where the numbers differ, nothing is guessed.
 */
final class HeaderPairs {
    private HeaderPairs() {}

    /** From an id in the original to the id in the translation. */
    static Map<String, String> between(List<Header> original, List<Header> translation) {
        Map<String, String> twins = new LinkedHashMap<>();
        pair(original, translation, twins);
        return Collections.unmodifiableMap(twins);
    }

    private static void pair(List<Header> original, List<Header> translation, Map<String, String> twins) {
        List<List<Header>> ours = sections(original);
        List<List<Header>> theirs = sections(translation);
        if (ours.size() != theirs.size()) {
            return;
        }
        for (int i = 0; i < ours.size(); i++) {
            List<Header> section = ours.get(i);
            List<Header> twin = theirs.get(i);
            if (section.get(0).level() == twin.get(0).level()) {
                twins.put(section.get(0).id(), twin.get(0).id());
                pair(section.subList(1, section.size()), twin.subList(1, twin.size()), twins);
            }
        }
    }

    /** Each section is a header, and the deeper ones that follow it. */
    private static List<List<Header>> sections(List<Header> headers) {
        List<List<Header>> sections = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= headers.size(); end++) {
            if (end == headers.size()
                    || headers.get(end).level() <= headers.get(start).level()) {
                sections.add(headers.subList(start, end));
                start = end;
            }
        }
        return sections;
    }
}
