package org.anymark.core.internal.template;

import java.util.AbstractMap;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A read-only object of the template model. Its fields are worked out only if a template asks for them. */
public final class LazyFields extends AbstractMap<String, Object> {
    private final List<String> names;
    private final Function<String, Object> values;

    public LazyFields(List<String> names, Function<String, Object> values) {
        this.names = names;
        this.values = values;
    }

    @Override
    public @Nullable Object get(Object name) {
        if (!containsKey(name)) {
            return null;
        }
        return values.apply((String) name);
    }

    @Override
    public boolean containsKey(Object name) {
        return names.contains(name);
    }

    @Override
    public int size() {
        return names.size();
    }

    @Override
    public Set<String> keySet() {
        return Collections.unmodifiableSet(new LinkedHashSet<>(names));
    }

    @Override
    public Set<Entry<String, Object>> entrySet() {
        Map<String, Object> all = new LinkedHashMap<>();
        names.forEach(name -> all.put(name, values.apply(name)));
        return Collections.unmodifiableMap(all).entrySet();
    }
}
