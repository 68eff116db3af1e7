package org.anymark.core.internal.template;

import io.pebbletemplates.pebble.attributes.AttributeResolver;
import io.pebbletemplates.pebble.extension.AbstractExtension;
import io.pebbletemplates.pebble.extension.Filter;
import io.pebbletemplates.pebble.extension.Function;
import io.pebbletemplates.pebble.extension.NodeVisitorFactory;
import io.pebbletemplates.pebble.operator.BinaryOperator;
import io.pebbletemplates.pebble.operator.UnaryOperator;
import io.pebbletemplates.pebble.template.EvaluationContext;
import io.pebbletemplates.pebble.template.PebbleTemplate;
import io.pebbletemplates.pebble.template.PebbleTemplateImpl;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.anymark.core.internal.host.PluginCalls;
import org.anymark.site.internal.shared.DataMap;
import org.anymark.site.model.Location;
import org.jspecify.annotations.Nullable;

/** The functions and filters that templates get, and our changes to Pebble's rules. */
final class SiteExtension extends AbstractExtension {
    /**
     * Pebble prefers a function to a macro, so a function must give way to a site's own macro of its name. With this in
     * front of its name, the shipped templates still reach it.
     */
    static final String ALIAS = "added_";

    /** Rounds of loops, calls of macros and includes, together, for one page or one use of a component. */
    private static final int MOST_ROUNDS = 20_000_000;

    private static final class Running {
        final Templates.Calls calls;
        int rounds;

        Running(Templates.Calls calls) {
            this.calls = calls;
        }
    }

    /** Macros do not see a template's variables, yet must be able to call {@code url()}. */
    @SuppressWarnings("ThreadLocalUsage") // It is cleared after each page.
    private final ThreadLocal<Running> current = new ThreadLocal<>();

    private final Map<String, Function> functions = new HashMap<>();
    private final TemplateFiles files;
    private final Templates.PluginNames added;

    /** @param macros the names of the site's own macros */
    SiteExtension(TemplateFiles files, Templates.PluginNames added, Set<String> macros) {
        this.files = files;
        this.added = added;
        functions.putAll(NumberFunctions.all(files));
        for (String name : added.functions()) {
            functions.put(ALIAS + name, new AddedFunction(name));
            if (!macros.contains(name)) {
                functions.put(name, new AddedFunction(name));
            }
        }
        addFunction("i18n", SiteExtension::refuseI18n);
    }

    /** @param body takes the function's one argument, and the place of the call */
    void addFunction(String name, BiFunction<String, Supplier<Location>, Object> body) {
        functions.put(name, function(body));
    }

    String url(String target, Location caller) {
        return calls().url().apply(target, caller);
    }

    void enter(Templates.Calls calls) {
        current.set(new Running(calls));
    }

    void leave() {
        current.remove();
    }

    private Templates.Calls calls() {
        return current.get().calls;
    }

    private void warn(String message, @Nullable Object data, PebbleTemplate template, int line) {
        PluginCalls plugins = calls().plugins();
        String origin = data instanceof DataMap map ? map.origin(plugins.siteFolder()) : "";
        plugins.report(files.placeOf(template.getName(), line).warning("template", message + origin));
    }

    private void countRound() {
        if (++current.get().rounds > MOST_ROUNDS) {
            throw new IllegalStateException("loops, macros and includes run more than " + MOST_ROUNDS + " times");
        }
    }

    @Override
    public Map<String, Function> getFunctions() {
        return functions;
    }

    @Override
    public Map<String, Filter> getFilters() {
        Map<String, Filter> all = new HashMap<>(DataFilters.all());
        added.filters().forEach(name -> all.put(name, new PluginFilter(name)));
        return all;
    }

    @Override
    public List<AttributeResolver> getAttributeResolver() {
        return List.of(new DataAttributes());
    }

    @Override
    public List<NodeVisitorFactory> getNodeVisitors() {
        return List.of(template -> new Instrumentation((PebbleTemplateImpl) template, this::countRound));
    }

    @Override
    public List<BinaryOperator> getBinaryOperators() {
        return Stream.concat(Conditions.binaryOperators().stream(), Operators.binary(this::warn).stream())
                .toList();
    }

    @Override
    public List<UnaryOperator> getUnaryOperators() {
        return Stream.concat(Conditions.unaryOperators().stream(), Operators.unary().stream())
                .toList();
    }

    /** Pebble's own would load any resource bundle or class that a template names. */
    private static Object refuseI18n(String key, Supplier<Location> caller) {
        throw new IllegalArgumentException("i18n() is not available; put the text in words.yml");
    }

    private Function function(BiFunction<String, Supplier<Location>, Object> body) {
        return new Function() {
            @Override
            public @Nullable List<String> getArgumentNames() {
                return null;
            }

            @Override
            public Object execute(
                    Map<String, Object> arguments, PebbleTemplate self, EvaluationContext context, int line) {
                Object argument = arguments.get("0");
                if (argument == null) {
                    throw new IllegalArgumentException("this function needs an argument");
                }
                return body.apply(argument.toString(), () -> placeOf(self, line));
            }
        };
    }

    private Location placeOf(PebbleTemplate template, int line) {
        return calls().usedAt().orElseGet(() -> files.placeOf(template.getName(), line));
    }

    private static List<Object> inOrder(Map<String, Object> arguments) {
        List<Object> inOrder = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            inOrder.add(TemplateValues.forPlugin(arguments.get(Integer.toString(i))));
        }
        return inOrder;
    }

    private final class AddedFunction implements Function {
        private final String name;

        AddedFunction(String name) {
            this.name = name;
        }

        @Override
        public @Nullable List<String> getArgumentNames() {
            return null;
        }

        @Override
        public Object execute(Map<String, Object> arguments, PebbleTemplate self, EvaluationContext context, int line) {
            return TemplateValues.forPebble(
                    calls().plugins().function(name, inOrder(arguments), () -> placeOf(self, line)));
        }
    }

    private final class PluginFilter implements Filter {
        private final String name;

        PluginFilter(String name) {
            this.name = name;
        }

        /** Null makes Pebble number the arguments. */
        @Override
        public @Nullable List<String> getArgumentNames() {
            return null;
        }

        @Override
        public Object apply(
                @Nullable Object input,
                Map<String, Object> arguments,
                PebbleTemplate self,
                EvaluationContext context,
                int line) {
            return TemplateValues.forPebble(
                    calls().plugins().filter(name, TemplateValues.forPlugin(input), inOrder(arguments)));
        }
    }
}
