package org.anymark.plugins.internal.jinja;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The arguments of one call. After {@link #bind}, all of them have names. */
record Arguments(List<Object> positional, Map<String, Object> named) {
    /**
     * Gives the arguments the names of the parameters in order. One that is left over is refused, and never dropped.
     *
     * @param parameters with spaces between them
     */
    Arguments bind(String function, String parameters) {
        List<String> names = parameters.isEmpty() ? List.of() : List.of(parameters.split(" ", -1));
        if (positional.size() > names.size()) {
            throw CannotRun.unsupported("'" + function + "' with " + positional.size() + " arguments");
        }
        Map<String, Object> all = new HashMap<>();
        for (int i = 0; i < positional.size(); i++) {
            all.put(names.get(i), positional.get(i));
        }
        named.forEach((name, value) -> {
            if (!names.contains(name) || all.put(name, value) != null) {
                throw CannotRun.unsupported("the argument '" + name + "' of '" + function + "'");
            }
        });
        return new Arguments(List.of(), all);
    }

    /** These arguments, for a function that takes none by name. */
    Arguments withoutNames(String function) {
        if (!named.isEmpty()) {
            throw CannotRun.unsupported("an argument of '" + function + "' by name");
        }
        return this;
    }

    Arguments withoutFirst() {
        return new Arguments(positional.subList(1, positional.size()), named);
    }

    Object first() {
        if (positional.isEmpty()) {
            throw new CannotRun("an argument is missing");
        }
        return positional.getFirst();
    }

    /** Whether there is such an argument, and it is not none. */
    boolean has(String name) {
        return get(name, None.NONE) != None.NONE;
    }

    Object get(String name) {
        Object value = named.get(name);
        if (value == null) {
            throw new CannotRun("the argument '" + name + "' is missing");
        }
        return value;
    }

    Object get(String name, Object fallback) {
        return named.getOrDefault(name, fallback);
    }

    String text(String name) {
        return Values.textOf(get(name));
    }

    int whole(String name) {
        return Math.toIntExact(Arithmetic.wholeNumberOf(get(name)));
    }

    int whole(String name, int fallback) {
        return named.containsKey(name) ? whole(name) : fallback;
    }

    boolean flag(String name) {
        return Values.isTrue(get(name, false));
    }
}
