package org.anymark.engine.internal.inline;

import org.anymark.engine.pattern.InlineContext;
import org.anymark.engine.pattern.InlinePattern;
import org.anymark.engine.pattern.Node;

/** Two spaces or a backslash at the end of a line give a line break. A single space there is dropped. */
public final class NewLine implements InlinePattern {
    @Override
    public String triggers() {
        return "\n\\";
    }

    @Override
    public boolean match(InlineContext context) {
        int position = context.position();
        if (context.charAt(position) == '\\') {
            boolean breaks = context.text().startsWith("\n", position + 1);
            if (breaks) {
                context.add(Node.inline("br"), position + 1);
            }
            return breaks;
        }
        int start = position;
        while (context.charAt(start - 1) == ' ' && start > context.textStart()) {
            start--;
        }
        if (start == position) {
            return false;
        }
        context.add(position - start >= 2 ? Node.inline("br") : Node.text(""), start, position);
        return true;
    }
}
