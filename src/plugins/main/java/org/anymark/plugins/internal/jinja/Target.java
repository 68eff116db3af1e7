package org.anymark.plugins.internal.jinja;

import java.util.ArrayList;
import java.util.List;

/** What a value is given to: a name, a field of a namespace, or several of those. */
interface Target {
    void assign(Object value, Scope scope);

    static Target read(Tokens tokens) {
        List<Target> parts = new ArrayList<>(List.of(readOne(tokens)));
        if (!tokens.sees(",")) {
            return parts.getFirst();
        }
        while (tokens.skip(",") && !tokens.sees(")")) {
            parts.add(readOne(tokens));
        }
        return (value, scope) -> {
            List<Object> items = unpack(value, parts.size());
            for (int i = 0; i < parts.size(); i++) {
                parts.get(i).assign(items.get(i), scope);
            }
        };
    }

    private static Target readOne(Tokens tokens) {
        if (tokens.skip("(")) {
            Target inner = read(tokens);
            tokens.expect(")");
            return inner;
        }
        String name = tokens.name();
        if (!tokens.skip(".")) {
            return (value, scope) -> scope.set(name, value);
        }
        String field = tokens.name();
        return (value, scope) -> {
            if (!(scope.get(name) instanceof Namespace namespace)) {
                throw CannotRun.expected("a namespace()", scope.get(name));
            }
            namespace.fields().put(field, value);
        };
    }

    static List<Object> unpack(Object value, int count) {
        List<Object> items = Values.itemsOf(value);
        if (items.size() != count) {
            throw new CannotRun("it needs " + count + " values, and gets " + items.size());
        }
        return items;
    }
}
