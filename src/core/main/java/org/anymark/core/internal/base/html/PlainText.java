package org.anymark.core.internal.base.html;

import org.anymark.site.support.Escaping;
import org.anymark.site.support.Tags;

/** The words of some inline HTML, as a title needs them. */
public final class PlainText {
    private PlainText() {}

    /** Leaves out footnote marks, and falls back on images' descriptions if there is no other text. */
    public static String of(String html) {
        if (html.indexOf('<') < 0) {
            return collapseSpaces(Escaping.unescape(html));
        }
        StringBuilder text = new StringBuilder();
        StringBuilder descriptions = new StringBuilder();
        String visible = withoutComments(html);
        Tags tags = new Tags(visible);
        int textStart = 0;
        boolean isHidden = false;
        while (tags.next()) {
            if (!isHidden) {
                text.append(visible, textStart, tags.start());
            }
            textStart = tags.end();
            if (tags.is("br")) {
                text.append(' ');
            } else if (tags.is("img")) {
                descriptions.append(tags.value("alt")).append(' ');
            } else if (tags.is("script") || tags.is("style")) {
                isHidden = !tags.isEndTag();
            } else if (tags.is("sup")) {
                isHidden = !tags.isEndTag() && tags.value("class").equals("footnote-ref");
            }
        }
        text.append(visible, textStart, visible.length());
        String words = collapseSpaces(Escaping.unescape(text.toString()));
        if (words.isEmpty()) {
            return collapseSpaces(descriptions.toString());
        }
        return words;
    }

    /** Whether there is any text besides images' descriptions. */
    public static boolean hasWords(String html) {
        // Under another name, an image is just a tag without text.
        String withoutImages = html.replaceAll("(?i)<img\\b", "<wbr");
        return !of(withoutImages).isEmpty();
    }

    private static String withoutComments(String html) {
        if (!html.contains("<!--")) {
            return html;
        }
        return html.replaceAll("(?s)<!--.*?(-->|$)", "");
    }

    /** Makes one space of each run of white space. Most titles have no such run, and are spared the regular expression. */
    private static String collapseSpaces(String text) {
        if (text.indexOf('\n') < 0 && text.indexOf('\t') < 0 && !text.contains("  ")) {
            return text.strip();
        }
        return text.replaceAll("\\s+", " ").strip();
    }
}
