package org.anymark.plugins.internal.addresses;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What a comparison needs to know of one HTML file of an output.
 *
 * @param title the words of the content's first header, as in {@link Section#heading()}
 * @param movedTo the link that the file sends readers to, if it is a redirect
 * @param movedAnchors the link that each old anchor is redirected to
 * @param ids all that a fragment can lead to, in the theme too
 * @param sections those of the content alone
 */
record PublishedPage(
        String file,
        String title,
        Optional<String> movedTo,
        Map<String, String> movedAnchors,
        Set<String> ids,
        List<Section> sections) {
    /** Only as much as it takes to look for this page in another site. */
    PublishedPage sample() {
        return new PublishedPage(
                file,
                title,
                movedTo,
                movedAnchors,
                Set.of(),
                sections.stream().map(Section::sample).toList());
    }

    /** The anchors that were promised to readers: those of the headers, and those that were redirected. */
    Set<String> anchors() {
        Set<String> anchors = new LinkedHashSet<>();
        sections.forEach(section -> anchors.add(section.anchor()));
        anchors.addAll(movedAnchors.keySet());
        anchors.remove("");
        return anchors;
    }
}
