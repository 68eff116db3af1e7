package org.anymark.core.internal.base.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Entities;

/** Goes between HTML and jsoup's DOM without reformatting anything. */
public final class Documents {
    private Documents() {}

    public static Document ofPage(String html) {
        return unformatted(Jsoup.parse(html));
    }

    /** The content is in the body. */
    public static Document ofContent(String html) {
        return unformatted(Jsoup.parseBodyFragment(html));
    }

    static Document unformatted(Document document) {
        document.outputSettings().prettyPrint(false).charset(UTF_8).escapeMode(Entities.EscapeMode.base);
        return document;
    }
}
