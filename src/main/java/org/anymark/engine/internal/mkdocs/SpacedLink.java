package org.anymark.engine.internal.mkdocs;

import org.anymark.engine.internal.text.CharacterReferences;
import org.anymark.engine.pattern.InlineContext;
import org.anymark.engine.pattern.InlinePattern;
import org.anymark.engine.pattern.Node;

/** A link or image whose destination holds spaces, as in {@code [notes](release notes.md)}. List it before both. */
public final class SpacedLink implements InlinePattern {
    @Override
    public String triggers() {
        return "]";
    }

    @Override
    public boolean match(InlineContext context) {
        int start = context.position() + 2;
        InlineContext.Bracket bracket =
                context.charAt(start - 1) == '(' ? context.bracket(']').orElse(null) : null;
        int end = bracket == null ? -1 : endOfTarget(context, start);
        if (bracket == null || end < 0) {
            return false;
        }
        String target = context.text().substring(start, end).strip();
        int quote = target.endsWith("\"") || target.endsWith("'")
                ? target.indexOf(" " + target.charAt(target.length() - 1))
                : -1;
        boolean titled = quote >= 0 && quote < target.length() - 2;
        String destination = titled ? target.substring(0, quote).strip() : target;
        boolean isImage = context.charAt(bracket.start()) == '!';
        if (destination.indexOf(' ') < 0 || destination.startsWith("<") || (!isImage && bracket.holdsLink())) {
            return false;
        }
        String url = context.page().url(CharacterReferences.unescape(destination));
        Node node = isImage
                ? Node.inline("img").set("src", url).set("alt", "")
                : Node.inline("a").set("href", url);
        if (titled) {
            node.set("title", CharacterReferences.unescape(target.substring(quote + 2, target.length() - 1)));
        }
        context.closeBracket(bracket, node, end + 1);
        return true;
    }

    /** The closing parenthesis. No further link's bracket is passed, so that no text is searched twice. */
    private static int endOfTarget(InlineContext context, int start) {
        int depth = 0;
        for (int i = start; context.charAt(i) != '\n' && context.charAt(i) != ']'; i++) {
            depth += context.charAt(i) == '(' ? 1 : context.charAt(i) == ')' ? -1 : 0;
            if (depth < 0) {
                return i;
            }
        }
        return -1;
    }
}
