package org.anymark.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the fences of the manual: the HTML is what the Markdown above it gives, by the last patterns file shown. */
class ManualExamplesTest {
    @TempDir
    Path classes;

    @ParameterizedTest
    @ValueSource(strings = {"writing/syntax.md", "extending/patterns.md"})
    void everyExampleGivesWhatThePageShows(String name) throws IOException {
        Document page = read(name);
        page.select("code.language-java").forEach(code -> compile(code.wholeText()));
        List<String> unchecked = new ArrayList<>();
        int checked = 0;
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {classes.toUri().toURL()}, getClass().getClassLoader())) {
            AnyMark.Builder builder = AnyMark.setup().classLoader(loader);
            for (Element code : page.select("pre > code:not(.language-java, .language-yaml)")) {
                String text = code.wholeText();
                switch (code.className()) {
                    case "language-ini" -> builder.patternsIni("my.ini", text);
                    case "language-markdown" -> unchecked.add(text);
                    case "language-html" -> {
                        Rendering rendering = builder.build().render(unchecked.remove(0));
                        assertThat(Case.compact(rendering.html())).isEqualTo(Case.compact(text));
                        assertThat(rendering.warnings()).isEmpty();
                        checked++;
                    }
                    default -> assertThatThrownBy(builder::build).hasMessage(text.strip());
                }
            }
        }
        assertThat(unchecked).isEmpty();
        assertThat(checked).isPositive();
    }

    @Test
    void everyPatternOfAnyMarkIsListed() throws IOException {
        assertThat(read("extending/patterns.md")
                        .select("#built-in-patterns + table code")
                        .eachText())
                .containsExactlyInAnyOrderElementsOf(AnyMark.setup().build().patternNames());
    }

    @Test
    void theFirstValueOfEachOptionIsTheDefaultAndEveryOtherChangesTheResult() throws IOException {
        String sample = Case.resource("options.md");
        String usual = AnyMark.setup().build().toHtml(sample);
        List<Element> rows = read("extending/patterns.md").select("#options ~ table:has(th:contains(Values)) tbody tr");
        assertThat(rows).isNotEmpty();
        for (Element row : rows) {
            List<String> values = row.child(2).select("code").eachText();
            for (String pattern : row.child(0).select("code").eachText()) {
                String ini = "extends = anymark\n[options]\n" + pattern + "."
                        + row.child(1).text() + " = ";
                assertThat(AnyMark.setup()
                                .patternsIni("my.ini", ini + values.get(0))
                                .build()
                                .toHtml(sample))
                        .as(ini)
                        .isEqualTo(usual);
                for (String other : values.subList(1, values.size())) {
                    assertThat(AnyMark.setup()
                                    .patternsIni("my.ini", ini + other)
                                    .build()
                                    .toHtml(sample))
                            .as(ini + other)
                            .isNotEqualTo(usual);
                }
            }
        }
    }

    private static Document read(String name) throws IOException {
        return AnyMark.setup().build().parse(Files.readString(Path.of("docs", name)));
    }

    private void compile(String source) {
        Path file = classes.resolve(source.replaceFirst("(?s).*?public class (\\w+).*", "$1.java"));
        try {
            Files.writeString(file, source);
        } catch (IOException e) {
            throw new AssertionError(e);
        }
        String classPath = System.getProperty("java.class.path");
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-cp", classPath, file.toString()))
                .isZero();
    }
}
