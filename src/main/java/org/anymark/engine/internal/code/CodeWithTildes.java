package org.anymark.engine.internal.code;

import org.anymark.engine.pattern.Block;
import org.anymark.engine.pattern.BlockContext;
import org.anymark.engine.pattern.BlockPattern;
import org.anymark.engine.pattern.Line;
import org.anymark.engine.pattern.Node;
import org.anymark.engine.pattern.Options;
import org.anymark.engine.pattern.Page;

/** Code between fences of tildes. A relaxed fence may be decorated, and its code may be indented and spaced out. */
public final class CodeWithTildes implements BlockPattern {
    private final Fence fence;
    private final boolean relaxed;

    public CodeWithTildes(Options options) {
        fence = new Fence(options);
        relaxed = options.flag("relaxed", true);
    }

    @Override
    public String triggers() {
        return "~";
    }

    @Override
    public boolean start(Line line, BlockContext context) {
        int length = line.endOfRun(0, '~');
        if (length < Fence.SHORTEST || !fence.mayOpen(line, context)) {
            return false;
        }
        String info = line.sourceText().slice(length).trim().text();
        Node node = fence.node(relaxed && info.endsWith("~") ? "" : info, relaxed, line, context.page());
        context.open(relaxed ? new Relaxed(node, line.indent()) : new FencedBlock(node, line, context.page()));
        line.skipAll();
        return true;
    }

    private static final class Relaxed extends Block {
        private final int indent;
        private final LooseCode code = new LooseCode();

        Relaxed(Node node, int indent) {
            super(node, Holds.LINES);
            this.indent = indent;
        }

        @Override
        public boolean continues(Line line) {
            return true;
        }

        @Override
        public boolean addLine(Line line) {
            if (line.indent() <= indent && line.startsWith("~~~")) {
                return false;
            }
            code.add(line);
            return true;
        }

        @Override
        public boolean keepsBlankLines() {
            return true;
        }

        @Override
        public void close(Page page) {
            code.fill(node(), page.source());
        }
    }
}
