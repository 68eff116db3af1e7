package org.anymark.importers.internal.docusaurus;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.engine.CodeRanges;
import org.anymark.site.event.SourcedText;
import org.anymark.site.internal.shared.SourcedTexts;

/**
 * Rewrites the lines that Docusaurus reads in its own way: fences of {@code mdx-code-block}, comments that mark lines of
 * code, and the ids of headers.
 */
final class CodeFences {
    private static final Pattern MARK = Pattern.compile(
            "[ \\t]*+(?://|#|--|%|;|<!--|\\{?/\\*)\\s*+highlight-(next-line|start|end)\\s*+(?:-->|\\*/}?)?\\s*+");

    private static final Pattern FENCE = Pattern.compile("`++|~++");
    private static final Pattern HEADER = Pattern.compile("[ \\t>]*+#{1,6}[ \\t]");

    /** Three spellings that MDX allows: with a backslash before the brace, in a JavaScript comment, and in one of HTML. */
    private static final Pattern HEADER_ID = Pattern.compile(
            "(?:\\\\\\{|\\{/\\*\\s*+|<!--\\s*+)#([^\\s{}\\\\*>]{1,200}?)(?:\\\\?}|(?:\\s[^*>]{0,200}?)?(?:\\*/}|-->))\\s*+$");

    private CodeFences() {}

    static SourcedText rewrite(SourcedText text) {
        String mdx = text.text();
        List<SourcedText> rewritten = new ArrayList<>();
        int copied = 0;
        for (CodeRanges.Range code : MdxCode.in(mdx).all()) {
            Matcher fence = FENCE.matcher(mdx).region(code.start(), code.end());
            if (code.isBlock() && fence.lookingAt()) {
                int lineStart = mdx.lastIndexOf('\n', code.start()) + 1;
                text.slice(copied, lineStart).lines().forEach(line -> rewritten.add(withPlainId(line)));
                addBlock(text.slice(lineStart, code.end()).lines(), fence.group(), rewritten);
                copied = Math.min(code.end() + 1, mdx.length());
            }
        }
        text.slice(copied, mdx.length()).lines().forEach(line -> rewritten.add(withPlainId(line)));
        return SourcedTexts.join(rewritten, "\n", text.locate(0));
    }

    private static void addBlock(List<SourcedText> lines, String fence, List<SourcedText> out) {
        boolean isClosed = lines.size() > 1 && lines.getLast().text().matches("[\\s>]*+" + fence + "++\\s*+");
        int codeEnd = isClosed ? lines.size() - 1 : lines.size();
        List<SourcedText> code = lines.subList(1, codeEnd);
        if (lines.getFirst().text().strip().equals(fence + "mdx-code-block")) {
            // Such a fence only hides MDX from other tools.
            out.addAll(code);
        } else {
            addFence(lines.getFirst(), code, out);
            out.addAll(lines.subList(codeEnd, lines.size()));
        }
    }

    private static SourcedText withPlainId(SourcedText line) {
        if (!HEADER.matcher(line.text()).lookingAt()) {
            return line;
        }
        return SourcedTexts.replace(
                line, HEADER_ID, id -> SourcedText.of("{#" + id.group(1) + "}", line.locate(id.start())));
    }

    private static void addFence(SourcedText opening, List<SourcedText> code, List<SourcedText> out) {
        List<SourcedText> shown = new ArrayList<>();
        StringJoiner marked = new StringJoiner(" ");
        String lastMark = "end";
        for (SourcedText line : code) {
            Matcher mark = MARK.matcher(line.text());
            if (mark.matches()) {
                lastMark = mark.group(1);
                continue;
            }
            shown.add(line);
            if (!lastMark.equals("end")) {
                marked.add(Integer.toString(shown.size()));
            }
            if (lastMark.equals("next-line")) {
                lastMark = "end";
            }
        }
        String info = opening.text()
                .replaceFirst("\\bshowLineNumbers=(\\d+)", "linenums=\"$1\"")
                .replaceFirst("\\bshowLineNumbers\\b", "linenums");
        if (marked.length() > 0) {
            info = info.replaceFirst("(?<=[`~])\\s*+$", "text") + " hl_lines=\"" + marked + "\"";
        }
        out.add(SourcedText.of(info, opening.locate(0)));
        out.addAll(shown);
    }
}
