package org.anymark.importers.internal.docusaurus;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.site.event.SourcedText;
import org.anymark.site.internal.shared.Fence;
import org.anymark.site.internal.shared.SourcedTexts;

/**
 * Rewrites the lines that Docusaurus reads in its own way: fences of {@code mdx-code-block}, comments that mark lines of
 * code, and the ids of headers.
 */
final class CodeFences {
    private static final Pattern MARK = Pattern.compile(
            "[ \\t]*+(?://|#|--|%|;|<!--|\\{?/\\*)\\s*+highlight-(next-line|start|end)\\s*+(?:-->|\\*/}?)?\\s*+");

    private static final Pattern HEADER = Pattern.compile("[ \\t>]*+#{1,6}[ \\t]");

    /** Three spellings that MDX allows: with a backslash before the brace, in a JavaScript comment, and in one of HTML. */
    private static final Pattern HEADER_ID = Pattern.compile(
            "(?:\\\\\\{|\\{/\\*\\s*+|<!--\\s*+)#([^\\s{}\\\\*>]{1,200}?)(?:\\\\?}|(?:\\s[^*>]{0,200}?)?(?:\\*/}|-->))\\s*+$");

    private CodeFences() {}

    static SourcedText rewrite(SourcedText text) {
        List<SourcedText> lines = text.lines();
        List<SourcedText> rewritten = new ArrayList<>();
        int next = 0;
        while (next < lines.size()) {
            SourcedText line = lines.get(next++);
            Fence fence = Fence.openedBy(line.text()).orElse(null);
            if (fence == null) {
                rewritten.add(withPlainId(line));
                continue;
            }
            int firstLine = next;
            while (next < lines.size() && fence.holds(lines.get(next).text())) {
                next++;
            }
            List<SourcedText> code = lines.subList(firstLine, next);
            if (next < lines.size() && fence.isClosedBy(lines.get(next).text())) {
                next++;
            }
            if (line.text().strip().equals(fence.signs() + "mdx-code-block")) {
                // Such a fence only hides MDX from other tools.
                rewritten.addAll(code);
            } else {
                addFence(line, code, rewritten);
                rewritten.addAll(lines.subList(firstLine + code.size(), next));
            }
        }
        return SourcedTexts.join(rewritten, "\n", text.locate(0));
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
