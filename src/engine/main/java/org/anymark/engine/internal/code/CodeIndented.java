package org.anymark.engine.internal.code;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.engine.internal.text.Chars;
import org.anymark.engine.pattern.Block;
import org.anymark.engine.pattern.BlockContext;
import org.anymark.engine.pattern.BlockPattern;
import org.anymark.engine.pattern.Line;
import org.anymark.engine.pattern.Lines;
import org.anymark.engine.pattern.Options;
import org.anymark.engine.pattern.Page;

/** Code that is indented by four columns. It cannot interrupt a paragraph. */
public final class CodeIndented implements BlockPattern {
    /** Python-Markdown's {@code :::java hl_lines="1"} or {@code #!java}. A path, as in {@code #!/bin/sh}, makes it code. */
    private static final Pattern LANGUAGE_LINE =
            Pattern.compile("(?:::++|(?<numbered>#!))(?![/ ])(?<info>[^\\n]*+)\\n?");

    private final boolean readsLanguageLine;

    public CodeIndented(Options options) {
        readsLanguageLine = options.flag("languageLine", false);
    }

    @Override
    public String triggers() {
        return "";
    }

    @Override
    public boolean start(Line line, BlockContext context) {
        if (line.indent() < Chars.CODE_INDENT || context.paragraph().isPresent()) {
            return false;
        }
        context.open(new IndentedCodeBlock(context.page()));
        line.skipIndent(Chars.CODE_INDENT);
        return true;
    }

    private final class IndentedCodeBlock extends Block {
        private final Lines lines;

        /** The number of lines up to the last that is not blank. */
        private int linesToKeep;

        IndentedCodeBlock(Page page) {
            super(CodeNodes.create(), Holds.LINES);
            lines = new Lines(page);
        }

        @Override
        public boolean continues(Line line) {
            if (line.indent() < Chars.CODE_INDENT && !line.isBlank()) {
                return false;
            }
            line.skipIndent(Chars.CODE_INDENT);
            return true;
        }

        @Override
        public boolean addLine(Line line) {
            lines.add(line);
            if (!line.isBlank()) {
                linesToKeep = lines.size();
            }
            return true;
        }

        @Override
        public void close(Page page) {
            lines.truncate(linesToKeep);
            String code = lines.join().text();
            if (readsLanguageLine) {
                Matcher first = LANGUAGE_LINE.matcher(code);
                if (first.lookingAt()) {
                    new FenceInfo(node(), false, false, first.group("numbered") != null)
                            .read(first.group("info"), false);
                    CodeNodes.fill(node(), code.substring(first.end()).replaceFirst("^\\n++", ""), lines.size() - 1);
                    return;
                }
            }
            CodeNodes.fill(node(), code, lines.size());
        }
    }
}
