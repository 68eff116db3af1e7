package org.anymark.jvm.internal.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputMismatchTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            a/b         | "a  /b/ /"      |
            a/.../d     | a/b/c/d         |
            a/.../b     | a/b             |
            .../b/...   | a/b/c           |
            .../a/b     | a/a/b/a/b       |
            ...         | ""              |
            a/b         | a/c             | 1: the example prints 'c', where the page has 'b'
            a/b         | "a/ b"          | 1: the example prints ' b', where the page has 'b'
            a/b         | a               | 1: the example prints nothing more, where the page has 'b'
            a           | a/b/c           | 1: the example goes on to print 'b', 'c'
            ""          | 1/2/3/4/5/6/7   | 0: the example goes on to print '1', '2', '3', '4', '5' and 2 more
            a/.../x     | a/b/c           | 2: the example prints no line 'x', but 'b', 'c'
            .../c/x/... | a/b/c/d/e       | 2: the example prints 'd', where the page has 'x'
            .../b       | a/b/c           | 2: the example goes on to print 'c'
            """)
    void theFirstWrongLineIsFound(String fence, String printed, @Nullable String expected) {
        Optional<String> found = OutputMismatch.between(fence.replace("/", "\n"), printed.replace("/", "\r\n"))
                .map(mismatch -> mismatch.line() + ": " + mismatch.message());
        assertThat(found).isEqualTo(Optional.ofNullable(expected));
    }
}
