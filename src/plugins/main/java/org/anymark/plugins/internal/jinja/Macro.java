package org.anymark.plugins.internal.jinja;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What the tags {@code macro} and {@code call} define: a body with parameters. */
final class Macro {
    private final Tag tag;
    private final List<String> parameters = new ArrayList<>();
    private final Map<String, Expression> defaults = new HashMap<>();

    /** A macro takes more arguments than it has parameters only if it uses them. */
    private final boolean takesMore;

    private final boolean takesMoreByName;

    /** Reads the parameters, if any follow. */
    Macro(Tag tag, Tokens tokens) {
        this.tag = tag;
        takesMore = tag.encloses("varargs");
        takesMoreByName = tag.encloses("kwargs");
        ExpressionReader reader = new ExpressionReader(tokens);
        if (tokens.skip("(")) {
            reader.readUpTo(")", () -> {
                parameters.add(tokens.name());
                if (tokens.skip("=")) {
                    defaults.put(parameters.getLast(), reader.expression());
                }
            });
        }
    }

    /** The macro sees the variables around its definition, as they are when it is called. */
    Callable definedIn(Scope around) {
        return arguments -> Runner.call(out -> Runner.run(tag.body, scopeFor(arguments, around), out));
    }

    private Scope scopeFor(Arguments arguments, Scope around) {
        Scope scope = around.inner();
        List<Object> positional = arguments.positional();
        Map<String, Object> named = new LinkedHashMap<>(arguments.named());
        scope.set("caller", requireNonNullElse(named.remove("caller"), Undefined.member("caller")));
        List<String> omitted = new ArrayList<>();
        for (int i = 0; i < parameters.size(); i++) {
            String name = parameters.get(i);
            Object value = i < positional.size() ? positional.get(i) : named.remove(name);
            scope.set(name, requireNonNullElse(value, Undefined.member(name)));
            if (value == null && defaults.containsKey(name)) {
                omitted.add(name);
            }
        }
        omitted.forEach(
                name -> scope.set(name, requireNonNull(defaults.get(name)).evaluate(scope)));
        List<Object> more = positional.subList(Math.min(parameters.size(), positional.size()), positional.size());
        if ((!more.isEmpty() && !takesMore) || (!named.isEmpty() && !takesMoreByName)) {
            throw new CannotRun("the macro has no parameter for one of its arguments");
        }
        if (takesMore && !parameters.contains("varargs")) {
            scope.set("varargs", Sequence.tuple(more));
        }
        if (takesMoreByName && !parameters.contains("kwargs")) {
            Dict.Own others = new Dict.Own();
            named.forEach(others::put);
            scope.set("kwargs", others);
        }
        return scope;
    }
}
