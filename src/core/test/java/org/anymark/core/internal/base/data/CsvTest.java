package org.anymark.core.internal.base.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.anymark.site.internal.shared.DataList;
import org.anymark.site.internal.shared.DataMap;
import org.anymark.site.internal.shared.Numeral;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.model.SiteException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {
    private final List<Diagnostic> warnings = new ArrayList<>();

    private DataList read(String text) {
        return (DataList)
                DataFormats.readData(text.replace("\\n", "\n").replace("\\t", "\t"), Path.of("a.csv"), warnings::add);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name,n\nA b,1\n\"C, \"\"d\"\"\",\n",
                "name;n\nA b;1\n\"C, \"\"d\"\"\";",
                "name\tn\nA b\t1\nC, \"d\"",
                "sep=|\nname|n\nA b|1\nC, \"d\"|",
                "\"sep=;\"\n\"name\";\"n\"\n\"A b\";\"1\"\n\"C, \"\"d\"\"\";\"\"",
                "\n,,\nname,n,\n,,\nA b,1,,,\n\n\"C, \"\"d\"\"\"\n , ,\n",
                " name , n\n A b\u00a0, 1\n  \"C, \"\"d\"\"\" , "
            })
    void aTableIsTheSameHoweverItIsSaved(String text) {
        assertThat(read(text)).containsExactly(Map.of("name", "A b", "n", 1L), Map.of("name", "C, \"d\"", "n", ""));
        assertThat(warnings).isEmpty();
    }

    @Test
    void commasInsideCellsDoNotMakeTheCommaTheSeparator() {
        assertThat(read("name;price, net, EUR\nA;1,5\nB;2"))
                .first()
                .isEqualTo(Map.of("name", "A", "price, net, EUR", "1,5"));
        assertThat(read("price\n1,5\n2")).containsExactly(Map.of("price", "1,5"), Map.of("price", 2L));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1.10      | 2   | 1.10
            9,50      | 2   | 9.50
            1,234     | 2,5 | 1.234
            1.234     | 2   | 1.234
            1.234,5   | 2   | 1234.5
            1,234,567 | 2   | 1234567
            1,234     | 2   | ''
            1.234     | 2,5 | ''
            """)
    void aNumberIsReadAsTheTableWritesNumbersOrNotAtAll(String cell, String other, String digits) {
        DataMap row = (DataMap) read("a;b\n" + cell + ";" + other).getFirst();

        assertThat(row.get("a")).isEqualTo(cell);
        assertThat(row.stored().get("a")).isEqualTo(new Numeral(cell, digits));
    }

    @Test
    void onlyTrueAndFalseAreMoreThanWords() {
        assertThat(read("a,b,c\nTRUE,NO,null")).containsExactly(Map.of("a", true, "b", "NO", "c", "null"));
    }

    @Test
    void aColumnWithNoNameIsReportedOnce() {
        assertThat(read(",a,b\n0,x,y\n1,x,y")).containsOnly(Map.of("a", "x", "b", "y"));
        assertThat(warnings)
                .singleElement()
                .extracting(Diagnostic::message)
                .asString()
                .contains("column 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a,b,a\\n1,2,3                  | 1 | columns 1 and 3 are both named 'a'
            sep=,\\na,b\\n"1\\n2",3\\n4,5,6 | 5 | put a value that holds the separator in double quotes
            Prices,\\n,\\na,b\\n1,2         | 3 | remove any title
            a,b\\n1,2\\n"3,4\\n5,6          | 3 | must end with one
            a,b\\n"1" x,2                  | 2 | written twice
            """)
    void aMistakeIsAnErrorAtItsLine(String text, int line, String message) {
        assertThatThrownBy(() -> read(text)).isInstanceOfSatisfying(SiteException.class, e -> {
            assertThat(e.diagnostics().getFirst().line()).isEqualTo(line);
            assertThat(e.diagnostics().getFirst().message()).contains(message);
        });
    }
}
