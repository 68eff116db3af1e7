package org.anymark.site.internal.pipeline.render.template;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.anymark.site.support.Escaping;
import org.jspecify.annotations.Nullable;

/** Jinja's common filters that Pebble lacks or has otherwise, and Python's common methods. A value that is not defined is null. */
final class JinjaLibrary {
    static final List<String> FILTERS =
            List.of("default", "d", "list", "count", "items", "string", "safe", "int", "e", "replace", "indent");

    private static final int LONGEST_RANGE = MarkupOutput.MOST_ROUNDS;
    private static final int WIDEST_INDENT = 100;

    private JinjaLibrary() {}

    /** @param arguments by their names, or else by their numbers */
    static @Nullable Object filter(String name, @Nullable Object value, Map<String, Object> arguments) {
        return switch (name) {
            case "default", "d" -> {
                boolean replacesEmpty = Objects.equals(arguments.getOrDefault("1", arguments.get("boolean")), true);
                yield value == null || (replacesEmpty && text(value).isEmpty())
                        ? arguments.getOrDefault("0", "")
                        : value;
            }
            case "list" -> items(value);
            case "count" -> (long) items(value).size();
            case "string", "safe" -> value == null ? null : text(value);
            case "int" ->
                text(value).matches("-?\\d+(\\.\\d+)?") ? (long) number(value) : arguments.getOrDefault("0", 0L);
            case "e" -> Escaping.html(text(value));
            case "indent" -> indent(text(value), arguments);
            default ->
                value == null
                        ? null
                        : method(
                                value,
                                name,
                                Stream.of("0", "1")
                                        .map(arguments::get)
                                        .filter(Objects::nonNull)
                                        .toArray());
        };
    }

    static @Nullable Object method(Object owner, String name, Object[] arguments) {
        String signature = name + "/" + arguments.length;
        if (owner instanceof Map<?, ?> map) {
            return switch (signature) {
                case "items/0" ->
                    map.entrySet().stream()
                            .map(entry -> Arrays.asList(entry.getKey(), entry.getValue()))
                            .toList();
                case "keys/0" -> items(map);
                case "values/0" -> new ArrayList<>(map.values());
                case "get/1" -> map.get(text(arguments[0]));
                case "get/2" -> map.containsKey(text(arguments[0])) ? map.get(text(arguments[0])) : arguments[1];
                default -> throw unsupported(name);
            };
        }
        String text = text(owner);
        return switch (signature) {
            case "upper/0" -> text.toUpperCase(Locale.ROOT);
            case "lower/0" -> text.toLowerCase(Locale.ROOT);
            case "strip/0" -> text.strip();
            case "startswith/1" -> text.startsWith(text(arguments[0]));
            case "endswith/1" -> text.endsWith(text(arguments[0]));
            case "split/1" -> List.of(text.split(Pattern.quote(text(arguments[0])), -1));
            case "replace/2" -> text.replace(text(arguments[0]), text(arguments[1]));
            default -> throw unsupported(name);
        };
    }

    /** Unlike Pebble's, it ends before its end. */
    static List<Long> range(Map<String, Object> arguments) {
        boolean hasStart = arguments.containsKey("1");
        long start = hasStart ? (long) number(arguments.get("0")) : 0;
        long end = (long) number(arguments.get(hasStart ? "1" : "0"));
        long step = (long) number(arguments.getOrDefault("2", 1));
        List<Long> numbers = LongStream.iterate(start, i -> step > 0 ? i < end : i > end, i -> i + step)
                .limit(LONGEST_RANGE + 1)
                .boxed()
                .toList();
        if (numbers.size() > LONGEST_RANGE) {
            throw new IllegalArgumentException("a range may have at most " + LONGEST_RANGE + " numbers");
        }
        return numbers;
    }

    static String text(@Nullable Object value) {
        if (value instanceof Boolean flag) {
            return flag ? "True" : "False";
        }
        return Objects.toString(value, "");
    }

    static double number(@Nullable Object value) {
        if (!(value instanceof Number) && !text(value).matches("-?\\d+(\\.\\d+)?")) {
            throw new IllegalArgumentException("'" + text(value) + "' is not a number");
        }
        return Double.parseDouble(text(value));
    }

    /** The items of a list, the keys of a map, or the characters of a text. */
    static List<?> items(@Nullable Object value) {
        if (value instanceof Map<?, ?> map) {
            return map.keySet().stream().toList();
        }
        if (value instanceof Collection<?> items) {
            return items.stream().toList();
        }
        return text(value).codePoints().mapToObj(Character::toString).toList();
    }

    private static String indent(String text, Map<String, Object> arguments) {
        double width = number(arguments.getOrDefault("0", arguments.getOrDefault("width", 4)));
        String margin = " ".repeat((int) Math.max(0, Math.min(width, WIDEST_INDENT)));
        boolean indentsFirst = Objects.equals(arguments.getOrDefault("1", arguments.get("first")), true);
        return (indentsFirst ? margin : "") + text.replaceAll("\n(?=.)", "\n" + margin);
    }

    private static IllegalArgumentException unsupported(String name) {
        return new IllegalArgumentException("'" + name + "' is not supported on this value, or with these arguments");
    }
}
