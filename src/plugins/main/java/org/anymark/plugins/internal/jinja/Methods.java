package org.anymark.plugins.internal.jinja;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The methods of Python's texts, lists and maps that a page may call. */
final class Methods {
    private static final Pattern CASED_WORD = Pattern.compile("[\\p{IsLowercase}\\p{IsUppercase}\\p{IsTitlecase}]++");

    static final Library<String> OF_TEXT = new Library<String>("method")
            .add("upper", "", (text, _) -> text.toUpperCase(Locale.ROOT))
            .add("lower", "", (text, _) -> text.toLowerCase(Locale.ROOT))
            .add("capitalize", "", (text, _) -> Texts.capitalize(text))
            .add("title", "", (text, _) -> Formatting.fill(text, CASED_WORD, word -> Texts.capitalize(word.group())))
            .add("strip", "chars", Methods::strip)
            .add("lstrip", "chars", (text, arguments) -> Texts.stripStart(text, strippedBy(arguments)))
            .add("rstrip", "chars", (text, arguments) -> Texts.stripEnd(text, strippedBy(arguments)))
            .add("removeprefix", "prefix", (text, arguments) -> withoutPrefix(text, arguments.text("prefix")))
            .add("removesuffix", "suffix", (text, arguments) -> withoutSuffix(text, arguments.text("suffix")))
            .add("startswith", "prefix", (text, arguments) -> anyOf(arguments.get("prefix"), text::startsWith))
            .add("endswith", "suffix", (text, arguments) -> anyOf(arguments.get("suffix"), text::endsWith))
            .add("split", "sep maxsplit", (text, arguments) -> split(text, arguments, UnaryOperator.identity()))
            .add("rsplit", "sep maxsplit", Methods::splitFromEnd)
            .add("splitlines", "", (text, _) -> Texts.lines(text))
            .add("replace", "old new count", Methods::replace)
            .add("find", "sub", Methods::find)
            .add(
                    "count",
                    "sub",
                    (text, arguments) ->
                            Texts.split(text, arguments.text("sub"), -1).size() - 1L)
            .add("join", "items", Methods::join)
            .add("ljust", "width fillchar", (text, arguments) -> pad(text, arguments, '<'))
            .add("rjust", "width fillchar", (text, arguments) -> pad(text, arguments, '>'))
            .add("format", Library.ANY, Formatting::withBraces);

    static final Library<List<Object>> OF_LIST = new Library<List<Object>>("method")
            .add("append", "item", (list, arguments) -> extend(list, List.of(arguments.get("item"))))
            .add("extend", "items", (list, arguments) -> extend(list, Values.itemsOf(arguments.get("items"))))
            .add("index", "item", Methods::indexIn)
            .add(
                    "count",
                    "item",
                    (list, arguments) -> list.stream()
                            .filter(item -> Comparisons.areEqual(item, arguments.get("item")))
                            .count());

    static final Library<Dict> OF_MAP = new Library<Dict>("method")
            .add("keys", "", (dict, _) -> new Sequence(Sequence.Kind.VIEW, Values.itemsOf(dict)))
            .add("items", "", (dict, _) -> new Sequence(Sequence.Kind.VIEW, dict.pairs()))
            .add(
                    "values",
                    "",
                    (dict, _) -> new Sequence(
                            Sequence.Kind.VIEW,
                            Values.itemsOf(dict).stream()
                                    .map(key -> requireNonNull(dict.get(key)))
                                    .toList()))
            .add(
                    "get",
                    "key default",
                    (dict, arguments) ->
                            requireNonNullElse(dict.get(arguments.get("key")), arguments.get("default", None.NONE)))
            .add("update", Library.ANY, Methods::update);

    private Methods() {}

    static String strip(String text, Arguments arguments) {
        IntPredicate isStripped = strippedBy(arguments);
        return Texts.stripEnd(Texts.stripStart(text, isStripped), isStripped);
    }

