package org.anymark.plugins.internal.jinja;

import static java.util.Objects.requireNonNull;

import java.util.AbstractList;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.anymark.site.internal.shared.DataMap;
import org.anymark.site.internal.shared.MarkupOutput;

/** The names that each page has without setting them. */
final class Globals {
    /** Jinja and the plugin of MkDocs have these. To take them for unset would turn conditions the wrong way. */
    private static final Set<String> MISSING = Set.of(
            "self cycler joiner lipsum context environment files filters filters_builtin fix_url git macros macros_info navigation now plugin"
                    .split(" ", -1));

    /** The importer hands these over if they are set. */
    private static final Set<String> OPTIONAL_SETTINGS =
            Set.of("config.repo_url", "config.repo_name", "config.site_author", "config.copyright", "config.edit_uri");

    /** One of MkDocs's objects, of which only some fields are known. Any other field is refused, and not taken for unset. */
    private record Partial(String name, Map<?, ?> known) implements Members.WithFields {
        @Override
        public Object field(String key) {
            Object value = known.get(key);
            if (value != null) {
                boolean isComplete = key.equals("extra") || key.equals("meta");
                return isComplete ? SiteValues.forJinja(value) : partly(name + "." + key, value);
            }
            if (key.equals("get")) {
                return (Callable) this::get;
            }
            if (OPTIONAL_SETTINGS.contains(name + "." + key)) {
                return Undefined.member(name + "." + key);
            }
            throw CannotRun.unsupported("'" + name + "." + key + "'");
        }

        private Object get(Arguments arguments) {
            Object value = field(arguments.bind("get", "key default").text("key"));
            return value instanceof Undefined ? None.NONE : value;
        }
    }

    private Globals() {}

    /** Converts one of the variables that the page was given. */
    static Object variable(String name, Object value) {
        return name.equals("config") || name.equals("page") ? partly(name, value) : SiteValues.forJinja(value);
    }

    private static Object partly(String name, Object value) {
        boolean isMadeByPlugin = !(value instanceof DataMap);
        return value instanceof Map<?, ?> map && isMadeByPlugin ? new Partial(name, map) : SiteValues.forJinja(value);
    }

    static Optional<Object> function(String name) {
        if (MISSING.contains(name)) {
            throw CannotRun.unsupported("MkDocs's '" + name + "'");
        }
        Callable function = switch (name) {
            case "range" -> Globals::range;
            case "dict" -> Globals::dict;
            case "namespace" -> Globals::namespace;
            default -> null;
        };
        return Optional.ofNullable(function);
    }

    private static Dict dict(Arguments arguments) {
        return Methods.putAll(new Dict.Own(), arguments);
    }

    private static Namespace namespace(Arguments arguments) {
        Dict values = dict(arguments);
        Namespace namespace = new Namespace();
        values.keys().forEach(key -> namespace.fields().put(Values.textOf(key), requireNonNull(values.get(key))));
        return namespace;
    }

    private static Sequence range(Arguments given) {
        Arguments arguments =
                given.withoutNames("range").bind("range", given.positional().size() == 1 ? "stop" : "start stop step");
        long start = Arithmetic.wholeNumberOf(arguments.get("start", 0L));
        long stop = Arithmetic.wholeNumberOf(arguments.get("stop"));
        long step = Arithmetic.wholeNumberOf(arguments.get("step", 1L));
        if (step == 0) {
            throw new CannotRun("the step of a range is zero");
        }
        long length = Math.max(0, Math.ceilDivExact(Math.subtractExact(stop, start), step));
        if (length > MarkupOutput.MOST_ROUNDS) {
            throw new CannotRun("a range may have at most " + MarkupOutput.MOST_ROUNDS + " numbers");
        }
        return new Sequence(Sequence.Kind.RANGE, new AbstractList<>() {
            @Override
            public Object get(int index) {
                return start + step * index;
            }

            @Override
            public int size() {
                return (int) length;
            }
        });
    }
}
