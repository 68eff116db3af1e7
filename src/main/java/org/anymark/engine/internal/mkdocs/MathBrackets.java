package org.anymark.engine.internal.mkdocs;

import org.anymark.engine.internal.text.CharacterReferences;
import org.anymark.engine.pattern.InlineContext;
import org.anymark.engine.pattern.InlinePattern;
import org.anymark.engine.pattern.Node;
import org.anymark.engine.pattern.Options;
import org.anymark.engine.pattern.Page;
import org.anymark.engine.pattern.ParagraphPattern;
import org.anymark.engine.pattern.SourceText;

/** TeX in {@code \(...\)}, in {@code \[...\]} or in an environment. By option, each bracket has two backslashes. */
public final class MathBrackets implements InlinePattern, ParagraphPattern {
    private final String backslash;

    public MathBrackets(Options options) {
        backslash = options.flag("doubled", false) ? "\\\\" : "\\";
    }

    @Override
    public String triggers() {
        return "\\";
    }

    @Override
    public boolean match(InlineContext context) {
        int start = context.position() + backslash.length() + 1;
        boolean opens = context.text().startsWith(backslash + "(", context.position());
        int end = opens ? context.find(backslash + ")", start) : -1;
        if (end <= start) {
            return false;
        }
        context.add(math(Node.inline("span"), context.text().substring(start, end)), end + backslash.length() + 1);
        return true;
    }

    @Override
    public SourceText take(SourceText source, Node paragraph, Page page) {
        String text = source.text();
        int width = backslash.length() + 1;
        boolean bracketed =
                text.startsWith(backslash + "[") && text.indexOf(backslash + "]", width) == text.length() - width;
        boolean environment = text.startsWith("\\begin{") && text.endsWith("}") && text.contains("\\end{");
        Node parent = paragraph.parent();
        if (parent == null || !(bracketed || environment)) {
            return source;
        }
        String tex = bracketed ? text.substring(width, text.length() - width) : text;
        parent.append(math(Node.block("div").at(source.sourceOffset(0)), tex));
        return source.slice(text.length());
    }

    /** Where the brackets are escaped from Markdown, all the TeX between them is. */
    private Node math(Node element, String tex) {
        String plain = backslash.length() > 1 ? CharacterReferences.unescape(tex) : tex;
        return element.set("class", "math").append(Node.text(plain.strip()));
    }
}
