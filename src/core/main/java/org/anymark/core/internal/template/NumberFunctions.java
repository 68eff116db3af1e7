package org.anymark.core.internal.template;

import io.pebbletemplates.pebble.extension.Function;
import io.pebbletemplates.pebble.extension.core.RangeFunction;
import io.pebbletemplates.pebble.template.EvaluationContext;
import io.pebbletemplates.pebble.template.PebbleTemplate;
import io.pebbletemplates.pebble.utils.OperatorUtils;
import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.anymark.site.internal.shared.MarkupOutput;
import org.jspecify.annotations.Nullable;

/** Pebble's functions {@code range}, {@code min} and {@code max}, with a bound for the first and decimals for the others. */
final class NumberFunctions {
    private static final int LONGEST_RANGE = MarkupOutput.MOST_ROUNDS;

    private NumberFunctions() {}

    static Map<String, Function> all(TemplateFiles files) {
        return Map.of("range", new Range(files), "min", new Extreme(false), "max", new Extreme(true));
    }

    /** Pebble makes a range as a whole list, which for nested loops takes much memory. */
    private static final class Range extends RangeFunction {
        private final TemplateFiles files;

        Range(TemplateFiles files) {
            this.files = files;
        }

        @Override
        public Object execute(Map<String, Object> arguments, PebbleTemplate self, EvaluationContext context, int line) {
            arguments.replaceAll((_, value) -> TemplateValues.asNumber(value));
            long step = arguments.get("increment") instanceof Number given ? given.longValue() : 1;
            if (!(arguments.get("start") instanceof Number start)
                    || !(arguments.get("end") instanceof Number end)
                    || step == 0) {
                return super.execute(arguments, self, context, line);
            }
            double steps = Math.floor(((double) end.longValue() - (double) start.longValue()) / (double) step);
            if (steps > LONGEST_RANGE) {
                throw files.placeOf(self.getName(), line)
                        .failure("limit", "a range may have at most " + LONGEST_RANGE + " numbers");
            }
            return new AbstractList<Long>() {
                @Override
                public Long get(int index) {
                    return start.longValue() + step * Objects.checkIndex(index, size());
                }

                @Override
                public int size() {
                    return (int) Math.max(0, steps + 1);
                }
            };
        }
    }

    private record Extreme(boolean isMax) implements Function {
        @Override
        public @Nullable List<String> getArgumentNames() {
            return null;
        }

        @Override
        public @Nullable Object execute(
                Map<String, Object> arguments, PebbleTemplate self, EvaluationContext context, int line) {
            Object best = null;
            for (int i = 0; i < arguments.size(); i++) {
                Object candidate = arguments.get(Integer.toString(i));
                if (best == null || beats(TemplateValues.asNumber(candidate), TemplateValues.asNumber(best))) {
                    best = candidate;
                }
            }
            return best;
        }

        private boolean beats(@Nullable Object candidate, @Nullable Object best) {
            return isMax ? OperatorUtils.gt(candidate, best) : OperatorUtils.lt(candidate, best);
        }
    }
}
