package org.anymark.plugins.internal.library;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.anymark.site.TestSite;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibrariesTest {
    private TestSite site;

    @BeforeEach
    void start(@TempDir Path folder) {
        site = new TestSite(folder).settings("plugins:\n  - search: false\n  - navigation: false");
    }

    @Test
    void nothingIsCopiedForTextThatOnlyLooksLikeItNeedsALibrary() {
        site.page("index.md", """
                It costs $5 and $10. `<div class="math">` <code class="language-java">inline</code>

                <!-- <span class="math">x</span> -->

                ```text
                <pre><code class="language-mermaid">
                ```

                ```../../secret
                x
                ```
                """).buildCleanly();

        assertThat(copied()).isEmpty();
    }

    @Test
    void eachPageLoadsOnlyItsOwnLanguages() {
        site.page("index.md", "```pycon\n>>> 1\n```\n\n```PY\npass\n```")
                .page("deep/b.md", "```toml\na = 1\n```")
                .page("plain.md", "Text.")
                .buildCleanly();

        assertThat(copied())
                .containsExactly(
                        "highlight/LICENSE.txt",
                        "highlight/core.js",
                        "highlight/ini.js",
                        "highlight/python-repl.js",
                        "highlight/python.js");
        assertThat(scriptsOf("deep/b.html"))
                .containsExactly("../anymark/highlight/core.js", "../anymark/highlight/ini.js");
        assertThat(scriptsOf("plain.html")).isEmpty();
        assertThat(site.read("anymark/highlight/core.js"))
                .hasSizeLessThan(25_000)
                .doesNotContain("grmr_");
    }

    @Test
    void mathAndDiagramsComeWithTheirLicencesAndEveryFontThatIsNamed() {
        site.page("index.md", "$x$")
                .page("graph.md", "```mermaid\ngraph LR\n```")
                .buildCleanly();

        List<String> fonts = Pattern.compile("fonts/[^)]+")
                .matcher(site.read("anymark/katex/katex.css"))
                .results()
                .map(MatchResult::group)
                .toList();
        assertThat(fonts).isNotEmpty().allMatch(font -> font.endsWith(".woff2"));
        assertThat(copied())
                .containsAll(fonts.stream().map(font -> "katex/" + font).toList())
                .contains("katex/LICENSE.txt", "mermaid/LICENSE.txt", "mermaid/mermaid.js");
        assertThat(site.read("index.html")).contains("katex.js").doesNotContain("mermaid");
        assertThat(site.read("graph.html")).contains("mermaid.js").doesNotContain("katex");
    }

    @Test
    void eachLibraryCanBeTurnedOff() {
        site.settings("""
                plugins:
                  - search: false
                  - navigation: false
                  - libraries: {highlight: false, katex: false, mermaid: false}
                """).page("index.md", "$x$\n\n```mermaid\ngraph LR\n```\n\n```c\nint a;\n```");

        assertThat(site.buildCleanly().snapshot().keySet()).noneMatch(path -> path.startsWith("anymark/"));
    }

    @Test
    void everyGrammarThatTheListNamesIsInTheWebJar() {
        Highlighter highlighter = new Highlighter();

        assertThat(Highlighter.readLanguages().values().stream()
                        .flatMap(List::stream)
                        .distinct())
                .hasSizeGreaterThan(180)
                .allSatisfy(name -> assertThat(new String(highlighter.grammar(name), UTF_8))
                        .contains("hljs.registerLanguage(\"" + name + "\""));
    }

    @Test
    void everyGrammarOfTheBundleIsInTheList() {
        String bundle = new WebJar("org.webjars", "highlightjs").text("highlight.min.js");

        assertThat(Pattern.compile("grmr_(\\w+):").matcher(bundle).results())
                .map(field -> field.group(1).replace('_', '-'))
                .filteredOn(name -> new Highlighter().grammarsFor(name).isEmpty())
                .containsExactly("plaintext");
    }

    private List<String> copied() {
        return site.snapshot().keySet().stream()
                .filter(path -> path.startsWith("anymark/"))
                .map(path -> path.substring("anymark/".length()))
                .toList();
    }

    private List<String> scriptsOf(String page) {
        return site.document(page).select("body script").eachAttr("src").stream()
                .map(address -> address.substring(0, address.indexOf('?')))
                .toList();
    }
}
