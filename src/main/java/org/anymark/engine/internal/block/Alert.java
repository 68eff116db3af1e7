package org.anymark.engine.internal.block;

import org.anymark.engine.internal.text.Chars;
import org.anymark.engine.pattern.BlockContext;
import org.anymark.engine.pattern.BlockPattern;
import org.anymark.engine.pattern.Line;
import org.anymark.engine.pattern.Options;

/** GitHub's {@code > [!WARNING]}, which gives the same element as a note. List it before the quote. */
public final class Alert implements BlockPattern {
    private final Interruption interruption;

    public Alert(Options options) {
        interruption = new Interruption(options, "a quote");
    }

    @Override
    public String triggers() {
        return ">";
    }

    @Override
    public boolean start(Line line, BlockContext context) {
        int bracket = line.endOfSpace(1);
        if (bracket > Chars.CODE_INDENT || line.charAt(bracket) != '[' || line.charAt(bracket + 1) != '!') {
            return false;
        }
        int end = NoteKinds.end(line, bracket + 2);
        boolean alone = end > 0 && line.charAt(end) == ']' && line.endOfSpace(end + 1) == line.length();
        if (!alone || !interruption.allows(line, context, true)) {
            return false;
        }
        context.open(new QuoteBlock(NoteKinds.node(line, bracket + 2, end), line));
        line.skipAll();
        return true;
    }
}
