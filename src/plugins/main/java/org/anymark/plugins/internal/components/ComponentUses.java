package org.anymark.plugins.internal.components;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.anymark.site.support.Tags;

/** Finds the components in a page's HTML and replaces each, from the innermost outwards. */
final class ComponentUses {
    static final String MARK = "data-component";
    static final String KEY = "data-use";
    private static final String PART = "data-part";

    /** An element that has started: a component, or the label or link of one. */
    private static final class Open {
        final String tag;

        /** Takes what is inside the element, and gives what stands in its place. */
        final UnaryOperator<String> finish;

        final Optional<ComponentUse> use;
        final StringBuilder inside = new StringBuilder();

        /** How many other elements with the same tag are open inside it. */
        int depth;

        Open(String tag, Optional<ComponentUse> use, UnaryOperator<String> finish) {
            this.tag = tag.toLowerCase(Locale.ROOT);
            this.use = use;
            this.finish = finish;
        }
    }

    private final String html;
    private final Tags tags;
    private final Function<ComponentUse, String> template;
    private final Deque<Open> open = new ArrayDeque<>();
    private int copied;

    private ComponentUses(String html, Function<ComponentUse, String> template) {
        this.html = html;
        this.tags = new Tags(html);
        this.template = template;
        open.push(new Open("", Optional.empty(), UnaryOperator.identity()));
    }

    static String replace(String html, Function<ComponentUse, String> template) {
        ComponentUses uses = new ComponentUses(html, template);
        while (uses.tags.next()) {
            uses.readTag();
        }
        uses.open.element().inside.append(html, uses.copied, html.length());
        // Raw HTML that a body leaves open has used up the component's own end tag.
        while (uses.open.size() > 1) {
            uses.closeInnermost();
        }
        return uses.open.element().inside.toString();
    }

    private void readTag() {
        Open innermost = open.element();
        if (tags.isEndTag()) {
            if (open.size() > 1 && tags.is(innermost.tag) && innermost.depth-- == 0) {
                skipTag();
                closeInnermost();
            }
        } else if (tags.find(MARK) >= 0 && tags.find(KEY) >= 0) {
            startUse();
        } else if (innermost.use.isPresent() && tags.find(PART) >= 0 && isPart()) {
            startPart(innermost.use.get());
        } else if (tags.is(innermost.tag)) {
            innermost.depth++;
        }
    }

    private boolean isPart() {
        return List.of("label", "link").contains(tags.value(PART));
    }

    private void startUse() {
        ComponentUse use = new ComponentUse(tags);
        skipTag();
        open.push(new Open(tags.name(), Optional.of(use), body -> {
            use.setBody(body);
            return use.withId(template.apply(use));
        }));
    }

    private void startPart(ComponentUse use) {
        boolean isLink = tags.value(PART).equals("link");
        String href = tags.value("href");
        skipTag();
        open.push(new Open(tags.name(), Optional.empty(), inside -> {
            if (isLink) {
                use.setLink(href, inside);
            } else {
                use.setLabel(inside);
            }
            return "";
        }));
    }

    private void skipTag() {
        open.element().inside.append(html, copied, tags.start());
        copied = tags.end();
    }

    private void closeInnermost() {
        Open ended = open.pop();
        open.element().inside.append(ended.finish.apply(ended.inside.toString()));
    }
}
