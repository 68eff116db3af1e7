package org.anymark.engine.internal.block;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.anymark.engine.internal.text.Chars;
import org.anymark.engine.pattern.BlockContext;
import org.anymark.engine.pattern.Line;
import org.anymark.engine.pattern.OpenParagraph;
import org.anymark.engine.pattern.SourceText;

/** Headers with a line of signs under them, over them, or both. The order of first use gives each style its level. */
final class SignHeaders {
    static final String SIGNS = "-=+*^#";

    private static final int STYLE_LENGTH = 3;

    private final Map<String, Integer> levels = new HashMap<>();

    private SignHeaders() {}

    static Optional<Heading> read(Line line, BlockContext context) {
        if (line.indent() >= Chars.CODE_INDENT || !isSignLine(line)) {
            return Optional.empty();
        }
        Optional<OpenParagraph> paragraph = context.paragraph();
        return paragraph.isPresent() ? underlined(paragraph.get(), line, context) : overlined(line, context);
    }

    private static Optional<Heading> underlined(OpenParagraph paragraph, Line under, BlockContext context) {
        int count = paragraph.lineCount();
        if (paragraph.isLazy()
                || count == 0
                || isSignLine(paragraph.line(count - 1).text())) {
            return Optional.empty();
        }
        Optional<SourceText> text = paragraph.take();
        return text.isEmpty()
                ? Optional.empty()
                : Optional.of(heading(
                        context, "/" + style(under), text.get(), text.get().sourceOffset(0)));
    }

    private static Optional<Heading> overlined(Line over, BlockContext context) {
        Line text = context.lineBelow(over).orElse(null);
        if (text == null || !isText(text)) {
            return Optional.empty();
        }
        Line under = context.lineBelow(text).orElse(null);
        boolean underlined = under != null && under.indent() < Chars.CODE_INDENT && isSignLine(under);
        boolean rule = HorizontalRule.isRule(over);
        if (underlined ? rule && startsBlock(text) : rule || startsBlock(text)) {
            return Optional.empty();
        }
        String style = style(over) + "/" + (under != null && underlined ? style(under) : "");
        Heading heading = heading(context, style, text.sourceText().trim(), over.offset());
        context.skipThrough(under != null && underlined ? under : text);
        return Optional.of(heading);
    }

    private static boolean isText(Line line) {
        return !line.isBlank()
                && !isSignLine(line)
                && !HorizontalRule.isRule(line)
                && !line.startsWith("```")
                && !line.startsWith("~~~");
    }

    /** Between two rules or under a lone sign line, a header, a quote or a bullet is what it looks like. */
    private static boolean startsBlock(Line line) {
        char first = line.charAt(0);
        int marker = first == '#' ? line.endOfRun(0, '#') : 1;
        return first == '>' || ("#-+*".indexOf(first) >= 0 && Chars.isSpaceOrTab(line.charAt(marker)));
    }

    private static Heading heading(BlockContext context, String style, SourceText text, int offset) {
        Map<String, Integer> levels = context.page().state(SignHeaders.class, SignHeaders::new).levels;
        int level = levels.getOrDefault(style, levels.size() + 1);
        levels.put(style, level);
        return new Heading(level, text, offset);
    }

    private static String style(Line line) {
        return line.text().substring(0, STYLE_LENGTH);
    }

    private static boolean isSignLine(Line line) {
        return !Chars.isAsciiSpace(line.charAt(1)) && isSignLine(line.text());
    }

    private static boolean isSignLine(String line) {
        int count = 0;
        int index = 0;
        for (; index < line.length(); index++) {
            if (SIGNS.indexOf(line.charAt(index)) >= 0) {
                count++;
            } else if (index == 0 || line.charAt(index) != '_') {
                break;
            }
        }
        return count >= STYLE_LENGTH && Chars.endOfSpace(line, index) == line.length();
    }
}
