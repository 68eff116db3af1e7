package org.anymark.plugins.internal.jinja;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.anymark.site.internal.shared.Numeral;
import org.anymark.site.model.Html;

/** Turns values into text as Python does. */
final class Printing {
    private static final int LONGEST_QUOTED = 40;

    private Printing() {}

    /** What {@code {{ value }}} prints. */
    static String str(Object value) {
        return switch (value) {
            case String _, Html _, Numeral _, Moment _ -> value.toString();
            case Undefined undefined -> undefined.printed();
            default -> repr(value);
        };
    }

    /** What a value looks like inside a list. */
    static String repr(Object value) {
        return switch (value) {
            case None _ -> "None";
            case Boolean flag -> flag ? "True" : "False";
            case Long whole -> whole.toString();
            case Double decimal -> ofDecimal(decimal);
            case Numeral _ -> repr(Arithmetic.numberOf(value));
            case String text -> quoted(text);
            case List<?> _ -> "[" + joined(value, Printing::repr) + "]";
            case Sequence tuple
            when tuple.isTuple() ->
                "(" + joined(tuple, Printing::repr) + (tuple.items().size() == 1 ? ",)" : ")");
            case Dict dict -> "{" + joined(dict, key -> repr(key) + ": " + repr(requireNonNull(dict.get(key)))) + "}";
            default -> throw CannotRun.expected("a value that can be printed", value);
        };
    }

    /** Names a value in a message. */
    static String describe(Object value) {
        return switch (value) {
            case String text -> text.length() > LONGEST_QUOTED ? "a text" : "the text '" + text + "'";
            case None _, Boolean _, Number _, Numeral _ -> str(value);
            case Html _ -> "text that is marked as safe";
            case List<?> _ -> "a list";
            case Sequence tuple when tuple.isTuple() -> "a tuple";
            case Sequence _, Generator _ -> "items that are no list yet; add '| list'";
            case Dict _ -> "a map";
            case Moment _ -> "a date";
            case Undefined _ -> "no value";
            default -> "a macro or another object";
        };
    }

    private static String joined(Object sequence, Function<Object, String> printer) {
        return Texts.join(", ", Values.itemsOf(sequence).stream().map(printer).toList());
    }

    private static String ofDecimal(double number) {
        BigDecimal shortest = new BigDecimal(Double.toString(Math.abs(number))).stripTrailingZeros();
        String sign = Double.compare(number, 0) < 0 ? "-" : "";
        int exponent = shortest.precision() - shortest.scale() - 1;
        if (exponent >= -4 && exponent < 16) {
            return sign + shortest.setScale(Math.max(1, shortest.scale())).toPlainString();
        }
        String digits = shortest.scaleByPowerOfTen(-exponent).toPlainString();
        return sign + digits + String.format(Locale.ROOT, "e%+03d", exponent);
    }

    private static String quoted(String text) {
        char quote = text.contains("'") && !text.contains("\"") ? '"' : '\'';
        StringBuilder quoted = new StringBuilder().append(quote);
        text.codePoints().forEach(c -> Texts.append(quoted, c == quote ? "\\" + quote : escaped(c)));
        return quoted.append(quote).toString();
    }

    private static String escaped(int c) {
        int named = "\\\n\r\t".indexOf(c);
        if (named >= 0) {
            return "\\" + "\\nrt".charAt(named);
        }
        boolean isVisible = switch (Character.getType(c)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.PRIVATE_USE,
                    Character.UNASSIGNED -> false;
            default -> c == ' ' || !Character.isSpaceChar(c);
        };
        if (isVisible) {
            return Character.toString(c);
        }
        if (c <= 0xff) {
            return String.format(Locale.ROOT, "\\x%02x", c);
        }
        return String.format(Locale.ROOT, c <= 0xffff ? "\\u%04x" : "\\U%08x", c);
    }
}
