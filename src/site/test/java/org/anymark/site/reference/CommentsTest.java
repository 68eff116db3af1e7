package org.anymark.site.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What becomes of doc comments. */
class CommentsTest {
    private Library library;

    @BeforeEach
    void start(@TempDir Path folder) {
        library = new Library(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '^', textBlock = """
        /** {@code a < b} {@literal <i>} */ => <code>a &lt; b</code> &lt;i&gt;
        /** {@value #MOST} {@value %04d #MOST} */ => <a href="#MOST">17</a> <a href="#MOST">0017</a>
        /** {@link #boil} */ => <a href="#boil(int)"><code>boil(int)</code></a>
        /** {@linkplain Kettle#boil(int) Boil} */ => <a href="#boil(int)">Boil</a>
        /** {@link Map.Entry#getKey} */ => <a href="jdk:java.base/java/util/Map.Entry.html#getKey()"><code>Map.Entry.getKey()</code></a>
        /** {@link #secret} */ => <code>secret</code>
        /** {@index "hot water" a drink} {@systemProperty tea.size} {@summary Short.} */ => hot water <code>tea.size</code> Short.
        /** {@jls 1.2} */ => jls 1.2
        /** <a href="{@docRoot}/index.html">top</a> <img src="doc-files/a.png"> */ => <a href="../index.html">top</a> <img src="doc-files/a.png">
        /** A List<String> & </div></article><b>bold */ => A List&lt;String&gt; &amp; <b>bold</b>
        /** <script>x()</script><textarea> */ => &lt;script&gt;x()&lt;/script&gt;&lt;textarea&gt;
        /** <h4>Two words</h4> */ => <h2 id="two-words-heading">Two words</h2>
        /** A *b* :material-home: {{ b }} */ => A *b* :material-home: {{ b }}
        /// *Hot* [#boil(int)], `{@code x}` and {@code *y*} => <em>Hot</em> <a href="#boil(int)"><code>boil(int)</code></a>, <code>{@code x}</code> and <code>*y*</code>
        /// [top]({@docRoot}/index.html) a[0] => <a href="../index.html">top</a> a[0]
        /// # Two words => <h2 id="two-words-heading">Two words</h2>
        """)
    void aCommentBecomesHtml(String comment, String html) {
        assertThat(library.commentOnKettle(comment)).isEqualTo(html);
    }

    @Test
    void aBlockOfCodeLosesItsIndentationAndIsHighlighted() {
        assertThat(library.commentOnKettle("""
                /** <pre>{@code
                 *   if (a < b) {
                 *     go();
                 *   }
                 * }</pre> */"""))
                .isEqualTo("<pre><code class=\"language-java\">if (a &lt; b) {\n  go();\n}\n</code></pre>");
        assertThat(library.site.read("api/acme/Kettle.html")).contains("highlight/java.js");
    }

    @Test
    void aSnippetFollowsItsMarkup() {
        library.file("acme/snippet-files/Demo.java", """
                class Demo {
                    // @start region="go"
                    kettle.boil(1); // @link substring="boil" target="#boil" @highlight substring="kettle.b"
                    int y = 2; // @replace regex="\\d" replacement="..."
                    // @end
                }
                """);
        assertThat(library.commentOnKettle("/** {@snippet class=Demo region=go} */"))
                .isEqualTo("""
                        <pre><code class="snippet"><b>kettle.</b><b><a href="#boil(int)">b</a></b><a href="#boil(int)">oil</a>(1);
                        int y = ...;
                        </code></pre>""");
    }

    @Test
    void everyBlockTagIsShownUnderALabel() {
        library.type("Pot", """
                /**
                 * @param <T> what it holds
                 * @todo more
                 * @author Team
                 * @see "A book"
                 * @spec https://example.org/ The standard
                 * @since 1.10
                 * @implSpec must
                 * @apiNote may
                 */
                public class Pot<T> {
                    /**
                     * {@return the size}
                     * @param old was renamed
                     * @throws IllegalStateException if broken
                     * @deprecated too slow
                     */
                    public int size(int renamed) { return 0; }
                }""").site.buildCleanly();

        assertThat(library.page("Pot").expectFirst(".api-tags").text())
                .isEqualTo("API note may Implementation requirements must Type parameters T – what it holds todo more"
                        + " Since 1.10 Author Team See also \"A book\" The standard");
        assertThat(library.member("Pot", "size(int)").text())
                .endsWith("Deprecated. too slow Returns the size. Parameters old – was renamed Returns the size"
                        + " Throws IllegalStateException – if broken");
    }

    @Test
    void aMethodInheritsEachPartThatItLacks() {
        library.type("Pot", """
                public interface Pot {
                    /**
                     * Fills it. See {@link #empty}.
                     * @param litres how much
                     * @return the rest
                     * @throws java.io.IOException if it leaks
                     * @throws IllegalStateException if it is full
                     */
                    int fill(int litres) throws java.io.IOException;
                    /** Empties it. */
                    void empty();
                }""")
                .type("Sink", "public interface Sink { /** Drains it. */ void empty(); }")
                .type("Urn", """
                public class Urn implements Pot, Sink {
                    /** @return {@inheritDoc}, or nothing */
                    public int fill(int amount) throws java.io.IOException { return 0; }
                    /** {@inheritDoc Sink} Slowly. */
                    public void empty() {}
                }""")
                .site
                .buildCleanly();

        assertThat(library.member("Urn", "fill(int)").text())
                .endsWith(
                        "Fills it. See Pot.empty(). Description copied from interface Pot Parameters amount – how much"
                                + " Returns the rest, or nothing Throws IOException – if it leaks Overrides Pot.fill");
        assertThat(library.member("Urn", "empty()").select(".api-text").text()).isEqualTo("Drains it. Slowly.");
    }

    @Test
    void anAccessorIsDescribedByItsRecord() {
        library.type("Cup", "/** A cup.\n@param size in ml */ public record Cup(int size) {}")
                .site
                .buildCleanly();

        assertThat(library.member("Cup", "size()").text()).endsWith("in ml");
    }

    @Test
    void htmlFilesDescribeAPackageAndTheWhole() {
        library.type("Cup", "public class Cup {}")
                .file(
                        "acme/package.html",
                        "<html>\n<body>\nIn C:\\users, {@code a*/b} and {@link Cup}.\n{@link Mug}</body></html>")
                .file("overview.html", "<body>All about {@link acme.Cup}.</body>")
                .file("acme/doc-files/cup.txt", "picture");

        assertThat(library.site.build())
                .singleElement()
                .asString()
                .startsWith("src/main/java/acme/package.html:4:8: warning:");
        assertThat(library.page("package-summary").select(".api-text").text())
                .isEqualTo("In C:\\users, a*/b and Cup. Mug");
        assertThat(library.site.article("api/index.html").select(".api-text a").attr("href"))
                .isEqualTo("acme/Cup.html");
        assertThat(library.site.read("api/acme/doc-files/cup.txt")).isEqualTo("picture");
    }

    @Test
    void aSafeBuildCleansComments() {
        library.type("Cup", """
                /** <a href="javascript:x()" onclick="y()">One.</a> {@link Cup}
                 * @spec javascript:x() Two */
                public class Cup {
                    /// <script>x()</script> <img src=a onerror="y()"> [Three](javascript:x())
                    public void fill() {}
                }""");

        assertThat(library.site.builder().safe(true).build().succeeded()).isTrue();
        Element page = library.page("Cup");
        assertThat(page.select("script, [onclick], [onerror], [href^=javascript]"))
                .isEmpty();
        assertThat(page.text()).contains("One.", "Two", "Three");
        assertThat(page.select(".api-text a[href='Cup.html']")).hasSize(1);
    }
}
