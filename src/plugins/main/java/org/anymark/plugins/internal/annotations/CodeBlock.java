package org.anymark.plugins.internal.annotations;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.anymark.site.support.Tags;

/**
 * A code block in a page's HTML, with the numbered list that directly follows it.
 *
 * @param start the offset of its {@code pre} tag
 * @param codeStart the offset of its text
 * @param codeEnd the offset after its text
 * @param classes those of its {@code code} element
 * @param items the list's items, or none if there is no list
 */
record CodeBlock(int start, int codeStart, int codeEnd, List<String> classes, List<Item> items) {
    private static final String LANGUAGE = "language-";

    /**
     * @param attributesStart the offset after the name in its start tag
     * @param id its own id, or an empty string
     */
    record Item(int attributesStart, String id) {}

    /** In lower case, or an empty string. */
    String language() {
        return classes.stream()
                .filter(name -> name.startsWith(LANGUAGE))
                .map(name -> name.substring(LANGUAGE.length()).toLowerCase(Locale.ROOT))
                .findFirst()
                .orElse("");
    }

    /** Leaves out the blocks that hold tags, since those were typed as HTML. */
    static List<CodeBlock> allIn(String html) {
        List<CodeBlock> blocks = new ArrayList<>();
        // For each list that is open, the items found so far.
        Deque<List<Item>> openLists = new ArrayDeque<>();
        int endOfLastBlock = -1;
        Tags tags = new Tags(html);
        while (tags.next()) {
            boolean followsBlock = endOfLastBlock >= 0
                    && html.substring(endOfLastBlock, tags.start()).isBlank();
            endOfLastBlock = -1;
            boolean isList = tags.is("ol") || tags.is("ul");
            if (isList && tags.isEndTag()) {
                openLists.poll();
            } else if (tags.is("ol") && followsBlock) {
                openLists.push(blocks.get(blocks.size() - 1).items());
            } else if (isList) {
                openLists.push(new ArrayList<>());
            } else if (tags.is("li") && !tags.isEndTag() && !openLists.isEmpty()) {
                openLists.element().add(new Item(tags.start() + "<li".length(), tags.value("id")));
            } else if (tags.is("pre") && !tags.isEndTag()) {
                Optional<CodeBlock> block = read(tags);
                if (block.isPresent()) {
                    blocks.add(block.get());
                    endOfLastBlock = tags.end();
                }
            }
        }
        return blocks;
    }

    /** Moves from the start tag of a {@code pre} element to its end tag. */
    private static Optional<CodeBlock> read(Tags tags) {
        int start = tags.start();
        if (!tags.next() || !tags.is("code")) {
            return Optional.empty();
        }
        List<String> classes = List.of(tags.value("class").split(" ", -1));
        int codeStart = tags.end();
        if (!tags.next() || !tags.is("code") || !tags.isEndTag()) {
            return Optional.empty();
        }
        int codeEnd = tags.start();
        if (!tags.next() || !tags.is("pre")) {
            return Optional.empty();
        }
        return Optional.of(new CodeBlock(start, codeStart, codeEnd, classes, new ArrayList<>()));
    }
}
