package org.anymark.plugins.internal.jinja;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.anymark.site.internal.shared.Numeral;
import org.jspecify.annotations.Nullable;

/** Python's dictionary, which keeps its keys in order. The keys 1, 1.0 and true are one. */
interface Dict {
    @Nullable
    Object get(Object key);

    List<Object> keys();

    int size();

    /** Each key with its value. */
    default List<Object> pairs() {
        List<Object> pairs = new ArrayList<>();
        for (Object key : Values.itemsOf(this)) {
            pairs.add(Sequence.tuple(List.of(key, requireNonNull(get(key)))));
        }
        return pairs;
    }

    /** One that a page has made, and so may change. */
    final class Own implements Dict {
        private final Map<Object, Map.Entry<Object, Object>> entries = new LinkedHashMap<>();

        Own put(Object key, Object value) {
            PageRun.spendOnItems(10);
            entries.merge(Comparisons.hashKey(key), Map.entry(key, value), (old, _) -> Map.entry(old.getKey(), value));
            return this;
        }

        @Override
        public @Nullable Object get(Object key) {
            Map.Entry<Object, Object> entry = entries.get(Comparisons.hashKey(key));
            if (entry == null && key instanceof Numeral numeral) {
                entry = entries.get(numeral.text());
            }
            return entry == null ? null : entry.getValue();
        }

        @Override
        public List<Object> keys() {
            return entries.values().stream().map(Map.Entry::getKey).toList();
        }

        @Override
        public int size() {
            return entries.size();
        }
    }
}
