package org.anymark.core.internal.template;

import static org.anymark.core.internal.template.TemplateValues.asNumber;
import static org.anymark.core.internal.template.TemplateValues.asText;

import io.pebbletemplates.pebble.node.expression.BinaryExpression;
import io.pebbletemplates.pebble.node.expression.ConcatenateExpression;
import io.pebbletemplates.pebble.node.expression.Expression;
import io.pebbletemplates.pebble.node.expression.GetAttributeExpression;
import io.pebbletemplates.pebble.node.expression.LiteralDoubleExpression;
import io.pebbletemplates.pebble.node.expression.LiteralIntegerExpression;
import io.pebbletemplates.pebble.node.expression.LiteralLongExpression;
import io.pebbletemplates.pebble.node.expression.UnaryExpression;
import io.pebbletemplates.pebble.operator.Associativity;
import io.pebbletemplates.pebble.operator.BinaryOperator;
import io.pebbletemplates.pebble.operator.BinaryOperatorImpl;
import io.pebbletemplates.pebble.operator.BinaryOperatorType;
import io.pebbletemplates.pebble.operator.UnaryOperator;
import io.pebbletemplates.pebble.operator.UnaryOperatorImpl;
import io.pebbletemplates.pebble.template.EvaluationContextImpl;
import io.pebbletemplates.pebble.template.PebbleTemplate;
import io.pebbletemplates.pebble.template.PebbleTemplateImpl;
import io.pebbletemplates.pebble.utils.OperatorUtils;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.anymark.site.internal.shared.DataMap;
import org.anymark.site.internal.shared.Numeral;
import org.jspecify.annotations.Nullable;

/** Pebble's operators, taught that a {@link Numeral} is a number among numbers and a text among texts. */
public final class Operators {
    private static final int COMPARISON = 30;
    private static final int SUM = 40;
    private static final int PRODUCT = 60;
    private static final int JOINING = 110;
    private static final int SIGN = 500;

    private interface Operation {
        Object apply(@Nullable Object left, @Nullable Object right);
    }

    private Operators() {}

    /** Hears of a {@code +} that has joined a text and a number where it was most likely meant to add. */
    interface Warnings {
        /** @param owner what the text is a field of, or null */
        void warn(String message, @Nullable Object owner, PebbleTemplate template, int line);
    }

    static List<BinaryOperator> binary(Warnings warnings) {
        return List.of(
                operator("==", COMPARISON, Operators::areEqual),
                operator("equals", COMPARISON, Operators::areEqual),
                operator("!=", COMPARISON, (left, right) -> !areEqual(left, right)),
                operator("<", COMPARISON, comparing(OperatorUtils::lt)),
                operator("<=", COMPARISON, comparing(OperatorUtils::lte)),
                operator(">", COMPARISON, comparing(OperatorUtils::gt)),
                operator(">=", COMPARISON, comparing(OperatorUtils::gte)),
                new BinaryOperatorImpl(
                        "+", SUM, () -> new Sum(warnings), BinaryOperatorType.NORMAL, Associativity.LEFT),
                operator("-", SUM, Operators::subtract),
                operator("*", PRODUCT, (left, right) -> calculate(OperatorUtils::multiply, left, right)),
                operator("/", PRODUCT, (left, right) -> calculate(OperatorUtils::divide, left, right)),
                operator("%", PRODUCT, (left, right) -> calculate(OperatorUtils::mod, left, right)),
                new BinaryOperatorImpl("~", JOINING, Join::new, BinaryOperatorType.NORMAL, Associativity.LEFT));
    }

    static List<UnaryOperator> unary() {
        return List.of(new UnaryOperatorImpl("-", SIGN, Minus.class), new UnaryOperatorImpl("+", SIGN, Plus.class));
    }

    /** Two decimals are compared as texts, since the version 1.10 is not the version 1.1. */
    static boolean areEqual(@Nullable Object left, @Nullable Object right) {
        if (left instanceof Number || right instanceof Number) {
            return OperatorUtils.equals(asNumber(left), asNumber(right));
        }
        return OperatorUtils.equals(asText(left), asText(right));
    }

    private static Operation comparing(Operation comparison) {
        return (left, right) -> {
            requireNumber(left);
            requireNumber(right);
            return comparison.apply(asNumber(left), asNumber(right));
        };
    }

    private static void requireNumber(@Nullable Object value) {
        if (value != null && !isNumber(value)) {
            throw notANumber(value);
        }
    }

    private static Object subtract(@Nullable Object left, @Nullable Object right) {
        if (!(left instanceof List<?> list)) {
            return calculate(OperatorUtils::subtract, left, right);
        }
        List<@Nullable Object> texts = list.stream().map(TemplateValues::asText).collect(Collectors.toList());
        if (right instanceof List<?> others) {
            return OperatorUtils.subtract(
                    texts, others.stream().map(TemplateValues::asText).toList());
        }
        return OperatorUtils.subtract(texts, asText(right));
    }

