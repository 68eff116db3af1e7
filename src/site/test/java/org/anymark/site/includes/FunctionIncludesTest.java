package org.anymark.site.includes;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.anymark.site.TestSite;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Kotlin's functions, and the bodies of methods. In the expected code a tilde stands for a line break. */
class FunctionIncludesTest {
    private static final String KOTLIN = """
            @file:JvmName("Teas")
            package acme

            import java.util.*

            /* fun fill() { /* nested */ } */
            fun fill() = println("}")
            val data = '{'
            private fun <T : Any> List<T>.second(): T =
                drop(1)
                    .first()
            fun Kettle.rinse() { pour("${listOf(1).map { "}" + '"' }}", \"""a\\\""", \"""\"{\"""\") }

            class Kettle
                private constructor(val size: Int) : Pot() {
                var heat = 0
                    private set

                /** Comment. */
                @Test
                @Throws(IOException::class)
                fun `boils in time`() {
                    heat++
                }
                fun pour(cups: Int = 1) {}
                fun pour(cups: Map<String, Int>?, done: (n: Int) -> Unit) { done(0) }
                abstract fun descale()
                companion object {
                    fun create() = if (data > 'a')
                        null
                    else
                        Kettle(2)
                }
            }
            """;
    private static final String JAVA = """
            class Kettle {
                @Test
                void boils() throws Exception {

                    // ANCHOR: all
                    // Fill it first.
                    if (fill()) {
                        boil();
                    }
                    // ANCHOR_END: all
                }
                int size() { return 2; }
                void rest() {
                }
            }
            """;

    private TestSite site;

    @BeforeEach
    void createSite(@TempDir Path folder) {
        site = new TestSite(folder).file("A.kt", KOTLIN).file("A.java", JAVA);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '^', textBlock = """
            A.kt:fill()                     | fun fill() = println("}")
            A.kt:fill():body                | println("}")
            A.kt:second():body              | drop(1)~    .first()
            A.kt:`boils in time`()          | @Test~@Throws(IOException::class)~fun `boils in time`() {~    heat++~}
            A.kt:`boils in time`():body     | heat++
            A.kt:pour(Int)                  | fun pour(cups: Int = 1) {}
            A.kt:pour(Map?, Function):body  | done(0)
            A.kt:Kettle.create():body       | if (data > 'a')~    null~else~    Kettle(2)
            A.kt:descale()                  | abstract fun descale()
            A.java:boils():body             | // Fill it first.~if (fill()) {~    boil();~}
            A.java:size():body              | return 2;
            A.java:rest():body              | ^^
            """)
    void aSelectorPicksExactlyItsCode(String selector, String expected) {
        assertThat(codeOf(selector)).isEqualTo(expected.replace('~', '\n'));
    }

    @Test
    void bracesAndQuotesInTemplatesAndRawStringsEndNothing() {
        assertThat(codeOf("A.kt:Kettle.rinse()"))
                .isEqualTo(KOTLIN.lines()
                        .filter(line -> line.contains("rinse"))
                        .findFirst()
                        .orElseThrow());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '^', textBlock = """
            A.kt:pour()         | write one of 'pour(Int)', 'pour(Map, Function)'
            A.kt:fil()          | did you mean 'fill()'?
            A.kt:descale():body | gives 'descale()' no body
            A.java:size():bdy   | only ':body' may follow a method
            """)
    void aSelectorThatPicksNothingIsExplained(String selector, String message) {
        assertThat(site.page("a.md", "{{#include ../" + selector + "}}").problem())
                .contains(message);
    }

    private String codeOf(String selector) {
        site.page("a.md", "```text\n{{#include ../" + selector + "}}\n```").buildCleanly();
        return site.article("a.html").expectFirst("pre > code").wholeText().stripTrailing();
    }
}
