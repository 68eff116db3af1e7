package org.anymark.core.internal.template;

import io.pebbletemplates.pebble.error.ParserException;
import io.pebbletemplates.pebble.error.PebbleException;
import io.pebbletemplates.pebble.extension.AbstractNodeVisitor;
import io.pebbletemplates.pebble.extension.NodeVisitor;
import io.pebbletemplates.pebble.node.AbstractRenderableNode;
import io.pebbletemplates.pebble.node.BodyNode;
import io.pebbletemplates.pebble.node.ForNode;
import io.pebbletemplates.pebble.node.IfNode;
import io.pebbletemplates.pebble.node.ImportNode;
import io.pebbletemplates.pebble.node.IncludeNode;
import io.pebbletemplates.pebble.node.MacroNode;
import io.pebbletemplates.pebble.node.RenderableNode;
import io.pebbletemplates.pebble.node.SetNode;
import io.pebbletemplates.pebble.node.TextNode;
import io.pebbletemplates.pebble.node.expression.Expression;
import io.pebbletemplates.pebble.template.EvaluationContextImpl;
import io.pebbletemplates.pebble.template.PebbleTemplateImpl;
import io.pebbletemplates.pebble.utils.Pair;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import org.anymark.site.internal.shared.DataMap;
import org.anymark.site.model.SiteException;
import org.jspecify.annotations.Nullable;

/** Rewrites a parsed template so that its conditions are {@link Conditions} and every failure knows its line. */
final class Instrumentation extends AbstractNodeVisitor {
    /** A failure, and the innermost tag that it came through. */
    static final class Mistake extends RuntimeException {
        final String template;
        final int line;

        /** The row of data that the innermost loop around the tag had come to. */
        transient Optional<DataMap> row = Optional.empty();

        Mistake(Throwable cause, String template, int line) {
            super(null, cause, false, false);
            this.template = template;
            this.line = line;
        }
    }

    /** Pebble's own prints an array, of which {@link PageWriter} would make a new string on every page. */
    private static final class Text extends TextNode {
        private final String text;

        Text(String text, int line) {
            super(text, line);
            this.text = text;
        }

        @Override
        public void render(PebbleTemplateImpl self, Writer writer, EvaluationContextImpl context) throws IOException {
            writer.write(text);
        }
    }

    private final String template;
    private final Runnable countRound;

    /** @param countRound throws when a template has run for too long */
    Instrumentation(PebbleTemplateImpl template, Runnable countRound) {
        super(template);
        this.template = template.getName();
        this.countRound = countRound;
    }

    @Override
    public void visit(ForNode node) {
        super.visit(node);
        node.getBody().getChildren().addFirst(round(node.getLineNumber()));
    }

    @Override
    public void visit(MacroNode node) {
        super.visit(node);
        node.getBody().getChildren().addFirst(round(node.getBody().getLineNumber()));
    }

    private RenderableNode round(int line) {
        return new AbstractRenderableNode(line) {
            @Override
            public void render(PebbleTemplateImpl self, Writer writer, EvaluationContextImpl context) {
                countRound.run();
                checkGathered(writer);
            }

            @Override
            public void accept(NodeVisitor visitor) {}
        };
    }

    @Override
    public void visit(IfNode node) {
        super.visit(node);
        node.getConditionsWithBodies().replaceAll(branch -> {
            Expression<?> condition =
                    located(node.getLineNumber(), (self, context) -> Conditions.holds(branch.getLeft(), self, context));
            return new Pair<>(condition, branch.getRight());
        });
    }

    @Override
    public void visit(BodyNode node) {
        super.visit(node);
        node.getChildren().replaceAll(child -> {
            // Outside a child template's blocks Pebble runs only SetNode and ImportNode, which it knows by their exact
            // class. So those cannot be wrapped.
            if (child instanceof SetNode set) {
                return new SetNode(
                        set.getLineNumber(),
                        set.getName(),
                        located(
                                set.getLineNumber(),
                                (self, context) -> bounded(set.getValue().evaluate(self, context))));
            }
            if (child instanceof TextNode text) {
                return new Text(new String(text.getData()), text.getLineNumber());
            }
            if (child instanceof ImportNode || !(child instanceof AbstractRenderableNode tag)) {
                return child;
            }
            return located(tag);
        });
    }

    private static Object bounded(Object value) {
        TemplateValues.checkSizeOfBoth(value, null);
        return value;
    }

    private Expression<Object> located(
            int line, BiFunction<PebbleTemplateImpl, EvaluationContextImpl, Object> evaluation) {
        return new Expression<>() {
            @Override
            public Object evaluate(PebbleTemplateImpl self, EvaluationContextImpl context) {
                try {
                    return evaluation.apply(self, context);
                } catch (RuntimeException e) {
                    throw blame(e, line);
                }
            }

            @Override
            public int getLineNumber() {
                return line;
            }

            @Override
            public void accept(NodeVisitor visitor) {
                visitor.visit(this);
            }
        };
    }

    private RenderableNode located(AbstractRenderableNode tag) {
        return new AbstractRenderableNode(tag.getLineNumber()) {
            @Override
            public void render(PebbleTemplateImpl self, Writer writer, EvaluationContextImpl context)
                    throws IOException {
                try {
                    if (tag instanceof IncludeNode) {
                        countRound.run();
                    }
                    tag.render(self, writer, context);
                    checkGathered(writer);
                } catch (RuntimeException | StackOverflowError e) {
                    RuntimeException blamed = blame(e, tag.getLineNumber());
                    if (tag instanceof ForNode loop && blamed instanceof Mistake mistake && mistake.row.isEmpty()) {
                        mistake.row = rowIn(context.getScopeChain().get(loop.getIterationVariable()));
                    }
                    throw blamed;
                }
            }

            @Override
            public void accept(NodeVisitor visitor) {
                tag.accept(visitor);
            }
        };
    }

    /** Pebble gathers what a macro, a filter or a block prints in a writer of its own, which has no bound. */
    private static void checkGathered(Writer writer) {
        if (writer instanceof StringWriter gathered) {
            PageWriter.checkLength(gathered.getBuffer().length(), PageWriter.MOST_CHARS_OF_A_PART);
        }
    }

    /** A loop over a map goes through its entries. */
    private static Optional<DataMap> rowIn(@Nullable Object item) {
        Object row = item instanceof Map.Entry<?, ?> entry ? entry.getValue() : item;
        return row instanceof DataMap data ? Optional.of(data) : Optional.empty();
    }

    /** Gives a failure this template and line, unless it has a place already. */
    private RuntimeException blame(Throwable thrown, int tagLine) {
        for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
            if (cause instanceof Mistake
                    || cause instanceof SiteException
                    || cause instanceof ParserException
                    || cause instanceof CancellationException) {
                return (RuntimeException) cause;
            }
        }
        if (thrown instanceof PebbleException known && template.equals(known.getFileName())) {
            // In a tag of several lines, Pebble's line is the more exact one.
            Integer line = known.getLineNumber();
            if (line != null && line > 0) {
                return new Mistake(thrown, template, line);
            }
        }
        return new Mistake(thrown, template, tagLine);
    }
}
