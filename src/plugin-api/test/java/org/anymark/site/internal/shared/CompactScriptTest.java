package org.anymark.site.internal.shared;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompactScriptTest {
    @Test
    void commentsAndSpareSpacesGo() {
        String script = """
                // A `comment.
                if (a / 2 > b - -c) {
                  return find("p :is(a, b)", "\\" , ");
                }
                """;

        assertThat(CompactScript.of(script)).isEqualTo("if(a / 2>b - -c){return find(\"p :is(a, b)\",\"\\\" , \");}\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a = /b, c/;\n",
                "a = 'b, c';\n",
                "a = 1; // b,\n",
                "a = `b, c`;\n",
                "a = `\np :is(a, b),\n\n// c\n`;\n"
            })
    void whatMayHoldTextStays(String script) {
        assertThat(CompactScript.of(script)).isEqualTo(script);
    }
}
