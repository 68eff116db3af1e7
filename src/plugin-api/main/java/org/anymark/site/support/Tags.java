package org.anymark.site.support;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * Steps through the tags of some HTML and tells where each is, without building a tree: parsing every page into a DOM
 * would cost more than parsing its markup did. Like a browser, it skips comments and the text of scripts.
 */
public final class Tags {
    private static final List<String> RAW_TEXT = List.of("script", "style", "textarea", "title", "iframe");

    private final String html;

    /** The same text, and two zeros that end every loop. An array is several times faster to read in a young JVM. */
    private final char[] chars;

    private int start;
    private int end;
    private int nameStart;
    private int nameEnd;
    private int resume;
    private int unclosed = -1;

    /** How many {@code svg} and {@code math} elements are open. Only in those does a slash close a tag. */
    private int foreignDepth;

    /** Four offsets for each attribute: its name's start and end, and its value's. */
    private int[] attributes = new int[32];

    private int attributeCount;

    /** Starts before the first tag. An instance serves one thread. */
    public Tags(String html) {
        this.html = html;
        this.chars = new char[html.length() + 2];
        html.getChars(0, html.length(), chars, 0);
    }

    /** Moves to the next start or end tag. */
    public boolean next() {
        for (start = indexOf('<', resume); start >= 0; start = indexOf('<', resume)) {
            nameStart = chars[start + 1] == '/' ? start + 2 : start + 1;
            char first = lowerCase(chars[nameStart]);
            if (first >= 'a' && first <= 'z') {
                return readTag();
            }
            resume = html.startsWith("!--", start + 1) ? afterComment() : start + 1;
        }
        return false;
    }

    /** The offset of the tag's {@code <}. */
    public int start() {
        return start;
    }

    /** The offset just past the tag's {@code >}. */
    public int end() {
        return end;
    }

    /**
     * After the last tag: where a comment, tag or element of raw text starts that runs to the very end, or -1.
     *
     * @deprecated only the builder needs it. It keeps working.
     */
    @Deprecated
    public int unclosed() {
        return unclosed;
    }

    /** The tag's name as it was typed. */
    public String name() {
        return html.substring(nameStart, nameEnd);
    }

    /** The length of the tag's name, which is cheaper to get than the name. */
    public int nameLength() {
        return nameEnd - nameStart;
    }

    /** Whether the tag starts with <code>&lt;/</code>. */
    public boolean isEndTag() {
        return nameStart == start + 2;
    }

    /** Whether the tag has this name, given in lower case. The tag may be in any case. */
    public boolean is(String name) {
        return matches(nameStart, nameEnd, name);
    }

    /** From 1 to 6 for a header's tag, else 0. */
    public int headerLevel() {
        int level = chars[nameStart + 1] - '0';
        boolean isHeader = nameLength() == 2 && lowerCase(chars[nameStart]) == 'h' && level >= 1 && level <= 6;
        return isHeader ? level : 0;
    }

    /** The number of attributes. They are known by their index, from 0. */
    public int attributeCount() {
        return attributeCount;
    }

    /** An attribute's name, in lower case. */
    public String attributeName(int attribute) {
        return html.substring(attributes[4 * attribute], attributes[4 * attribute + 1])
                .toLowerCase(Locale.ROOT);
    }

    /**
     * Whether an attribute has this name, given in lower case.
     *
     * @deprecated only the builder needs it. It keeps working.
     */
    @Deprecated
    public boolean attributeIs(int attribute, String name) {
        return matches(attributes[4 * attribute], attributes[4 * attribute + 1], name);
    }

    /** The index of the attribute with this name, or -1. */
    public int find(String name) {
        for (int i = 0; i < attributeCount; i++) {
            if (attributeIs(i, name)) {
                return i;
            }
        }
        return -1;
    }

    /**
     * The offset of an attribute's value, inside its quotes.
     *
     * @deprecated only the builder needs it. It keeps working.
     */
    @Deprecated
    public int valueStart(int attribute) {
        return attributes[4 * attribute + 2];
    }

