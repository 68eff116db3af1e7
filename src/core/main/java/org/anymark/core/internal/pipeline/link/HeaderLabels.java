package org.anymark.core.internal.pipeline.link;

import java.util.Map;
import java.util.Optional;
import org.anymark.core.internal.base.html.PlainText;
import org.anymark.core.internal.base.text.Direction;
import org.anymark.site.model.Header;
import org.anymark.site.support.Escaping;
import org.anymark.site.support.Tags;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/**
 * What stands for each header of a page in its table of contents. That is the header's plain text, unless the header
 * has a {@code data-toc-label}, or a part that plain text would spoil: a formula, or code among right-to-left text.
 */
final class HeaderLabels {
    private static final String OWN_LABEL = "data-toc-label";

    private final Map<String, String> markupById;
    private final boolean isRightToLeft;

    /** @param markupById the HTML of the headers that are more than plain text */
    HeaderLabels(Map<String, String> markupById, boolean isRightToLeft) {
        this.markupById = markupById;
        this.isRightToLeft = isRightToLeft;
    }

    String text(Header header) {
        return ownLabel(header).orElse(header.text());
    }

    String html(Header header) {
        String markup = markupById.getOrDefault(header.id(), "");
        String html;
        if (hasPartsToKeep(markup) && ownLabel(header).isEmpty()) {
            html = labelOf(Jsoup.parseBodyFragment(markup).body()).strip();
        } else {
            html = Escaping.html(text(header));
        }
        // Left to the page's direction, "--help" would be shown as "help--".
        if (isRightToLeft && !Direction.hasRightToLeftLetters(text(header))) {
            return "<bdi>" + html + "</bdi>";
        }
        return html;
    }

    private Optional<String> ownLabel(Header header) {
        String markup = markupById.get(header.id());
        if (markup == null) {
            return Optional.empty();
        }
        Tags startTag = new Tags(markup);
        startTag.next();
        return Optional.of(PlainText.of(startTag.value(OWN_LABEL))).filter(label -> !label.isEmpty());
    }

    private boolean hasPartsToKeep(String markup) {
        return markup.contains("class=\"math") || (isRightToLeft && markup.contains("<code"));
    }

    private String labelOf(Node node) {
        if (node instanceof TextNode text) {
            return Escaping.html(text.text());
        }
        if (!(node instanceof Element element) || element.hasClass("footnote-ref")) {
            return "";
        }
        if (element.hasClass("math")) {
            return "<span class=\"math\">" + Escaping.html(element.text()) + "</span>";
        }
        if (isRightToLeft && element.nameIs("code")) {
            return "<bdi dir=\"ltr\">" + Escaping.html(element.text()) + "</bdi>";
        }
        StringBuilder label = new StringBuilder(element.nameIs("br") ? " " : "");
        element.childNodes().forEach(child -> label.append(labelOf(child)));
        return label.toString();
    }
}
