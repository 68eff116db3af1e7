package org.anymark.site.content;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.anymark.site.TestSite;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StrayHtmlTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            Set the <title> of it.       | 3:9  | this tag is never closed
            Use a <TEXTAREA> here.       | 3:7  | this tag is never closed
            <iframe src="https://a.b"/>  | 3:1  | this tag is never closed
            <div class="open>            | 3:1  | this tag is never closed
            <!-- to do                   | 3:1  | this comment is never closed
            <div></div></div>            | 3:12 | this </div> has no start tag
            Offer a <select> for it.     | 3:9  | this <select> is never closed
            <table><table></table>       | 3:1  | this <table> is never closed
            """)
    void htmlThatWouldBreakThePageIsReportedAtItsPlace(String line, String place, String message) {
        assertThat(new TestSite(folder)
                        .page("a.md", "# A\n\n" + line + "\n\nMore.")
                        .check())
                .singleElement()
                .asString()
                .startsWith("content/a.md:" + place + ": warning: " + message)
                .endsWith("[broken-html]");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "`<title>` and `</div>`",
                "<svg><title>Chart</title></svg>",
                "<div>\n\nLeft open, which the theme's own end tag mends.",
                "<!-- </div> <table> -->",
                "<script>'</div><select>'</script>",
                "A stray </b>"
            })
    void harmlessHtmlIsNot(String text) {
        assertThat(new TestSite(folder).page("a.md", text).check()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"<svg><title/><path/></svg>", "<svg><g><STYLE /></g><script/></svg>", "<math><title/></math>"})
    void aTagThatClosesItselfInADrawingHidesNothing(String drawing) {
        TestSite site =
                new TestSite(folder).page("index.md", drawing + "\n\n[B](b.md)").page("b.md", "");
        assertThat(site.buildCleanly().read("index.html")).contains("href=\"b.html\">B");
    }
}
