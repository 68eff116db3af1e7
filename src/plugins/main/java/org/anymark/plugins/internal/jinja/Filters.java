package org.anymark.plugins.internal.jinja;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.anymark.site.model.Html;
import org.jsoup.parser.Parser;

/** Jinja's filters for texts and numbers. {@link ListFilters} adds the others. */
final class Filters {
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}_]++");
    private static final Pattern WORD_OF_TITLE = Pattern.compile("(?U)[^-\\s\\x1c-\\x1f({\\[<]++");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?");

    /** Python also reads these as numbers: other scripts' digits, {@code 1_000}, and infinity. */
    private static final Pattern RARE_NUMBER =
            Pattern.compile("(?iU)[-+]?(?:[\\d_.]++(?:e[-+]?[\\d_]++)?|inf|infinity|nan)");

    private static final int USUAL_LEEWAY = 5;
    private static final int MOST_PLACES = 18;

    static final Library<Object> ALL = ListFilters.addTo(new Library<>("filter"))
            .add("default d", "default_value boolean", Filters::orDefault)
            .add("string", "", (value, _) -> changed(value, text -> text))
            .add("upper", "", (value, _) -> changed(value, text -> text.toUpperCase(Locale.ROOT)))
            .add("lower", "", (value, _) -> changed(value, text -> text.toLowerCase(Locale.ROOT)))
            .add("capitalize", "", (value, _) -> changed(value, Texts::capitalize))
            .add("title", "", (value, _) -> Formatting.fill(Printing.str(value), WORD_OF_TITLE, Filters::titleWord))
            .add("trim", "chars", Filters::trim)
            .add(
                    "center",
                    "width",
                    (value, arguments) -> changed(value, text -> Texts.center(text, arguments.whole("width", 80), " ")))
            .add("indent", "width first blank", Filters::indent)
            .add("replace", "old new count", Filters::replace)
            .add("truncate", "length killwords end leeway", Filters::truncate)
            .add(
                    "wordcount",
                    "",
                    (value, _) -> WORD.matcher(Printing.str(value)).results().count())
            .add("format", Library.ANY, Filters::format)
            .add("safe", "", (value, _) -> new Html(Printing.str(value)))
            .add(
                    "escape e",
                    "",
                    (value, _) -> value instanceof Html ? value : new Html(Texts.escape(Printing.str(value))))
            .add("striptags", "", (value, _) -> withoutTags(Printing.str(value)))
            .add("urlencode", "", (value, _) -> urlEncoded(value))
            .add("tojson", "indent", Filters::toJson)
            .add("int", "default", Filters::toWholeNumber)
            .add("float", "default", (value, arguments) -> toDecimal(value).orElse(arguments.get("default", 0.0)))
            .add("abs", "", (value, _) -> absolute(Arithmetic.numberOf(value)))
            .add("round", "precision method", Filters::round);

    private Filters() {}

    private static Object changed(Object value, UnaryOperator<String> change) {
        return Values.markedLike(value, change.apply(Printing.str(value)));
    }

    private static Object orDefault(Object value, Arguments arguments) {
        boolean isMissing = value instanceof Undefined || (arguments.flag("boolean") && !Values.isTrue(value));
        return isMissing ? arguments.get("default_value", "") : value;
    }

    private static String titleWord(MatchResult found) {
        String word = found.group();
        int second = word.offsetByCodePoints(0, 1);
        return word.substring(0, second).toUpperCase(Locale.ROOT)
                + word.substring(second).toLowerCase(Locale.ROOT);
    }

    private static Object trim(Object value, Arguments arguments) {
        if (arguments.has("chars") && value instanceof Html) {
            throw CannotRun.expected("plain text", value);
        }
        return changed(value, text -> Methods.strip(text, arguments));
    }

    private static Object indent(Object value, Arguments arguments) {
        String text = value instanceof Html html ? html.text() : Values.textOf(value);
        String margin = arguments.get("width", 4L) instanceof String typed
                ? typed
                : Texts.repeat(" ", arguments.whole("width", 4));
        List<String> lines = Texts.lines(text + "\n");
        StringBuilder indented = new StringBuilder();
        for (int i = 0; i < lines.size(); i++) {
            boolean isIndented = i == 0
                    ? arguments.flag("first")
                    : arguments.flag("blank") || !lines.get(i).isEmpty();
            Texts.append(indented, (i == 0 ? "" : "\n") + (isIndented ? margin : "") + lines.get(i));
        }
        return Values.markedLike(value, indented.toString());
    }

    private static String replace(Object value, Arguments arguments) {
        return Texts.replace(
                Printing.str(value),
                Printing.str(arguments.get("old")),
                Printing.str(arguments.get("new")),
                arguments.has("count") ? arguments.whole("count") : -1);
    }

    private static Object truncate(Object value, Arguments arguments) {
        String end = Values.textOf(arguments.get("end", "..."));
        int length = arguments.whole("length", 255);
        int leeway = arguments.has("leeway") ? arguments.whole("leeway") : USUAL_LEEWAY;
        if (length < Texts.lengthOf(end) || leeway < 0) {
            throw new CannotRun("the length to truncate to is too small");
        }
        if (Values.lengthOf(value) <= (long) length + leeway) {
            return value;
        }
        String text = Values.textOf(value);
        String kept = text.substring(0, text.offsetByCodePoints(0, length - Texts.lengthOf(end)));
        int lastSpace = kept.lastIndexOf(' ');
        return (arguments.flag("killwords") || lastSpace < 0 ? kept : kept.substring(0, lastSpace)) + end;
    }

    private static String format(Object pattern, Arguments arguments) {
        if (arguments.named().isEmpty()) {
            return Formatting.withPercent(Values.textOf(pattern), Sequence.tuple(arguments.positional()));
        }
        if (!arguments.positional().isEmpty()) {
            throw new CannotRun("'format' takes its values either all with names or all without");
        }
        Dict.Own values = new Dict.Own();
        arguments.named().forEach(values::put);
        return Formatting.withPercent(Values.textOf(pattern), values);
    }

    private static String withoutTags(String html) {
        StringBuilder text = new StringBuilder();
        int copied = 0;
        for (int start = html.indexOf('<'); start >= 0; start = html.indexOf('<', copied)) {
            String closer = html.startsWith("<!--", start) ? "-->" : ">";
            int end = html.indexOf(closer, start + closer.length());
            if (end < 0) {
                break;
            }
            text.append(html, copied, start);
            copied = end + closer.length();
        }
        text.append(html, copied, html.length());
        return Parser.unescapeEntities(Texts.join(" ", Texts.words(text.toString(), -1)), false);
    }

    private static String urlEncoded(Object value) {
        if (Values.isText(value) || Arithmetic.isNumber(value) || value instanceof None || value instanceof Moment) {
            return queryPart(value).replace("+", "%20").replace("%2F", "/");
        }
        List<String> fields = new ArrayList<>();
        for (Object pair : value instanceof Dict dict ? dict.pairs() : Values.itemsOf(value)) {
            List<Object> halves = Target.unpack(pair, 2);
            fields.add(queryPart(halves.getFirst()) + "=" + queryPart(halves.getLast()));
        }
        return Texts.join("&", fields);
    }

    private static String queryPart(Object value) {
        String text = Printing.str(value);
        PageRun.spendOnText(text.length());
        return URLEncoder.encode(text, UTF_8).replace("*", "%2A").replace("%7E", "~");
    }

    private static Html toJson(Object value, Arguments arguments) {
        Optional<String> indent = Optional.empty();
        if (arguments.has("indent")) {
            indent = Optional.of(Texts.repeat(" ", arguments.whole("indent")));
        }
        return new Html(JsonText.of(value, indent));
    }

    private static Object toWholeNumber(Object value, Arguments arguments) {
        if (Values.isText(value) && value.toString().strip().matches("[-+]?\\d{1,18}")) {
            return Long.valueOf(value.toString().strip());
        }
        Optional<Object> number = Arithmetic.isNumber(value) ? Optional.of(value) : toDecimal(value);
        if (number.isEmpty()) {
            return arguments.get("default", 0L);
        }
        if (Values.isText(value) && value.toString().matches("(?s).*\\d{19}.*")) {
            throw new ArithmeticException();
        }
        return Arithmetic.exactly(number.get()).toBigInteger().longValueExact();
    }

    /** Empty if the value is no number, and no text of one. */
    private static Optional<Object> toDecimal(Object value) {
        if (Arithmetic.isNumber(value) || value instanceof Undefined) {
            return Optional.of(Arithmetic.numberOf(value).doubleValue());
        }
        if (!Values.isText(value)) {
            return Optional.empty();
        }
        String text = Texts.stripEnd(Texts.stripStart(value.toString(), Texts::isSpace), Texts::isSpace);
        if (NUMBER.matcher(text).matches()) {
            return Optional.of(Arithmetic.finite(Double.parseDouble(text)));
        }
        boolean isVersion = text.indexOf('.') != text.lastIndexOf('.');
        if (!isVersion && RARE_NUMBER.matcher(text).matches()) {
            throw CannotRun.unsupported("the number " + text);
        }
        return Optional.empty();
    }

    private static Object absolute(Number number) {
        if (number instanceof Long whole) {
            return Math.absExact(whole);
        }
        return Math.abs(number.doubleValue());
    }

    private static Object round(Object value, Arguments arguments) {
        Number number = Arithmetic.numberOf(value);
        int places = arguments.whole("precision", 0);
        String method = Values.textOf(arguments.get("method", "common"));
        if (!List.of("common", "ceil", "floor").contains(method) || places > MOST_PLACES || places < -MOST_PLACES) {
            throw CannotRun.unsupported("rounding to " + places + " places by the method '" + method + "'");
        }
        if (!method.equals("common")) {
            Object scale = Arithmetic.apply(10L, "**", (long) places);
            BigDecimal scaled = Arithmetic.exactly(Arithmetic.apply(number, "*", scale));
            RoundingMode mode = method.equals("ceil") ? RoundingMode.CEILING : RoundingMode.FLOOR;
            return Arithmetic.apply(scaled.setScale(0, mode).longValueExact(), "/", scale);
        }
        BigDecimal rounded = Arithmetic.exactly(number).setScale(places, RoundingMode.HALF_EVEN);
        if (number instanceof Long) {
            return rounded.longValueExact();
        }
        return Math.copySign(rounded.doubleValue(), number.doubleValue());
    }
}
