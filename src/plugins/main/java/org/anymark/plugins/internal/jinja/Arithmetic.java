package org.anymark.plugins.internal.jinja;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.anymark.site.internal.shared.Numeral;
import org.anymark.site.model.Html;

/** Python's operators for calculating. A whole number past 64 bits, and an infinite one, is refused. */
final class Arithmetic {
    /** Up to here a double holds each whole number. */
    private static final long LARGEST_EXACT = 1L << 53;

    private static final int LARGEST_EXPONENT = 400;

    private Arithmetic() {}

    /** To Python, true is 1. */
    static boolean isNumber(Object value) {
        return value instanceof Number || value instanceof Boolean || value instanceof Numeral;
    }

    /** A {@code Long} or a {@code Double}. */
    static Number numberOf(Object value) {
        return switch (value) {
            case Number number -> number;
            case Boolean flag -> flag ? 1L : 0L;
            case Numeral numeral
            when numeral.digits().matches("[-+]?\\d+") -> new BigInteger(numeral.digits()).longValueExact();
            case Numeral numeral when numeral.digits().isEmpty() -> throw new CannotRun(numeral.describeDoubt());
            case Numeral numeral -> numeral.value().doubleValue();
            default -> throw CannotRun.expected("a number", value);
        };
    }

    static long wholeNumberOf(Object value) {
        if (isNumber(value) && numberOf(value) instanceof Long whole) {
            return whole;
        }
        throw CannotRun.expected("a whole number", value);
    }

    static BigDecimal exactly(Object value) {
        Number number = numberOf(value);
        return number instanceof Long whole ? BigDecimal.valueOf(whole) : new BigDecimal(number.doubleValue());
    }

    static Object apply(Object left, String operator, Object right) {
        if (operator.equals("%") && left instanceof String pattern) {
            return Formatting.withPercent(pattern, right);
        }
        if (operator.equals("+") && !(isNumber(left) && isNumber(right))) {
            return joined(left, right);
        }
        if (operator.equals("*") && isNumber(left) != isNumber(right)) {
            return isNumber(left) ? repeated(right, wholeNumberOf(left)) : repeated(left, wholeNumberOf(right));
        }
        Number one = numberOf(left);
        Number other = numberOf(right);
        if (other.doubleValue() == 0 && List.of("/", "//", "%").contains(operator)) {
            throw new CannotRun("a number is divided by zero");
        }
        if (operator.equals("**")) {
            return power(one, other);
        }
        if (one instanceof Long a && other instanceof Long b) {
            return ofWholeNumbers(a, operator, b);
        }
        return finite(ofDecimals(one.doubleValue(), operator, other.doubleValue()));
    }

    static double finite(double number) {
        if (!Double.isFinite(number)) {
            throw new ArithmeticException();
        }
        return number;
    }

    private static Object ofWholeNumbers(long a, String operator, long b) {
        return switch (operator) {
            case "+" -> Math.addExact(a, b);
            case "-" -> Math.subtractExact(a, b);
            case "*" -> Math.multiplyExact(a, b);
            case "//" -> Math.floorDivExact(a, b);
            case "%" -> Math.floorMod(a, b);
            default -> {
                if (Math.absExact(a) > LARGEST_EXACT || Math.absExact(b) > LARGEST_EXACT) {
                    throw new ArithmeticException();
                }
                yield (double) a / b;
            }
        };
    }

    private static double ofDecimals(double a, String operator, double b) {
        return switch (operator) {
            case "+" -> a + b;
            case "-" -> a - b;
            case "*" -> a * b;
            case "/" -> a / b;
            case "%" -> remainder(a, b);
            default -> Math.copySign(Math.rint((a - remainder(a, b)) / b), a / b);
        };
    }

    /** It has the sign of the divisor, where Java's has that of the dividend. */
    private static double remainder(double a, double b) {
        double rest = a % b;
        if (rest == 0) {
            return Math.copySign(0, b);
        }
        return (rest < 0) == (b < 0) ? rest : rest + b;
    }

    /** What Jinja makes of {@code -2 ** n} depends on whether it knows the values in advance, so that is refused. */
    private static Object power(Number base, Number exponent) {
        double times = exponent.doubleValue();
        if (Double.compare(base.doubleValue(), 0) < 0) {
            throw CannotRun.unsupported("a power of a negative number");
        }
        if (times == 0.5) {
            return Math.sqrt(base.doubleValue());
        }
        if (times != Math.rint(times) || Math.abs(times) > LARGEST_EXPONENT) {
            throw CannotRun.unsupported("the exponent " + Printing.str(exponent));
        }
        if (base instanceof Long whole && exponent instanceof Long && times >= 0) {
            return Math.powExact(whole, (int) times);
        }
        // Java's own function may be off in the last digit.
        BigDecimal exact = new BigDecimal(base.doubleValue());
        return finite(exact.pow((int) times, new MathContext(80)).doubleValue());
    }

    private static Object joined(Object left, Object right) {
        boolean areTuples = left instanceof Sequence a && a.isTuple() && right instanceof Sequence b && b.isTuple();
        if (areTuples || (left instanceof List && right instanceof List)) {
            List<Object> both = new ArrayList<>(Values.itemsOf(left));
            both.addAll(Values.itemsOf(right));
            return areTuples ? Sequence.tuple(both) : both;
        }
        if (left instanceof Html || right instanceof Html) {
            return new Html(Texts.join("", List.of(escapedText(left), escapedText(right))));
        }
        if (left instanceof String || right instanceof String) {
            return Texts.join("", List.of(Values.textOf(left), Values.textOf(right)));
        }
        throw CannotRun.expected(
                "a value to add to " + Printing.describe(left), left instanceof Undefined ? left : right);
    }

    private static String escapedText(Object value) {
        return value instanceof Html html ? html.text() : Texts.escape(Values.textOf(value));
    }

    private static Object repeated(Object value, long count) {
        if (value instanceof String text) {
            return Texts.repeat(text, count);
        }
        if (!(value instanceof List<?> list)) {
            throw CannotRun.expected("a number, a text or a list", value);
        }
        List<Object> repeated = new ArrayList<>();
        for (long i = 0; i < count && !list.isEmpty(); i++) {
            repeated.addAll(Values.itemsOf(list));
        }
        return repeated;
    }
}
