package org.anymark.site.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.anymark.site.TestSite;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every key of {@code mkdocs.yml} is honoured, changes nothing for readers, or is named at its line. */
class MkDocsOptionsTest {
    private TestSite site;

    @BeforeEach
    void createSite(@TempDir Path folder) {
        site = new TestSite(folder).file("docs/index.md", "# Home");
    }

    private TestSite mkdocs(String yaml) {
        return site.file("mkdocs.yml", "site_name: Kettle\n" + yaml);
    }

    private List<String> notes() {
        return site.builder().check().remarks().stream()
                .map(note -> note.format(site.folder()))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            pymdownx.tilde: {subscript: false}               | 2~3~4 ~~a~~  | 2~3~4 <del>a</del>
            pymdownx.tilde: {delete: false}                  | 2~3~4        | 2<sub>3</sub>4
            pymdownx.caret: {superscript: false}             | 2^3^ ^^a^^   | 2^3^ <ins>a</ins>
            pymdownx.arithmatex: {inline_syntax: [round]}    | $a$          | $a$
            mdx_math: {enable_dollar_delimiter: false}       | $a$          | $a$
            toc: {marker: ''}                                | [TOC]        | [TOC]
            extra: {footnotes: {UNIQUE_IDS: true}}           | *a*{.b}      | <em class="b">a</em>
            """)
    void anOptionTurnsAPartOfItsExtensionOff(String extension, String markup, String html) {
        mkdocs("markdown_extensions:\n  - " + extension)
                .file("docs/index.md", "# Home\n\n" + markup)
                .buildCleanly();
        assertThat(site.article("index.html").expectFirst("p").html()).isEqualTo(html);
    }

    @Test
    void keysGetTheirSeparator() {
        mkdocs("markdown_extensions: [pymdownx.keys: {separator: ' then '}]")
                .file("docs/index.md", "++ctrl+k++")
                .buildCleanly();
        assertThat(site.article("index.html").expectFirst("p").text()).isEqualTo("Ctrl then K");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name:markdown.extensions.toc.slugify ''                                        | creme-brulee
            name:markdown.extensions.toc.slugify_unicode ''                                | crème-brûlée
            name:pymdownx.slugs.uslugify_cased ''                                          | Crème-BrÛlée
            name:pymdownx.slugs.gfm ''                                                     | crème-brÛlée
            name:pymdownx.slugs.uslugify_encoded ''                                        | cr%C3%A8me-br%C3%BBl%C3%A9e
            object/apply:pymdownx.slugs.slugify {}                                         | Crème-BrÛlée
            object/apply:pymdownx.slugs.slugify {kwds: {case: lower, normalize: NFD}}      | creme-brulee
            object/apply:pymdownx.slugs.slugify {kwds: {case: fold, percent_encode: true}} | cr%C3%A8me-br%C3%BBl%C3%A9e
            """)
    void slugifyGivesItsIds(String function, String id) {
        mkdocs("markdown_extensions:\n  - toc:\n      slugify: !!python/" + function)
                .file("docs/index.md", "## Crème BrÛlée")
                .buildCleanly();
        assertThat(site.article("index.html").expectFirst("h2").id()).isEqualTo(id);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            theme: {name: material, shadows: true}                         | 'theme.shadows'
            theme: {palette: [{primary: teal, shade: dark}]}               | 'theme.palette.shade'
            extra: {analytics: {provider: matomo}}                         | visits are not counted
            theme: {language: en, direction: rtl}                          | follows the language
            theme: {name: cinder, colorscheme: darcula}                    | the theme 'cinder'
            validation: {links: {ancors: warn}}                            | did you mean 'anchors'?
            validation: {anchors: error}                                   | the level 'error'
            plugins: [search: {boost: 2}]                                  | 'plugins.search.boost'
            plugins: [llmstxt: {full_output: all.txt}]                     | 'full_output' of 'llmstxt'
            plugins: [rss: {length: 3, image: a.png}]                      | there is no feed
            markdown_extensions: [abbr: {glossary: {A: b}}]                | 'markdown_extensions.abbr.glossary'
            markdown_extensions: [admonition: {new_in_the_future: 1}]      | new_in_the_future
            markdown_extensions: [smarty: {smart_quotes: false}]           | quotes are still curled
            markdown_extensions: [toc: {toc_depth: 3-4}]                   | 'toc_depth' of 'toc'
            markdown_extensions: [pymdownx.extra: {footnotes: {SEPARATOR: _}}] | 'SEPARATOR' of 'footnotes'
            extra_javascript: [{path: 'https://example.org/a.js', nonce: x}] | 'extra_javascript.nonce'
            """)
    void whatIsNotHonouredIsNamedOnceAtItsLine(String setting, String words) {
        assertThat(mkdocs(setting).problem())
                .startsWith("mkdocs.yml:2:")
                .contains(words)
                .endsWith("[unsupported]");
    }

    @Test
    void whatChangesNothingForReadersIsNotMentioned() {
        mkdocs("""
                repo_name: kettle
                watch: [src]
                theme:
                  name: material
                  language: he
                  direction: rtl
                  font: false
                  icon: {repo: fontawesome/brands/github}
                  features: [content.code.copy, navigation.instant]
                  palette: [{media: '(prefers-color-scheme)', toggle: {icon: a, name: b}}]
                plugins:
                  - search: {lang: [en, de], separator: '[ ]'}
                  - minify: {minify_html: true}
                  - rss: {enabled: false, length: 3}
                markdown_extensions:
                  - toc: {permalink: true, baselevel: 1}
                  - smarty: {smart_quotes: true, smart_angled_quotes: false}
                  - pymdownx.highlight: {anchor_linenums: true, line_spans: __span, linenums: false}
                  - pymdownx.tasklist: {custom_checkbox: true}
                  - pymdownx.superfences:
                      custom_fences: [{name: mermaid, class: mermaid, format: !!python/name:a.b ''}]
                """);
        assertThat(site.check()).isEmpty();
        assertThat(notes()).isEmpty();
    }

    @Test
    void otherLooksAreNotesThatFailNothing() {
        mkdocs(
                        "theme:\n  name: material\n  font: {text: Lato}\n  features: [toc.follow, header.autohide]\nextra_css: [a.css]")
                .file("docs/a.css", ".md-header { color: red }");
        assertThat(site.builder().check().succeeded()).isTrue();
        assertThat(notes())
                .satisfiesExactly(
                        note -> assertThat(note).startsWith("mkdocs.yml:4:").contains("theme.font"),
                        note -> assertThat(note)
                                .startsWith("mkdocs.yml:5:")
                                .endsWith("Material's header.autohide [looks]"),
                        note -> assertThat(note).startsWith("mkdocs.yml:6:").contains("a.css"));
    }

    @Test
    void onlyTheInheritedValuesThatStillCountAreReported() {
        mkdocs("INHERIT: base.yml\nplugins: [search]\ntheme: {name: material}")
                .file("base.yml", "plugins: [rss]\ntheme: {name: cinder, shadows: true}");
        assertThat(site.problem()).startsWith("base.yml:2:23: warning: the setting 'theme.shadows'");
    }

    @ParameterizedTest
    @CsvSource({"plugins: [gh-admonitions]", "plugins: [callouts]", "markdown_extensions: [github-callouts]"})
    void anAlertPluginIsReportedOnlyWhereAnAlertStaysAQuote(String setting) {
        mkdocs(setting)
                .file("docs/index.md", "> [!WARNING]\n> Hot.\n\n> [![badge](https://example.org/b.svg)](index.md)")
                .buildCleanly();
        assertThat(site.article("index.html").select(".warning").text()).isEqualTo("Hot.");
        assertThat(site.file("docs/a.md", "Text\n\n> [!tip]- Folded\n> Hot.").problem())
                .startsWith("docs/a.md:3:1: warning: this form of alert");
    }

    @ParameterizedTest
    @CsvSource({
        "pymdownx.blocks.definition, /// define",
        "pymdownx.blocks.caption, /// figure-caption",
        "callouts, NOTE: Hot."
    })
    void markupThatIsLostIsReportedOnlyWhereItIsUsed(String extension, String line) {
        assertThat(mkdocs("markdown_extensions: [" + extension + "]").check()).isEmpty();
        assertThat(site.file("docs/a.md", "Text\n\n" + line + "\nMore\n///").problem())
                .startsWith("docs/a.md:3:1: warning: ")
                .endsWith("[unsupported]");
    }

    @Test
    void aScriptThatLooksForMaterialsPageIsLoadedAndNamed() {
        mkdocs("extra_javascript: [menu.js, own.js]")
                .file("docs/menu.js", "document.querySelector('.md-header__inner');")
                .file("docs/own.js", "document.querySelector('.col-md-header, .md-5');");
        assertThat(site.build()).singleElement().asString().contains("'menu.js'", "it is loaded");
        assertThat(site.read("index.html")).contains("menu.js", "own.js");
    }
}
