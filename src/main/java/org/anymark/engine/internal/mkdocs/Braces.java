package org.anymark.engine.internal.mkdocs;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.anymark.engine.internal.html.AttributeList;
import org.anymark.engine.internal.text.CharacterReferences;
import org.anymark.engine.internal.text.Chars;
import org.jspecify.annotations.Nullable;

/** An attribute list as Python-Markdown reads it, in which a name may stand alone: {@code { .wide download }}. */
record Braces(List<AttributeList.Item> items, int end) {
    private static final int MOST_ITEMS = 64;

    /** The list at this opening brace, or null. */
    static @Nullable Braces at(String text, int brace) {
        List<AttributeList.Item> items = new ArrayList<>();
        int index = Chars.endOfSpaceInLine(text, brace + (Chars.at(text, brace + 1) == ':' ? 2 : 1));
        while (Chars.at(text, index) != '}' && items.size() < MOST_ITEMS) {
            int end = readItem(text, index, items);
            if (end < 0) {
                return null;
            }
            index = Chars.endOfSpaceInLine(text, Chars.at(text, end) == ',' ? end + 1 : end);
        }
        return items.isEmpty() || Chars.at(text, index) != '}' ? null : new Braces(items, index + 1);
    }

    private static int readItem(String text, int start, List<AttributeList.Item> items) {
        char first = Chars.at(text, start);
        if (first == '#' || first == '.') {
            int end = endOfWord(text, start + 1);
            items.add(new AttributeList.Item(first == '#' ? "id" : "class", value(text, start + 1, end)));
            return end > start + 1 && text.charAt(start + 1) != '.' ? end : -1;
        }
        int nameEnd = start;
        while (Chars.isAsciiAlphanumeric(Chars.at(text, nameEnd)) || "-_:".indexOf(Chars.at(text, nameEnd)) >= 0) {
            nameEnd++;
        }
        if (!Chars.isAsciiLetter(first)) {
            return -1;
        }
        String name = text.substring(start, nameEnd).toLowerCase(Locale.ROOT);
        if (Chars.at(text, nameEnd) != '=') {
            items.add(new AttributeList.Item(name, name));
            return nameEnd;
        }
        char quote = Chars.at(text, nameEnd + 1);
        boolean quoted = quote == '"' || quote == '\'';
        int end = quoted ? text.indexOf(quote, nameEnd + 2) : endOfWord(text, nameEnd + 1);
        if (end < 0) {
            return -1;
        }
        items.add(new AttributeList.Item(name, value(text, nameEnd + (quoted ? 2 : 1), end)));
        return quoted ? end + 1 : end;
    }

    private static int endOfWord(String text, int from) {
        int end = from;
        while (" \t\n{}".indexOf(Chars.at(text, end)) < 0) {
            end++;
        }
        return end;
    }

    private static String value(String text, int from, int to) {
        return CharacterReferences.unescape(text.substring(from, to));
    }
}
