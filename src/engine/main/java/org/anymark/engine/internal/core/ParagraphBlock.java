package org.anymark.engine.internal.core;

import java.util.List;
import java.util.Optional;
import org.anymark.engine.pattern.Line;
import org.anymark.engine.pattern.Lines;
import org.anymark.engine.pattern.Node;
import org.anymark.engine.pattern.OpenParagraph;
import org.anymark.engine.pattern.ParagraphPattern;
import org.anymark.engine.pattern.SourceText;

/** Lines of text that no block claimed. */
final class ParagraphBlock implements OpenParagraph {
    private final ParsedDocument page;
    private final Node node;
    private final Rule rule;
    private final Rule container;
    private final Lines lines;
    private final int indent;
    private final int column;
    private boolean lazy;
    private boolean open = true;

    ParagraphBlock(ParsedDocument page, Node node, Rule rule, Rule container, int indent, int column) {
        this.page = page;
        this.node = node;
        this.rule = rule;
        this.container = container;
        this.lines = new Lines(page);
        this.indent = indent;
        this.column = column;
    }

    void add(Line line) {
        lines.addText(line);
    }

    void setLazy(boolean lazy) {
        this.lazy = lazy;
    }

    boolean isOpen() {
        return open;
    }

    @Override
    public void end() {
        SourceText text = remainingText();
        if (text.text().isEmpty() && node.firstChild() == null) {
            node.remove();
        } else {
            page.parseInlines(node, text, rule, container);
        }
    }

    @Override
    public boolean isLazy() {
        return lazy;
    }

    @Override
    public int indent() {
        return indent;
    }

    @Override
    public int column() {
        return column;
    }

    @Override
    public int lineCount() {
        return lines.size();
    }

    @Override
    public SourceText line(int index) {
        return lines.get(index);
    }

    @Override
    public Optional<SourceText> take() {
        SourceText text = remainingText();
        if (text.text().isEmpty()) {
            // Only link definitions were there. The paragraph stays open, to keep the line from starting any block.
            lines.truncate(0);
            open = true;
            return Optional.empty();
        }
        if (node.firstChild() == null) {
            node.remove();
        }
        return Optional.of(text);
    }

    @Override
    public SourceText takeLastLine() {
        SourceText last = lines.get(lines.size() - 1);
        lines.truncate(lines.size() - 1);
        end();
        return last;
    }

    /** Ends the paragraph, and returns what the paragraph patterns leave of its text. */
    private SourceText remainingText() {
        open = false;
        SourceText text = lines.join().trim();
        List<ParagraphPattern> patterns = container.paragraphPatterns;
        for (int i = 0; i < patterns.size() && !text.text().isEmpty(); i++) {
            text = patterns.get(i).take(text, node, page);
        }
        return text;
    }
}
