package org.anymark.engine.internal.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.anymark.engine.internal.text.Chars;
import org.anymark.engine.pattern.Node;
import org.anymark.engine.pattern.SourceText;

/** Attributes in braces: {@code {#id .class key="value"}}, also with a colon after the opening brace. */
public final class AttributeList {
    /** Bounds the cost of setting them. */
    private static final int MOST_ITEMS = 64;

    /** {@code #x} has the name {@code id}, and {@code .x} the name {@code class}. */
    public record Item(String name, String value) {}

    private AttributeList() {}

    /** Sets the attributes that end the text on the node, and returns the text before them. */
    public static SourceText takeFromEnd(SourceText source, Node node) {
        String text = source.text();
        int brace = text.endsWith("}") ? startAtEnd(text) : -1;
        boolean apart = Chars.isAsciiSpace(Chars.at(text, brace - 1)) || Chars.at(text, brace + 1) == '#';
        if (brace < 0 || !apart || Chars.at(text, brace - 1) == '\\') {
            return source;
        }
        List<Item> items = parse(text, brace + 1, text.length() - 1);
        apply(items, node);
        return items.isEmpty() ? source : source.slice(0, brace).trim();
    }

    public static void apply(List<Item> items, Node node) {
        for (Item item : items) {
            if (item.name().equals("class")) {
                node.addClass(item.value());
            } else {
                node.set(item.name(), item.value());
            }
        }
    }

    /** The opening brace for the closing one that ends the text, outside double quotes, or -1. */
    public static int startAtEnd(String text) {
        boolean quoted = false;
        for (int i = text.length() - 2; i >= 0; i--) {
            quoted ^= text.charAt(i) == '"';
            if (text.charAt(i) == '{' && !quoted) {
                return i;
            }
        }
        return -1;
    }

    /** The attributes between two braces. Empty unless all of the text there is attributes. */
    public static List<Item> parse(String text, int from, int to) {
        List<Item> items = new ArrayList<>();
        int index = Chars.endOfSpace(text, Chars.at(text, from) == ':' ? from + 1 : from);
        while (index < to) {
            char first = text.charAt(index);
            boolean shorthand = first == '#' || first == '.';
            int nameEnd = shorthand ? index : HtmlTags.endOfAttributeName(text, index);
            boolean assigned = nameEnd > index && Chars.at(text, nameEnd) == '=';
            int end = shorthand || assigned ? endOfValue(text, nameEnd + 1, to) : -1;
            if (end < 0 || items.size() == MOST_ITEMS || (shorthand && !isName(text, index + 1, end))) {
                return List.of();
            }
            String name = first == '#' ? "id" : first == '.' ? "class" : text.substring(index, nameEnd);
            items.add(new Item(name.toLowerCase(Locale.ROOT), value(text, nameEnd + 1, end)));
            index = Chars.endOfSpace(text, end);
        }
        return items;
    }

    /** The index after a value, which is quoted or runs up to white space. -1 if its quote is not closed. */
    public static int endOfValue(String text, int from, int to) {
        boolean quoted = from < to && isQuote(text.charAt(from));
        for (int i = quoted ? from + 1 : from; i < to; i++) {
            if (quoted ? text.charAt(i) == text.charAt(from) : Chars.isAsciiSpace(text.charAt(i))) {
                return quoted ? i + 1 : i;
            }
        }
        return quoted ? -1 : to;
    }

    /** A value without its quotes. */
    public static String value(String text, int from, int to) {
        boolean quoted = to - from >= 2 && isQuote(text.charAt(from)) && text.charAt(to - 1) == text.charAt(from);
        return quoted ? text.substring(from + 1, to - 1) : text.substring(from, to);
    }

    private static boolean isQuote(char c) {
        return c == '"' || c == '\'';
    }

    /** So that {@code {...}} stays text. */
    private static boolean isName(String text, int from, int to) {
        return from < to && (Character.isLetterOrDigit(text.codePointAt(from)) || "_-".indexOf(text.charAt(from)) >= 0);
    }
}
