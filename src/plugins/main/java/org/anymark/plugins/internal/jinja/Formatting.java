package org.anymark.plugins.internal.jinja;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Python's two notations for putting values into a text: {@code "%5.2f" % x} and {@code "{:5.2f}".format(x)}. */
final class Formatting {
    private static final Pattern PERCENT_FIELD = Pattern.compile(
            "%%|%(?:\\((?<key>\\w*+)\\))?(?<flags>[-+ 0]*+)(?<width>\\d{0,6}+)(?:\\.(?<precision>\\d{1,3}))?(?<type>[sdifx]?)");
    private static final Pattern BRACE_FIELD =
            Pattern.compile("\\{\\{|}}|\\{(?<key>\\w*+)(?::(?<format>[^{}]*+))?}|[{}]");
    private static final Pattern BRACE_FORMAT =
            Pattern.compile("(?:(?<filler>.)?(?<align>[<>^]))?(?<sign>[+ ]?)(?<zero>0?)(?<width>\\d{0,6})(?<comma>,?)"
                    + "(?:\\.(?<precision>\\d{1,3}))?(?<type>[sdfx%]?)");
    private static final int USUAL_PRECISION = 6;

    private Formatting() {}

    static String withPercent(String pattern, Object values) {
        List<Object> all = values instanceof Sequence tuple && tuple.isTuple() ? tuple.items() : List.of(values);
        Iterator<Object> unused = all.iterator();
        String text = fill(pattern, PERCENT_FIELD, field -> {
            if (field.group().equals("%%")) {
                return "%";
            }
            String key = field.group("key");
            Object value = key != null && values instanceof Dict dict ? dict.get(key) : null;
            if (unused.hasNext()) {
                Object next = unused.next();
                value = key == null ? next : value;
            }
            if (value == null || field.group("type").isEmpty()) {
                throw cannotFill(field.group());
            }
            return percentField(value, field);
        });
        if (unused.hasNext() && !(values instanceof Dict)) {
            throw new CannotRun("the format has fewer fields than it gets values");
        }
        return text;
    }

    private static String percentField(Object value, MatchResult field) {
        String flags = field.group("flags");
        String type = field.group("type");
        int width = numberIn(field.group("width"), 0);
        char align = flags.contains("-") ? '<' : '>';
        if (type.equals("s")) {
            return Texts.pad(cut(Printing.str(value), field.group("precision")), width, align, " ");
        }
        Object number = value;
        if (type.equals("d") || type.equals("i")) {
            number = Arithmetic.exactly(value).toBigInteger().longValueExact();
        }
        String plus = flags.contains("+") ? "+" : flags.replaceAll("[^ ]", "").replaceAll(" +", " ");
        String text = signed(number, digitsOf(number, type, field.group("precision")), plus);
        return flags.contains("0") && align == '>' ? withZeros(text, width) : Texts.pad(text, width, align, " ");
    }

    static String withBraces(String pattern, Arguments arguments) {
        Iterator<Object> unused = arguments.positional().iterator();
        return fill(pattern, BRACE_FIELD, field -> {
            String key = field.group("key");
            if (key == null && field.group().length() == 2) {
                return field.group().substring(1);
            }
            Object value = key == null ? null : arguments.named().get(key);
            if (key != null && key.isEmpty() && unused.hasNext()) {
                value = unused.next();
            } else if (key != null
                    && key.matches("\\d")
                    && Integer.parseInt(key) < arguments.positional().size()) {
                value = arguments.positional().get(Integer.parseInt(key));
            }
            if (value == null) {
                throw cannotFill(field.group());
            }
            return braceField(value, requireNonNullElse(field.group("format"), ""));
        });
    }

    private static String braceField(Object value, String format) {
        if (format.isEmpty()) {
            return Printing.str(value);
        }
        Matcher parts = BRACE_FORMAT.matcher(format);
        if (!parts.matches() || value instanceof Boolean) {
            throw cannotFill(format);
        }
        String type = parts.group("type");
        String align = parts.group("align");
        String filler = requireNonNullElse(parts.group("filler"), " ");
        int width = numberIn(parts.group("width"), 0);
        boolean hasZeros = !parts.group("zero").isEmpty();
        boolean hasCommas = !parts.group("comma").isEmpty();
        if (value instanceof String text) {
            if (hasZeros || hasCommas || !parts.group("sign").isEmpty() || !type.matches("s?")) {
                throw cannotFill(format);
            }
            return Texts.pad(cut(text, parts.group("precision")), width, align == null ? '<' : align.charAt(0), filler);
        }
        String digits = digitsOf(value, type, parts.group("precision"));
        if ((hasZeros && (hasCommas || align != null)) || (hasCommas && type.equals("x"))) {
            throw cannotFill(format);
        }
        String text = signed(value, hasCommas ? withCommas(digits) : digits, parts.group("sign"));
        return hasZeros
                ? withZeros(text, width)
                : Texts.pad(text, width, align == null ? '>' : align.charAt(0), filler);
    }

    /** The number without its sign. */
    private static String digitsOf(Object value, String type, @Nullable String precision) {
        Number number = Arithmetic.numberOf(value);
        if (type.equals("f") || type.equals("%")) {
            double shown = Arithmetic.finite(Math.abs(number.doubleValue()) * (type.equals("%") ? 100 : 1));
            BigDecimal rounded =
                    new BigDecimal(shown).setScale(numberIn(precision, USUAL_PRECISION), RoundingMode.HALF_EVEN);
            return rounded.toPlainString() + type.replace("f", "");
        }
        if (precision != null || type.equals("s")) {
            throw cannotFill(type.isEmpty() ? "." + precision : type);
        }
        if (type.isEmpty()) {
            return Printing.str(value).replaceFirst("^[-+]", "");
        }
        return Long.toString(Math.absExact(Arithmetic.wholeNumberOf(value)), type.equals("x") ? 16 : 10);
    }

    private static String signed(Object value, String digits, String plus) {
        boolean isNegative = Double.compare(Arithmetic.numberOf(value).doubleValue(), 0) < 0;
        return (isNegative ? "-" : plus) + digits;
    }

    /** Fills up with zeros, after the sign. */
    private static String withZeros(String number, int width) {
        int signs = "-+ ".indexOf(number.charAt(0)) >= 0 ? 1 : 0;
        return number.substring(0, signs) + Texts.pad(number.substring(signs), width - signs, '>', "0");
    }

    private static String withCommas(String digits) {
        String whole = digits.replaceFirst("\\D.*", "");
        return whole.replaceAll("\\B(?=(\\d{3})+$)", ",") + digits.substring(whole.length());
    }

    private static String cut(String text, @Nullable String precision) {
        int kept = Math.min(Texts.lengthOf(text), numberIn(precision, Integer.MAX_VALUE));
        return text.substring(0, text.offsetByCodePoints(0, kept));
    }

    private static int numberIn(@Nullable String digits, int fallback) {
        return digits == null || digits.isEmpty() ? fallback : Integer.parseInt(digits);
    }

    /** Puts what the filler gives in place of each field. */
    static String fill(String pattern, Pattern fields, Function<MatchResult, String> filler) {
        StringBuilder text = new StringBuilder();
        int copied = 0;
        for (Matcher field = fields.matcher(pattern); field.find(); copied = field.end()) {
            Texts.append(text, pattern.substring(copied, field.start()) + filler.apply(field));
        }
        Texts.append(text, pattern.substring(copied));
        return text.toString();
    }

    private static CannotRun cannotFill(String field) {
        return CannotRun.unsupported("the format '" + field + "' with these values");
    }
}
