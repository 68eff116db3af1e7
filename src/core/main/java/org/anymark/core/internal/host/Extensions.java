package org.anymark.core.internal.host;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.anymark.engine.pattern.Pattern;
import org.anymark.site.event.BuildStarted;
import org.anymark.site.event.TemplateCall;
import org.anymark.site.model.Options;

/** What plugins added to the engine and to templates when the build started. */
public record Extensions(
        List<Pattern> patterns,
        Map<String, String> patternOptions,
        Map<String, BiFunction<Object, List<Object>, Object>> filters,
        Map<String, PluginFunction> functions,
        Map<String, PluginFunction> variables) {

    /** Fires {@link BuildStarted}. */
    public static Extensions collect(PluginHost host, Map<String, Boolean> listedPlugins) {
        Started started = new Started(host, listedPlugins);
        started.fire();
        return new Extensions(
                List.copyOf(started.patterns),
                Map.copyOf(started.patternOptions),
                Map.copyOf(started.filters),
                Map.copyOf(started.functions),
                Map.copyOf(started.variables));
    }

    private static final class Started extends HostedSetupEvent implements BuildStarted {
        private final List<Pattern> patterns = new ArrayList<>();
        private final Map<String, String> patternOptions = new HashMap<>();
        private final Map<String, BiFunction<Object, List<Object>, Object>> filters = new HashMap<>();
        private final Map<String, PluginFunction> functions = new HashMap<>();
        private final Map<String, PluginFunction> variables = new HashMap<>();
        private final Map<String, Boolean> listedPlugins;

        Started(PluginHost host, Map<String, Boolean> listedPlugins) {
            super(host);
            this.listedPlugins = listedPlugins;
        }

        @Override
        public Options options() {
            return new TableOptions(receiver().options(), host().settings());
        }

        @Override
        public Map<String, Boolean> listedPlugins() {
            return listedPlugins;
        }

        @Override
        public void shareFiles() {
            host().shareFilesOf(receiver());
        }

        @Override
        public void addPattern(Pattern pattern) {
            patterns.add(requireNonNull(pattern, "pattern"));
        }

        @Override
        public void setPatternOption(String name, String value) {
            patternOptions.put(name, requireNonNull(value, "value"));
            dependOnFact(name, value);
        }

        @Override
        public void addFilter(String name, BiFunction<Object, List<Object>, Object> filter) {
            if (filters.put(name, host().guardFilter(receiver(), name, filter)) != null) {
                throw new IllegalArgumentException("there is already a filter named '" + name + "'");
            }
        }

        @Override
        public void addVariable(String name, Function<TemplateCall, Object> value) {
            if (variables.put(name, host().guardFunction(receiver(), name, value)) != null) {
                throw new IllegalArgumentException("there is already a variable named '" + name + "'");
            }
        }

        @Override
        public void addFunction(String name, Function<TemplateCall, Object> function) {
            if (functions.put(name, host().guardFunction(receiver(), name, function)) != null) {
                throw new IllegalArgumentException("there is already a function named '" + name + "'");
            }
        }
    }
}
