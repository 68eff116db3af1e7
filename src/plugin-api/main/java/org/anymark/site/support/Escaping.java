package org.anymark.site.support;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import org.jsoup.parser.Parser;

/** Keeps text text in HTML, XML and scripts. */
public final class Escaping {

    private Escaping() {}

    /** Safe as an element's text and inside either kind of quotes, in HTML and XML. */
    public static String html(String text) {
        StringBuilder escaped = null;
        int copied = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c <= '>' && (c == '&' || c == '<' || c == '>' || c == '"' || c == '\'')) {
                if (escaped == null) {
                    escaped = new StringBuilder(text.length() + 16);
                }
                escaped.append(text, copied, i).append(entity(c));
                copied = i + 1;
            }
        }
        if (escaped == null) {
            return text;
        }
        return escaped.append(text, copied, text.length()).toString();
    }

    private static String entity(char c) {
        return switch (c) {
            case '&' -> "&amp;";
            case '<' -> "&lt;";
            case '>' -> "&gt;";
            case '"' -> "&quot;";
            default -> "&#39;";
        };
    }

    /** Resolves the entities in a text or an attribute's value. */
    public static String unescape(String html) {
        if (html.indexOf('&') < 0) {
            return html;
        }
        // These four are all that the engine writes, and they spare most builds the loading of jsoup's tables.
        String common = html.replace("&quot;", "\"").replace("&lt;", "<").replace("&gt;", ">");
        boolean hasOtherEntities = common.replace("&amp;", "").contains("&");
        if (hasOtherEntities) {
            return Parser.unescapeEntities(html, true);
        }
        return common.replace("&amp;", "&");
    }

    /** A quoted string that is valid JSON and can stand inside a {@code script} element. */
    public static String scriptString(String text) {
        String json = new String(JsonStringEncoder.getInstance().quoteAsString(text));
        // An end tag would end the script even inside a string, and older browsers take the other two for line breaks.
        return '"' + json.replace("<", "\\u003c").replace("\u2028", "\\u2028").replace("\u2029", "\\u2029") + '"';
    }
}
