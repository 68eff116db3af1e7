package org.anymark.plugins.internal.jinja;

import static java.util.Objects.requireNonNull;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.anymark.site.internal.shared.DataList;
import org.anymark.site.internal.shared.DataMap;
import org.anymark.site.internal.shared.Numeral;
import org.anymark.site.internal.shared.Unquoted;
import org.anymark.site.model.Html;
import org.jspecify.annotations.Nullable;

/** Converts between the values of the site and its plugins, and those of Jinja. Data is converted only where it is read. */
final class SiteValues {
    private SiteValues() {}

    static Object forJinja(@Nullable Object value) {
        return switch (value) {
            case null -> None.NONE;
            case Unquoted unquoted -> YamlTypes.of(unquoted);
            case String _, Boolean _, Long _, Html _, Numeral _ -> value;
            case Integer _, Short _, Byte _ -> ((Number) value).longValue();
            case Double decimal -> Arithmetic.finite(decimal);
            case Number _ -> Numeral.orText(value.toString());
            case DataMap data -> new SiteDict(data.stored(), data);
            case Map<?, ?> map -> new SiteDict(map, null);
            case DataList data -> listOf(data.stored());
            case List<?> list -> listOf(list);
            case Collection<?> items -> listOf(new ArrayList<>(items));
            default -> value.toString();
        };
    }

    static Object forPlugin(Object value) {
        return switch (value) {
            case None _, Undefined _ -> "";
            case Boolean _, Number _ -> value;
            case List<?> _, Sequence _, Generator _ ->
                Values.itemsOf(value).stream().map(SiteValues::forPlugin).toList();
            case Dict dict -> {
                Map<String, Object> map = new LinkedHashMap<>();
                Values.itemsOf(dict)
                        .forEach(key -> map.put(Printing.str(key), forPlugin(requireNonNull(dict.get(key)))));
                yield map;
            }
            default -> Printing.str(value);
        };
    }

    private static List<Object> listOf(List<?> items) {
        return new AbstractList<>() {
            @Override
            public Object get(int index) {
                return forJinja(items.get(index));
            }

            @Override
            public int size() {
                return items.size();
            }
        };
    }

    /** @param data is there if the map was read from a file, and so knows where it stands and how its keys were typed */
    record SiteDict(Map<?, ?> map, @Nullable DataMap data) implements Dict {
        @Override
        public @Nullable Object get(Object key) {
            Object hashKey = Comparisons.hashKey(key);
            String typed = key instanceof Sequence ? "" : key.toString();
            if (map.containsKey(typed) && Comparisons.areEqual(keyFor(typed), key)) {
                return forJinja(map.get(typed));
            }
            if (hashKey instanceof String) {
                return null;
            }
            // A key such as true may have been typed as "yes".
            for (Object other : map.keySet()) {
                if (Comparisons.areEqual(keyFor(other), key)) {
                    return forJinja(map.get(other));
                }
            }
            return null;
        }

        @Override
        public List<Object> keys() {
            return map.keySet().stream().map(this::keyFor).toList();
        }

        @Override
        public int size() {
            return map.size();
        }

        private Object keyFor(Object key) {
            boolean isUnquoted = data != null && key instanceof String text && data.isUnquoted(text);
            return forJinja(isUnquoted ? new Unquoted(key.toString()) : key);
        }
    }
}
