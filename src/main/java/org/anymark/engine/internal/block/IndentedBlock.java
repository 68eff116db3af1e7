package org.anymark.engine.internal.block;

import org.anymark.engine.pattern.Block;
import org.anymark.engine.pattern.Line;
import org.anymark.engine.pattern.Node;

/** Blocks that are indented further than a marker. The first such line sets the margin, up to a limit. */
class IndentedBlock extends Block {
    private final int markerIndent;
    private int margin;
    private boolean marginKnown;

    IndentedBlock(Node node, int markerIndent, int widestMargin) {
        super(node, Holds.BLOCKS);
        this.markerIndent = markerIndent;
        this.margin = widestMargin;
    }

    @Override
    public boolean continues(Line line) {
        if (!line.isBlank()) {
            if (line.indent() <= markerIndent) {
                return false;
            }
            if (!marginKnown) {
                margin = Math.min(margin, line.indent());
                marginKnown = true;
            }
        }
        line.skipIndent(margin);
        return true;
    }
}
