package org.anymark.site.includes;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.anymark.site.ManualSection;
import org.anymark.site.TestSite;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JavaIncludesTest {
    private static final String KETTLE = """
            package com.acme;

            @Named({"a", "}"})
            public class Kettle<T extends Comparable<T>> {
                private final int[] sizes = {1, 2};
                private final Runnable hook = new Runnable() { public void pour() {} };

                public Kettle(int litres) {}

                /** Calls {@code pour() {}. */
                @Deprecated(since = "}")
                public <K, V> Map.Entry<K, V>[] serve(String to) throws IOException {
                    pour("}\\\"{", '}', '\\''); // }
                    /* { */
                    return say(\"""
                        } \\\""" "{
                        \""");
                }

                void boil() {}
                void boil(final @Min(1) int litres, Map<String, List<T>> notes) {}
                void fill(int litres) {}
                void fill(java.time.Duration time) {}
                void fill(String... sources) {}
                void fill(byte water[]) {}
                <K, V> void put(K key, V[] values) {}
                <K extends Comparable<K>, V> void put(K key, V[] values) { sort(); }

                enum Lid {
                    OPEN(1) { void shut() {} }, SHUT(2);
                    void shut() { click(); }
                    void boil() { never(); }
                }
                interface Spout { int width(); default void rinse() {} }
                record Cup(int size) { Cup { check(size); } }
                @interface Named { String[] value() default {"a"}; }
            }
            """;

    private TestSite site;

    @BeforeEach
    void createSite(@TempDir Path folder) {
        site = new TestSite(folder).file("Kettle.java", KETTLE);
    }

    private TestSite include(String selector) {
        return site.page("a.md", "```\n{{#include ../Kettle.java:" + selector + "}}\n```\n");
    }

    private String code(String selector) {
        return include(selector)
                .buildCleanly()
                .article("a.html")
                .expectFirst("code")
                .wholeText();
    }

    @Test
    void aMethodHasItsAnnotationsAndEndsAtItsOwnBrace() {
        assertThat(code("serve()")).isEqualTo("""
                @Deprecated(since = "}")
                public <K, V> Map.Entry<K, V>[] serve(String to) throws IOException {
                    pour("}\\\"{", '}', '\\''); // }
                    /* { */
                    return say(\"""
                        } \\\""" "{
                        \""");
                }
                """);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            boil()                      | void boil() {}
            boil(int, Map)              | void boil(final @Min(1) int litres, Map<String, List<T>> notes) {}
            fill(int litres)            | void fill(int litres) {}
            fill(Duration)              | void fill(java.time.Duration time) {}
            fill(java.lang.String[])    | void fill(String... sources) {}
            fill(byte...)               | void fill(byte water[]) {}
            put(Object, Object[])       | <K, V> void put(K key, V[] values) {}
            put(Comparable, Object[])   | <K extends Comparable<K>, V> void put(K key, V[] values) { sort(); }
            Kettle()                    | public Kettle(int litres) {}
            shut()                      | void shut() { click(); }
            Lid.boil()                  | void boil() { never(); }
            Kettle.Lid#boil()           | void boil() { never(); }
            width()                     | int width();
            rinse()                     | default void rinse() {}
            Cup()                       | Cup { check(size); }
            value()                     | String[] value() default {"a"};
            """)
    void aMethodIsPickedByItsNameTypeAndParameters(String selector, String code) {
        assertThat(code(selector)).isEqualTo(code + "\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            srve()      | has no method 'srve()'; did you mean 'serve()'?
            fill()      | write one of 'fill(int)', 'fill(java.time.Duration)', 'fill(String[])', 'fill(byte[])'
            put(K, V[]) | write one of 'put(Object, Object[])', 'put(Comparable, Object[])'
            serve(int)  | has no method 'serve(int)'; it has 'serve(String)'
            Cup.shut()  | has no method 'Cup.shut()'; it has 'Kettle.Lid.shut()'
            pour()      | has no method 'pour()'
            """)
    void aMethodThatIsMissingOrAmbiguousIsReported(String selector, String message) {
        assertThat(include(selector).problem()).contains("a.md:2:1: error", message, "[missing-region]");
    }

    @Test
    void aFileThatIsNotJavaIsNotSearchedForMethods() {
        site.file("Kettle.java", "class A {\n  void boil() { say(\"x); }\n}");
        assertThat(include("boil()").problem()).contains("on line 2, this quote is never closed");
        site.file("A.py", "def boil(): pass").page("a.md", "{{#include ../A.py:boil()}}");
        assertThat(site.problem()).contains("is neither Java nor Kotlin");
    }

    @Test
    void snippetRegionsNestOverlapAndLoseTheirMarkup() {
        site.file("Kettle.java", """
                void main() {
                    // @start region=all
                    open(); // @highlight substring="open" type=bold
                    // @link region substring='fill' target="Kettle#fill(int)"
                    fill("// @end"); // @link the manual
                    // @end
                    // @replace regex='"(s).*"' replacement='"$1…"' :
                    logIn("secret");
                    // tag::other[]
                    // ANCHOR: third
                    boil(); // @start region="late"
                    // @end region=all
                    pour(); // @end
                    rinse();
                }
                """);
        assertThat(code("all")).isEqualTo("open();\nfill(\"// @end\"); // @link the manual\nlogIn(\"s…\");\nboil();\n");
        assertThat(code("late")).isEqualTo("boil();\npour();\n");
        assertThat(code("main()"))
                .startsWith("void main() {\n    open();\n")
                .endsWith("    rinse();\n}\n")
                .hasLineCount(8);
    }

    @Test
    void allAsciiDocTagsOfANameAreJoined() {
        site.file("Kettle.java", """
                  <!-- tag::use[] -->
                  a
                  # tag::inner[]
                    b
                  # end::inner[]
                  <!-- end::use[] -->
                  hidden
                  // tag::use[]
                  c
                  // end::use[]
                """);
        assertThat(code("use")).isEqualTo("a\n  b\nc\n");
        assertThat(include("iner").problem()).contains("has no region 'iner'; did you mean 'inner'?");
    }

    @Test
    void anchorsRangesAndWholeFilesKeepTheMarkersOfJavaProjects() {
        String lines = "// tag::r[]\na(); // @highlight\n// end::r[]\n";
        site.file("Kettle.java", "// ANCHOR: r\n" + lines + "// ANCHOR_END: r\n");
        assertThat(code("r")).isEqualTo(lines);
        assertThat(code("2:4")).isEqualTo(lines);
        assertThat(code("")).contains(lines);
    }

    @ParameterizedTest
    @CsvSource({"// @start region=r, // @end", "// tag::r[], end::r[]"})
    void aRegionWithoutAnEndIsReportedInItsOwnNotation(String start, String end) {
        site.file("Kettle.java", start + "\na();\n");
        assertThat(include("r").problem()).contains("end it with '" + end + "'", "[unclosed-region]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            regex='(' replacement=x             | its 'regex' is wrong
            regex=a replacement=$2              | its 'replacement' is wrong
            regex=a                             | it has no 'replacement'
            regex='(.*a){20}b' replacement=x    | takes too many steps
            """)
    void aReplacementThatCannotBeMadeIsReported(String attributes, String message) {
        site.file("Kettle.java", "// @start region=r\n" + "a".repeat(40) + " // @replace " + attributes + "\n// @end");
        assertThat(include("r").problem()).contains("fails on line 2", message);
    }

    @Test
    void snippetsOfMkDocsPickMethodsAndRegionsToo() {
        site.settings("dialect: mkdocs")
                .file(
                        "A.java",
                        "class A {\n  void f(int a, int b) {\n    // tag::r[]\n    g();\n    // end::r[]\n  }\n}\n")
                .page("a.md", "```\n--8<-- \"A.java:f(int, int)\"\n--8<-- \"A.java:r\"\n```\n")
                .buildCleanly();
        assertThat(site.article("a.html").expectFirst("code").wholeText())
                .isEqualTo("void f(int a, int b) {\n  g();\n}\ng();\n");
    }

    @ParameterizedTest
    @CsvSource({"Show a Java method, Kettle.java:boil()", "Use the markers of Javadoc or AsciiDoc, Demo.java:login"})
    void theManualsExamplesGiveWhatItShows(String header, String part) {
        ManualSection section = new ManualSection("writing/includes.md", header);
        section.writeTo(site)
                .page("a.md", "```\n{{#include ../src/" + part + "}}\n```")
                .buildCleanly();
        assertThat(site.article("a.html").expectFirst("code").wholeText()).isEqualTo(section.code("java"));
    }

    @Test
    void aFileAsWindowsSavesItGivesTheSameMethod() {
        String expected = code("serve()");
        site.file("Kettle.java", KETTLE.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16));
        assertThat(code("serve()")).isEqualTo(expected);
    }
}
