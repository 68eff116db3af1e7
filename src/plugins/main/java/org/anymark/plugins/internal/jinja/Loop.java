package org.anymark.plugins.internal.jinja;

import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The tag {@code for}. Each time that it runs, it makes the variable {@code loop}. */
record Loop(Tag tag, Target target, Optional<Expression> condition, boolean isRecursive) {
    static Statements.Statement read(Tag tag, Tokens tokens) {
        ExpressionReader reader = new ExpressionReader(tokens);
        Target target = Target.read(tokens);
        tokens.expect("in");
        Expression items = reader.tupleOf(reader::or);
        Optional<Expression> condition = tokens.skip("if") ? Optional.of(reader.expression()) : Optional.empty();
        Loop loop = new Loop(tag, target, condition, tokens.skip("recursive"));
        return (scope, out) -> loop.new Rounds(items.evaluate(scope), scope, 1).run(out);
    }

    /** The condition is asked as late as in Jinja, since it may depend on what earlier rounds have set. */
    private final class Rounds implements Members.WithFields, Callable {
        private final List<Object> source;
        private final Scope around;
        private final long depth;
        private final List<Object> accepted = new ArrayList<>();
        private int lookedAt;
        private int index;
        private Object lastChanged = Undefined.BLANK;

        Rounds(Object items, Scope around, long depth) {
            this.source = Values.itemsAsTheyAre(items);
            this.around = around;
            this.depth = depth;
        }

        void run(Writer out) {
            PageRun page = PageRun.current();
            for (index = 0; hasItem(index); index++) {
                page.output().countRound(tag.place, out);
                Scope scope = around.inner();
                target.assign(accepted.get(index), scope);
                scope.set("loop", this);
                page.withRow(accepted.get(index), () -> Runner.run(tag.body, scope, out));
            }
            if (index == 0 && !tag.branches.isEmpty()) {
                Runner.run(tag.branches.getFirst().body, around.inner(), out);
            }
        }

        private boolean hasItem(int wanted) {
            while (accepted.size() <= wanted && lookedAt < source.size()) {
                Object item = source.get(lookedAt++);
                if (condition.isEmpty() || accepts(item)) {
                    accepted.add(item);
                }
            }
            return wanted < accepted.size();
        }

        private boolean accepts(Object item) {
            Scope scope = around.inner();
            target.assign(item, scope);
            PageRun.spendOnItems(5);
            return Values.isTrue(condition.orElseThrow().evaluate(scope));
        }

        private long length() {
            PageRun.spendOnItems(source.size() - lookedAt);
            hasItem(Integer.MAX_VALUE);
            return accepted.size();
        }

        @Override
        public Object field(String name) {
            return switch (name) {
                case "index" -> index + 1L;
                case "index0" -> (long) index;
                case "revindex" -> length() - index;
                case "revindex0" -> length() - index - 1;
                case "first" -> index == 0;
                case "last" -> !hasItem(index + 1);
                case "length" -> length();
                case "depth" -> depth;
                case "depth0" -> depth - 1;
                case "previtem" -> index > 0 ? accepted.get(index - 1) : Undefined.member(name);
                case "nextitem" -> hasItem(index + 1) ? accepted.get(index + 1) : Undefined.member(name);
                case "cycle" -> (Callable) this::cycle;
                case "changed" -> (Callable) this::changed;
                default -> throw CannotRun.unsupported("'loop." + name + "'");
            };
        }

        private Object cycle(Arguments arguments) {
            List<Object> values = arguments.withoutNames("cycle").positional();
            return values.isEmpty() ? arguments.first() : values.get(index % values.size());
        }

        private boolean changed(Arguments arguments) {
            Object before = lastChanged;
            lastChanged = arguments.withoutNames("changed").positional();
            return !Comparisons.areEqual(before, lastChanged);
        }

        @Override
        public Object call(Arguments arguments) {
            if (!isRecursive) {
                throw new CannotRun("the loop is not marked 'recursive'");
            }
            Object items = arguments.bind("loop", "iterable").get("iterable");
            return Runner.call(new Rounds(items, around, depth + 1)::run);
        }
    }
}
