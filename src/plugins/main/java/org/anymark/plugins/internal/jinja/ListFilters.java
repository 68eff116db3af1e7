package org.anymark.plugins.internal.jinja;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.anymark.site.internal.shared.Numeral;

/** Jinja's filters for lists and maps. */
final class ListFilters {
    /** An item, with what it is sorted by. */
    private record Keyed(Object key, Object item) {}

    private ListFilters() {}

    static Library<Object> addTo(Library<Object> filters) {
        return filters.add("length count", "", (value, _) -> (long) Values.lengthOf(value))
                .add("list", "", (value, _) -> new ArrayList<>(Values.itemsOf(value)))
                .add("first", "", (value, _) -> firstOf(itemsOrCharacters(value)))
                .add("last", "", (value, _) -> firstOf(backwards(value)))
                .add("reverse", "", (value, _) -> reverse(value))
                .add("join", "d attribute", ListFilters::join)
                .add("sum", "attribute start", ListFilters::sum)
                .add("min", "case_sensitive attribute", (value, arguments) -> extreme(value, arguments, -1))
                .add("max", "case_sensitive attribute", (value, arguments) -> extreme(value, arguments, 1))
                .add("sort", "reverse case_sensitive attribute", ListFilters::sort)
                .add("dictsort", "case_sensitive by reverse", ListFilters::sortPairs)
                .add("groupby", "attribute default case_sensitive", ListFilters::group)
                .add("unique", "case_sensitive attribute", ListFilters::unique)
                .add("items", "", (value, _) -> new Generator(value instanceof Undefined ? List.of() : pairsOf(value)))
                .add("batch", "linecount fill_with", ListFilters::batch)
                .add("slice", "slices fill_with", ListFilters::slice)
                .add("map", Library.ANY, ListFilters::map)
                .add("select", Library.ANY, (value, arguments) -> select(value, None.NONE, arguments, true))
                .add("reject", Library.ANY, (value, arguments) -> select(value, None.NONE, arguments, false))
                .add("selectattr", Library.ANY, (value, all) -> select(value, all.first(), all.withoutFirst(), true))
                .add("rejectattr", Library.ANY, (value, all) -> select(value, all.first(), all.withoutFirst(), false));
    }

    private static List<Object> itemsOrCharacters(Object value) {
        return Values.itemsAsTheyAre(value instanceof Numeral numeral ? numeral.text() : value);
    }

    private static List<Object> backwards(Object value) {
        if (value instanceof Generator) {
            throw CannotRun.expected("a list", value);
        }
        return itemsOrCharacters(value).reversed();
    }

    private static Object firstOf(List<Object> items) {
        return items.isEmpty() ? Undefined.member("an item of an empty list") : items.getFirst();
    }

    private static Object reverse(Object value) {
        if (value instanceof String || value instanceof Numeral) {
            return new StringBuilder(value.toString()).reverse().toString();
        }
        List<Object> reversed = new ArrayList<>(Values.itemsOf(value).reversed());
        return value instanceof Generator ? reversed : new Generator(reversed);
    }

    private static Object attributeOf(Object item, Arguments arguments) {
        return Members.atPath(item, arguments.get("attribute", None.NONE), arguments.get("default", None.NONE));
    }

    /** What an item is compared by. Letter case does not count unless that is asked for. */
    private static Object folded(Object key, Arguments arguments) {
        if (!Values.isText(key) || arguments.flag("case_sensitive")) {
            return key;
        }
        PageRun.spend(key.toString().length());
        return key.toString().toLowerCase(Locale.ROOT);
    }

    private static Object keyOf(Object item, Arguments arguments) {
        return folded(attributeOf(item, arguments), arguments);
    }

    private static String join(Object value, Arguments arguments) {
        List<String> parts = new ArrayList<>();
        for (Object item : Values.itemsOf(value)) {
            parts.add(Printing.str(attributeOf(item, arguments)));
        }
        return Texts.join(Printing.str(arguments.get("d", "")), parts);
    }

    private static Object sum(Object value, Arguments arguments) {
        Object total = arguments.get("start", 0L);
        if (Values.isText(total)) {
            throw CannotRun.expected("a number", total);
        }
        for (Object item : Values.itemsOf(value)) {
            total = Arithmetic.apply(total, "+", attributeOf(item, arguments));
        }
        return total;
    }

    /** @param sign that of the comparison by which an item beats the best so far */
    private static Object extreme(Object value, Arguments arguments, int sign) {
        List<Object> items = Values.itemsOf(value);
        Keyed best = null;
        for (Object item : items) {
            Keyed next = new Keyed(keyOf(item, arguments), item);
            if (best == null || sign * Comparisons.compare(next.key(), best.key()) > 0) {
                best = next;
            }
        }
        return best == null ? firstOf(items) : best.item();
    }

    private static List<Keyed> sorted(List<Object> items, UnaryOperator<Object> keyOf, boolean isReversed) {
        List<Keyed> keyed = new ArrayList<>();
        items.forEach(item -> keyed.add(new Keyed(keyOf.apply(item), item)));
        Comparator<Keyed> order = Comparator.comparing(Keyed::key, Comparisons::compare);
        keyed.sort(isReversed ? order.reversed() : order);
        return keyed;
    }

