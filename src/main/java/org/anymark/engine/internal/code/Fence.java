package org.anymark.engine.internal.code;

import org.anymark.engine.internal.text.CharacterReferences;
import org.anymark.engine.internal.text.Chars;
import org.anymark.engine.pattern.BlockContext;
import org.anymark.engine.pattern.Line;
import org.anymark.engine.pattern.Node;
import org.anymark.engine.pattern.OpenParagraph;
import org.anymark.engine.pattern.Options;
import org.anymark.engine.pattern.Page;

/** What the two kinds of fence share: where one may open, and what its info string means. */
final class Fence {
    static final int SHORTEST = 3;

    private final boolean extendedInfo;
    private final boolean underColon;
    private final boolean anyIndent;
    private final boolean classIsLanguage;

    Fence(Options options) {
        extendedInfo = options.choice("info", "extended", "language").equals("extended");
        underColon = options.flag("underColon", true);
        anyIndent = options.flag("anyIndent", false);
        classIsLanguage = options.flag("classIsLanguage", false);
    }

    boolean mayOpen(Line line, BlockContext context) {
        if (anyIndent || line.indent() < Chars.CODE_INDENT) {
            return true;
        }
        OpenParagraph paragraph = context.paragraph().orElse(null);
        return underColon
                && paragraph != null
                && paragraph.lineCount() > 0
                && paragraph.line(paragraph.lineCount() - 1).trim().text().endsWith(":");
    }

    /** The code block for this info string. With {@code oneWord}, several plain words name no language. */
    Node node(String info, boolean oneWord, Line line, Page page) {
        Node pre = CodeNodes.create();
        Node code = CodeNodes.codeOf(pre).at(line.offset());
        if (extendedInfo) {
            FenceInfo.apply(info, pre, oneWord, classIsLanguage);
            if (code.get("id").isPresent()) {
                page.identify(code);
            }
        } else if (!info.isEmpty()) {
            String text = CharacterReferences.unescape(info);
            FenceInfo.setLanguage(code, text.substring(0, FenceInfo.endOfWord(text, 0, "")));
        }
        return pre;
    }
}
