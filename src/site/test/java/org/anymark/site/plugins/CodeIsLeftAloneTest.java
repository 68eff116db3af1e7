package org.anymark.site.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.anymark.site.TestSite;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The shipped plugins that change markup ask the page's engine what is code. */
class CodeIsLeftAloneTest {
    private TestSite site;

    @BeforeEach
    void start(@TempDir Path folder) {
        site = new TestSite(folder);
    }

    @Test
    void byAWiki() {
        site.settings("dialect: gfm\nplugins: [wiki]")
                .page("Other.md", "Text.")
                .page("index.md", "[[Other]]\n\n    if [[ -f kettle ]] [a](other)\n\n<pre>cups[[1]]</pre>")
                .buildCleanly();

        assertThat(site.document("index.html").select("main pre").eachText())
                .containsExactly("if [[ -f kettle ]] [a](other)", "cups[[1]]");
        assertThat(site.document("index.html").select("main p a").eachAttr("href"))
                .containsExactly("Other.html");
    }

    @Test
    void byTheIndexOfTags() {
        site.settings("plugins: [tags]")
                .page("index.md", "---\ntags: [care]\n---\n# Home")
                .page("tags.md", "# Tags\n\n```text\n[TAGS]\n```\n\n[TAGS]\n\nThe end.")
                .buildCleanly();

        assertThat(site.document("tags.html").select("main").text()).containsSubsequence("[TAGS]", "care", "The end.");
    }

    @ParameterizedTest
    @CsvSource({"gfm, ''", "mkdocs, 123 last week."})
    void andOnlyWhatTheDialectTakesForAHeaderIsShifted(String dialect, String secondHeader) {
        site.settings("dialect: " + dialect + "\nplugins: [include-markdown]")
                .file("part.md", "# Fixed\n\n#123 last week.\n\n~~~\n# comment\n~~~\n")
                .page("index.md", "# Home\n\n{% include-markdown \"../part.md\" heading-offset=1 %}")
                .buildCleanly();

        assertThat(site.document("index.html").select("main h2").text()).contains("Fixed", secondHeader);
        assertThat(site.read("index.html")).contains("# comment").doesNotContain("##");
    }
}
