package org.anymark.site.internal.shared;

import java.math.BigDecimal;
import java.util.regex.Pattern;

/**
 * A number that prints as it was typed, such as {@code 1.10} or {@code 007}.
 *
 * @param digits the same number with a decimal point and no other separator, or empty if that cannot be told, as for a
 *     spreadsheet's {@code 1,234}
 */
public record Numeral(String text, String digits) {
    /** The lengths are bounded, since adding 1 to {@code 1e999999999} would take a billion digits. */
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(?:\\d{1,60}(?:\\.\\d{0,60})?|\\.\\d{1,60})(?:[eE][-+]?\\d{1,2})?");

    private static final Pattern WHOLE = Pattern.compile("[-+]?\\d{1,18}");

    /** A numeral if the text is a number, and else the text. */
    public static Object orText(String text) {
        return NUMBER.matcher(text).matches() ? new Numeral(text, text) : text;
    }

    /**
     * A {@code Long} or a {@code BigDecimal}.
     *
     * @throws IllegalArgumentException if the text may mean two numbers
     */
    public Number value() {
        if (digits.isEmpty()) {
            throw new IllegalArgumentException(describeDoubt());
        }
        if (WHOLE.matcher(digits).matches()) {
            return Long.valueOf(digits);
        }
        return new BigDecimal(digits);
    }

    /** Says why a numeral without {@link #digits} has no value. */
    public String describeDoubt() {
        return "'" + text
                + "' may have a separator of thousands or of decimals; save the file with a decimal point alone";
    }

    @Override
    public String toString() {
        return text;
    }
}
