package org.anymark.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodeRangesTest {
    /** In the texts, a pilcrow stands for a line break. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            gfm     ; a `b` c ``d`e`` \\`f`                    ; `b`,``d`e``
            gfm     ; a¶```java¶b¶¶```¶c                       ; ```java¶b¶¶```
            gfm     ; a¶¶    b¶¶    c¶¶d                       ; b¶¶    c
            gfm     ; a¶    b                                  ; ""
            gfm     ; - a¶¶    b                               ; ""
            gfm     ; > ```¶> a¶b `c¶d`                        ; ```¶> a,`c¶d`
            gfm     ; ~~~¶a                                    ; ~~~¶a
            gfm     ; | a |¶|---|¶| `b` |                      ; `b`
            gfm     ; a[^1] `b`¶¶[^1]: `c`¶¶`d`                ; `b`,`c`,`d`
            gfm     ; <pre>a <a href='b'>c</a>¶¶d</pre> e      ; a ,c,¶¶d
            gfm     ; a <code>b</code> <code>[c](d)</code>     ; b
            gfm     ; <script>a = '<b>'</script>               ; a = '<b>'
            gfm     ; <div><!-- <pre> -->a `b`</div>           ; ""
            gfm     ; CODE: a                                  ; ""
            anymark ; CODE: a                                  ; CODE: a
            anymark ; $a$ b¶¶$$¶c¶$$¶d                         ; $a$,$$¶c¶$$
            mkdocs  ; !!! note¶¶    a¶¶        b               ; b
            """)
    void findsWhatTheDialectTakesForCode(String dialect, String text, String code) {
        assertThat(String.join(",", codeIn(dialect, text.replace('¶', '\n')))).isEqualTo(code.replace('¶', '\n'));
    }

    @Test
    void offsetsCountInTheTextAsItWasGiven() {
        assertThat(codeIn("gfm", "\ufeff```\r\na\r\n```\r\n\r\nb `c`\r`d`"))
                .map(String::strip)
                .containsExactly("```\r\na\r\n```", "`c`", "`d`");
    }

    @Test
    void tellsBlocksFromSpansAndCodeFromText() {
        CodeRanges code = AnyMark.setup().build().codeIn("a `b`\n\n    c");

        assertThat(code.all()).containsExactly(new CodeRanges.Range(2, 5, false), new CodeRanges.Range(11, 12, true));
        assertThat(List.of(1, 2, 4, 5)).map(code::contains).containsExactly(false, true, true, false);
    }

    private static List<String> codeIn(String dialect, String text) {
        return AnyMark.setup().dialect(dialect).build().codeIn(text).all().stream()
                .map(range -> text.substring(range.start(), range.end()))
                .toList();
    }
}
