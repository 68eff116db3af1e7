package org.anymark.core.internal.template;

import io.pebbletemplates.pebble.extension.escaper.SafeString;
import io.pebbletemplates.pebble.node.expression.BinaryExpression;
import io.pebbletemplates.pebble.node.expression.ContainsExpression;
import io.pebbletemplates.pebble.node.expression.ContextVariableExpression;
import io.pebbletemplates.pebble.node.expression.Expression;
import io.pebbletemplates.pebble.node.expression.GetAttributeExpression;
import io.pebbletemplates.pebble.node.expression.LiteralStringExpression;
import io.pebbletemplates.pebble.node.expression.UnaryExpression;
import io.pebbletemplates.pebble.operator.Associativity;
import io.pebbletemplates.pebble.operator.BinaryOperator;
import io.pebbletemplates.pebble.operator.BinaryOperatorImpl;
import io.pebbletemplates.pebble.operator.BinaryOperatorType;
import io.pebbletemplates.pebble.operator.UnaryOperator;
import io.pebbletemplates.pebble.operator.UnaryOperatorImpl;
import io.pebbletemplates.pebble.template.EvaluationContextImpl;
import io.pebbletemplates.pebble.template.PebbleTemplateImpl;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.anymark.site.internal.shared.Numeral;
import org.jspecify.annotations.Nullable;

/** Conditions as people know them from Jinja and Twig: what is empty or not set is false. Pebble would throw. */
public final class Conditions {
    private Conditions() {}

    static List<BinaryOperator> binaryOperators() {
        return List.of(
                new BinaryOperatorImpl("or", 10, Or::new, BinaryOperatorType.NORMAL, Associativity.LEFT),
                new BinaryOperatorImpl("and", 15, And::new, BinaryOperatorType.NORMAL, Associativity.LEFT),
                new BinaryOperatorImpl("contains", 20, Contains::new, BinaryOperatorType.NORMAL, Associativity.LEFT));
    }

    static List<UnaryOperator> unaryOperators() {
        return List.of(new UnaryOperatorImpl("not", 500, Not.class));
    }

    static boolean holds(Expression<?> condition, PebbleTemplateImpl self, EvaluationContextImpl context) {
        if (namesAbsentKey(condition, self, context)) {
            return false;
        }
        Object value;
        try {
            value = condition.evaluate(self, context);
        } catch (DataAttributes.AbsentKey e) {
            return false;
        }
        if (value instanceof Boolean flag) {
            return flag;
        }
        if (value instanceof Numeral numeral) {
            return numeral.digits().isEmpty() || numeral.value().doubleValue() != 0;
        }
        if (value instanceof Number number) {
            return number.doubleValue() != 0;
        }
        if (value instanceof Collection<?> items) {
            return !items.isEmpty();
        }
        if (value instanceof Map<?, ?> map) {
            return !map.isEmpty();
        }
        return value != null && !value.toString().isEmpty();
    }

    /** A theme asks for a dozen absent keys such as {@code vars.tags} on each page, and exceptions are slow. */
    private static boolean namesAbsentKey(
            Expression<?> condition, PebbleTemplateImpl self, EvaluationContextImpl context) {
        return condition instanceof GetAttributeExpression access
                && access.getArgumentsNode() == null
                && access.getNode() instanceof ContextVariableExpression variable
                && access.getAttributeNameExpression() instanceof LiteralStringExpression key
                && variable.evaluate(self, context) instanceof Map<?, ?> map
                && !(map instanceof LazyFields)
                && !map.containsKey(key.getValue());
    }

    /** Public because Pebble makes it by reflection. */
    public static final class Not extends UnaryExpression {
        @Override
        public Boolean evaluate(PebbleTemplateImpl self, EvaluationContextImpl context) {
            return !holds(getChildExpression(), self, context);
        }
    }

    /** Pebble's own cannot look into HTML, such as a page's content, and knows no decimals. */
    private static final class Contains extends ContainsExpression {
        @Override
        public Boolean evaluate(PebbleTemplateImpl self, EvaluationContextImpl context) {
            Object whole = getLeftExpression().evaluate(self, context);
            if (whole == null) {
                return false;
            }
            Object sought = getRightExpression().evaluate(self, context);
            return switch (whole) {
                case SafeString _, Numeral _, String _ -> whole.toString().contains(String.valueOf(sought));
                case Map<?, ?> map -> map.containsKey(TemplateValues.asText(sought));
                case Collection<?> items
                when sought instanceof Collection<?> all -> all.stream().allMatch(one -> isAmong(items, one));
                case Collection<?> items -> isAmong(items, sought);
                default -> super.evaluate(self, context);
            };
        }

        private static boolean isAmong(Collection<?> items, @Nullable Object sought) {
            return items.stream().anyMatch(item -> Operators.areEqual(item, sought));
        }
    }

    private static final class And extends BinaryExpression<Boolean> {
        @Override
        public Boolean evaluate(PebbleTemplateImpl self, EvaluationContextImpl context) {
            return holds(getLeftExpression(), self, context) && holds(getRightExpression(), self, context);
        }
    }

    private static final class Or extends BinaryExpression<Boolean> {
        @Override
        public Boolean evaluate(PebbleTemplateImpl self, EvaluationContextImpl context) {
            return holds(getLeftExpression(), self, context) || holds(getRightExpression(), self, context);
        }
    }
}
