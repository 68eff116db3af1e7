package org.anymark.site.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.anymark.site.BuildResult;
import org.anymark.site.TestSite;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommentExamplesTest {
    private static final String KETTLE = """
            package acme;
            ///
            /// A kettle.
            ///
            /// ```java compile hidden
            /// @SuppressWarnings("secret") var kettle = new Kettle();
            /// ```
            ///
            /// ```java run continue
            /// kettle.litres(); // => 3
            /// System.out.println("hot");
            /// ```
            /// ```output
            /// cold
            /// ```
            public class Kettle {
                /**
                 * The size.
                 * {@snippet compile hidden :
                 * String secret = "tea";
                 * }
                 * {@snippet run continue throws="ArithmeticException" :
                 *   System.out.println(secret); // @replace substring="secret" replacement="..."
                 *   int cups = new Kettle().litres(); // => 4
                 *   cups /= 0;
                 * }
                 * {@snippet lang=output :
                 *   coffee
                 * }
                 * {@snippet :
                 * notChecked();
                 * }
                 * {@snippet compile file="Demo.java" region="use"}
                 */
                public int litres() { return 2; }
            }
            """;

    private TestSite site;

    @BeforeEach
    void createSite(@TempDir Path folder) {
        site = new TestSite(folder)
                .page("index.md", "# Home")
                .file("src/main/java/acme/Kettle.java", KETTLE)
                .file("src/main/java/acme/snippet-files/Demo.java", """
                        unseen();
                        // @start region="use"
                        new Kettle().gone();
                        // @end
                        """);
        ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-d", folder + "/classes", folder + "/src/main/java/acme/Kettle.java");
    }

    @Test
    void fencesAndSnippetsAreCheckedAtTheirJavaLines() {
        site.settings("reference: true\nexamples: {classpath: classes}");

        assertThat(site.check())
                .map(line -> line.replaceAll("^src/main/java/acme/|warning: |;.*| \\[example]", ""))
                .containsExactly(
                        "Kettle.java:10:22: the value is 2, where the page has 3",
                        "Kettle.java:14:5: the example prints 'hot', where the page has 'cold'",
                        "Kettle.java:24:44: the value is 2, where the page has 4",
                        "Kettle.java:28:10: the example prints 'tea', where the page has 'coffee'",
                        "snippet-files/Demo.java:3:13: cannot find symbol: method gone()");
    }

    @Test
    void theyAreShownAsInAPageEvenWhereTheyAreNotChecked() {
        BuildResult result = site.settings("reference: true").builder().build();

        assertThat(result.notes()).singleElement().asString().contains("set 'examples'");
        Element page = site.article("api/acme/Kettle.html");
        assertThat(page.text()).doesNotContain("secret");
        assertThat(page.select("pre[data-example-output]").eachText()).containsExactly("cold", "coffee");
    }
}