    private static List<Object> withoutKeys(List<Keyed> keyed) {
        return keyed.stream().map(Keyed::item).collect(Collectors.toCollection(ArrayList::new));
    }

    /** The attribute may name several, as in {@code "age,name"}. */
    private static List<Object> sort(Object value, Arguments arguments) {
        Object attribute = arguments.get("attribute", None.NONE);
        List<?> paths = attribute instanceof String several ? Texts.split(several, ",", -1) : List.of(attribute);
        UnaryOperator<Object> keys = item -> paths.stream()
                .map(path -> folded(Members.atPath(item, path, None.NONE), arguments))
                .toList();
        return withoutKeys(sorted(Values.itemsOf(value), keys, arguments.flag("reverse")));
    }

    private static List<Object> sortPairs(Object value, Arguments arguments) {
        long half = List.of("key", "value").indexOf(Values.textOf(arguments.get("by", "key")));
        if (half < 0) {
            throw new CannotRun("a map is sorted by 'key' or by 'value'");
        }
        return withoutKeys(
                sorted(pairsOf(value), pair -> folded(Members.item(pair, half), arguments), arguments.flag("reverse")));
    }

    private static List<Object> pairsOf(Object value) {
        if (value instanceof Dict dict) {
            return dict.pairs();
        }
        throw CannotRun.expected("a map", value);
    }

    private static List<Object> group(Object value, Arguments arguments) {
        if (!arguments.has("attribute")) {
            throw new CannotRun("'groupby' needs an attribute");
        }
        List<Object> groups = new ArrayList<>();
        List<Object> members = new ArrayList<>();
        Keyed first = null;
        for (Keyed next : sorted(Values.itemsOf(value), item -> keyOf(item, arguments), false)) {
            if (first == null || !Comparisons.areEqual(first.key(), next.key())) {
                first = next;
                members = new ArrayList<>();
                groups.add(new Sequence(Sequence.Kind.GROUP, List.of(attributeOf(next.item(), arguments), members)));
            }
            members.add(next.item());
        }
        return groups;
    }

    private static Generator unique(Object value, Arguments arguments) {
        Set<Object> seen = new HashSet<>();
        List<Object> items = new ArrayList<>();
        for (Object item : Values.itemsOf(value)) {
            if (seen.add(Comparisons.hashKey(keyOf(item, arguments)))) {
                items.add(item);
            }
        }
        return new Generator(items);
    }

    private static Generator batch(Object value, Arguments arguments) {
        List<Object> items = Values.itemsOf(value);
        int size = countIn(arguments, "linecount");
        List<Object> rows = new ArrayList<>();
        for (int start = 0; start < items.size(); start += size) {
            rows.add(filledUp(items.subList(start, Math.min(items.size(), start + size)), size, arguments));
        }
        return new Generator(rows);
    }

    /** The first columns take the items that are left over. Jinja fills up the others even if none are left over. */
    private static Generator slice(Object value, Arguments arguments) {
        List<Object> items = Values.itemsOf(value);
        int count = countIn(arguments, "slices");
        int shortLength = items.size() / count;
        List<Object> columns = new ArrayList<>();
        int start = 0;
        for (int i = 0; i < count; i++) {
            int end = start + shortLength + (i < items.size() % count ? 1 : 0);
            columns.add(filledUp(items.subList(start, end), shortLength + 1, arguments));
            start = end;
        }
        return new Generator(columns);
    }

    private static int countIn(Arguments arguments, String name) {
        int count = arguments.whole(name);
        if (count < 1) {
            throw CannotRun.expected("a number above zero", (long) count);
        }
        PageRun.spendOnItems(count);
        return count;
    }

    private static List<Object> filledUp(List<Object> items, int size, Arguments arguments) {
        PageRun.spendOnItems(5);
        List<Object> filled = new ArrayList<>(items);
        while (arguments.has("fill_with") && filled.size() < size) {
            filled.add(arguments.get("fill_with"));
        }
        return filled;
    }

    /** Takes an attribute by name, or else the name of a filter and its arguments. */
    private static Generator map(Object value, Arguments arguments) {
        UnaryOperator<Object> change;
        if (arguments.positional().isEmpty() && arguments.named().containsKey("attribute")) {
            Arguments named = arguments.bind("map", "attribute default");
            change = item -> attributeOf(item, named);
        } else {
            String filter = Values.textOf(arguments.first());
            change = item -> PageRun.current().filter(filter, item, arguments.withoutFirst());
        }
        return new Generator(itemsIfAny(value).stream().map(change).toList());
    }

    /** @param test the name of a test and its arguments, or nothing to ask whether a value is true */
    private static Generator select(Object value, Object attribute, Arguments test, boolean wanted) {
        List<Object> items = new ArrayList<>();
        for (Object item : itemsIfAny(value)) {
            Object tested = Members.atPath(item, attribute, None.NONE);
            Object result = test.positional().isEmpty()
                    ? tested
                    : Tests.ALL.call(Values.textOf(test.first()), tested, test.withoutFirst());
            if (Values.isTrue(result) == wanted) {
                items.add(item);
            }
        }
        return new Generator(items);
    }

    /** These filters take none for an empty list. */
    private static List<Object> itemsIfAny(Object value) {
        return Values.isTrue(value) ? Values.itemsOf(value) : List.of();
    }
}
