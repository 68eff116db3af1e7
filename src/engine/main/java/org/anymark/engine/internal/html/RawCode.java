package org.anymark.engine.internal.html;

import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.engine.pattern.Node;
import org.anymark.engine.pattern.SourceText;

/** Finds the text that raw HTML marks as code. The tags between it do not count, so a link in a {@code <pre>} is none. */
public final class RawCode {
    private static final int NOWHERE = -1;

    private final BiConsumer<Integer, Integer> ranges;
    private int openElements;

    /** The source offset after the last tag. */
    private int textStart = NOWHERE;

    /** @param ranges receives the start and the end of each stretch of code, as source offsets */
    public RawCode(BiConsumer<Integer, Integer> ranges) {
        this.ranges = ranges;
    }

    /** Takes each node of a document in turn, because in a paragraph every tag is a node of its own. */
    public void read(Node node) {
        if (node.kind() == Node.Kind.RAW) {
            node.origin().ifPresent(this::readHtml);
        } else if (node.kind() != Node.Kind.TEXT) {
            // What has been read as markup is no code, as in <code>[Kettle](kettle.md)</code>.
            textStart = NOWHERE;
        }
    }

    private void readHtml(SourceText html) {
        String text = html.text();
        int start = text.indexOf('<');
        while (start >= 0) {
            int end = endOfTagOrComment(text, start);
            int next = start + 1;
            if (end > 0) {
                addUpTo(html.sourceOffset(start));
                textStart = html.sourceOffset(end);
                next = passTag(text, start, end);
            }
            start = text.indexOf('<', next);
        }
        addUpTo(html.sourceOffset(text.length()));
    }

    private static int endOfTagOrComment(String text, int start) {
        if (!text.startsWith("<!--", start)) {
            return HtmlTags.endOfTag(text, start);
        }
        int closer = text.indexOf("-->", start);
        return closer < 0 ? text.length() : closer + "-->".length();
    }

    /** Returns the index at which the next tag may stand. */
    private int passTag(String text, int start, int end) {
        String name = HtmlTags.nameAt(text, start);
        if (!name.equals("code") && !HtmlTags.VERBATIM.contains(name)) {
            return end;
        }
        if (HtmlTags.isClosing(text, start)) {
            openElements = Math.max(0, openElements - 1);
            return end;
        }
        openElements++;
        if (name.equals("code") || name.equals("pre")) {
            return end;
        }
        // In a script, a style or a text area, nothing is a tag but its end.
        Matcher closer = Pattern.compile("</" + name, Pattern.CASE_INSENSITIVE).matcher(text);
        return closer.find(end) ? closer.start() : text.length();
    }

    private void addUpTo(int end) {
        if (openElements > 0 && textStart != NOWHERE && textStart < end) {
            ranges.accept(textStart, end);
        }
        textStart = end;
    }
}
