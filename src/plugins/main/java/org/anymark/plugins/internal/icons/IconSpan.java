package org.anymark.plugins.internal.icons;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.anymark.site.support.Escaping;
import org.anymark.site.support.Lazy;
import org.anymark.site.support.Tags;

/**
 * An element that stands for an icon in some HTML, as the engine and the function {@code icon} write it.
 *
 * @param start the offset of its start tag
 * @param contentStart the offset after its start tag
 * @param contentEnd the offset of its end tag
 * @param title its {@code title}, or an empty string
 * @param isFromTemplate whether a template wrote it, which has then also said whether it needs a label
 * @param hasLabel whether it has an {@code aria-label}
 * @param surroundings the link that it is in, or else its paragraph, cell or the like
 */
record IconSpan(
        String name,
        int start,
        int contentStart,
        int contentEnd,
        String title,
        boolean isFromTemplate,
        boolean hasLabel,
        Surroundings surroundings) {
    /** The end of {@code data-icon="}. Every page is searched for it, which is quickest from a rare character on. */
    static final String SIGN = "-icon=\"";

    /** The common ones come first. */
    private static final String[] WITHIN_A_LINE =
            "code span em strong img abbr b bdi br cite del i ins kbd mark q s samp small sub sup u var wbr"
                    .split(" ", -1);

    /** A stretch of the HTML. Its end is known only when all of it has been read. */
    static final class Surroundings {
        private final String html;
        private final int start;
        private int end;
        private final Lazy<Boolean> hasWords = new Lazy<>(this::findWords);

        private Surroundings(String html, int start) {
            this.html = html;
            this.start = start;
            this.end = html.length();
        }

        /** What stands in an icon's own element does not count. */
        private boolean findWords() {
            String stretch = html.substring(start, end);
            Tags tags = new Tags(stretch);
            int textStart = 0;
            while (tags.next()) {
                if (hasWords(stretch.substring(textStart, tags.start()))
                        || (tags.is("img") && hasWords(tags.value("alt")))) {
                    return true;
                }
                if (isIcon(tags) && read(tags, this).isEmpty()) {
                    return false;
                }
                textStart = tags.end();
            }
            return hasWords(stretch.substring(textStart));
        }
    }

    boolean standsAlone() {
        return !surroundings.hasWords.get();
    }

    static List<IconSpan> allIn(String html) {
        if (!html.contains(SIGN)) {
            return List.of();
        }
        List<IconSpan> spans = new ArrayList<>();
        Surroundings block = new Surroundings(html, 0);
        Surroundings innermost = block;
        for (Tags tags = new Tags(html); tags.next(); ) {
            if (isIcon(tags)) {
                Optional<IconSpan> span = read(tags, innermost);
                if (span.isEmpty()) {
                    return List.copyOf(spans);
                }
                spans.add(span.get());
            } else if (tags.is("a")) {
                if (innermost != block) {
                    innermost.end = tags.start();
                }
                innermost = tags.isEndTag() ? block : new Surroundings(html, tags.end());
            } else if (!isWithinALine(tags)) {
                block.end = tags.start();
                innermost.end = tags.start();
                block = new Surroundings(html, tags.end());
                innermost = block;
            }
        }
        return List.copyOf(spans);
    }

    private static boolean isWithinALine(Tags tags) {
        for (String name : WITHIN_A_LINE) {
            if (tags.is(name)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isIcon(Tags tags) {
        return tags.is("span") && tags.find("data-icon") >= 0 && (tags.value("class") + " ").startsWith("icon ");
    }

    /** Moves on to the end tag. An element that is never closed was typed by hand, and is left alone. */
    private static Optional<IconSpan> read(Tags tags, Surroundings surroundings) {
        String name = tags.value("data-icon");
        int start = tags.start();
        int contentStart = tags.end();
        String title = tags.value("title");
        boolean isFromTemplate = tags.find("role") >= 0 || tags.find("aria-hidden") >= 0;
        boolean hasLabel = tags.find("aria-label") >= 0;
        while (tags.next()) {
            if (tags.is("span") && tags.isEndTag()) {
                return Optional.of(new IconSpan(
                        name, start, contentStart, tags.start(), title, isFromTemplate, hasLabel, surroundings));
            }
        }
        return Optional.empty();
    }

    private static boolean hasWords(String html) {
        return Escaping.unescape(html).codePoints().anyMatch(Character::isLetterOrDigit);
    }
}
