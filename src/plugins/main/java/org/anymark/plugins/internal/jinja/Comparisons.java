package org.anymark.plugins.internal.jinja;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.anymark.site.event.JinjaRules;
import org.anymark.site.internal.shared.Numeral;
import org.anymark.site.model.Html;

/** Equality, order and membership, as Python has them. */
final class Comparisons {
    private Comparisons() {}

    static boolean holds(Object left, String operator, Object right) {
        return switch (operator) {
            case "==" -> areEqual(left, right);
            case "!=" -> !areEqual(left, right);
            case "<" -> compare(left, right) < 0;
            case "<=" -> compare(left, right) <= 0;
            case ">" -> compare(left, right) > 0;
            case ">=" -> compare(left, right) >= 0;
            case "in" -> contains(right, left);
            case "not in" -> !contains(right, left);
            default -> throw new AssertionError(operator);
        };
    }

    static boolean areEqual(Object left, Object right) {
        PageRun.spendOnItems(1);
        if (Arithmetic.isNumber(left) && Arithmetic.isNumber(right)) {
            return compare(left, right) == 0;
        }
        if (servesAsText(left) && servesAsText(right)) {
            PageRun.spend(left.toString().length() / 16);
            return left.toString().equals(right.toString());
        }
        if (areListsOrTuples(left, right)) {
            return Values.lengthOf(left) == Values.lengthOf(right)
                    && firstDifference(left, right) == Values.lengthOf(left);
        }
        if (left instanceof Dict one && right instanceof Dict other) {
            return one.size() == other.size()
                    && Values.itemsOf(one).stream().allMatch(key -> haveEqual(key, one, other));
        }
        if (left instanceof Undefined one && right instanceof Undefined other) {
            boolean areOfOneClass = PageRun.current().undefinedRule() == JinjaRules.Undefined.EMPTY;
            return areOfOneClass || one.name().isEmpty() == other.name().isEmpty();
        }
        for (Object side : List.of(left, right)) {
            if (side instanceof Undefined undefined) {
                undefined.takeAsEmpty();
            }
        }
        if (left instanceof Moment one && right instanceof Moment other) {
            return one.isOfSameKindAs(other) && compare(one, other) == 0;
        }
        if (left instanceof Sequence && right instanceof Sequence) {
            throw CannotRun.unsupported("comparing a range or the items of a map without '| list'");
        }
        return left.equals(right);
    }

    private static boolean haveEqual(Object key, Dict one, Dict other) {
        Object theirs = other.get(key);
        return theirs != null && areEqual(requireNonNull(one.get(key)), theirs);
    }

    static int compare(Object left, Object right) {
        if (Arithmetic.isNumber(left) && Arithmetic.isNumber(right)) {
            return Arithmetic.exactly(left).compareTo(Arithmetic.exactly(right));
        }
        if (Values.isText(left) && Values.isText(right)) {
            return Texts.compare(left.toString(), right.toString());
        }
        if (left instanceof Moment one && right instanceof Moment other && one.isOfSameKindAs(other)) {
            return one.inUtc().compareTo(other.inUtc());
        }
        if (!areListsOrTuples(left, right)) {
            Object blamed = left instanceof Undefined ? left : right;
            throw CannotRun.expected("a value to compare with " + Printing.describe(left), blamed);
        }
        List<Object> one = Values.itemsAsTheyAre(left);
        List<Object> other = Values.itemsAsTheyAre(right);
        int at = firstDifference(left, right);
        if (at < one.size() && at < other.size()) {
            return compare(one.get(at), other.get(at));
        }
        return Integer.compare(one.size(), other.size());
    }

    private static boolean contains(Object whole, Object part) {
        if (servesAsText(whole)) {
            if (!servesAsText(part)) {
                throw CannotRun.expected("text", part);
            }
            return Texts.indexOf(whole.toString(), part.toString(), 0) >= 0;
        }
        if (whole instanceof Dict dict) {
            return dict.get(part) != null;
        }
        return Values.itemsAsTheyAre(whole).stream().anyMatch(item -> areEqual(item, part));
    }

    /** A Java object that equals another's exactly if the two values are the same key to Python. */
    static Object hashKey(Object value) {
        PageRun.spendOnItems(1);
        return switch (value) {
            case String _, Html _ -> value.toString();
            case Boolean _, Number _, Numeral _ -> Arithmetic.exactly(value).stripTrailingZeros();
            case Sequence tuple
            when tuple.isTuple() ->
                tuple.items().stream().map(Comparisons::hashKey).toList();
            case None _, Moment _ -> value;
            case Undefined _ -> Undefined.BLANK;
            default -> throw CannotRun.expected("a single value", value);
        };
    }

    private static boolean servesAsText(Object value) {
        return Values.isText(value) || value instanceof Numeral;
    }

    private static boolean areListsOrTuples(Object left, Object right) {
        if (left instanceof Sequence one && right instanceof Sequence other) {
            return one.isTuple() && other.isTuple();
        }
        return left instanceof List && right instanceof List;
    }

    /** The first index at which two sequences differ, or else the length of the shorter one. */
    private static int firstDifference(Object left, Object right) {
        List<Object> one = Values.itemsAsTheyAre(left);
        List<Object> other = Values.itemsAsTheyAre(right);
        int at = 0;
        while (at < one.size() && at < other.size() && areEqual(one.get(at), other.get(at))) {
            at++;
        }
        return at;
    }
}
