package org.anymark.engine.internal.table;

import java.util.ArrayList;
import java.util.List;
import org.anymark.engine.internal.text.Chars;
import org.anymark.engine.pattern.BlockContext;
import org.anymark.engine.pattern.BlockPattern;
import org.anymark.engine.pattern.Line;
import org.anymark.engine.pattern.OpenParagraph;
import org.anymark.engine.pattern.Options;
import org.anymark.engine.pattern.SourceText;

/** GitHub's table: a row of headers, a row of dashes, and more rows up to a blank line or another block. */
public final class TablePattern implements BlockPattern {
    private final RowSplitter rows;

    public TablePattern(Options options) {
        rows = new RowSplitter(options.flag("pipesInCode", false), options.flag("keepsEscapes", false));
    }

    @Override
    public String name() {
        return "table";
    }

    @Override
    public String triggers() {
        return "|:-";
    }

    @Override
    public boolean start(Line line, BlockContext context) {
        OpenParagraph paragraph = context.paragraph().orElse(null);
        if (paragraph == null || paragraph.isLazy() || paragraph.lineCount() == 0 || !mayBeDashes(line)) {
            return false;
        }
        List<String> alignments = alignments(line.sourceText());
        SourceText head = paragraph.line(paragraph.lineCount() - 1);
        boolean piped = head.text().indexOf('|') >= 0 || line.text().indexOf('|') >= 0;
        if (alignments.isEmpty() || !piped || rows.split(head).size() != alignments.size()) {
            return false;
        }
        if (alignments.size() > RowSplitter.MOST_COLUMNS) {
            String message = "A table may have " + RowSplitter.MOST_COLUMNS + " columns, so this one stays text.";
            context.page().warn(line.offset(), "limit", message);
            return false;
        }
        context.open(new TableBlock(paragraph.takeLastLine(), alignments, rows, context.page()));
        line.skipAll();
        return true;
    }

    private static boolean mayBeDashes(Line line) {
        for (int i = 0; i < line.length(); i++) {
            if ("|:- \t".indexOf(line.charAt(i)) < 0) {
                return false;
            }
        }
        return line.indent() < Chars.CODE_INDENT;
    }

    /** For each column its alignment or an empty string. Empty if a cell is not dashes. */
    private List<String> alignments(SourceText row) {
        List<String> alignments = new ArrayList<>();
        for (SourceText cell : rows.split(row)) {
            String text = cell.text();
            boolean left = text.startsWith(":");
            boolean right = text.endsWith(":");
            int start = left ? 1 : 0;
            int end = right ? text.length() - 1 : text.length();
            if (end <= start || Chars.endOfRun(text, start, '-') != end) {
                return List.of();
            }
            alignments.add(alignment(left, right));
        }
        return List.copyOf(alignments);
    }

    private static String alignment(boolean left, boolean right) {
        if (left && right) {
            return "center";
        }
        if (left) {
            return "left";
        }
        if (right) {
            return "right";
        }
        return "";
    }
}
