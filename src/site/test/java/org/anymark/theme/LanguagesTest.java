package org.anymark.theme;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.anymark.core.internal.base.data.Yaml;
import org.anymark.site.ManualSection;
import org.anymark.site.SiteFiles;
import org.anymark.site.TestSite;
import org.anymark.site.model.Location;
import org.anymark.site.support.FileNames;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The words of the interface follow the site's language. */
class LanguagesTest {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{[^}]*}");
    private TestSite site;

    @BeforeEach
    void start(@TempDir Path folder) {
        site = new TestSite(folder)
                .page("index.md", "# Start\n\n[More](more.md)")
                .page("more.md", "# More");
    }

    @Test
    void eachLanguageHasEveryKeyWithTheSamePlaceholders() throws IOException {
        Map<String, Object> english = read(Path.of("themes/default/words.yml"));
        List<Path> files = FileNames.list(Path.of("themes/languages"));
        assertThat(files)
                .map(file -> FileNames.name(file).replace(".yml", ""))
                .containsExactlyInAnyOrderElementsOf(
                        new ManualSection("customising/appearance.md", "Choose the language").column(2));
        for (Path file : files) {
            Map<String, Object> words = read(file);
            assertThat(words.keySet()).as(file.toString()).containsExactlyElementsOf(english.keySet());
            words.forEach((key, word) -> {
                assertThat(word.toString()).as(file + " " + key).isNotBlank();
                assertThat(placeholders(word)).as(file + " " + key).isEqualTo(placeholders(english.get(key)));
            });
        }
    }

    @ParameterizedTest
    @CsvSource({
        "de, Suchen", "DE_at, Suchen", "pt-BR, Pesquisar", "zh, 搜索", "zh-CN, 搜索",
        "zh-TW, 搜尋", "zh-Hant, 搜尋", "zh-Hans-HK, 搜索", "en-GB, Search", "fi, Search"
    })
    void theTagChoosesTheNearestTranslation(String language, String search) {
        site.settings("language: " + language + "\ntheme: plain").file("theme/page.peb", "{{ words.search }}");
        assertThat(site.buildCleanly().read("index.html")).isEqualTo(search);
    }

    @Test
    void theSitesOwnWordsWin() {
        site.settings("language: de").file("theme/words.yml", "next: Vorwärts").buildCleanly();
        assertThat(site.document("index.html").select(".pager small").text()).isEqualTo("Vorwärts");
        assertThat(site.document("more.html").select(".pager small").text()).isEqualTo("Zurück");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            !!! warning           | Warnung
            !!! danger            | Achtung!
            ??? example           | Beispiel
            :::info               | Info
            :::details            | Details
            /// tip               | Tipp
            !!! warning "Warning" | Warning
            !!! edit              | Edit
            """)
    void aNoteWithoutATitleTakesTheWordForItsKind(String head, String title) {
        String end = head.matches("[:/].*") ? head.substring(0, 3) : "";
        site.settings("language: de\ndialect: {extends: anymark, add: [slashBlock]}")
                .file("theme/words.yml", "danger: Achtung!")
                .page("index.md", head + "\n\n    Text.\n\n" + end)
                .buildCleanly();
        assertThat(site.article("index.html").select(".note-title, summary").text())
                .isEqualTo(title);
    }

    @Test
    void pluginsHaveTheirLabelsInAThemeWithoutAParent() {
        site.settings("language: de\ntheme: bare\nplugins: [backlinks]").file("bare/page.peb", "{{ page.content }}");
        assertThat(site.buildCleanly()
                        .document("more.html")
                        .select(".backlinks p")
                        .text())
                .isEqualTo("Verlinkt von");
    }

    @Test
    void ejectingTheWordsKeepsTheLanguage() throws IOException {
        site.settings("language: fr\ntheme: plain");
        assertThat(read(SiteFiles.in(site.folder()).eject("words.yml"))).containsEntry("next", "Suivant");
    }

    private static Map<String, Object> read(Path file) throws IOException {
        return Yaml.read(Files.readString(file), Location.startOf(file)).toMap();
    }

    private static List<String> placeholders(Object word) {
        return PLACEHOLDER
                .matcher(word.toString())
                .results()
                .map(MatchResult::group)
                .toList();
    }
}
