package org.anymark.jvm.internal.examples;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.anymark.site.support.Escaping;
import org.anymark.site.support.Tags;

/**
 * A code block in a page's HTML.
 *
 * @param start the offset of its {@code pre} tag
 * @param codeStart the offset of its {@code code} tag
 * @param end the offset after its last tag
 * @param occurrence how many blocks before it have the same text
 * @param section the id of the header above it, or an empty string under the title
 */
record CodeBlock(int start, int codeStart, int end, String text, int occurrence, String section) {
    static List<CodeBlock> allIn(String html) {
        List<CodeBlock> blocks = new ArrayList<>();
        Map<String, Integer> counts = new HashMap<>();
        Tags tags = new Tags(html);
        int startOfPre = -1;
        int endOfPre = -1;
        String section = "";
        while (tags.next()) {
            if (tags.headerLevel() > 1 && !tags.isEndTag()) {
                section = tags.value("id");
            } else if (tags.is("pre") && !tags.isEndTag()) {
                startOfPre = tags.start();
                endOfPre = tags.end();
            } else if (tags.is("code") && tags.start() == endOfPre) {
                String text = textUpToEndOfCode(html, tags);
                int end = tags.end() + (html.startsWith("</pre>", tags.end()) ? "</pre>".length() : 0);
                int occurrence = counts.merge(text, 1, Integer::sum) - 1;
                blocks.add(new CodeBlock(startOfPre, endOfPre, end, text, occurrence, section));
            }
        }
        return blocks;
    }

    private static String textUpToEndOfCode(String html, Tags tags) {
        StringBuilder text = new StringBuilder();
        int from = tags.end();
        while (tags.next()) {
            text.append(html, from, tags.start());
            from = tags.end();
            if (tags.is("code")) {
                break;
            }
        }
        return Escaping.unescape(text.toString());
    }

    /** Finds a block again after other plugins have changed the HTML around it. */
    List<Object> identity() {
        return List.of(text, occurrence);
    }

    /** Its markup from {@link #start} to {@link #end}, with one more attribute on the {@code pre} tag. */
    String withAttribute(String html, String name, String value) {
        return html.substring(start, codeStart - 1) + " " + name + "=\"" + Escaping.html(value) + "\""
                + html.substring(codeStart - 1, end);
    }

    /** Replaces the markup of each block by what the edit gives for it. */
    static String replaceAll(String html, Function<CodeBlock, Optional<String>> edit) {
        StringBuilder edited = new StringBuilder();
        int copied = 0;
        for (CodeBlock block : allIn(html)) {
            Optional<String> replacement = edit.apply(block);
            if (replacement.isPresent()) {
                edited.append(html, copied, block.start()).append(replacement.get());
                copied = block.end();
            }
        }
        return edited.append(html, copied, html.length()).toString();
    }
}
