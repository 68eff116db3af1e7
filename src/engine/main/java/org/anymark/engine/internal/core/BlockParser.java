package org.anymark.engine.internal.core;

import java.util.Objects;
import java.util.Optional;
import org.anymark.engine.pattern.Block;
import org.anymark.engine.pattern.BlockContext;
import org.anymark.engine.pattern.Line;
import org.anymark.engine.pattern.Node;
import org.anymark.engine.pattern.OpenParagraph;
import org.anymark.engine.pattern.Page;
import org.jspecify.annotations.Nullable;

/** The block phase. Each line first continues the open blocks, then may start new ones, and the rest is text. */
final class BlockParser implements BlockContext {
    /** Each line is offered to every open block, so their number needs a bound. A list and its item count as two. */
    private static final int MAX_DEPTH = 200;

    private static final int NOT_BLANK = Integer.MAX_VALUE;

    private final ParsedDocument page;
    private final Grammar grammar;
    private final OpenBlocks open;
    private final LineCursor line;
    private @Nullable ParagraphBlock paragraph;
    /** The pattern that is being tried on the line. */
    private Rule trying;
    /** How many of the open blocks the line belongs to. */
    private int matched;
    /**
     * The number of blocks after whose markers the line above was blank. The line {@code >} is blank inside its quote,
     * but not for the document around it.
     */
    private int blankAbove = NOT_BLANK;

    /** The same for this line. */
    private int blankHere;

    private int nextLineStart;
    /** What {@link #hangAt} asked for on this line, or -1. */
    private int hangingColumn;

    private Node lastAttached;
    private boolean warnedOfDepth;

    BlockParser(ParsedDocument page, Grammar grammar) {
        this.page = page;
        this.grammar = grammar;
        this.trying = grammar.rule(Grammar.ROOT);
        this.open = new OpenBlocks(page, trying);
        this.line = new LineCursor(page.source());
        this.lastAttached = page.root();
    }

    void parse() {
        while (nextLineStart < page.source().length()) {
            page.limits().countLine(nextLineStart);
            line.moveToLine(nextLineStart);
            nextLineStart = line.nextLineStart();
            parseLine();
            blankAbove = blankHere;
        }
        closeDownTo(1);
    }

    private void parseLine() {
        continueBlocks();
        if (innermost().holds() == Block.Holds.LINES) {
            addLineToInnermost();
            return;
        }
        if (line.isBlank()) {
            closeDownTo(matched);
            return;
        }
        hangingColumn = -1;
        if (paragraph != null) {
            paragraph.setLazy(matched < open.size());
        }
        while (!line.isBlank()) {
            if (innermost().holds() == Block.Holds.LINES) {
                addLineToInnermost();
                return;
            }
            Block above = innermost();
            if (!startBlock()) {
                addText(open.rule(container()), "p", true);
            } else if (!line.isBlank() && startedRows(above)) {
                addLineToInnermost();
                return;
            }
        }
    }

    /** The first row must not be offered to the patterns again, or it would start its block for ever. */
    private boolean startedRows(Block above) {
        Block top = innermost();
        return top.holds() == Block.Holds.ROWS && !top.equals(above);
    }

    private void continueBlocks() {
        blankHere = line.isBlank() ? 1 : NOT_BLANK;
        matched = 1;
        while (matched < open.size()) {
            line.setFollowsBlank(blankAbove <= matched + 1);
            if (!open.block(matched).continues(line)) {
                return;
            }
            matched++;
            if (blankHere == NOT_BLANK && line.isBlank()) {
                blankHere = matched;
            }
        }
    }

    private boolean startBlock() {
        int container = container();
        line.setFollowsBlank(blankAbove <= container + 1);
        if (container >= MAX_DEPTH) {
            return refuseDepth();
        }
        for (Rule rule : open.rule(container).blocks.at(line.charAt(0))) {
            trying = rule;
            int offset = line.offset();
            Block top = innermost();
            if (Objects.requireNonNull(rule.block).start(line, this)) {
                if (line.offset() == offset && !openedForContent(top)) {
                    throw new IllegalStateException("The pattern " + rule.name + " matched but took nothing");
                }
                return true;
            }
        }
        return false;
    }

    private boolean openedForContent(Block above) {
        Block top = innermost();
        return top.holds() != Block.Holds.PARTS && !top.equals(above);
    }

