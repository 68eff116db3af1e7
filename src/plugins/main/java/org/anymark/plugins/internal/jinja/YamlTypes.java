package org.anymark.plugins.internal.jinja;

import java.math.BigInteger;
import java.util.Set;
import java.util.regex.Pattern;
import org.anymark.site.internal.shared.Numeral;
import org.anymark.site.internal.shared.Unquoted;

/** What a value without quotes means to MkDocs, which reads YAML 1.1. */
final class YamlTypes {
    private static final Set<String> TRUE = Set.of("yes", "Yes", "YES", "on", "On", "ON", "true", "True", "TRUE");
    private static final Set<String> FALSE = Set.of("no", "No", "NO", "off", "Off", "OFF", "false", "False", "FALSE");

    private static final Pattern WHOLE =
            Pattern.compile("[-+]?(?:0b[01_]++|0x[\\p{XDigit}_]++|0[0-7_]*+|[1-9][\\d_]*+(?::[0-5]?\\d){0,9})");

    /** It needs a point, and a sign in its exponent, so {@code 1e3} is text. */
    private static final Pattern DECIMAL =
            Pattern.compile("(?:[-+]?\\d[\\d_]*+\\.[\\d_]*+|\\.\\d[\\d_]*+)(?:[eE][-+]\\d++)?");

    private static final Pattern OTHER_NUMBER = Pattern.compile(
            "[-+]?\\.(?:inf|Inf|INF)|\\.(?:nan|NaN|NAN)|[-+]?\\d[\\d_]*+(?::[0-5]?\\d){1,9}\\.[\\d_]*+");

    private YamlTypes() {}

    static Object of(Unquoted value) {
        String text = value.text();
        if (value.isNothing()) {
            return None.NONE;
        }
        if (TRUE.contains(text) || FALSE.contains(text)) {
            return TRUE.contains(text);
        }
        if (WHOLE.matcher(text).matches()) {
            return wholeNumber(text);
        }
        boolean isDecimal = DECIMAL.matcher(text).matches();
        if (isDecimal && Numeral.orText(text.replace("_", "")) instanceof Numeral numeral) {
            return new Numeral(text, numeral.digits());
        }
        if (isDecimal || OTHER_NUMBER.matcher(text).matches()) {
            throw CannotRun.unsupported("the number " + text);
        }
        return Moment.orText(text);
    }

    /** {@code 010} is 8, and {@code 1:30} is 90. */
    private static Object wholeNumber(String text) {
        String digits = text.replaceAll("[-+_]", "");
        BigInteger number = BigInteger.ZERO;
        if (digits.length() > 100) {
            throw new ArithmeticException();
        } else if (digits.matches("0[bx].*")) {
            number = new BigInteger("0" + digits.substring(2), digits.startsWith("0b") ? 2 : 16);
        } else if (digits.startsWith("0")) {
            number = new BigInteger(digits, 8);
        } else {
            for (String part : digits.split(":", -1)) {
                number = number.multiply(BigInteger.valueOf(60)).add(new BigInteger(part));
            }
        }
        BigInteger signed = text.startsWith("-") ? number.negate() : number;
        // One that is too long to calculate with can still be printed.
        return signed.bitLength() < Long.SIZE ? signed.longValue() : new Numeral(signed.toString(), signed.toString());
    }
}
