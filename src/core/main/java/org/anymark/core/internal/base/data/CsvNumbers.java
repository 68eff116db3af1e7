package org.anymark.core.internal.base.data;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.site.internal.shared.Numeral;

/** Tells what the cells of one table mean. A spreadsheet writes numbers as its user's country does, so 1,5 may be one. */
final class CsvNumbers {
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[-+]?\\d{1,60},\\d{1,60}");

    /** Such as 1,234 or 1.234,50 or 1 234. */
    private static final Pattern GROUPED =
            Pattern.compile("[-+]?[1-9]\\d{0,2}([,.' \u00a0\u202f])\\d{3}(?:\\1\\d{3}){0,5}(?:(?!\\1)[,.]\\d{1,60})?");

    private static final Pattern ONE_NUMBER = Pattern.compile(" *+[-+]?\\d*+(?:,\\d++)? *+");
    private static final Pattern ONE_SEPARATOR = Pattern.compile("[-+]?\\d+([,.])\\d{3}");

    /** Whether a cell has shown that a comma starts the decimals, as 1,5 does and 1,234 does not. */
    private boolean hasDecimalCommas;

    /** Whether each line below the first is blank or one number with at most a decimal comma. */
    static boolean isColumnOfNumbers(String table) {
        return table.strip().lines().skip(1).allMatch(ONE_NUMBER.asMatchPredicate());
    }

    void learnFrom(String cell) {
        if (!hasDecimalCommas && DECIMAL_COMMA.matcher(cell).matches()) {
            hasDecimalCommas = !GROUPED.matcher(cell).matches();
        }
    }

    Object valueOf(String cell) {
        Matcher grouped = GROUPED.matcher(cell);
        if (grouped.matches()) {
            return ofGrouped(cell, grouped.group(1));
        }
        if (DECIMAL_COMMA.matcher(cell).matches()) {
            return new Numeral(cell, cell.replace(',', '.'));
        }
        Object plain = StoredValues.booleanOrWholeNumber(cell);
        return plain instanceof String ? Numeral.orText(cell) : plain;
    }

    /** With a single comma or point, only the table's usual decimal mark is taken for one. The other is in doubt. */
    private Numeral ofGrouped(String cell, String separator) {
        if (!ONE_SEPARATOR.matcher(cell).matches()) {
            return new Numeral(cell, cell.replace(separator, "").replace(',', '.'));
        }
        boolean isDecimalMark = separator.equals(hasDecimalCommas ? "," : ".");
        return new Numeral(cell, isDecimalMark ? cell.replace(',', '.') : "");
    }
}
