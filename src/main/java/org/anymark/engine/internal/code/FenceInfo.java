package org.anymark.engine.internal.code;

import java.util.ArrayList;
import java.util.List;
import org.anymark.engine.internal.html.AttributeList;
import org.anymark.engine.internal.text.CharacterReferences;
import org.anymark.engine.internal.text.Chars;
import org.anymark.engine.pattern.Node;

/** Reads an info string such as {@code rust,ignore title="main.rs" hl_lines="1 3-4" linenums="1" {#id .class}}. */
final class FenceInfo {
    private final Node pre;
    private final Node code;
    private final boolean classIsLanguage;
    private final List<String> classes = new ArrayList<>();
    private String language = "";
    private int plainWords;

    private FenceInfo(Node pre, boolean classIsLanguage) {
        this.pre = pre;
        this.code = CodeNodes.codeOf(pre);
        this.classIsLanguage = classIsLanguage;
    }

    static void apply(String info, Node pre, boolean oneWord, boolean classIsLanguage) {
        FenceInfo reader = new FenceInfo(pre, classIsLanguage);
        int brace = info.endsWith("}") ? AttributeList.startAtEnd(info) : -1;
        List<AttributeList.Item> braced =
                brace < 0 ? List.of() : AttributeList.parse(info, brace + 1, info.length() - 1);
        reader.readWords(braced.isEmpty() ? info : info.substring(0, brace));
        if (oneWord && reader.plainWords > 1) {
            reader.language = "";
        }
        reader.readBraced(braced);
        setLanguage(reader.code, reader.language);
        if (!reader.classes.isEmpty()) {
            reader.code.addClass(String.join(" ", reader.classes));
        }
    }

    static void setLanguage(Node code, String language) {
        if (!language.isEmpty()) {
            code.set("class", "language-" + language);
        }
    }

    static int endOfWord(String text, int from, String alsoEndedBy) {
        int index = from;
        while (!Chars.isWhitespace(Chars.at(text, index)) && alsoEndedBy.indexOf(text.charAt(index)) < 0) {
            index++;
        }
        return index;
    }

    private void readWords(String info) {
        int index = 0;
        while (index < info.length()) {
            int end = endOfWord(info, index, "=");
            String word = info.substring(index, end);
            if (Chars.at(info, end) == '=') {
                int valueEnd = AttributeList.endOfValue(info, end + 1, info.length());
                valueEnd = valueEnd < 0 ? info.length() : valueEnd;
                if (!setKnown(word, AttributeList.value(info, end + 1, valueEnd))) {
                    readLanguage(word, index);
                }
                end = valueEnd;
            } else if (word.equals("linenums")) {
                setKnown(word, "1");
            } else if (!word.isEmpty()) {
                readLanguage(word, index);
                plainWords += word.endsWith(",") ? 0 : 1;
            }
            index = end + 1;
        }
    }

    private void readLanguage(String word, int index) {
        if (index == 0) {
            String text = CharacterReferences.unescape(word);
            language = text.substring(0, endOfWord(text, 0, ",{"));
        }
    }

    private void readBraced(List<AttributeList.Item> items) {
        for (AttributeList.Item item : items) {
            if (!item.name().equals("class")) {
                if (!setKnown(item.name(), item.value())) {
                    code.set(item.name(), item.value());
                }
            } else if (classIsLanguage && language.isEmpty()) {
                language = item.value();
            } else {
                classes.add(item.value());
            }
        }
    }

    private boolean setKnown(String key, String value) {
        switch (key) {
            case "title" -> pre.set("data-title", value);
            case "hl_lines" ->
                pre.set("data-marked-lines", value.replace(',', ' ').strip());
            case "linenums" -> pre.set("data-first-line", firstNumber(value));
            default -> {
                return false;
            }
        }
        return true;
    }

    private static String firstNumber(String value) {
        int digits = 0;
        while (Chars.isDigit(Chars.at(value, digits))) {
            digits++;
        }
        return digits == 0 ? "1" : value.substring(0, digits);
    }
}
