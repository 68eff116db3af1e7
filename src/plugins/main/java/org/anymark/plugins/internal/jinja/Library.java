package org.anymark.plugins.internal.jinja;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.anymark.site.model.Html;
import org.jspecify.annotations.Nullable;

/** A closed list of filters, tests or methods, each with the parameters that it takes. */
final class Library<T> {
    /** Stands for the parameters of a function that looks at its arguments itself. */
    static final String ANY = "*";

    private record Entry<T>(String parameters, BiFunction<T, Arguments, Object> body) {}

    private final String kind;
    private final Map<String, Entry<T>> entries = new HashMap<>();

    Library(String kind) {
        this.kind = kind;
    }

    /** The names, like the parameters, have spaces between them. */
    Library<T> add(String names, String parameters, BiFunction<T, Arguments, Object> body) {
        for (String name : names.split(" ", -1)) {
            entries.put(name, new Entry<>(parameters, body));
        }
        return this;
    }

    Set<String> names() {
        return entries.keySet();
    }

    Object call(String name, T value, Arguments arguments) {
        Entry<T> entry = entries.get(name);
        if (entry == null) {
            throw CannotRun.unsupported("the " + kind + " '" + name + "'");
        }
        spendOn(value);
        boolean takesAny = entry.parameters().equals(ANY);
        Object result = entry.body().apply(value, takesAny ? arguments : arguments.bind(name, entry.parameters()));
        spendOn(result);
        return result;
    }

    private static void spendOn(@Nullable Object value) {
        if (value instanceof String || value instanceof Html) {
            PageRun.spendOnText(value.toString().length());
        }
    }
}
