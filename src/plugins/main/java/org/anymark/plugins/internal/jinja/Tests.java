package org.anymark.plugins.internal.jinja;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;

/** Jinja's tests, as in {@code n is odd}. */
final class Tests {
    static final Library<Object> ALL = new Library<>("test")
            .add("defined", "", (value, _) -> !(value instanceof Undefined))
            .add("undefined", "", (value, _) -> value instanceof Undefined)
            .add("none", "", (value, _) -> value instanceof None)
            .add("boolean", "", (value, _) -> value instanceof Boolean)
            .add("true", "", (value, _) -> value.equals(true))
            .add("false", "", (value, _) -> value.equals(false))
            .add("sameas", "other", (value, arguments) -> isSame(value, arguments.get("other")))
            .add("number", "", (value, _) -> Arithmetic.isNumber(value))
            .add("integer", "", (value, _) -> !(value instanceof Boolean) && isNumberOf(Long.class, value))
            .add("float", "", (value, _) -> isNumberOf(Double.class, value))
            .add("string", "", (value, _) -> Values.isText(value))
            .add("mapping", "", (value, _) -> plain(value) instanceof Dict)
            .add("sequence", "", (value, _) -> isSequence(plain(value)))
            .add(
                    "iterable",
                    "",
                    (value, _) -> isSequence(plain(value)) || value instanceof Sequence || value instanceof Generator)
            .add("even", "", (value, _) -> leaves(value, 2L, 0))
            .add("odd", "", (value, _) -> leaves(value, 2L, 1))
            .add("divisibleby", "num", (value, arguments) -> leaves(value, arguments.get("num"), 0))
            .add("lower", "", (value, _) -> hasOnly(value, Character::isLowerCase))
            .add("upper", "", (value, _) -> hasOnly(value, Character::isUpperCase))
            .add("in", "seq", (value, arguments) -> Comparisons.holds(value, "in", arguments.get("seq")))
            .add("eq equalto ==", "other", comparing("=="))
            .add("ne !=", "other", comparing("!="))
            .add("lt lessthan <", "other", comparing("<"))
            .add("le <=", "other", comparing("<="))
            .add("gt greaterthan >", "other", comparing(">"))
            .add("ge >=", "other", comparing(">="));

    private Tests() {}

    private static BiFunction<Object, Arguments, Object> comparing(String operator) {
        return (value, arguments) -> Comparisons.holds(value, operator, arguments.get("other"));
    }

    /** Whether two equal texts or numbers are one object is an accident of Python's. */
    private static boolean isSame(Object value, Object other) {
        if (!(other instanceof Boolean) && !(other instanceof None)) {
            throw CannotRun.expected("true, false or none", other);
        }
        return other.equals(value);
    }

    private static boolean isNumberOf(Class<?> type, Object value) {
        return Arithmetic.isNumber(value) && type.isInstance(Arithmetic.numberOf(value));
    }

    /** Refuses an object such as {@code config}, which is of other kinds in Python than it is here. */
    private static Object plain(Object value) {
        if (value instanceof Members.WithFields) {
            throw CannotRun.expected("a plain value", value);
        }
        return value;
    }

    private static boolean isSequence(Object value) {
        if (value instanceof Sequence sequence) {
            return sequence.kind() != Sequence.Kind.VIEW;
        }
        return Values.isText(value) || value instanceof List || value instanceof Dict || value instanceof Undefined;
    }

    private static boolean leaves(Object value, Object divisor, long remainder) {
        return Comparisons.areEqual(Arithmetic.apply(Arithmetic.numberOf(value), "%", divisor), remainder);
    }

    /** Whether the text has letters, and all of them are in this case. */
    private static boolean hasOnly(Object value, IntPredicate isInCase) {
        int[] letters = Printing.str(value)
                .codePoints()
                .filter(c -> Character.isLowerCase(c) || Character.isUpperCase(c) || Character.isTitleCase(c))
                .toArray();
        return letters.length > 0 && Arrays.stream(letters).allMatch(isInCase);
    }
}
