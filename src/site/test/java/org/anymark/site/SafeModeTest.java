package org.anymark.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.concurrent.atomic.AtomicReference;
import org.anymark.epa.Plugin;
import org.anymark.site.event.BuildFinished;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SafeModeTest {
    private TestSite project;
    private TestSite site;

    @BeforeEach
    void createSite(@TempDir Path folder) {
        project = new TestSite(folder)
                .file(".git/HEAD", "")
                .file("outside/secret.md", "title: SECRET")
                .file("outside/my.ini", "extends = gfm");
        site = new TestSite(folder.resolve("site")).page("index.md", "# Home");
    }

    private List<String> build() {
        return site.lines(site.builder().safe(true).build());
    }

    private String content(String markup) {
        site.page("index.md", markup);
        AtomicReference<String> content = new AtomicReference<>();
        site.builder()
                .safe(true)
                .plugin(events -> events.registerForEvent(
                        BuildFinished.class,
                        event -> content.set(event.publishedPages().get(0).content())))
                .check();
        return content.get();
    }

    @Test
    void theManualsExampleIsCleaned() throws IOException {
        ManualSection section = new ManualSection("reference/safe-mode.md", "HTML is cleaned");
        assertThat(content(Files.readString(section.writeTo(site).folder().resolve("content/index.md"))))
                .isEqualTo(section.code("html"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<img src=x.png onerror=evil()>",
                "<a href=' jAva&#9;script:evil()'>x</a>",
                "[x](data:text/html,evil)",
                "![x](data:image/svg+xml,evil)",
                "<vbscript:evil>",
                "<iframe src=evil></iframe>",
                "<svg onload=evil()><script>evil</script></svg>",
                "<style>evil</style>",
                "<p style='evil'>x</p>",
                "<form action=evil><button formaction=evil></form>",
                "<meta http-equiv=refresh content=evil>",
                "<base href=//evil>",
                "<object data=evil></object>",
                "# H {#h onclick=\"go()\"}\n\n~~~ {onclick=\"evil()\"}\nx\n~~~",
                "<!-- evil -->",
                "<video poster=javascript:evil()></video>"
            })
    void activeHtmlIsTakenOut(String markup) {
        Element body = Jsoup.parseBodyFragment(content(markup)).body();
        assertThat(body.select("script, style, svg, iframe, form, meta, base, object, [^on]"))
                .isEmpty();
        assertThat(body.getAllElements())
                .noneMatch(element -> element.attributes().html().contains("evil"));
        assertThat(body.data()).doesNotContain("evil");
    }

    @Test
    void whatMarkupWritesIsKept() {
        site.page("a.png", "")
                .page("index.md", """
                # Title {#t .big}

                [TOC]

                ## Links

                [[Links]] [](#t) ![alt](a.png "t") <https://example.org> ~~s~~ _i_ $x^2$ note[^1]

                [^1]: Footnote.

                - [x] done
                - [ ] open

                | a | b |
                |:-:|--:|
                | 1 | 2 |

                ```java title="A.java" hl_lines="1" linenums="3"
                a < b
                ```

                $$
                x
                $$

                !WARNING Hot.

                ???+ tip "More"
                    Inside.

                === "One"
                    Tab.

                ===+ "Two"
                    Tab.

                Term
                : Description.
                """)
                .page("gfm.md", "---\ndialect: gfm\n---\n3. three\n\n> [!NOTE]\n> Text.")
                .page("mkdocs.md", "---\ndialect: mkdocs\n---\n++ctrl+c++ ==m== :smile: ![a](a.png){ width=30 }");
        List<String> pages = List.of("index.html", "gfm.html", "mkdocs.html");
        site.buildCleanly();
        List<String> trusted =
                pages.stream().map(page -> site.article(page).html()).toList();
        assertThat(build()).isEmpty();
        assertThat(pages).map(page -> site.article(page).html()).isEqualTo(trusted);
    }

    @Test
    void whatPatternsAndVariablesWriteIsCleanedAndTheEnvironmentIsHidden() {
        site.settings(
                        "dialect: my.ini\nplugins:\n  variables: {a: <script>x</script>, path: {env: PATH, default: none}}")
                .file("my.ini", "extends = anymark\n[pattern bang]\nregex = \"%%\"\nhtml = \"<b onclick=x>y</b>\"");
        assertThat(content("z {{ a }}{{ path }} %%")).isEqualTo("<p>z none <b>y</b></p>\n");
    }

    @Test
    void copiedDocumentsAreCleanedOrLeftOut() {
        site.page("a.html", "<title>T</title><p onclick=evil()>Text<script>evil()</script>")
                .page(
                        "b.SVG",
                        "<?xml-stylesheet href='evil'?><svg xmlns='http://www.w3.org/2000/svg' onload='evil()'><s:script xmlns:s='http://www.w3.org/2000/svg'>evil()</s:script>"
                                + "<a xlink:href='javascript:evil()'><set to='evil'/><animateTransform to='evil'/><rect width='1'/></a></svg>")
                .page("c.svgz", "evil")
                .page("d.kml", "\n <x:script>evil</x:script>");
        assertThat(build()).hasSize(2).allMatch(line -> line.contains("warning") && line.endsWith("[unsafe]"));
        assertThat(site.published()).containsExactly("a.html", "b.SVG", "index.html");
        assertThat(site.read("a.html")).contains("Text").doesNotContain("evil");
        assertThat(site.read("b.SVG")).contains("<rect width=\"1\"").doesNotContain("evil");
    }

    @Test
    void noPluginTemplateOrScriptOfTheSiteIsUsed() {
        site.settings("plugins: [mine, last-updated]\ntheme: {scripts: [evil.js]}")
                .page("evil.js", "")
                .page("a.md", "---\ntemplate: mine\n---\n")
                .file("plugins/Mine.java", "does not compile")
                .file("plugins/b.jar", "")
                .file("theme/page.peb", "evil")
                .file("theme/mine.peb", "evil")
                .file("theme/theme.js", "evil");
        BuildResult result = site.builder().safe(true).strict(true).build();
        assertThat(site.lines(result)).isEmpty();
        assertThat(result.notes()).hasSize(4);
        assertThat(List.of(site.read("index.html"), site.read("a.html"), site.read("theme/theme.js")))
                .noneMatch(text -> text.contains("evil"));
    }

    @Test
    void problemsKeepTheirPlaces() {
        site.page("index.md", "# Home\n\n<b id=a></b>\n<b id=a></b> [x](gone.md) [[lost]] <img src=gone.png>");
        assertThat(build()).hasSize(4).isEqualTo(site.check());
    }

    @Test
    void aPatternsFileCannotNameAClass() {
        site.settings("dialect: my.ini").file("my.ini", "extends = gfm\nadd = org.anymark.engine.internal.block.Note");
        assertThat(build())
                .singleElement()
                .asString()
                .startsWith("my.ini:2:1: error: ")
                .contains("classes are not allowed");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "content: ../outside",
                "content: link",
                "content: .git",
                "output: ../out",
                "output: link/out",
                "dialect: ../outside/my.ini",
                "dialect: link/my.ini",
                "theme: {logo: ../outside/secret.md}",
                "theme: {css: link/secret.md}",
                "theme: {css: .git/x.md}",
                "nav: [X: 'javascript:go()']",
                "theme: {links: [X: 'javascript:go()']}",
                "theme: {favicon: 'javascript:go()'}"
            })
    void aSettingCannotLeadOutside(String setting) {
        site.symlink("link", "../outside").file(".git/x.md", "SECRET").settings(setting);
        SortedMap<String, String> before = TestSite.snapshot(project.folder());
        assertThat(build()).singleElement().asString().startsWith("site.yml:1:").endsWith("[unsafe]");
        assertThat(TestSite.snapshot(project.folder())).isEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource({"site.yml, ../outside/secret.md", "_site, ../outside"})
    void theSitesOwnPartsCannotBeLinksToTheOutside(String path, String target) {
        site.symlink(path, target);
        assertThat(build())
                .singleElement()
                .asString()
                .startsWith(path + ":1:1: error: ")
                .endsWith("[unsafe]");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{{#include ../../outside/secret.md}}",
                "{{#include ../link/secret.md}}",
                "---\ndialect: ../outside/my.ini\n---\n"
            })
    void aPageCannotReadOutsideThoughATrustedOneMay(String text) {
        site.symlink("link", "../outside").page("a.md", text).buildCleanly();
        assertThat(build())
                .singleElement()
                .asString()
                .startsWith("content/a.md:")
                .contains("error");
    }

    @Test
    void linksInTheContentStayInsideAndAwayFromHiddenFiles() {
        site.file(".env", "SECRET")
                .file("README.md", "# Inside")
                .symlink("content/a.md", "../../outside/secret.md")
                .symlink("content/b", "../../outside")
                .symlink("content/c.txt", "../.env")
                .symlink("content/d.md", "../README.md");
        assertThat(build()).hasSize(3).allMatch(line -> line.contains("warning") && line.endsWith("[unsafe]"));
        assertThat(site.published()).containsExactly("d.html", "index.html");
    }

    @Test
    void theCallersOwnPathsMayBeOutside() {
        Path output = project.folder().resolve("preview");
        assertThat(site.builder()
                        .safe(true)
                        .output(output)
                        .dialect("../outside/my.ini")
                        .build()
                        .diagnostics())
                .isEmpty();
        assertThat(output.resolve("index.html")).exists();
    }

    @Test
    void filesThatPluginsAddMeetTheRulesOfTheContent(@TempDir Path folder) {
        String script = "<svg><script>marker()</script></svg>";
        TestSite adding = new TestSite(folder)
                .settings("extensions: [htm, svg, xht]\nplugins: [llms-txt: {markdown: true}]")
                .page("index.md", "# Home")
                .page("a.htm", script)
                .page("b.svg", script);
        Plugin plugin = events -> events.registerForEvent(
                BuildFinished.class,
                event -> List.of("c.html", "d.svgz", "e", "f.txt").forEach(path -> event.addFile(path, script)));

        List<String> problems =
                adding.lines(adding.builder().safe(true).plugin(plugin).build());

        assertThat(problems).hasSize(2).allMatch(line -> line.matches(".* adds '(d.svgz|e)', .*\\[unsafe]"));
        Map<String, String> files = adding.snapshot();
        assertThat(files).containsKeys("a.htm", "b.svg", "c.html");
        files.values().removeIf(content -> !content.contains("<script>marker"));
        assertThat(files).containsOnlyKeys("f.txt");
    }

    @Test
    void theBuildersOwnPagesKeepTheirMarkup(@TempDir Path folder) {
        TestSite own = new TestSite(folder)
                .settings("url: https://example.org/\nlanguages: [de]\nplugins: [print]\nredirects: {old.md: index.md}")
                .page("index.md", "# Home")
                .page("index.de.md", "# Start");
        assertThat(own.lines(own.builder().safe(true).build())).isEmpty();

        assertThat(own.read("old.html")).contains("location.replace");
        assertThat(own.read("sitemap.xml")).contains("<xhtml:link");
        assertThat(own.read("print.html")).contains("rel=\"stylesheet\"");
    }
}
