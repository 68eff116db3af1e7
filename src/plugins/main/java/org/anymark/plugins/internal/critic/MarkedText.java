package org.anymark.plugins.internal.critic;

import java.util.Optional;
import java.util.regex.Matcher;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** Turns the stand-ins of a parsed page into elements. Each text gets its own, so a mark may span any markup. */
final class MarkedText {
    private Optional<Mark> open = Optional.empty();

    void applyTo(Element content) {
        for (Node node : content.nodeStream().toList()) {
            if (node instanceof TextNode text) {
                split(text);
            } else if (node instanceof DataNode data) {
                data.setWholeData(withoutStandIns(data.getWholeData()));
            } else if (node instanceof Element element) {
                element.attributes().forEach(attribute -> attribute.setValue(withoutStandIns(attribute.getValue())));
            }
        }
        // A mark's start or end may have had a paragraph to itself.
        content.select("p:not(:has(*))").stream()
                .filter(paragraph -> !paragraph.hasText())
                .forEach(Element::remove);
    }

    private void split(TextNode node) {
        String text = node.getWholeText();
        Matcher standIn = Mark.STAND_IN.matcher(text);
        boolean hasStandIn = standIn.find();
        if (!hasStandIn && (open.isEmpty() || text.isBlank())) {
            return;
        }
        int copied = 0;
        for (; hasStandIn; hasStandIn = standIn.find()) {
            addBefore(node, text.substring(copied, standIn.start()));
            open = Mark.startedBy(standIn.group());
            copied = standIn.end();
        }
        addBefore(node, text.substring(copied));
        node.remove();
    }

    private void addBefore(TextNode node, String text) {
        if (text.isEmpty()) {
            return;
        }
        if (open.isPresent()) {
            node.before(new Element(open.get().tag).addClass("critic").appendChild(new TextNode(text)));
        } else {
            node.before(new TextNode(text));
        }
    }

    private static String withoutStandIns(String text) {
        return Mark.STAND_IN.matcher(text).replaceAll("");
    }
}
