package org.anymark.plugins.internal.print;

import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Parses a part of a page as a browser would, so that a tag which one page leaves open cannot swallow the next. */
final class HtmlFragments {
    private HtmlFragments() {}

    /** Returns an element that holds the part, and writes it back with its white space unchanged. */
    static Element parse(String html) {
        Document document = Jsoup.parseBodyFragment(html);
        document.outputSettings().prettyPrint(false);
        return document.body();
    }
}
