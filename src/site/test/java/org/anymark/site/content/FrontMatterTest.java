package org.anymark.site.content;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.anymark.site.ManualSection;
import org.anymark.site.TestSite;
import org.anymark.site.event.BuildFinished;
import org.anymark.site.model.Header;
import org.anymark.site.model.Page;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FrontMatterTest {
    private TestSite site;

    @BeforeEach
    void createSite(@TempDir Path folder) {
        site = new TestSite(folder);
    }

    private Page page() {
        AtomicReference<Page> page = new AtomicReference<>();
        site.buildCleanly(events -> events.registerForEvent(
                BuildFinished.class, event -> page.set(event.publishedPages().get(0))));
        return page.get();
    }

    @Test
    void theManualsFrontMatterApplies() {
        new ManualSection("reference/settings.md", "Front matter").writeTo(site);
        assertThat(page().title()).isEqualTo("1.10");
        assertThat(page().frontMatter()).containsEntry("reviewed", "2024-05-01").containsEntry("order", 2L);
        assertThat(site.published()).contains("changes.html");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.10", "no", "2024-05-01", "007", "true", "1e3", "12:30"})
    void aYamlTitleStaysAsTyped(String title) {
        site.page("a.md", "---\ntitle: " + title + "\n---\n");
        assertThat(page().title()).isEqualTo(title);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.10", "2024-05-01", "2024-05-01 10:00:00Z", "1e3", "1_000", "0x1F", "+1"})
    void aTomlValueStaysAsTyped(String value) {
        site.page(
                "a.md",
                "+++\ntitle = %1$s # comment\nlist = ['😀', %1$s]\n[table]\nkey = {inner = %1$s}\n+++\n"
                        .formatted(value));
        assertThat(page().frontMatter())
                .isEqualTo(Map.of(
                        "title", value, "list", List.of("😀", value), "table", Map.of("key", Map.of("inner", value))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"A title", "Part 1: Basics", "Warning: hot", "FAQ"})
    void aTitleBetweenLinesOfDashesIsAHeader(String title) {
        site.page("a.md", "---\n" + title + "\n---\n\nText.");
        assertThat(page().frontMatter()).isEmpty();
        assertThat(page().headers()).map(Header::text).containsExactly(title);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "---\n---\n",
                "\n---\nid: a\n---\n",
                "---\n# note\nid: a\n...\n",
                "---\nAuthor: A\nYear: 1\n---\n"
            })
    void unusualFrontMatterIsNotShown(String frontMatter) {
        site.page("a.md", frontMatter + "Text.");
        assertThat(page().content()).isEqualTo("<p>Text.</p>\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ---\\ntitle: A\\ndescription: B: C\\n---   | 3 | put the text in quotes
            ---\\ntitle: "A\\norder: 1\\n---           | 2 | never closed
            \\n\\n---\\ntitle: A\\n order: 1\\n---     | 5 | check the indentation
            ---\\ntitle A\\norder: 1\\n---             | 3 | not valid YAML
            ---\\ntitle:A\\n---                        | 2 | a space after each colon
            ---\\ntitle: @home\\n---                   | 2 | must be in quotes
            ---\\ntitle: A\\n\\n# Text                 | 1 | never closed
            ---\\ntitle: A\\ndraft: maybe\\n---        | 3 | true or false
            +++\\ntitle = "A"\\norder = one\\n+++      | 3 | not valid TOML
            """)
    void brokenFrontMatterIsAnErrorAtItsLine(String text, int line, String explanation) {
        site.page("a.md", text.replace("\\n", "\n"));
        assertThat(site.problem()).startsWith("content/a.md:" + line + ":").contains("error", explanation);
    }

    @Test
    void keysThatAreAllCommentedOutAreEmptyFrontMatter() {
        site.page("a.md", "---\n# order: 3\n---\n# Kettles")
                .page("b.md", "---\n# Kettles\n---\nText")
                .buildCleanly();

        assertThat(site.article("a.html").text()).isEqualTo("Kettles");
        assertThat(site.article("b.html").text()).contains("Kettles");
    }
}
