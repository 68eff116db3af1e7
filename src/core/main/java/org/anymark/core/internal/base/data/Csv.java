package org.anymark.core.internal.base.data;

import static java.util.Objects.requireNonNullElse;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.site.internal.shared.DataList;
import org.anymark.site.internal.shared.DataMap;
import org.anymark.site.internal.shared.DataView;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.model.Location;
import org.anymark.site.model.SiteException;

/** Reads a table as spreadsheets save it: a list of rows, each keyed by the names in the first line. */
final class Csv {
    /** Excel's way to name the separator. */
    private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=([^\"\n])\"?[,;\t ]*+(?=\n|\\z)");

    private static final Pattern LINE_IN_MESSAGE = Pattern.compile("starting at line (\\d+)");
    private static final int ROWS_THAT_DECIDE = 20;

    private final Path file;
    private final Consumer<Diagnostic> warnings;
    private final CsvNumbers numbers = new CsvNumbers();
    private final List<Map<String, Object>> rows = new ArrayList<>();
    private final List<Object> data = new ArrayList<>();
    private final Set<Integer> reportedColumns = new HashSet<>();
    private List<String> names = List.of();
    private int namedColumns;
    private int headerLine;

    private Csv(Path file, Consumer<Diagnostic> warnings) {
        this.file = file;
        this.warnings = warnings;
    }

    /** @param separators those that the file may use; in doubt the first one counts */
    static DataList read(String text, String separators, Path file, Consumer<Diagnostic> warnings) {
        Matcher named = SEPARATOR_LINE.matcher(text);
        boolean namesSeparator = named.lookingAt();
        String table = namesSeparator ? text.substring(named.end()) : text;
        char separator = namesSeparator ? named.group(1).charAt(0) : likeliestSeparator(table, separators);
        Csv csv = new Csv(file, warnings);
        try {
            for (CsvRecord record : recordsOf(table, separator)) {
                csv.add(record);
            }
        } catch (CsvParseException e) {
            throw csv.syntaxError(e);
        }
        // How the file writes its numbers is known only now.
        csv.rows.forEach(row -> row.replaceAll((_, cell) -> csv.numbers.valueOf((String) cell)));
        return new DataList(csv.data, DataView.PLUGIN);
    }

    private static CsvReader<CsvRecord> recordsOf(String table, char separator) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .trimWhitespacesAroundQuotes(true)
                .allowUnclosedQuote(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .ofCsvRecord(table);
    }

    private static char likeliestSeparator(String table, String separators) {
        char likeliest = separators.charAt(0);
        int bestFit = 0;
        for (int i = 0; i < separators.length(); i++) {
            int fit = fitOf(table, separators.charAt(i));
            if (fit > bestFit) {
                likeliest = separators.charAt(i);
                bestFit = fit;
            }
        }
        // A spreadsheet that separates by semicolons puts no quotes around 1,5 in a table of one column.
        boolean isOneColumn = bestFit == 0 && CsvNumbers.isColumnOfNumbers(table);
        return isOneColumn ? ';' : likeliest;
    }

    /** Says how well a separator cuts the first rows into as many cells as the header. It is zero if the header has none. */
    private static int fitOf(String table, char separator) {
        List<Integer> widths = new ArrayList<>();
        try {
            Iterator<CsvRecord> records = recordsOf(table, separator).iterator();
            while (widths.size() < ROWS_THAT_DECIDE && records.hasNext()) {
                CsvRecord record = records.next();
                if (!isBlank(record)) {
                    widths.add(record.getFieldCount());
                }
            }
        } catch (CsvParseException _) {
            // The rows up to the mistake still count. If this is the separator, reading reports the mistake.
        }
        if (widths.isEmpty() || widths.getFirst() == 1) {
            return 0;
        }
        int width = widths.getFirst();
        // More rows that fit count for more than more columns: "name;price, net, in EUR" is two columns.
        return Collections.frequency(widths, width) * Short.MAX_VALUE + width;
    }

    private static boolean isBlank(CsvRecord record) {
        return record.getFields().stream().allMatch(cell -> stripped(cell).isEmpty());
    }

    /** Cells that were pasted from a web page often have a no-break space at an end. */
    private static String stripped(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && isSpace(cell.charAt(start))) {
            start++;
        }
        while (start < end && isSpace(cell.charAt(end - 1))) {
            end--;
        }
        return cell.substring(start, end);
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }

    private void add(CsvRecord record) {
        if (isBlank(record)) {
            return;
        }
        List<String> cells = record.getFields().stream().map(Csv::stripped).toList();
        Location place = new Location(file, (int) record.getStartingLineNumber(), 1);
        if (names.isEmpty()) {
            readHeader(cells, place);
        } else {
            readRow(cells, place);
        }
    }

    private void readHeader(List<String> cells, Location place) {
        Map<String, Integer> columns = new HashMap<>();
        for (int i = 0; i < cells.size(); i++) {
            String name = cells.get(i);
            Integer earlier = name.isEmpty() ? null : columns.put(name, i + 1);
            if (earlier != null) {
                throw place.failure(
                        "duplicate-key",
                        "columns " + earlier + " and " + (i + 1) + " are both named '" + name + "'; rename one");
            }
        }
        names = cells;
        namedColumns = columns.size();
        headerLine = place.line();
    }

    private void readRow(List<String> cells, Location place) {
        if ((rows.size() + 1L) * (names.size() + 1) > StoredValues.MOST_VALUES) {
            throw StoredValues.tooMany(StoredValues.MOST_VALUES, place);
        }
        Map<String, Object> row = LinkedHashMap.newLinkedHashMap(namedColumns);
        for (int i = 0; i < Math.max(names.size(), cells.size()); i++) {
            String cell = i < cells.size() ? cells.get(i) : "";
            if (i < names.size() && !names.get(i).isEmpty()) {
                row.put(names.get(i), cell);
                numbers.learnFrom(cell);
            } else if (!cell.isEmpty()) {
                reportCellWithoutName(i + 1, place);
            }
        }
        rows.add(row);
        data.add(new DataMap(row, Set.of(), place, DataView.PLUGIN));
    }

    private void reportCellWithoutName(int column, Location place) {
        String problem = "this row has a value in column " + column + ", which has no name on line " + headerLine;
        if (namedColumns == 1) {
            throw place.failure(
                    "syntax", problem + "; the first line must name the columns, so remove any title above them");
        }
        if (column > names.size()) {
            throw place.failure("syntax", problem + "; put a value that holds the separator in double quotes");
        }
        if (reportedColumns.add(column)) {
            warnings.accept(place.warning("syntax", problem + ", so that column is left out"));
        }
    }

    private SiteException syntaxError(CsvParseException error) {
        String message =
                String.valueOf(requireNonNullElse(error.getCause(), error).getMessage());
        Matcher line = LINE_IN_MESSAGE.matcher(message);
        Location place = new Location(file, line.find() ? Integer.parseInt(line.group(1)) : 1, 1);
        if (message.contains("quote")) {
            return place.failure(
                    "syntax",
                    "a value that starts with a quote must end with one, and a quote inside it is written twice");
        }
        return place.failure("limit", "this row has more columns than a spreadsheet can hold");
    }
}
