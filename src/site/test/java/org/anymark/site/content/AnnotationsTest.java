package org.anymark.site.content;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.anymark.site.TestSite;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnnotationsTest {
    @TempDir
    Path folder;

    private TestSite site() {
        return new TestSite(folder);
    }

    /** The code as readers get it, with {@code [1]} for the marker of item 1. */
    private String shown(String info, String code) {
        Element article = site().page("index.md", "```" + info + "\n" + code + "\n```\n\n1. One\n2. Two")
                .buildCleanly()
                .article("index.html");
        for (Element marker : article.select("a.annotation-marker")) {
            Element item = article.getElementById(marker.attr("href").substring(1));
            assertThat(item.elementSiblingIndex() + 1).hasToString(marker.attr("data-number"));
            marker.text("[" + marker.attr("data-number") + "]");
        }
        return article.expectFirst("pre > code").wholeText().stripTrailing();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            kotlin  | val a = b<C>("&") // (1)!          | val a = b<C>("&")[1]
            yaml    | url: https://example.org # (2)!    | url: https://example.org[2]
            xml     | <a> <!-- (1)! --> </a>             | <a>[1] </a>
            java    | f(a /* (1)! */, b); // (2)!        | f(a[1], b);[2]
            sql     | SELECT 1 -- (1)!                   | SELECT 1[1]
            clojure | (inc 1) ;; (1)!                    | (inc 1)[1]
            bat     | dir & REM (1)!                     | dir &[1]
            java    | run(); // Starts it. (1)!          | run(); // Starts it.[1]
            java    | run(); // (1)! (2)!                | run(); //[1][2]
            java    | print("a // (1)! b /* (2)! */");   | print("a // (1)! b /* (2)! */");
            swift   | let a = find(1)! + (2)!            | let a = find(1)! + (2)!
            java    | run(); // (1)                      | run(); // (1)
            """)
    void aMarkerCountsOnlyInAComment(String language, String code, String expected) {
        assertThat(shown(language, code)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            java   | run(); // (1)              | run();[1]
            yaml   | a: b # Either (1) or (2)   | a: b # Either[1] or[2]
            java   | run(); // see f(1), (3)    | run(); // see f(1), (3)
            java   | a = b % (2)                | a = b % (2)
            python | a = b // (2)               | a = b // (2)
            """)
    void anOptionLetsMarkersDoWithoutTheExclamationMark(String language, String code, String expected) {
        site().settings("plugins: [{annotations: {plain: true}}]");

        assertThat(shown(language, code)).isEqualTo(expected);
    }

    @Test
    void aClassDoesThatForOneBlock() {
        assertThat(shown("java {.annotate}", "  // (2)\nrun();")).isEqualTo("  [2]\nrun();");
    }

    @Test
    void anItemMayHoldListsAndAnnotatedCode() {
        Element article = site().page("index.md", """
                ```java
                a(); // (2)!
                ```

                1. Unused
                   - inner
                2. Outer

                   ```java
                   b(); // (1)!
                   ```

                   1. Nested
                """).buildCleanly().article("index.html");

        assertThat(article.select("a.annotation-marker"))
                .map(marker -> article.getElementById(marker.attr("href").substring(1))
                        .text()
                        .split(" ", -1)[0])
                .containsExactly("Outer", "Nested");
    }

    @Test
    void aMarkerWithoutItemAndABrokenLinkAreReportedAtTheirLines() {
        TestSite site = site().page("index.md", """
                ```java
                a(); // (1)!
                b(); // (2)!
                ```

                1. See [the guide](gone.md).

                ```sh
                ls # (1)!
                ```

                ````markdown
                ```sh
                ls # (1)!
                ```
                ````
                """);

        assertThat(site.check())
                .satisfiesExactly(
                        line -> assertThat(line)
                                .isEqualTo(
                                        "content/index.md:3:9: warning: the marker '(2)!' stays text, because the list below its code ends with item 1 [annotation]"),
                        line -> assertThat(line)
                                .startsWith("content/index.md:6:")
                                .contains("gone.md"),
                        line -> assertThat(line)
                                .startsWith("content/index.md:9:6:")
                                .contains("no numbered list"));
    }

    @Test
    void onlyAPageWithAnnotationsLoadsTheirFilesAlsoInASafeBuild() {
        TestSite site = site().page("index.md", "```java\na(); // (1)\n```\n\n1. One")
                .page("a.md", "```java\na(); // (1)!\n```\n\n1. One");

        assertThat(site.lines(site.builder().safe(true).build())).isEmpty();
        assertThat(site.read("a.html"))
                .contains("anymark/annotations.css", "anymark/annotations.js", "data-number=\"1\"");
        assertThat(site.read("index.html")).doesNotContain("annotation");
    }
}