    private static IntPredicate strippedBy(Arguments arguments) {
        if (!arguments.has("chars")) {
            return Texts::isSpace;
        }
        PageRun.spendOnItems(arguments.text("chars").length());
        return arguments.text("chars").codePoints().boxed().collect(Collectors.toSet())::contains;
    }

    private static String withoutPrefix(String text, String prefix) {
        return text.startsWith(prefix) ? text.substring(prefix.length()) : text;
    }

    private static String withoutSuffix(String text, String suffix) {
        return text.endsWith(suffix) ? text.substring(0, text.length() - suffix.length()) : text;
    }

    private static boolean anyOf(Object texts, Predicate<String> test) {
        List<Object> all = texts instanceof Sequence tuple && tuple.isTuple() ? Values.itemsOf(tuple) : List.of(texts);
        return all.stream().map(Values::textOf).anyMatch(test);
    }

    /** @param turned is applied to the text, to the separator and to each part */
    private static List<String> split(String text, Arguments arguments, UnaryOperator<String> turned) {
        int most = arguments.whole("maxsplit", -1);
        List<String> parts = arguments.has("sep")
                ? Texts.split(turned.apply(text), turned.apply(arguments.text("sep")), most)
                : Texts.words(turned.apply(text), most);
        parts.replaceAll(turned);
        return parts;
    }

    private static List<String> splitFromEnd(String text, Arguments arguments) {
        List<String> parts =
                split(text, arguments, part -> new StringBuilder(part).reverse().toString());
        Collections.reverse(parts);
        return parts;
    }

    private static String replace(String text, Arguments arguments) {
        return Texts.replace(text, arguments.text("old"), arguments.text("new"), arguments.whole("count", -1));
    }

    private static long find(String text, Arguments arguments) {
        int found = Texts.indexOf(text, arguments.text("sub"), 0);
        return found < 0 ? -1 : text.codePointCount(0, found);
    }

    private static String join(String separator, Arguments arguments) {
        return Texts.join(
                separator,
                Values.itemsOf(arguments.get("items")).stream()
                        .map(Values::textOf)
                        .toList());
    }

    private static String pad(String text, Arguments arguments, char align) {
        return Texts.pad(text, arguments.whole("width"), align, Values.textOf(arguments.get("fillchar", " ")));
    }

    private static long indexIn(List<Object> list, Arguments arguments) {
        for (int i = 0; i < list.size(); i++) {
            if (Comparisons.areEqual(list.get(i), arguments.get("item"))) {
                return i;
            }
        }
        throw new CannotRun("the list lacks " + Printing.describe(arguments.get("item")));
    }

    private static None extend(List<Object> list, List<Object> items) {
        requireOwn(list instanceof ArrayList);
        PageRun.spendOnItems(items.size());
        list.addAll(items);
        return None.NONE;
    }

    private static None update(Dict dict, Arguments arguments) {
        requireOwn(dict instanceof Dict.Own);
        putAll((Dict.Own) dict, arguments);
        return None.NONE;
    }

    /** Takes a map or a list of pairs, and then the arguments that have names. */
    static Dict.Own putAll(Dict.Own own, Arguments arguments) {
        Object source = new Arguments(arguments.positional(), Map.of())
                .bind("update", "map")
                .get("map", List.of());
        if (source instanceof Undefined undefined) {
            throw undefined.refusal();
        }
        for (Object pair : source instanceof Dict other ? other.pairs() : Values.itemsOf(source)) {
            List<Object> halves = Target.unpack(pair, 2);
            own.put(halves.getFirst(), halves.getLast());
        }
        arguments.named().forEach(own::put);
        return own;
    }

    /** In MkDocs, a change to the site's data would show on the pages that happen to be built later. */
    private static void requireOwn(boolean isOwn) {
        if (!isOwn) {
            throw new CannotRun("a page can change only the lists and maps that it has made");
        }
        PageRun.current().requireCertainty();
    }
}
