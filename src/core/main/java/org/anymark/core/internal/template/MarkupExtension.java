package org.anymark.core.internal.template;

import io.pebbletemplates.pebble.extension.AbstractExtension;
import io.pebbletemplates.pebble.extension.NodeVisitor;
import io.pebbletemplates.pebble.lexer.Token;
import io.pebbletemplates.pebble.node.AbstractRenderableNode;
import io.pebbletemplates.pebble.node.RenderableNode;
import io.pebbletemplates.pebble.parser.Parser;
import io.pebbletemplates.pebble.template.EvaluationContextImpl;
import io.pebbletemplates.pebble.template.PebbleTemplateImpl;
import io.pebbletemplates.pebble.tokenParser.TokenParser;
import java.io.Writer;
import java.util.List;
import java.util.function.Consumer;

/** What Pebble needs to run the code that a {@link MarkupLoader} gives it. */
final class MarkupExtension extends AbstractExtension {
    private final MarkupLoader loader;

    MarkupExtension(MarkupLoader loader) {
        this.loader = loader;
    }

    @Override
    public List<TokenParser> getTokenParsers() {
        return List.of(new StepTag());
    }

    private final class StepTag implements TokenParser {
        @Override
        public String getTag() {
            return MarkupLoader.STEP_TAG;
        }

        @Override
        public RenderableNode parse(Token tag, Parser parser) {
            Consumer<Writer> step =
                    loader.step(Integer.parseInt(parser.getStream().next().getValue()));
            parser.getStream().next();
            parser.getStream().expect(Token.Type.EXECUTE_END);
            return new AbstractRenderableNode(tag.getLineNumber()) {
                @Override
                public void render(PebbleTemplateImpl self, Writer writer, EvaluationContextImpl context) {
                    step.accept(writer);
                }

                @Override
                public void accept(NodeVisitor visitor) {
                    visitor.visit(this);
                }
            };
        }
    }
}
