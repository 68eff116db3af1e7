package org.anymark.core.internal.template;

import io.pebbletemplates.pebble.attributes.AttributeResolver;
import io.pebbletemplates.pebble.attributes.ResolvedAttribute;
import io.pebbletemplates.pebble.error.AttributeNotFoundException;
import io.pebbletemplates.pebble.error.PebbleException;
import io.pebbletemplates.pebble.node.ArgumentsNode;
import io.pebbletemplates.pebble.node.ForNode;
import io.pebbletemplates.pebble.template.EvaluationContextImpl;
import io.pebbletemplates.pebble.template.MacroAttributeProvider;
import java.util.List;
import java.util.Map;
import org.anymark.core.internal.theme.JinjaHints;
import org.anymark.engine.text.Nearest;
import org.anymark.site.internal.shared.DataMap;
import org.jspecify.annotations.Nullable;

/** Decides what {@code a.b} means: a key, an index or a macro, and never a Java method. */
final class DataAttributes implements AttributeResolver {

    /** A key is missing from data that users write, such as front matter. In a condition that only means "false". */
    static final class AbsentKey extends AttributeNotFoundException {
        private final transient Map<?, ?> map;

        AbsentKey(Map<?, ?> map, String key, int line, String file) {
            super(null, "", key, line, file);
            this.map = map;
        }

        /** The map that lacks the key. */
        Map<?, ?> map() {
            return map;
        }

        @Override
        public String getPebbleMessage() {
            String hint = new Nearest(keysOf(map))
                    .to(getAttributeName())
                    .map(Nearest::didYouMean)
                    .orElse("; test for it with 'if', or use the filter default('')");
            return "'" + getAttributeName() + "' is not set" + hint;
        }

        /** Leaves out the stack trace, because the filter {@code default} catches this on most pages. */
        @Override
        public synchronized Throwable fillInStackTrace() {
            return this;
        }
    }

    /** Returns null to leave Pebble's own objects to Pebble. */
    @Override
    public @Nullable ResolvedAttribute resolve(
            @Nullable Object instance,
            Object attribute,
            Object @Nullable [] arguments,
            ArgumentsNode nodes,
            EvaluationContextImpl context,
            String file,
            int line) {
        String name = String.valueOf(attribute);
        if (instance instanceof MacroAttributeProvider && arguments != null) {
            return null;
        }
        if (arguments != null) {
            throw new PebbleException(
                    null, "templates cannot call methods such as " + name + "(); use a filter", line, file);
        }
        if (instance instanceof Map<?, ?> map) {
            return new ResolvedAttribute(TemplateValues.forPebble(valueOf(map, name, file, line)));
        }
        if (instance instanceof Map.Entry<?, ?> entry && name.equals("key")) {
            return new ResolvedAttribute(entry.getKey());
        }
        if (instance instanceof Map.Entry<?, ?> entry && name.equals("value")) {
            return new ResolvedAttribute(entry.getValue() == null ? null : TemplateValues.forPebble(entry.getValue()));
        }
        if (instance instanceof ForNode.LoopVariables || (instance instanceof List && attribute instanceof Number)) {
            return null;
        }
        String kind = instance instanceof List ? "a list" : "a single value";
        throw new AttributeNotFoundException(
                null, "'" + name + "' is asked of " + kind + ", which has no fields", name, line, file);
    }

    private static Object valueOf(Map<?, ?> map, String key, String file, int line) {
        Object value = map instanceof DataMap data ? data.stored().get(key) : map.get(key);
        if (value != null) {
            return value;
        }
        if (map instanceof LazyFields) {
            // Not Pebble's "not found", which the default filter would swallow.
            String hint = JinjaHints.field(key).orElseGet(() -> Nearest.hint(key, keysOf(map)));
            throw new PebbleException(null, "there is no field '" + key + "'" + hint, line, file);
        }
        throw new AbsentKey(map, key, line, file);
    }

    private static List<String> keysOf(Map<?, ?> map) {
        return map.keySet().stream().map(String::valueOf).toList();
    }
}
