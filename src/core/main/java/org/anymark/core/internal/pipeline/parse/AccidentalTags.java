package org.anymark.core.internal.pipeline.parse;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.anymark.core.internal.base.html.HtmlElements;
import org.anymark.site.support.Tags;

/**
 * Notices words in angle brackets that a browser takes for a tag and does not show, as in {@code List<String>} or
 * {@code --user <name>}. A tag that is closed again is taken to be meant as one.
 */
final class AccidentalTags {
    /** Elements that old HTML writes in capitals, straight after a word, and never closes. */
    private static final Set<String> OFTEN_UNCLOSED =
            Set.of("br", "hr", "p", "li", "dd", "dt", "td", "th", "tr", "wbr");

    private final String html;
    private final Tags tags;

    /** The offsets of the suspect tags that no end tag has closed yet, by their name in lower case. */
    private final Map<String, Deque<Suspect>> open = new HashMap<>();

    private int foreignDepth;
    private boolean isInDiagram;

    private record Suspect(int start, String name) {}

    AccidentalTags(String html, Tags tags) {
        this.html = html;
        this.tags = tags;
    }

    /** Called at each tag. */
    void read() {
        if (tags.isEndTag()) {
            readEndTag();
        } else if (!isMostCommon() && !html.startsWith("/>", tags.end() - 2)) {
            readStartTag(tags.name());
        }
    }

    /** Called after the last tag, with what takes an offset in the HTML and a message. */
    void finish(BiConsumer<Integer, String> warn) {
        for (Deque<Suspect> suspects : open.values()) {
            for (Suspect suspect : suspects) {
                warn.accept(
                        suspect.start(),
                        "browsers take <" + suspect.name()
                                + "> for an HTML tag and do not show it; put it in backticks,"
                                + " or write &lt; for the bracket");
            }
        }
    }

    /** Spares most of the engine's own tags the making of a name. */
    private boolean isMostCommon() {
        char first = html.charAt(tags.start() + 1);
        return first >= 'a' && (tags.is("p") || tags.is("code") || tags.is("a") || tags.is("li") || tags.is("td"));
    }

    private void readStartTag(String name) {
        if (tags.is("div") || tags.is("pre")) {
            isInDiagram = tags.value("class").equals("mermaid");
        } else if (tags.is("svg") || tags.is("math")) {
            foreignDepth++;
        } else if (foreignDepth == 0
                && !isAnnotationInDiagram()
                && (!HtmlElements.isKnown(name) || isTypeParameter(name))) {
            open.computeIfAbsent(name.toLowerCase(Locale.ROOT), key -> new ArrayDeque<>())
                    .push(new Suspect(tags.start(), name));
        }
    }

    /** The theme hands Mermaid's {@code <<interface>>} over as it was written. */
    private boolean isAnnotationInDiagram() {
        return isInDiagram && html.charAt(tags.start() - 1) == '<';
    }

    private void readEndTag() {
        if (tags.is("div") || tags.is("pre")) {
            isInDiagram = false;
        }
        if (foreignDepth > 0 && (tags.is("svg") || tags.is("math"))) {
            foreignDepth--;
        } else if (!open.isEmpty()) {
            open.getOrDefault(tags.name().toLowerCase(Locale.ROOT), new ArrayDeque<>())
                    .poll();
        }
    }

    /** {@code List<Object>} and {@code Box<U>} name elements only by chance. */
    private boolean isTypeParameter(String name) {
        return Character.isUpperCase(name.charAt(0))
                && tags.attributeCount() == 0
                && tags.start() > 0
                && Character.isLetter(html.charAt(tags.start() - 1))
                && !OFTEN_UNCLOSED.contains(name.toLowerCase(Locale.ROOT));
    }
}
