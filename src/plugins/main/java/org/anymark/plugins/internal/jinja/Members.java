package org.anymark.plugins.internal.jinja;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.anymark.site.internal.shared.Numeral;
import org.jspecify.annotations.Nullable;

/** What {@code a.b}, {@code a[b]}, {@code a[b:c]} and {@code a.b()} mean. */
final class Members {
    /** An object with fields of its own, such as {@code loop}. */
    interface WithFields {
        Object field(String name);
    }

    /** To Jinja {@code menu.items} is Python's method, even if the map has such a key. */
    private static final Set<String> NAMES_OF_MAPS =
            Set.of("clear copy fromkeys get items keys pop popitem setdefault update values".split(" ", -1));

    /** What Python's texts, numbers and sequences have. Any other name is just not defined for them. */
    private static final Pattern NAMES_OF_OTHERS = Pattern.compile(
            "is(alnum|alpha|ascii|decimal|digit|identifier|lower|numeric|printable|space|title|upper|disjoint|_integer)"
                    + "|[lr]?(strip|just|split|find|index|partition)|(starts|ends)with|remove(prefix|suffix)?|(from|to)_bytes"
                    + "|capitalize|casefold|center|count|encode|expandtabs|format(_map)?|join|lower|maketrans|replace|splitlines"
                    + "|swapcase|title|translate|upper|zfill|append|clear|copy|extend|insert|pop|reverse|sort|as_integer_ratio"
                    + "|bit_(count|length)|conjugate|denominator|numerator|imag|real|(from)?hex");

    private Members() {}

    static Object attribute(Object owner, String name) {
        if (owner instanceof Dict && NAMES_OF_MAPS.contains(name)) {
            throw new CannotRun("'" + name + "' is a method of each map; for the key, write ['" + name + "']");
        }
        return item(owner, name);
    }

    static Object item(Object owner, Object key) {
        Object value = switch (owner) {
            case Undefined undefined -> throw undefined.refusal();
            case Dict dict -> dict.get(key);
            case WithFields object when key instanceof String name -> object.field(name);
            case Moment moment when key instanceof String name -> moment.field(name);
            case Sequence group
            when group.kind() == Sequence.Kind.GROUP
                    && List.of("grouper", "list").contains(key) -> group.items().get(key.equals("grouper") ? 0 : 1);
            case Sequence other
            when !other.isTuple() && !(other.kind() == Sequence.Kind.RANGE && key instanceof Long) ->
                throw CannotRun.expected("a list", owner);
            case String _, List<?> _, Sequence _ -> at(owner, key);
            case None _, Boolean _, Number _ -> null;
            case Numeral _ when key instanceof String -> null;
            default -> throw CannotRun.expected("a list, a map or plain text", owner);
        };
        if (value != null) {
            return value;
        }
        if (key instanceof String name && isPythons(name, owner)) {
            throw CannotRun.unsupported("Python's attribute '" + name + "'");
        }
        return Undefined.member(key);
    }

    private static boolean isPythons(String name, Object owner) {
        if (name.startsWith("__") || owner instanceof None) {
            return name.startsWith("__");
        }
        return owner instanceof Dict
                ? NAMES_OF_MAPS.contains(name)
                : NAMES_OF_OTHERS.matcher(name).matches();
    }

    private static @Nullable Object at(Object sequence, Object key) {
        if (!Arithmetic.isNumber(key) || !(Arithmetic.numberOf(key) instanceof Long index)) {
            return null;
        }
        int length = Values.lengthOf(sequence);
        if (index < -length || index >= length) {
            return null;
        }
        return Values.itemsAsTheyAre(sequence).get(Math.floorMod(index, length));
    }

    /** Each bound may be none. */
    static Object slice(Object owner, Object from, Object to, Object stride) {
        boolean isTuple = owner instanceof Sequence tuple && tuple.isTuple();
        if (!isTuple && !(owner instanceof List)) {
            List<Object> characters = Values.itemsOf(slice(Values.itemsOf(Values.textOf(owner)), from, to, stride));
            return Texts.join("", characters.stream().map(Object::toString).toList());
        }
        List<Object> items = Values.itemsAsTheyAre(owner);
        long step = stride == None.NONE ? 1 : Math.toIntExact(Arithmetic.wholeNumberOf(stride));
        if (step == 0) {
            throw new CannotRun("the step of a slice is zero");
        }
        // Going backwards, a slice starts at the last item and ends before the first.
        int lowest = step > 0 ? 0 : -1;
        int highest = items.size() + lowest;
        long start = bound(from, step > 0 ? lowest : highest, lowest, items.size());
        long end = bound(to, step > 0 ? highest : lowest, lowest, items.size());
        List<Object> picked = new ArrayList<>();
        for (long i = start; step > 0 ? i < end : i > end; i += step) {
            picked.add(items.get((int) i));
        }
        PageRun.spendOnItems(picked.size());
        return isTuple ? Sequence.tuple(picked) : picked;
    }

    private static long bound(Object given, int fallback, int lowest, int length) {
        if (given == None.NONE) {
            return fallback;
        }
        long index = Arithmetic.wholeNumberOf(given);
        return Math.clamp(index < 0 ? index + length : index, lowest, length + lowest);
    }

    static Object callMethod(Object owner, String name, Arguments arguments) {
        return switch (owner) {
            case String _, Numeral _ -> Methods.OF_TEXT.call(name, owner.toString(), arguments);
            case List<?> _ -> Methods.OF_LIST.call(name, Values.itemsAsTheyAre(owner), arguments.withoutNames(name));
            case Dict dict when NAMES_OF_MAPS.contains(name) -> Methods.OF_MAP.call(name, dict, arguments);
            case Moment moment -> Moment.METHODS.call(name, moment, arguments);
            case Dict _, WithFields _, Undefined _ -> call(attribute(owner, name), arguments);
            default -> throw CannotRun.unsupported("the method '" + name + "' of " + Printing.describe(owner));
        };
    }

    static Object call(Object function, Arguments arguments) {
        if (function instanceof Callable callable) {
            return callable.call(arguments);
        }
        if (function instanceof Undefined undefined) {
            throw new CannotRun("there is no macro '" + undefined.name()
                    + "'; one in Python is not run, and a component can replace it");
        }
        throw CannotRun.expected("a macro", function);
    }

    /** What the argument {@code attribute} of a filter names, such as {@code author.name} or {@code 0}. */
    static Object atPath(Object item, Object path, Object fallback) {
        if (path == None.NONE) {
            return item;
        }
        Object value = item;
        for (Object part : path instanceof String dotted ? Texts.split(dotted, ".", -1) : List.of(path)) {
            value = item(
                    value, part instanceof String digits && digits.matches("\\d{1,9}") ? Long.valueOf(digits) : part);
            if (value instanceof Undefined && fallback != None.NONE) {
                value = fallback;
            }
        }
        return value;
    }
}
