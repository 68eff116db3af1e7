package org.anymark.plugins.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.anymark.site.support.Tags;
import org.jsoup.parser.Tag;

/** Cuts a page's content at each header that has an id, and keeps only what a reader reads. */
final class SectionReader {
    /** The tags that can stand within a word. The common ones come first. */
    private static final String[] INLINE = {
        "code", "a", "em", "strong", "span", "i", "b", "u", "s", "mark", "abbr", "del", "ins", "sub", "wbr"
    };

    /** On a header it keeps the header's section out of the index, and on any other element that element. */
    private static final String EXCLUDE = "data-search-exclude";

    /** A header and the text up to the next one. What stands before the first header has level 0. */
    @SuppressWarnings("ArrayRecordComponent") // Sections are never compared.
    record Section(int level, String id, String header, char[] text) {}

    private final String html;
    private final Tags tags;
    private final VisibleText text = new VisibleText();
    private int position;
    private boolean isAtHeader;

    private SectionReader(String html) {
        this.html = html;
        this.tags = new Tags(html);
    }

    /** The first section is what stands before the first header, even if that is nothing. */
    static List<Section> read(String html) {
        SectionReader reader = new SectionReader(html);
        List<Section> sections = new ArrayList<>();
        sections.add(new Section(0, "", "", reader.readText(false)));
        while (reader.isAtHeader) {
            boolean isExcluded = reader.tags.find(EXCLUDE) >= 0;
            Section section = reader.readSection();
            if (!isExcluded) {
                sections.add(section);
            }
        }
        return sections;
    }

    private Section readSection() {
        int level = tags.headerLevel();
        String id = tags.value("id");
        String header = new String(readText(true));
        if (isAtHeader) {
            // The header was never closed, and the next one has begun.
            return new Section(level, id, header, new char[0]);
        }
        return new Section(level, id, header, readText(false));
    }

    /** Reads up to the next header with an id or, inside a header, up to the end of that. */
    private char[] readText(boolean isInHeader) {
        while (tags.next()) {
            text.addHtml(html, position, tags.start());
            position = tags.end();
            if (tags.headerLevel() > 0) {
                isAtHeader = !tags.isEndTag() && !tags.value("id").isEmpty();
                if (isAtHeader || isInHeader) {
                    return text.take();
                }
            }
            if (!tags.isEndTag() && isUnread()) {
                skipElement();
            } else if (!isInline()) {
                text.addSpace();
            }
        }
        text.addHtml(html, position, html.length());
        position = html.length();
        isAtHeader = false;
        return text.take();
    }

    private boolean isInline() {
        for (String name : INLINE) {
            if (tags.is(name)) {
                return true;
            }
        }
        return false;
    }

    /** Whether the element that starts here is excluded, or holds no prose. */
    private boolean isUnread() {
        if (tags.is("script") || tags.is("style")) {
            return true;
        }
        if (tags.attributeCount() == 0) {
            return false;
        }
        if (tags.find(EXCLUDE) >= 0) {
            // An element such as img has no end tag to skip to.
            return !Tag.valueOf(tagName()).isEmpty();
        }
        return switch (tags.value("class")) {
            case "toc", "mermaid" -> tags.is("div") || tags.is("pre");
            case "language-mermaid" -> tags.is("code");
            case "footnote-ref" -> tags.is("sup");
            case "footnote-back" -> tags.is("a");
            default -> false;
        };
    }

    private void skipElement() {
        String name = tagName();
        int depth = 1;
        while (tags.next()) {
            if (!tags.is(name)) {
                continue;
            }
            depth += tags.isEndTag() ? -1 : 1;
            if (depth == 0) {
                position = tags.end();
                return;
            }
        }
        position = html.length();
    }

    private String tagName() {
        int start = tags.start() + 1;
        return html.substring(start, start + tags.nameLength()).toLowerCase(Locale.ROOT);
    }
}
