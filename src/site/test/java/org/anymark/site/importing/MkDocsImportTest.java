package org.anymark.site.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.anymark.site.TestSite;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MkDocsImportTest {
    private TestSite site;

    @BeforeEach
    void createSite(@TempDir Path folder) {
        site = new TestSite(folder.resolve("site")).file("docs/index.md", "# Home");
    }

    private TestSite mkdocs(String yaml) {
        return site.file("mkdocs.yml", "site_name: Kettle\n" + yaml);
    }

    private List<String> hrefs(String page, String query) {
        return site.document(page).select(query).eachAttr("href");
    }

    @Test
    void pagesKeepTheirUrlsAndFoldersGetNoListing() {
        mkdocs("")
                .file("docs/use/README.md", "# Use")
                .file("docs/care/rinse.md", "# Rinse\n## Step\n## Step")
                .buildCleanly();
        assertThat(site.snapshot())
                .containsKeys("index.html", "use/index.html", "care/rinse/index.html")
                .doesNotContainKey("care/index.html");
        assertThat(site.article("care/rinse/index.html").select("h2").eachAttr("id"))
                .containsExactly("step", "step_1");
        mkdocs("use_directory_urls: false").buildCleanly();
        assertThat(site.snapshot()).containsKey("care/rinse.html");
    }

    @Test
    void directivesStayAsTyped() {
        String line = "{{#title Foo}} {{#include \"partial\"}} \\{{#include a}} {{#playground a.rs}}";
        mkdocs("")
                .file("docs/index.md", "# Home\n\n`" + line + "`\n\n```handlebars\n" + line + "\n```")
                .buildCleanly();
        assertThat(site.article("index.html").select("code").eachText()).containsExactly(line, line);
    }

    @Test
    void keysOfFrontMatterThatMkDocsDoesNotKnowAreTheAuthorsData() {
        mkdocs("")
                .file(
                        "docs/a.md",
                        "---\ntitle: Pots &amp; <b>pans</b>\ndraft: true\norder: first\ndialect: sql\n---\nText")
                .buildCleanly();
        assertThat(site.document("a/index.html").title()).startsWith("Pots & pans");
    }

    @Test
    void onlyIndexAndReadmeInThatCaseAreAFoldersPage() {
        mkdocs("").file("docs/a/readme.md", "").file("docs/b/Index.md", "").buildCleanly();
        assertThat(site.published()).containsExactly("a/readme/index.html", "b/Index/index.html", "index.html");
    }

    @Test
    void draftsCannotUndoAnExclusion() {
        mkdocs("exclude_docs: internal/\ndraft_docs: \"next/*\\n!index.md\"");
        List.of("internal/index.md", "next/index.md", "next/a.md").forEach(path -> site.file("docs/" + path, ""));
        assertThat(site.buildCleanly().published()).containsExactly("index.html", "next/index.html");
        site.builder().drafts(true).build();
        assertThat(site.published()).containsExactly("index.html", "next/a/index.html", "next/index.html");
    }

    @Test
    void aHiddenFolderIsPublishedIfAPatternLetsItIn() {
        mkdocs("exclude_docs: '!.well-known'")
                .file("docs/.well-known/a.txt", "")
                .file("docs/.env", "");
        assertThat(site.buildCleanly().published()).containsExactly(".well-known/a.txt", "index.html");
    }

    @Test
    void aRedirectWinsOverAPageThatIsStillThere() {
        mkdocs("plugins: [redirects: {redirect_maps: {old.md: new.md}}]\nnav: [index.md, Old: old.md]")
                .file("docs/old.md", "Stale")
                .file("docs/new.md", "New")
                .file("docs/index.md", "[a](old.md)")
                .buildCleanly();
        assertThat(hrefs("old/index.html", "a")).containsExactly("../new/");
    }

    @Test
    void snippetsStayInTheirBasePathUnlessTheProjectLetsThemOut() {
        site.file("parts/a.md", "").file("private.txt", "secret").file("docs/index.md", "--8<-- \"../private.txt\"");
        mkdocs("markdown_extensions: [pymdownx.snippets: {base_path: parts}]");
        assertThat(site.build()).singleElement().asString().endsWith("[outside-project]");
        assertThat(site.read("index.html")).doesNotContain("secret");
        mkdocs("markdown_extensions: [pymdownx.snippets: {base_path: parts, restrict_base_path: false}]");
        assertThat(site.buildCleanly().read("index.html")).contains("secret");
    }

    @Test
    void entitiesInTheSettingsAreTheirCharacters() {
        site.file("mkdocs.yml", """
                site_name: My &amp; Docs
                site_description: Tea &mdash; R&D
                nav: [{Q &amp; A: index.md}]
                """).buildCleanly();
        Document page = site.document("index.html");
        assertThat(page.title()).endsWith("My & Docs");
        assertThat(page.select("meta[name=description]").attr("content")).isEqualTo("Tea — R&D");
        assertThat(page.select(".site-nav a").text()).isEqualTo("Q & A");
    }

    @Test
    void aHeaderWithAFootnoteIsFoundWithAndWithoutItsNumber() {
        mkdocs("")
                .file("docs/index.md", "# Home\n\n## Q[^b]\n\n## *R[^a]* s\n\n## R s\n\n[^a]: A\n[^b]: B")
                .buildCleanly();
        assertThat(site.article("index.html").select("h2, sup[id]").eachAttr("id"))
                .containsExactly("q2", "q", "r1-s", "r-s");
    }

    @Test
    void siteYmlWins() {
        mkdocs("").settings("title: Ours").buildCleanly();
        assertThat(site.document("index.html").title()).contains("Ours").doesNotContain("Kettle");
    }

    @Test
    void theSitesNameAndLooksCarryOver() {
        mkdocs("""
                site_description: Boils water.
                site_url: https://example.org/kettle
                copyright: '&copy; <b>Kettle</b> makers'
                theme:
                  name: material
                  language: de
                  logo: logo.svg
                  favicon: logo.svg
                  palette:
                    - media: (prefers-color-scheme)
                    - primary: deep orange
                extra_css: [a.css]
                extra_javascript: [{path: a.js, defer: true}]
                extra:
                  social:
                    - {icon: fontawesome/brands/mastodon, link: 'https://social.example.org/@kettle'}
                """)
                .file("docs/logo.svg", "<svg/>")
                .file("docs/a.css", "")
                .file("docs/a.js", "")
                .buildCleanly();
        Document page = site.document("index.html");
        assertThat(page.title()).contains("Kettle");
        assertThat(page.expectFirst("html").attr("lang")).isEqualTo("de");
        assertThat(page.expectFirst("meta[name=description]").attr("content")).isEqualTo("Boils water.");
        assertThat(page.select("footer").text()).contains("© Kettle makers");
        assertThat(page.select("[href]").eachAttr("href"))
                .contains(
                        "https://example.org/kettle/",
                        "logo.svg",
                        "a.css?v=00000000",
                        "https://social.example.org/@kettle");
        assertThat(page.select("[src]").eachAttr("src")).contains("logo.svg", "a.js?v=00000000");
        assertThat(page.html()).contains("#ff6e42");
    }

    @ParameterizedTest
    @CsvSource({
        "primary: teal, background: #009485",
        "scheme: slate, background: #4051b5",
        "primary: white, ''",
        "scheme: ours, ''"
    })
    void aLogoKeepsTheColourThatItWasDrawnFor(String palette, String style) {
        mkdocs("theme: {name: material, logo: a.svg, palette: {" + palette + "}}")
                .file("docs/a.svg", "")
                .buildCleanly();
        assertThat(site.document("index.html").expectFirst("img").attr("style")).isEqualTo(style);
    }

    @Test
    void aFileAmongThePagesWinsOverTheThemeOverridesFile() {
        mkdocs("theme: {name: material, custom_dir: overrides}\nextra_css: [a.css, b.css]")
                .file("docs/a.css", "pages")
                .file("overrides/a.css", "override")
                .file("overrides/b.css", "override");
        site.buildCleanly();
        assertThat(List.of(site.read("a.css"), site.read("b.css"))).containsExactly("pages", "override");
    }

    @Test
    void anUnknownColourIsReported() {
        assertThat(mkdocs("theme: {palette: {primary: custom}}").check())
                .singleElement()
                .asString()
                .contains("warning", "'custom'");
    }

    @Test
    void navTakesSectionsOutsideLinksAndFragments() {
        mkdocs("""
                theme: readthedocs
                nav:
                  - index.md
                  - Care:
                      - Rinse: rinse.md
                      - Drying: rinse.md#dry
                  - Shop: https://example.org/shop
                  - Forum: /forum/
                """).file("docs/rinse.md", "## Dry").buildCleanly();
        assertThat(hrefs("rinse/index.html", "nav a")).contains("../", "./#dry", "https://example.org/shop", "/forum/");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "site_author: x|https://github.com/k/k/edit/master/docs/a.md",
                "edit_uri: blob/main/manual|https://github.com/k/k/blob/main/manual/a.md",
                "edit_uri: /other/k/edit/v2/|https://github.com/other/k/edit/v2/a.md",
                "edit_uri: https://example.org/e/|https://example.org/e/a.md",
                "edit_uri_template: '?file={path}&x'|https://github.com/k/k?file=a.md&x",
                "edit_uri: null|https://github.com/k/k/edit/master/docs/a.md",
                "edit_uri: ''|"
            })
    void editLinksFollowEditUri(String setting, String link) {
        mkdocs("repo_url: https://github.com/k/k/\n" + setting)
                .file("docs/a.md", "")
                .buildCleanly();
        assertThat(hrefs("a/index.html", "a[href*=a.md]")).isEqualTo(link == null ? List.of() : List.of(link));
    }

    @Test
    void linksThatNameNoSourceFileStartAtThePagesUrl() {
        mkdocs("")
                .file("docs/b.md", "")
                .file("docs/p.png", "")
                .file("docs/use/b.md", "")
                .file("docs/use/p.png", "")
                .file(
                        "docs/use/a.md",
                        "<a href='../b/'>1</a> [2](../b/) [3](../b.md) <img src='../p.png'> ![](../p.png)")
                .buildCleanly();
        assertThat(site.article("use/a/index.html").select("p a").eachAttr("href"))
                .containsExactly("../b/", "../b/", "../../b/");
        assertThat(site.article("use/a/index.html").select("img").eachAttr("src"))
                .containsExactly("../p.png", "../../p.png");
    }

    @Test
    void excludedFilesAreNotPublished() {
        mkdocs("""
                exclude_docs: |
                  # Not yet.
                  wip/   # the whole folder
                  *.py
                  !keep.py
                plugins:
                  - exclude:
                      glob: ['old/*.txt', 'tmp*z']
                """);
        List.of("wip/a.md", "a.py", "keep.py", "old/deep/a.txt", "tmp/a.gz", "templates/a.html")
                .forEach(path -> site.file("docs/" + path, ""));
        assertThat(site.buildCleanly().published()).containsExactly("index.html", "keep.py");
    }

    @Test
    void redirectsKeepOldAddresses() {
        mkdocs("plugins:\n  redirects:\n    redirect_maps:\n      old/a.md: b.md#c")
                .file("docs/b.md", "# C")
                .buildCleanly();
        assertThat(hrefs("old/a/index.html", "a")).containsExactly("../../b/#c");
    }

    @Test
    void onlyTheExtensionsThatAreOnChangeText() {
        mkdocs("markdown_extensions: [pymdownx.mark, markdown.extensions.smarty]")
                .file("docs/a.md", "# A {#b}\n\n==c== x^2^ :rocket: $d$ it's")
                .buildCleanly();
        assertThat(site.article("a/index.html").expectFirst("h1").id()).isEqualTo("a-b");
        assertThat(site.article("a/index.html").expectFirst("p").html())
                .isEqualTo("<mark>c</mark> x^2^ :rocket: $d$ it’s");
    }

    @Test
    void tocOptionsShapeIdsAndDepth() {
        mkdocs("""
                markdown_extensions:
                  - toc:
                      toc_depth: 2-3
                      baselevel: 2
                      separator: _
                      slugify: !!python/object/apply:pymdownx.slugs.slugify {kwds: {case: lower}}
                """).file("docs/a.md", "[TOC]\n\n# Über uns\n## B\n### C").buildCleanly();
        assertThat(site.article("a/index.html").expectFirst("h2").id()).isEqualTo("über_uns");
        assertThat(site.article("a/index.html").select(".toc a").eachText()).containsExactly("Über uns", "B");
    }

    @Test
    void metaLinesAreFrontMatter() {
        mkdocs("")
                .file("docs/a.md", "Title: It's hot\nAuthors: one\n    two\n\n[x](gone.md)")
                .file("docs/b.md", "Mind: hot");
        assertThat(site.build()).singleElement().asString().startsWith("docs/a.md:5:1:");
        assertThat(site.article("a/index.html").text()).startsWith("It's hot").doesNotContain("two");
        assertThat(site.article("b/index.html").text()).contains("Mind: hot");
    }

    @Test
    void inheritMergesTablesAndReplacesLists() {
        mkdocs("INHERIT: ../base.yml\ntheme:\n  logo: a.svg\nextra_css: []")
                .file("../base.yml", "site_name: Base\ntheme:\n  language: fr\nextra_css: [gone.css]\nplugins: [rss]")
                .file("docs/a.svg", "");
        assertThat(site.build()).singleElement().asString().contains("base.yml:5:11: warning: the plugin 'rss'");
        assertThat(site.read("index.html")).contains("Kettle", "lang=\"fr\"", "a.svg");
    }

    @Test
    void aBrokenInheritIsAnErrorAtItsLine() {
        assertThat(mkdocs("INHERIT: gone.yml").check())
                .singleElement()
                .asString()
                .startsWith("mkdocs.yml:2:10: error: there is no file");
        assertThat(mkdocs("INHERIT: mkdocs.yml").check())
                .singleElement()
                .asString()
                .contains("error", "circle");
    }

    @Test
    void aSafeBuildInheritsNothingFromOutside() {
        mkdocs("INHERIT: ../base.yml").file("../base.yml", "");
        assertThat(site.lines(site.builder().safe(true).check()))
                .singleElement()
                .asString()
                .startsWith("mkdocs.yml:2:10: error")
                .endsWith("[unsafe]");
    }

    @Test
    void envReadsTheEnvironmentUnlessTheBuildIsSafe() {
        mkdocs("site_description: !ENV [ANYMARK_NOT_SET, PATH, plain]\nsite_url: !ENV ANYMARK_NOT_SET")
                .buildCleanly();
        assertThat(site.document("index.html")
                        .expectFirst("meta[name=description]")
                        .attr("content"))
                .isEqualTo(System.getenv("PATH").strip());
        site.builder().safe(true).build();
        assertThat(site.document("index.html")
                        .expectFirst("meta[name=description]")
                        .attr("content"))
                .isEqualTo("plain");
    }

    @Test
    void eachUnsupportedThingGetsOneWarningAndTheBuildGoesOn() {
        mkdocs("""
                theme: {name: material, custom_dir: docs/overrides}
                hooks: [hook.py]
                plugins:
                  - search
                  - mkdocstrings: {handlers: {python: !!python/name:os.system }}
                  - social: {enabled: false}
                markdown_extensions:
                  - pymdownx.progressbar
                  - pymdownx.emoji:
                      emoji_index: !!python/name:material.extensions.emoji.twemoji
                extra_javascript: [a.js]
                extra: {version: {provider: other}}
                """)
                .file("docs/overrides/main.html", "<a href='{{ base_url }}'>")
                .file("docs/a.js", "document$.subscribe(() => {});")
                .file("docs/a.md", "a\n\nb :material-cog: :material-cog:");
        assertThat(site.build())
                .allMatch(line -> line.contains(": warning: ") && line.endsWith("[unsupported]"))
                .map(line -> line.replaceAll(":\\d+: warning: [^']*('[^']*').*", " $1"))
                .containsExactly(
                        "docs/overrides/main.html:1:1: warning: this template is not supported: pages have the default theme's layout; a Pebble template in theme/ can replace it [unsupported]",
                        "mkdocs.yml:3 'hook.py'",
                        "mkdocs.yml:6 'mkdocstrings'",
                        "mkdocs.yml:9 'pymdownx.progressbar'",
                        "mkdocs.yml:12 'a.js'",
                        "mkdocs.yml:13 'extra.version'");
        assertThat(site.read("a/index.html")).doesNotContain("a.js");
    }

    @Test
    void whatIsMissingIsOnlyAWarning() {
        mkdocs("extra_css: [gone.css]\nnav: [index.md, gone.md]\nmarkdown_extensions: [pymdownx.snippets]")
                .file("docs/index.md", "--8<-- \"gone.txt\"\n\nStill here.");
        assertThat(site.build()).hasSize(3).allMatch(line -> line.contains("warning") && line.contains("gone"));
        assertThat(site.article("index.html").text()).contains("Still here.").doesNotContain("8<");
    }

    @Test
    void aRepeatedKeyCountsAsInMkDocs() {
        assertThat(mkdocs("site_name: Second").build())
                .singleElement()
                .asString()
                .startsWith("mkdocs.yml:2:1: warning");
        assertThat(site.document("index.html").title()).contains("Second");
    }

    @Test
    void aSafeBuildInheritsNothingFromGitsOwnFiles() {
        mkdocs("INHERIT: .git/kept.yml").file(".git/kept.yml", "copyright: SECRET");
        assertThat(site.lines(site.builder().safe(true).check()))
                .singleElement()
                .asString()
                .startsWith("mkdocs.yml:2:10: error")
                .endsWith("[unsafe]");
    }

    @Test
    void aFileThatTheImportLookedAtIsStillPublished() {
        mkdocs("");
        site.file("docs/index.md", "# Home")
                .file("docs/README.md", "# For contributors")
                .build();

        assertThat(site.article("index.html").text()).isEqualTo("Home");
    }
}