    /**
     * The offset just past an attribute's value.
     *
     * @deprecated only the builder needs it. It keeps working.
     */
    @Deprecated
    public int valueEnd(int attribute) {
        return attributes[4 * attribute + 3];
    }

    /** The attribute's value with entities resolved, or an empty string if the tag has none of this name. */
    public String value(String name) {
        int attribute = find(name);
        if (attribute < 0) {
            return "";
        }
        return Escaping.unescape(html.substring(valueStart(attribute), valueEnd(attribute)));
    }

    private boolean readTag() {
        nameEnd = endOfName(nameStart, '>');
        attributeCount = 0;
        int at = nameEnd;
        int length = html.length();
        while (at < length && chars[at] != '>') {
            char c = chars[at];
            if (c <= ' ' || c == '/') {
                at++;
            } else {
                at = readAttribute(at);
            }
        }
        end = at + 1;
        resume = at < length ? end : neverClosed();
        boolean closesItself = chars[at - 1] == '/';
        if (!closesItself && (is("svg") || is("math"))) {
            foreignDepth = Math.max(0, foreignDepth + (isEndTag() ? -1 : 1));
        } else if (nameLength() >= 5 && !isEndTag() && !(closesItself && foreignDepth > 0)) {
            skipRawText();
        }
        return at < length;
    }

    private int readAttribute(int from) {
        int afterName = endOfName(from + 1, '=');
        int at = skipSpace(afterName);
        int valueStart = afterName;
        int valueEnd = afterName;
        if (chars[at] == '=') {
            at = skipSpace(at + 1);
            char quote = chars[at];
            if (quote == '"' || quote == '\'') {
                valueStart = at + 1;
                int closing = indexOf(quote, valueStart);
                at = closing < 0 ? html.length() : closing + 1;
                valueEnd = Math.max(valueStart, closing);
            } else {
                valueStart = at;
                while (chars[at] > ' ' && chars[at] != '>') {
                    at++;
                }
                valueEnd = at;
            }
        }
        int slot = 4 * attributeCount++;
        if (slot == attributes.length) {
            attributes = Arrays.copyOf(attributes, 2 * slot);
        }
        attributes[slot] = from;
        attributes[slot + 1] = afterName;
        attributes[slot + 2] = valueStart;
        attributes[slot + 3] = valueEnd;
        return at;
    }

    private void skipRawText() {
        for (String name : RAW_TEXT) {
            if (is(name)) {
                int closing = html.indexOf("</", resume);
                while (closing >= 0 && !html.regionMatches(true, closing + 2, name, 0, name.length())) {
                    closing = html.indexOf("</", closing + 2);
                }
                resume = closing < 0 ? neverClosed() : closing;
            }
        }
    }

    private int endOfName(int from, char stop) {
        int at = from;
        for (char c = chars[at]; c > ' ' && c != '/' && c != '>' && c != stop; c = chars[at]) {
            at++;
        }
        return at;
    }

    private int skipSpace(int from) {
        int at = from;
        while (at < html.length() && chars[at] <= ' ') {
            at++;
        }
        return at;
    }

    private int afterComment() {
        int found = html.indexOf("-->", start + 2);
        return found < 0 ? neverClosed() : found + "-->".length();
    }

    private int neverClosed() {
        unclosed = start;
        return html.length();
    }

    private int indexOf(char wanted, int from) {
        char[] text = chars;
        for (int at = from; at < text.length; at++) {
            if (text[at] == wanted) {
                return at;
            }
        }
        return -1;
    }

    /** @param name in lower case */
    private boolean matches(int from, int to, String name) {
        if (to - from != name.length()) {
            return false;
        }
        for (int at = from; at < to; at++) {
            if (lowerCase(chars[at]) != name.charAt(at - from)) {
                return false;
            }
        }
        return true;
    }

    private static char lowerCase(char c) {
        if (c >= 'A' && c <= 'Z') {
            return (char) (c - 'A' + 'a');
        }
        return c;
    }
}