    /** Decimals are calculated with exactly, so 0.1 and 0.2 make 0.3. Only the result is rounded to a double. */
    private static Object calculate(Operation operation, @Nullable Object left, @Nullable Object right) {
        Object result;
        try {
            result = operation.apply(numberIn(left), numberIn(right));
        } catch (ArithmeticException e) {
            throw new IllegalArgumentException("a number is divided by zero", e);
        }
        if (!(result instanceof BigDecimal exact) || !(left instanceof Numeral || right instanceof Numeral)) {
            return result;
        }
        double rounded = exact.doubleValue();
        // Java would print ten million as 1.0E7.
        if (Double.toString(rounded).contains("E")) {
            return exact.round(MathContext.DECIMAL128).stripTrailingZeros();
        }
        return rounded;
    }

    /** Pebble reads a text as a number, which is how a component calculates with its arguments. */
    private static @Nullable Object numberIn(@Nullable Object value) {
        if (!isNumber(value) && !(value instanceof String text && Numeral.orText(text.strip()) instanceof Numeral)) {
            throw notANumber(value);
        }
        return asNumber(value);
    }

    static boolean isNumber(@Nullable Object value) {
        return value instanceof Number || value instanceof Numeral;
    }

    private static IllegalArgumentException notANumber(@Nullable Object value) {
        String shown = value instanceof Map || value instanceof Collection ? "a list or a map" : "'" + value + "'";
        return new IllegalArgumentException(shown + " is not a number");
    }

    private static BinaryOperator operator(String symbol, int precedence, Operation operation) {
        Supplier<BinaryExpression<?>> node = () -> new BinaryExpression<Object>() {
            @Override
            public Object evaluate(PebbleTemplateImpl self, EvaluationContextImpl context) {
                return operation.apply(
                        getLeftExpression().evaluate(self, context),
                        getRightExpression().evaluate(self, context));
            }
        };
        return new BinaryOperatorImpl(symbol, precedence, node, BinaryOperatorType.NORMAL, Associativity.LEFT);
    }

    private static final class Sum extends BinaryExpression<Object> {
        private final Warnings warnings;

        Sum(Warnings warnings) {
            this.warnings = warnings;
        }

        @Override
        public Object evaluate(PebbleTemplateImpl self, EvaluationContextImpl context) {
            Object left = getLeftExpression().evaluate(self, context);
            Object right = getRightExpression().evaluate(self, context);
            if (isNumber(left) && isNumber(right)) {
                return calculate(OperatorUtils::add, left, right);
            }
            if (left instanceof String text && isNumber(right)) {
                checkJoined(text, getLeftExpression(), getRightExpression(), self, context);
            } else if (right instanceof String text && isNumber(left)) {
                checkJoined(text, getRightExpression(), getLeftExpression(), self, context);
            }
            TemplateValues.checkSizeOfBoth(left, right);
            return OperatorUtils.add(left, right);
        }

        /** {@code row.price + 1} means a sum, also for a cell "n/a". {@code prefix + version} does not. */
        private void checkJoined(
                String text,
                Expression<?> textSide,
                Expression<?> numberSide,
                PebbleTemplateImpl self,
                EvaluationContextImpl context) {
            if (!(textSide instanceof GetAttributeExpression field) || text.isEmpty()) {
                return;
            }
            Object owner = field.getNode().evaluate(self, context);
            boolean isLiteral = numberSide instanceof LiteralLongExpression
                    || numberSide instanceof LiteralIntegerExpression
                    || numberSide instanceof LiteralDoubleExpression;
            if (isLiteral || (owner instanceof DataMap row && row.isRowOfTable())) {
                String message = "'" + text + "' is text, so '+' joins it to the number; if that is meant, write '~'";
                warnings.warn(message, owner, self, field.getLineNumber());
            }
        }
    }

    /** Pebble leaves two joined literals unescaped, and knows them by this superclass. */
    private static final class Join extends ConcatenateExpression {
        @Override
        public String evaluate(PebbleTemplateImpl self, EvaluationContextImpl context) {
            String left = Objects.toString(getLeftExpression().evaluate(self, context), "");
            String right = Objects.toString(getRightExpression().evaluate(self, context), "");
            TemplateValues.checkSizeOfBoth(left, right);
            return left + right;
        }
    }

    /** Public because Pebble makes it by reflection. */
    public static final class Minus extends UnaryExpression {
        @Override
        public Object evaluate(PebbleTemplateImpl self, EvaluationContextImpl context) {
            return calculate(OperatorUtils::multiply, -1, getChildExpression().evaluate(self, context));
        }
    }

    /** Public because Pebble makes it by reflection. */
    public static final class Plus extends UnaryExpression {
        @Override
        public Object evaluate(PebbleTemplateImpl self, EvaluationContextImpl context) {
            return calculate(OperatorUtils::multiply, 1, getChildExpression().evaluate(self, context));
        }
    }
}
