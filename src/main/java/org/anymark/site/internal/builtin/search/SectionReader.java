package org.anymark.site.internal.builtin.search;

import java.util.List;
import org.anymark.site.internal.html.Tags;

/** Steps through a page's content from one header with an id to the next, keeping only what a reader reads. */
final class SectionReader {
    /** Any other tag parts words. The common ones come first. */
    private static final List<String> INLINE = List.of(
            "code", "a", "em", "strong", "span", "i", "b", "u", "s", "mark", "abbr", "del", "ins", "sub", "wbr");

    private final Text header = new Text();
    private final Text text = new Text();
    private String html = "";
    private Tags tags = new Tags("");
    private String id = "";
    private int level;
    private int copied;
    private boolean atHeader;

    /** Reads what stands before the first header. */
    void start(String content) {
        html = content;
        tags = new Tags(content);
        copied = 0;
        id = "";
        level = 0;
        header.clear();
        readText(text.clear(), false);
    }

    boolean next() {
        if (!atHeader) {
            return false;
        }
        id = tags.value("id");
        level = tags.headerLevel();
        readText(header.clear(), true);
        text.clear();
        if (!atHeader) {
            readText(text, false);
        }
        return true;
    }

    String id() {
        return id;
    }

    int level() {
        return level;
    }

    Text header() {
        return header;
    }

    Text text() {
        return text;
    }

    private void readText(Text into, boolean inHeader) {
        while (tags.next()) {
            into.addHtml(html, copied, tags.start());
            copied = tags.end();
            if (tags.headerLevel() > 0) {
                atHeader = !tags.isEndTag() && !tags.value("id").isEmpty();
                if (atHeader || inHeader) {
                    return;
                }
            }
            String unread = tags.isEndTag() ? "" : unreadElement();
            if (!unread.isEmpty()) {
                skip(unread);
            } else if (!isInline()) {
                into.addSpace();
            }
        }
        into.addHtml(html, copied, html.length());
        copied = html.length();
        atHeader = false;
    }

    private boolean isInline() {
        for (int i = 0; i < INLINE.size(); i++) {
            if (tags.is(INLINE.get(i))) {
                return true;
            }
        }
        return false;
    }

    /** The name of the element that starts here, if its text is not prose. */
    private String unreadElement() {
        if (tags.is("script") || tags.is("style")) {
            return tags.is("script") ? "script" : "style";
        }
        return switch (tags.attributeCount() == 0 ? "" : tags.value("class")) {
            case "toc", "mermaid" -> tags.is("div") ? "div" : tags.is("pre") ? "pre" : "";
            case "language-mermaid" -> tags.is("code") ? "code" : "";
            case "footnote-ref" -> tags.is("sup") ? "sup" : "";
            case "footnote-back" -> tags.is("a") ? "a" : "";
            default -> "";
        };
    }

    private void skip(String name) {
        int depth = 1;
        while (depth > 0 && tags.next()) {
            depth += !tags.is(name) ? 0 : tags.isEndTag() ? -1 : 1;
        }
        copied = depth == 0 ? tags.end() : html.length();
    }
}
