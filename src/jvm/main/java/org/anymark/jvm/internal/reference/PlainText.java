package org.anymark.jvm.internal.reference;

import java.util.regex.Pattern;
import org.anymark.site.support.Escaping;
import org.anymark.site.support.Tags;

/** The text of the reference's own, tidy HTML. It builds no DOM, since a large library has tens of thousands of such bits. */
final class PlainText {
    private static final Pattern SPACE = Pattern.compile("\\s{2,}+|\\n");

    private PlainText() {}

    static String of(String html) {
        StringBuilder text = new StringBuilder(html.length());
        int copied = 0;
        for (Tags tag = new Tags(html); tag.next(); copied = tag.end()) {
            text.append(html, copied, tag.start());
        }
        return Escaping.unescape(text.append(html, copied, html.length()).toString());
    }

    /** The same on one line, with single spaces. */
    static String line(String html) {
        return SPACE.matcher(of(html)).replaceAll(" ").strip();
    }
}
