package org.anymark.plugins.internal.llms;

import java.util.regex.Pattern;

/** Keeps text text in CommonMark and GitHub's Markdown, with few backslashes, since it is also read as it stands. */
final class MarkdownText {
    private static final Pattern INLINE_MARKUP = Pattern.compile(String.join(
            "|",
            "[\\\\\\[\\]<*`~]",
            // An underscore inside a word is no emphasis.
            "(?<![\\p{L}\\p{Nd}])_|_(?![\\p{L}\\p{Nd}])",
            "&(?=#?\\w+;)",
            // These would close a header.
            "(?<![^ ])#(?=#*$)"));
    private static final Pattern BLOCK_MARKER = Pattern.compile("^(\\d+(?=[.)]( |$))|(?=[-+>#]))");

    private MarkdownText() {}

    /** For a header, a link's text or the rest of a line. */
    static String inline(String text) {
        return INLINE_MARKUP.matcher(text.replaceAll("\\s+", " ").strip()).replaceAll("\\\\$0");
    }

    /** For text at the start of a line, where it could also open a list, a quote or a header. */
    static String paragraph(String text) {
        return BLOCK_MARKER.matcher(inline(text)).replaceFirst("$1\\\\");
    }

    /** For a URL between a link's parentheses. */
    static String destination(String url) {
        return url.replace(" ", "%20").replaceAll("[()\\\\]|&(?=#?\\w+;)", "\\\\$0");
    }
}
