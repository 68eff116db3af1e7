package org.anymark.engine.internal.xml;

import java.util.HashSet;
import java.util.Set;
import org.anymark.engine.internal.text.Chars;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeVisitor;

/**
 * Writes well-formed XML from any HTML DOM. jsoup's XML syntax lets through what HTML allows and XML does not, such as
 * {@code --} in a comment or a prefix with no namespace.
 */
public final class XmlWriter implements NodeVisitor {
    private final StringBuilder xml = new StringBuilder();

    private XmlWriter() {}

    /** Writes the element's content. */
    public static String write(Element parent) {
        XmlWriter writer = new XmlWriter();
        for (Node child : parent.childNodes()) {
            child.traverse(writer);
        }
        return writer.xml.toString();
    }

    @Override
    public void head(Node node, int depth) {
        if (node instanceof Element element) {
            xml.append('<').append(name(element.tagName()));
            writeAttributes(element);
            xml.append(isVoid(element) ? " />" : ">");
        } else if (node instanceof TextNode text) {
            escape(text.getWholeText(), false);
        } else if (node instanceof DataNode data) {
            escape(data.getWholeData(), false);
        } else if (node instanceof Comment comment) {
            writeComment(comment.getData());
        }
    }

    @Override
    public void tail(Node node, int depth) {
        if (node instanceof Element element && !isVoid(element)) {
            xml.append("</").append(name(element.tagName())).append('>');
        }
    }

    private static boolean isVoid(Element element) {
        return element.tag().isEmpty() && element.childNodeSize() == 0;
    }

    private void writeAttributes(Element element) {
        Set<String> written = new HashSet<>();
        for (Attribute attribute : element.attributes()) {
            String name = attribute.getKey().equals("xml:lang") ? "xml:lang" : name(attribute.getKey());
            if (written.add(name)) {
                xml.append(' ').append(name).append("=\"");
                escape(attribute.getValue(), true);
                xml.append('"');
            }
        }
    }

    private void writeComment(String text) {
        xml.append("<!--");
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            appendLegal(text.codePointAt(i));
            if (text.charAt(i) == '-' && (i + 1 == text.length() || text.charAt(i + 1) == '-')) {
                xml.append(' ');
            }
        }
        xml.append("-->");
    }

    private void escape(String text, boolean inAttribute) {
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            int c = text.codePointAt(i);
            switch (c) {
                case '&' -> xml.append("&amp;");
                case '<' -> xml.append("&lt;");
                case '>' -> xml.append("&gt;");
                case '"' -> xml.append(inAttribute ? "&quot;" : "\"");
                case '\n' -> xml.append(inAttribute ? "&#10;" : "\n");
                case '\t' -> xml.append(inAttribute ? "&#9;" : "\t");
                case '\r' -> xml.append("&#13;");
                default -> appendLegal(c);
            }
        }
    }

    private void appendLegal(int c) {
        boolean control = c < ' ' && c != '\t' && c != '\n' && c != '\r';
        boolean illegal = control || c == 0xfffe || c == 0xffff || Character.getType(c) == Character.SURROGATE;
        xml.appendCodePoint(illegal ? 0xfffd : c);
    }

    private static String name(String html) {
        StringBuilder name = new StringBuilder(html.length());
        for (int i = 0; i < html.length(); i++) {
            char c = html.charAt(i);
            boolean legal = Chars.isAsciiLetter(c) || (i > 0 && (Chars.isDigit(c) || c == '-' || c == '.'));
            name.append(legal ? c : '_');
        }
        return name.length() == 0 ? "_" : name.toString();
    }
}
