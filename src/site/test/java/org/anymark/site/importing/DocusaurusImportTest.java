package org.anymark.site.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.anymark.site.SiteFiles;
import org.anymark.site.TestSite;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DocusaurusImportTest {
    private TestSite site;

    @BeforeEach
    void createSite(@TempDir Path folder) {
        site = new TestSite(folder.resolve("site"));
        config("", "").file("docs/intro.md", "# Intro");
    }

    private TestSite config(String keys, String docsOptions) {
        return site.file(
                "docusaurus.config.js",
                "module.exports = {title: 'Ladle', " + keys + "\npresets: [['classic', {docs: {" + docsOptions
                        + "}}]]};");
    }

    private TestSite sidebars(String object) {
        return config("", "sidebarPath: require.resolve('./sidebars.js')")
                .file("sidebars.js", "export default " + object);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            01-start/02_setup.md   |                              | docs/start/setup/index.html
            2021-01-02-notes.md    |                              | docs/2021-01-02-notes/index.html
            1.2-changes.md         |                              | docs/1.2-changes/index.html
            01-a.md                | parse_number_prefixes: false | docs/01-a/index.html
            guide/a.mdx            | id: b                        | docs/guide/b/index.html
            guide/a.md             | slug: c                      | docs/guide/c/index.html
            guide/a.md             | slug: /c                     | docs/c/index.html
            guide/a.md             | slug: ../c.html              | docs/c.html
            guide/a.md             | slug: /                      | docs/index.html
            guide/README.md        | id: b                        | docs/guide/index.html
            guide/Guide.md         |                              | docs/guide/index.html
            """)
    void aPageKeepsItsAddress(String file, String frontMatter, String output) {
        site.file("docs/" + file, (frontMatter == null ? "" : "---\n" + frontMatter + "\n---\n") + "# Page")
                .buildCleanly();
        assertThat(site.published()).containsExactlyInAnyOrder(output, "docs/intro/index.html", "index.html");
    }

    @Test
    void onlyDocsAndStaticFilesArePublished() {
        List.of(
                        "package.json",
                        "README.md",
                        "src/a.js",
                        "docs/_part.md",
                        "docs/Widget.tsx",
                        "docs/pot.png",
                        "static/img/a.png",
                        "static/.env")
                .forEach(path -> site.file(path, ""));
        assertThat(site.buildCleanly().published())
                .containsExactly("docs/intro/index.html", "docs/pot.png", "img/a.png", "index.html");
    }

    @Test
    void linksAreReadAsDocusaurusReadsThem() {
        site.file(
                        "docs/01-a/b.md",
                        "[1](c) [2](./c.mdx#top) [3](intro.md) [4](/docs/intro) [5](@site/static/x.pdf) [6](pathname:///x.pdf) `[7](intro.md)`")
                .file("docs/01-a/c.mdx", "## Start {#top}")
                .file("static/x.pdf", "")
                .buildCleanly();
        assertThat(site.links("docs/a/b/index.html"))
                .containsExactly(
                        "../c/", "../c/#top", "../../intro/", "../../intro/", "../../../x.pdf", "../../../x.pdf");
        assertThat(site.article("docs/a/b/index.html").text()).contains("[7](intro.md)");
    }

    @Test
    void aGeneratedSidebarFollowsPositionsNumbersAndCategories() {
        site.file("docs/10-late.md", "# Late")
                .file("docs/2-early.md", "---\nsidebar_label: Soon\n---\n# Early")
                .file("docs/zero.md", "---\nsidebar_position: 0.5\n---\n# Zero")
                .file("docs/secret.md", "---\nunlisted: true\n---\n# Secret")
                .file(
                        "docs/care/_category_.yml",
                        "{label: Take care, position: 3, link: {type: generated-index, description: A <b>}}")
                .file("docs/care/rinse.md", "# Rinse")
                .file("docs/use/index.md", "# Using it")
                .file("docs/use/pour.md", "# Pour")
                .buildCleanly();
        assertThat(site.navigation())
                .isEqualTo(
                        "Zero(docs/zero/), Soon(docs/early/), Take care(docs/category/take-care/)[Rinse(docs/care/rinse/)],"
                                + " Late(docs/late/), Intro(docs/intro/), Using it(docs/use/)[Pour(docs/use/pour/)]");
        assertThat(site.article("docs/category/take-care/index.html").text()).isEqualTo("Take care A <b> Rinse");
        site.assertMigrationKeepsTheSite();
    }

    @Test
    void aWrittenSidebarNamesPagesByTheirIds() {
        sidebars("""
                {main: [
                  {type: 'category', label: 'Use', link: {type: 'doc', id: 'intro'}, items: ['a/pour', {Short: [{type: 'doc', id: 'b', label: 'Bee'}]}]},
                  {type: 'category', label: 'Rest', link: {type: 'generated-index', slug: '/rest'}, items: [{type: 'autogenerated', dirName: 'more'}]},
                  {type: 'link', label: 'Forum', href: 'https://example.org/'}, 'later',
                ]}""")
                .file("docs/a/x.md", "---\nid: pour\n---\n# Pour")
                .file("docs/b.md", "# B")
                .file("docs/later.md", "---\ndraft: true\n---\n")
                .file("docs/more/c.md", "# C")
                .buildCleanly();
        assertThat(site.navigation())
                .isEqualTo(
                        "Use(docs/intro/)[Pour(docs/a/pour/), Short[Bee(docs/b/)]], Rest(docs/rest/)[C(docs/more/c/)], Forum(https://example.org/)");
        site.assertMigrationKeepsTheSite();
    }

    @Test
    void whatASidebarGetsWrongIsNamedAtItsLine() {
        assertThat(sidebars("{main: [\n'intro',\n'gone',\n...require('./more'),\n]}")
                        .check())
                .satisfiesExactly(
                        line -> assertThat(line).startsWith("sidebars.js:3:1: warning: the sidebar names 'gone'"),
                        line -> assertThat(line).startsWith("sidebars.js:4:4: warning: code in 'main'"));
    }

    @Test
    void theNavbarNamesAndOrdersSeveralSidebars() {
        config(
                        "themeConfig: {navbar: {items: [{type: 'docSidebar', sidebarId: 'b', label: 'Second'}, {type: 'doc', docId: 'intro', label: 'First'}]}},",
                        "sidebarPath: './s.json'")
                .file("s.json", "{\"a\": [\"intro\"], \"apiSidebar\": [\"x\"], \"b\": [\"y\"]}")
                .file("docs/x.md", "")
                .file("docs/y.md", "");
        assertThat(site.navigation()).isEqualTo("Second(docs/y/), First(docs/intro/), Api(docs/x/)");
    }

    @Test
    void theServedVersionIsAtDocsAndTheUnreleasedOneUnderNext() {
        site.file("versions.json", "[\"2.0\", \"1.0\"]")
                .file("versioned_docs/version-2.0/intro.md", "# Two\n[old](/docs/1.0/intro)")
                .file("versioned_docs/version-1.0/intro.md", "# One");
        assertThat(site.build()).singleElement().asString().contains("versions.json:1:1", "1.0 is not built");
        assertThat(site.published())
                .containsExactly("docs/intro/index.html", "docs/next/intro/index.html", "index.html");
        assertThat(site.article("docs/intro/index.html").text()).startsWith("Two");
        assertThat(site.article("docs/next/intro/index.html").text()).contains("upcoming version", "Intro");
        assertThat(site.navigation()).isEqualTo("Two(docs/intro/), Next[Intro(docs/next/intro/)]");
        site.assertMigrationKeepsTheSite();
    }

    @Test
    void theBlogAndReactPagesAreNamedAndMarkdownPagesAreBuilt() {
        site.file("blog/a.md", "").file("src/pages/team.tsx", "").file("src/pages/index.md", "# Welcome");
        assertThat(site.build())
                .hasSize(2)
                .anyMatch(line -> line.contains("the blog"))
                .anyMatch(line -> line.startsWith("src/pages/team.tsx:1:1"));
        assertThat(site.article("index.html").text()).isEqualTo("Welcome");
    }

    @Test
    void theUsualScaffoldIsReadWithoutRunningIt() throws IOException {
        Files.delete(site.folder().resolve("docusaurus.config.js"));
        site.file("docusaurus.config.ts", """
                import {themes as prismThemes} from 'prism-react-renderer';
                const repo = 'https://example.org/git/ladle';
                const config: Config = {
                  title: 'Ladle <1>', url: 'https://example.org', baseUrl: '/ladle/', trailingSlash: false,
                  presets: [['classic', {docs: {routeBasePath: '/', editUrl: `${repo}/edit/main/`}, blog: false} satisfies Preset.Options]],
                  plugins: [['@docusaurus/plugin-client-redirects', {redirects: [{from: '/old', to: '/intro'}]}]],
                  themeConfig: {
                    announcementBar: {id: 'a', content: 'Out <b>now</b>'},
                    footer: {copyright: `© ${new Date().getFullYear()} Cooks. Built with Docusaurus.`},
                    prism: {theme: prismThemes.github},
                  } satisfies Preset.ThemeConfig,
                };
                export default config;
                """).buildCleanly();
        assertThat(site.published()).containsExactly("index.html", "intro.html", "old.html", "sitemap.xml");
        assertThat(site.read("intro.html"))
                .contains(
                        "Ladle &lt;1&gt;",
                        "Out <b>now</b>",
                        "© Cooks.",
                        "https://example.org/git/ladle/edit/main/docs/intro.md",
                        "https://example.org/ladle/intro.html")
                .doesNotContain("Docusaurus");
    }

    @Test
    void codeInASettingIsNamed() {
        assertThat(config("tagline: process.env.TAGLINE,", "").problem())
                .startsWith("docusaurus.config.js:1:35: warning: code in 'tagline' is not supported");
    }

    @Test
    void theDocsAreBuiltEvenIfAllSettingsAreCode() {
        site.file("docusaurus.config.js", "module.exports = require('./other');");
        assertThat(site.build()).singleElement().asString().contains("exports no plain object");
        assertThat(site.published()).contains("docs/intro/index.html");
    }

    @Test
    void aFolderWithSettingsOfItsOwnIsNotTaken() {
        assertThat(site.settings("").buildCleanly().published()).contains("intro.html");
    }

    private TestSite withRelease() {
        return site.file("versions.json", "[\"1.0\"]").file("versioned_docs/version-1.0/intro.md", "# Released");
    }

    @Test
    void excludeHoldsForEveryVersionAndTakesThePlaceOfTheUsualPatterns() {
        config("", "exclude: ['**/{internal,private}/**', './old.md']");
        for (String folder : List.of("docs/", "versioned_docs/version-1.0/")) {
            List.of("internal/a.md", "a/private/b.png", "old.md", "a/old.md", "_shown.md")
                    .forEach(path -> site.file(folder + path, ""));
        }
        assertThat(withRelease().buildCleanly().published())
                .containsExactlyInAnyOrder(
                        "index.html",
                        "docs/intro/index.html",
                        "docs/a/old/index.html",
                        "docs/_shown/index.html",
                        "docs/next/intro/index.html",
                        "docs/next/a/old/index.html",
                        "docs/next/_shown/index.html");
        site.assertMigrationKeepsTheSite();
    }

    @Test
    void includeNamesTheOnlyPagesAndAFolderInsideAnotherHasItsOwnPatterns() {
        config(
                        "plugins: [['content-docs', {id: 'api', path: 'docs/api', routeBasePath: 'api', include: ['*.md']}]],",
                        "exclude: ['api/**']")
                .file("docs/api/a.md", "")
                .file("docs/api/deep/b.md", "");
        assertThat(site.buildCleanly().published())
                .containsExactly("api/a/index.html", "docs/intro/index.html", "index.html");
    }

    @Test
    void aPatternThatCannotBeReadIsNamedAndPartialsStayHidden() {
        config("", "exclude: ['!(intro).md']").file("docs/_part.md", "");
        assertThat(site.build()).singleElement().asString().contains("this pattern in 'exclude'");
        assertThat(site.published()).containsExactly("docs/intro/index.html", "index.html");
    }

    @Test
    void docsThatAreTurnedOffOrOfAVersionThatIsNotIncludedStayPrivate() {
        config("", "onlyIncludeVersions: ['1.0']");
        assertThat(withRelease().buildCleanly().published()).containsExactly("docs/intro/index.html", "index.html");
        site.file("docusaurus.config.js", "export default {presets: [['classic', {docs: false}]]}")
                .file("src/pages/index.md", "");
        assertThat(site.buildCleanly().published()).containsExactly("index.html");
    }

    @Test
    void anUnlistedPageIsOfferedToNobody() throws IOException {
        config("url: 'https://example.org',", "")
                .file("docs/new/index.md", "---\nunlisted: true\n---\n# Soon\n\nZeppelin")
                .file("docs/new/b.md", "# B")
                .file("docs/meta.mdx", "<head>\n  <meta name=\"robots\" content=\"noindex\" />\n</head>");
        SiteFiles.in(site.folder()).migrate();
        site.settings(Files.readString(site.folder().resolve("site.yml"))
                        .replace("\nplugins:\n", "\nplugins:\n  - llms-txt\n"))
                .buildCleanly();
        for (String list : List.of("sitemap.xml", "llms.txt")) {
            assertThat(site.read(list)).contains("docs/new/b/").doesNotContain("docs/new/<", "docs/new/)", "docs/meta");
        }
        for (String page : List.of("docs/new/index.html", "docs/meta/index.html")) {
            assertThat(site.document(page).select("head meta[name=robots][content*=noindex]"))
                    .hasSize(1);
        }
        assertThat(site.read("docs/intro/index.html")).doesNotContain("noindex");
        assertThat(site.navigation()).contains("Soon[B(docs/new/b/)]");
        assertThat(site.snapshot())
                .allSatisfy((path, text) -> assertThat(
                                path.equals("docs/new/index.html") || !text.matches("(?is).*zeppelin.*"))
                        .as(path)
                        .isTrue());
    }

    @Test
    void aSiteWithNoIndexHasNoSitemap() {
        config("url: 'https://example.org', noIndex: true,", "").buildCleanly();
        assertThat(site.published())
                .containsExactly("docs/intro/index.html", "index.html")
                .allSatisfy(page -> assertThat(site.read(page)).contains("noindex"));
        site.assertMigrationKeepsTheSite();
    }

    @Test
    void aVersionChoosesItsNoticeAndWhetherItIsIndexed() {
        config("", "versions: {current: {banner: 'none', noIndex: true}, '1.0': {banner: 'unmaintained'}}");
        withRelease().buildCleanly();
        assertThat(site.read("docs/next/intro/index.html")).contains("noindex").doesNotContain("upcoming version");
        assertThat(site.read("docs/intro/index.html")).contains("older version").doesNotContain("noindex");
        site.assertMigrationKeepsTheSite();
    }

    @ParameterizedTest
    @CsvSource({"true, docs/intro/index.html, ./", "false, docs/intro.html, intro.html"})
    void anAddressLeadsToTheReleasedPageAndNotToTheFileOfThatPath(boolean slash, String page, String link) {
        config(
                "url: 'https://example.org', baseUrl: '/l/', trailingSlash: " + slash
                        + ", themeConfig: {navbar: {items: [{to: '/docs/intro', label: 'Go'}]}},",
                "");
        withRelease()
                .file("versioned_docs/version-1.0/intro.md", "[a](/docs/intro) [b](/l/docs/intro)")
                .buildCleanly();
        assertThat(site.links(page)).containsExactly(link, link);
        assertThat(site.document(page).select(".site-links a").eachAttr("href")).containsExactly(link);
    }

    @Test
    void equalLabelsAreNumberedInTheOrderOfTheSidebar() {
        String category = "{\"label\": \"Guides\", \"link\": {\"type\": \"generated-index\"}}";
        sidebars("{main: [{type: 'autogenerated', dirName: 'tea'}]}")
                .file("docs/tea/black/guides/_category_.json", category)
                .file("docs/tea/black/guides/a.md", "# Assam")
                .file("docs/tea/green/guides/_category_.json", category)
                .file("docs/tea/green/guides/s.md", "# Sencha")
                .file("docs/tea/green/index.md", "---\nsidebar_position: 1\n---\n")
                .file("docs/tea/later/_category_.json", category)
                .file("docs/tea/later/a.md", "---\ndraft: true\n---\n")
                .file("docs/outside/_category_.json", category)
                .file("docs/outside/a.md", "")
                .buildCleanly();
        assertThat(site.article("docs/category/guides/index.html").text()).isEqualTo("Guides Sencha");
        assertThat(site.article("docs/category/guides-1/index.html").text()).isEqualTo("Guides Assam");
        assertThat(site.published())
                .filteredOn(path -> path.matches(".*(category|generated).*"))
                .hasSize(2);
    }

    @Test
    void cardsFollowTheSidebarAndShowSummariesInASafeBuildToo() {
        sidebars(
                        "{main: [{type: 'category', label: 'All', link: {type: 'doc', id: 'all'}, items: ['z', 'intro', 'hid', 'soon',"
                                + " {type: 'link', label: 'Out', href: 'https://example.org/', description: 'Far <b>'}]}]}")
                .file("docs/all.mdx", "# All\n\n<DocCardList />")
                .file("docs/z.md", "# Z\n\nA *dark* loaf.\n\nMore.")
                .file("docs/intro.md", "---\ndescription: Begin here\n---\n# Intro\n\nText")
                .file("docs/hid.md", "---\nunlisted: true\n---\n")
                .file("docs/01-x.md", "---\nid: soon\ndraft: true\n---\n");
        assertThat(site.lines(site.builder().safe(true).build())).isEmpty();
        assertThat(site.article("docs/all/index.html").select("li").eachText())
                .containsExactly("Z A dark loaf.", "Intro Begin here", "Out Far <b>");
    }

    @Test
    void theNavbarKeepsItsLinksToPagesThatAreBuilt() {
        config(
                        "themeConfig: {navbar: {items: [{to: '/story', label: 'Story'}, {to: '/blog', label: 'Blog'}, {type: 'doc', docId: 'alone', label: 'Alone'},"
                                + " {type: 'dropdown', label: 'More', items: [{href: 'pathname:///api/index.html', label: 'API'}]}]}},",
                        "sidebarPath: './s.js'")
                .file("s.js", "export default {main: ['intro']}")
                .file("docs/alone.md", "")
                .file("src/pages/story.md", "")
                .file("static/api/index.html", "")
                .buildCleanly();
        assertThat(site.document("index.html").select(".site-links a").eachAttr("href"))
                .containsExactly("story/", "api/index.html");
        assertThat(site.navigation()).isEqualTo("Intro(docs/intro/), Alone(docs/alone/)");
        site.assertMigrationKeepsTheSite();
    }

    @Test
    void aPathOnDiskMayLeadIntoAStaticFolderOrStartAtTheProject() {
        config("staticDirectories: ['public'], trailingSlash: true,", "")
                .file("public/a b.png", "")
                .file("docs/parts/deep/_p.mdx", "![](../../../public/a%20b.png)")
                .file(
                        "docs/a.mdx",
                        "import P from './parts/deep/_p.mdx';\n\n<P />\n\n![](<@site/public/a b.png>) <img src={require('../public/a b.png').default} /> [i](docs/intro.md)")
                .buildCleanly();
        assertThat(site.article("docs/a/index.html").select("img").eachAttr("src"))
                .hasSize(3)
                .containsOnly("../../a%20b.png");
        assertThat(site.links("docs/a/index.html")).containsExactly("../intro/");
    }

    @Test
    void aPlainPageGoesByItsFileOrItsSlug() {
        List.of("a/README.md", "a/a.md", "a/01-b.md", "b/index.md")
                .forEach(path -> site.file("src/pages/" + path, "---\nid: other\n---\n"));
        assertThat(site.file("src/pages/a/z.md", "---\nslug: zed\n---\n")
                        .buildCleanly()
                        .published())
                .contains(
                        "a/README/index.html", "a/a/index.html", "a/01-b/index.html", "b/index.html", "zed/index.html");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        By hand YEAR. Ours.       | By hand. Ours.
        © 2019-YEAR Cooks         | © 2019 Cooks
        Copyright © YEAR, Cooks   | Copyright © Cooks
        Cooks, YEAR.              | Cooks.
        Cooks (YEAR) and more     | Cooks and more
        """)
    void theYearLeavesNoHole(String copyright, String shown) {
        config(
                        "themeConfig: {footer: {copyright: `" + copyright.replace("YEAR", "${new Date().getFullYear()}")
                                + "`}},",
                        "")
                .buildCleanly();
        assertThat(site.document("index.html").select(".site-footer").text()).isEqualTo(shown);
    }

    @Test
    void tagsForTheHeadKeepTheirAttributes() {
        config(
                        "scripts: [{src: 'https://example.org/p.js', 'data-domain': 'a\"b'}], headTags: [{tagName: 'script', attributes: {}, innerHTML: 'a < b'}],"
                                + " themeConfig: {metadata: [{name: 'keywords', content: 'tea'}]},",
                        "")
                .buildCleanly();
        Element head = site.document("index.html").head();
        assertThat(head.select("script[src$=p.js]").attr("data-domain")).isEqualTo("a\"b");
        assertThat(head.html()).contains("<script>a < b</script>", "<meta name=\"keywords\" content=\"tea\">");
        site.assertMigrationKeepsTheSite();
    }

    @Test
    void thePluginsForFormulasGetNoWarning() {
        site.file("docusaurus.config.js", """
            import remarkMath from 'remark-math';
            export default {presets: [['classic', {docs: {remarkPlugins: [remarkMath], rehypePlugins: [[require('rehype-katex'), {}]]}}]]};
            """)
                .file("docs/a.md", "$\\frac{dx}{dy}$")
                .buildCleanly();
        assertThat(site.article("docs/a/index.html").select(".math").text()).isEqualTo("\\frac{dx}{dy}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        plugins: ['./plugins/search-and-replace'],                | the plugin './plugins/search-and-replace'
        plugins: [['sitemap', {ignorePatterns: ['/docs/a/**']}]], | 'ignorePatterns'
        themeConfig: {prism: {magicComments: [{line: 'error'}]}}, | 'magicComments'
        themeConfig: {navbar: {items: [{items: more()}]}},        | code in 'themeConfig.navbar.items.items'
        """)
    void anOptionThatIsNotCarriedOutIsNamed(String keys, String name) {
        assertThat(config(keys, "").problem()).contains(name + " is not supported");
    }

    @Test
    void codeThatChangesTheSettingsLaterIsNamed() {
        site.file(
                "docusaurus.config.js",
                "const config = {plugins: []};\nif (config.a === 1) {\n  config.plugins.push('x');\n}\nconfig.noIndex = true;\nmodule.exports = config;");
        assertThat(site.check())
                .map(line -> line.replaceFirst(" is not.*", ""))
                .containsExactly(
                        "docusaurus.config.js:3:3: warning: code that changes the settings",
                        "docusaurus.config.js:5:1: warning: code that changes the settings");
    }

    @Test
    void tagsAndReactPagesGetOneWarningEach() {
        List.of("a", "b")
                .forEach(name -> site.file("docs/" + name + ".mdx", "---\ntags: [x]\n---\n")
                        .file("src/pages/" + name + ".js", ""));
        assertThat(site.check())
                .satisfiesExactly(
                        line -> assertThat(line).startsWith("docs/a.mdx:1:1: warning: 'tags'"),
                        line -> assertThat(line).contains("2 are not published: a.js, b.js"));
    }

    @Test
    void aLowerHeaderIsNoTitle() {
        assertThat(site.file("docs/flours.md", "## Rye").navigation()).startsWith("Flours(");
    }
}