    private boolean refuseDepth() {
        if (!warnedOfDepth) {
            warnedOfDepth = true;
            page.warn(line.offset(), "limit", "Blocks nest " + MAX_DEPTH + " deep here, so what is inside stays text.");
        }
        addText(grammar.rule("paragraph"), "p", false);
        return true;
    }

    private void addLineToInnermost() {
        Block top = innermost();
        if (top.keepsBlankLines()) {
            blankHere = NOT_BLANK;
        }
        if (!line.isBlank()) {
            extendTo(top.node(), line);
        }
        if (!top.addLine(line)) {
            closeDownTo(matched - 1);
        }
    }

    /** Text that no pattern took stands bare in its container, with no tags around it. */
    private void addText(Rule rule, String tag, boolean bare) {
        if (paragraph != null && paragraph.isOpen()) {
            paragraph.add(line);
        } else if (innermost().holds() == Block.Holds.ROWS) {
            addLineToInnermost();
        } else {
            int container = container();
            Node node = Node.block(tag);
            if (bare) {
                node.dropTags();
            }
            attach(container, node);
            int column = hangingColumn < 0 ? line.column() : hangingColumn;
            paragraph = new ParagraphBlock(page, node, rule, open.rule(container), line.indent(), column);
            paragraph.add(line);
        }
        line.skipAll();
    }

    /** The innermost block that the line belongs to. */
    private Block innermost() {
        return open.block(matched - 1);
    }

    /** The depth of the block that a new block would go into. */
    private int container() {
        return open.containerAmong(matched);
    }

    private void closeDownTo(int kept) {
        if (paragraph != null && paragraph.isOpen()) {
            paragraph.end();
        }
        paragraph = null;
        open.closeDownTo(kept);
        matched = kept;
    }

    private void attach(int depth, Node node) {
        closeDownTo(depth + 1);
        Block parent = open.block(depth);
        parent.childStarts(blankAbove <= depth + 1);
        // Whatever else starts on this line is inside this node, with no blank line above it there.
        blankAbove = NOT_BLANK;
        page.limits().count(node, line.offset());
        parent.node().append(node);
        if (node.sourceOffset() < 0) {
            node.at(line.offset());
        }
        lastAttached = node;
        extendTo(node, line);
    }

    private void extendTo(Node block, Line last) {
        page.noteExtent(block, last.offset() + last.length());
    }

    private void push(int depth, Rule rule, Block block) {
        attach(depth, block.node());
        open.push(rule, block);
        matched = open.size();
        hangingColumn = -1;
    }

    @Override
    public Page page() {
        return page;
    }

    @Override
    public Node parent() {
        return open.block(container()).node();
    }

    @Override
    public boolean allows(String pattern) {
        return open.rule(container()).childNames.contains(pattern);
    }

    @Override
    public boolean allowsPart(String part) {
        return trying.childNames.contains(part);
    }

    @Override
    public boolean isInside(String pattern) {
        return open.has(pattern);
    }

    @Override
    public Optional<OpenParagraph> paragraph() {
        if (paragraph == null || !paragraph.isOpen()) {
            return Optional.empty();
        }
        return Optional.of(paragraph);
    }

    @Override
    public Optional<Block> group() {
        if (innermost().holds() != Block.Holds.PARTS) {
            return Optional.empty();
        }
        return Optional.of(innermost());
    }

    @Override
    public Optional<Line> lineBelow(Line above) {
        int start = ((LineCursor) above).nextLineStart();
        if (start >= page.source().length()) {
            return Optional.empty();
        }
        LineCursor below = new LineCursor(page.source());
        below.moveToLine(start);
        below.setFollowsBlank(above.isBlank());
        for (int depth = 1, container = container(); depth <= container; depth++) {
            if (!open.block(depth).continues(below)) {
                return Optional.empty();
            }
        }
        return Optional.of(below);
    }

    @Override
    public void skipThrough(Line last) {
        extendTo(lastAttached, last);
        nextLineStart = ((LineCursor) last).nextLineStart();
        line.skipAll();
    }

    @Override
    public void add(Node node) {
        attach(container(), node);
        line.skipAll();
    }

    @Override
    public void open(Block block) {
        push(container(), trying, block);
    }

    @Override
    public void openPart(String part, Block block) {
        if (group().isEmpty()) {
            throw new IllegalStateException("The pattern " + trying.name + " has no open group for the part " + part);
        }
        push(matched - 1, grammar.rule(part), block);
    }

    @Override
    public void addText(String tag) {
        addText(trying, tag, false);
    }

    @Override
    public void hangAt(int column) {
        hangingColumn = column;
    }
}
