package org.anymark.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.anymark.site.event.BuildStarted;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
    private TestSite site;

    @BeforeEach
    void createSite(@TempDir Path folder) {
        site = new TestSite(folder).page("index.md", "# Home");
    }

    private Map<String, Object> extra() {
        AtomicReference<Map<String, Object>> extra = new AtomicReference<>();
        site.buildCleanly(events -> events.registerForEvent(
                BuildStarted.class, event -> extra.set(event.site().extra())));
        return extra.get();
    }

    @Test
    void theManualsSettingsApply() {
        new ManualSection("reference/settings.md", "site.yml")
                .writeTo(site)
                .page("guide/install.md", "# Install")
                .page("guide/logo.psd", "")
                .page("snippets/part.md", "");
        assertThat(extra()).isEqualTo(Map.of("version", "1.10"));
        assertThat(site.document("guide/install/index.html").title()).contains("Install", "Acme Manual");
        assertThat(site.snapshot().keySet()).noneMatch(path -> path.contains("psd") || path.contains("snippets"));
    }

    @Test
    void theManualListsExactlyTheKeysThereAre() {
        String message = site.settings("qqqqqqqq: 1").check().get(0);
        assertThat(message.replaceAll(".*one of: | \\[.*", "").split(", "))
                .containsExactlyInAnyOrderElementsOf(new ManualSection("reference/settings.md", "site.yml").column(1));
    }

    @Test
    void theManualsRepositoryGivesEditLinks() {
        new ManualSection("reference/settings.md", "Repository")
                .writeTo(site)
                .file("LICENSE", "")
                .page("a b.md", "[licence](../LICENSE)")
                .buildCleanly();
        assertThat(site.document("a b.html").select("a").eachAttr("href"))
                .contains("https://example.org/edit/a%20b.md", "https://example.org/git/acme/blob/stable/LICENSE");
    }

    @Test
    void everyUnknownKeyNamesTheNearestValidOne() {
        assertThat(site.settings("titel: A\n\nredirect: {}\n").check())
                .containsExactly(
                        "site.yml:1:1: error: unknown key 'titel'; did you mean 'title'? [unknown-key]",
                        "site.yml:3:1: error: unknown key 'redirect'; did you mean 'redirects'? [unknown-key]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            theme:\\n  logp: a.png         | 2:3  | did you mean 'logo'?
            theme:\\n  accent: #0b7285     | 2:3  | write the colour in quotes
            theme:\\n  accent: "red; x: y" | 2:11 | a CSS colour
            theme: plian                   | 1:8  | did you mean 'plain'?
            urls: pretty                   | 1:7  | html or directory
            url: example.org               | 1:6  | a full address
            language: English              | 1:11 | a language tag
            toc: 9                         | 1:6  | from 1 to 6
            content: nowhere               | 1:10 | no content folder 'nowhere'
            dialect: gmf                   | 1:10 | 'gfm'
            dialect: my.ini                | 1:10 | no patterns file 'my.ini'
            title: A\\ntitle: B            | 2:1  | already set on line 1
            title: A: B                    | 1:9  | put the text in quotes
            title: "A\\nurls: html         | 1:8  | never closed
            title: [A, B]                  | 1:8  | must be a text
            title:A                        | 1:1  | a space after each colon
            exclude: *.psd                 | 1:10 | in quotes
            exclude: !a                    | 1:10 | in quotes
            plugins: [sitemaps]            | 1:11 | did you mean 'sitemap'?
            title: A\\n---\\ntitle: B      | 3:1  | a second YAML document
            """)
    void aMistakeIsOneErrorAtItsPlace(String yaml, String place, String explanation) {
        assertThat(site.settings(yaml.replace("\\n", "\n")).check())
                .singleElement()
                .asString()
                .startsWith("site.yml:" + place + ": error: ")
                .contains(explanation);
    }

    @Test
    void valuesStayAsTyped() {
        site.settings("extra: {a: 1.10, b: no, c: 2024-05-01, d: 007, e: 0x1F, f: true, g: 12, h: '12', i: [1e3]}");
        assertThat(extra().values())
                .containsExactly("1.10", "no", "2024-05-01", "007", "0x1F", true, 12L, "12", List.of("1e3"));
    }

    @Test
    void aliasesAndMergesAreRead() {
        site.settings("extra:\n  base: &base {a: 1, b: 2}\n  copy:\n    <<: *base\n    b: 3\n");
        assertThat(extra()).containsEntry("copy", Map.of("a", 1L, "b", 3L));
    }

    @ParameterizedTest
    @ValueSource(strings = {"site.yaml", "site.yml.txt"})
    void settingsUnderTheWrongNameAreNotIgnored(String name) {
        assertThat(site.file(name, "title: A").problem()).contains(name + ":1:1: error", "rename");
    }

    @Test
    void excludeReadsAsGitignoreDoes() {
        List.of("a.log", "x/b.log", "x/keep.log", "top.txt", "x/top.txt", "x/tmp/c.txt", "tmp", "x/y/z/d1.csv")
                .forEach(path -> site.page(path, ""));
        site.settings("exclude: ['*.log', '!keep.log', /top.txt, tmp/, 'x/**/d[0-9].*']")
                .buildCleanly();
        assertThat(site.snapshot().keySet())
                .filteredOn(path -> path.matches("x/.*|tmp|.*\\.log|top.txt"))
                .containsExactly("tmp", "x/keep.log", "x/top.txt");
    }

    @Test
    void pagesAreInContentElseDocsElseTheFolderItself(@TempDir Path folder) {
        TestSite other = new TestSite(folder);
        assertThat(other.check()).singleElement().asString().contains("[no-pages]");
        for (String place : List.of("", "docs/", "content/")) {
            other.file(place + "index.md", "From /" + place).buildCleanly();
            assertThat(other.article("index.html").select("p").eachText()).contains("From /" + place);
        }
    }

    @Test
    void aKeyThatLostItsIndentationIsToldWhereItBelongs() {
        site.settings("theme:\nlogo: logo.svg");

        assertThat(site.problem()).isEqualTo("site.yml:2:1: error: 'logo' belongs under 'theme' [unknown-key]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            add: [keys,\\n    kyes]              | 4
            remove: nothing                     | 3
            headerIds: githab                   | 3
            options:\\n    header.nothing: true | 4
            """)
    void aMistakeInTheLongFormOfDialectIsAtItsOwnLine(String change, int line) {
        site.settings("dialect:\n  extends: gfm\n  " + change.replace("\\n", "\n"))
                .page("index.md", "");

        assertThat(site.problem()).startsWith("site.yml:" + line + ":").endsWith("[patterns]");
    }
}
