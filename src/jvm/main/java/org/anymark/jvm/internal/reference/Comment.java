package org.anymark.jvm.internal.reference;

import java.util.ArrayList;
import java.util.List;

/**
 * A doc comment as HTML, with all that it inherits. A part that it lacks is empty.
 *
 * @param summary the first sentence, without blocks
 * @param body the whole description
 * @param deprecation the text of {@code @deprecated}
 * @param copiedFrom the supertype whose description this is, as {@code interface Lid}, if the method has none of its own
 */
record Comment(String summary, String body, String deprecation, String copiedFrom, List<Section> sections) {
    static final Comment NONE = new Comment("", "", "", "", List.of());

    /**
     * What stands under one label, such as all parameters or all subtypes.
     *
     * @param word the label's key among the theme's words, or empty for an unknown tag
     * @param tag the name of an unknown tag, which is then the label
     * @param isList whether the entries are links that may share a line
     */
    record Section(String word, String tag, List<Entry> entries, boolean isList) {
        static Section of(String word, List<Entry> entries) {
            return new Section(word, "", entries, false);
        }

        static Section ofLinks(String word, List<String> links) {
            return new Section(
                    word, "", links.stream().map(link -> new Entry("", link)).toList(), true);
        }
    }

    /** @param name the parameter or exception that the text is about, as HTML, or empty */
    record Entry(String name, String text) {}

    Comment {
        sections = sections.stream()
                .filter(section -> !section.entries().isEmpty())
                .toList();
    }

    Comment with(Section... further) {
        List<Section> all = new ArrayList<>(sections);
        all.addAll(List.of(further));
        return new Comment(summary, body, deprecation, copiedFrom, all);
    }

    boolean isEmpty() {
        return body.isEmpty() && deprecation.isEmpty() && sections.isEmpty();
    }
}
