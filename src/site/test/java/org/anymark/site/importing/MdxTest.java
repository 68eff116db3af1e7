package org.anymark.site.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.anymark.site.TestSite;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MdxTest {
    private TestSite site;

    @BeforeEach
    void createSite(@TempDir Path folder) {
        site = new TestSite(folder.resolve("site")).file("docusaurus.config.js", "export default {}");
    }

    private Element page(String mdx) {
        return site.file("docs/a.mdx", "# A\n\n" + mdx).buildCleanly().article("docs/a/index.html");
    }

    @Test
    void statementsAndCommentsVanishExceptInCode() {
        Element page = page("""
                import A from './a.js';
                export const version = '1.0';

                export function f() {

                  return 1;
                }

                Take {version}{/* it's old */}, and `{/* this */}`.

                import duties are high.

                ```java
                import java.util.List;
                <Tabs>
                ```
                """);
        assertThat(page.text())
                .isEqualToNormalizingWhitespace(
                        "A Take 1.0, and {/* this */}. import duties are high. import java.util.List; <Tabs>");
    }

    @Test
    void tabsTakeAnyIndentationAndNest() {
        Element page = page("""
                1. Add it:

                   <Tabs defaultValue="g" values={[{label: 'Gradle <KTS>', value: 'g'}]}>
                     <TabItem value="m" label="Maven">Use **XML**.</TabItem>
                     <TabItem value="g">
                         ```kotlin
                         a {
                           b
                         }
                         ```
                         <Tabs>
                         <TabItem value="inner">
                         Deep
                         </TabItem>
                         </Tabs>
                     </TabItem>
                   </Tabs>
                2. Done
                """);
        assertThat(page.select("li .tab-title").eachText()).containsExactly("Maven", "Gradle <KTS>", "inner");
        assertThat(page.select(".tab strong").text()).isEqualTo("XML");
        assertThat(page.expectFirst(".tab code").wholeText()).isEqualTo("a {\n  b\n}\n");
        assertThat(page.select(".tab .tab p").eachText()).contains("Deep");
        assertThat(page.select("ol > li")).hasSize(2);
    }

    @Test
    void aPartialGetsItsPropsAndItsMistakesKeepTheirFile() {
        site.file("docs/parts/_hello.mdx", "---\ntitle: Unused\n---\n## Hello {props.name}\n\n[x](gone.md)")
                .file("docs/a.mdx", "import Hello from '@site/docs/parts/_hello.mdx';\n\n<Hello name=\"*Ann*\" />");
        assertThat(site.build()).singleElement().asString().startsWith("docs/parts/_hello.mdx:6:1: warning: 'gone.md'");
        assertThat(site.article("docs/a/index.html").select("h2").text()).isEqualTo("Hello *Ann*");
    }

    @Test
    void aPartialThatIncludesItselfIsAnError() {
        site.file("docs/_a.mdx", "import A from './_a.mdx';\n\n<A />")
                .file("docs/a.mdx", "import A from './_a.mdx';\n\n<A />");
        assertThat(site.problem()).contains("docs/_a.mdx:", "error");
    }

    @Test
    void aReactComponentIsNamedAndItsChildrenAreKept() {
        site.file("docs/a.mdx", "# A\n\n<Fancy onClick={() => go('>')}>\n    Some *text*\n</Fancy>\n\nAt {Date.now()}");
        assertThat(site.build())
                .satisfiesExactly(
                        line -> assertThat(line).startsWith("docs/a.mdx:3:1: warning: the React component <Fancy>"),
                        line -> assertThat(line).startsWith("docs/a.mdx:7:4: warning: JavaScript is not run"));
        assertThat(site.article("docs/a/index.html").select("p").eachText())
                .containsExactly("Some text", "At {Date.now()}");
    }

    @Test
    void jsxAttributesBecomeHtml() {
        site.file("static/img/a.png", "").file("docs/b.png", "");
        Element page = page("""
                import b from './b.png';

                <img src={require('@site/static/img/a.png').default} className="wide" style={{maxWidth: 200, color: 'red'}} />
                <img src={b} /> <img src={useBaseUrl('img/a.png')} /> <Link to="/docs/a">self</Link>

                <details>
                  <summary>More</summary>
                  Some **text**
                </details>
                """);
        assertThat(page.select("img").eachAttr("src"))
                .containsExactly("../../img/a.png", "../b.png", "../../img/a.png");
        assertThat(page.expectFirst("img.wide").attr("style")).isEqualTo("max-width: 200px; color: red");
        assertThat(page.select("a[href]").text()).isEqualTo("self");
        assertThat(page.select("details > summary, details > p > strong").eachText())
                .containsExactly("More", "text");
    }

    @Test
    void theThemesComponentsBecomeOurs() {
        site.file("examples/Pot.java", "class Pot {\n  int size;\n}\n");
        Element page = page("""
                import Pot from '!!raw-loader!@site/examples/Pot.java';

                <Admonition type="tip" title="Hot">
                  <CodeBlock language="java" title="Pot.java">{Pot}</CodeBlock>
                </Admonition>

                ```mdx-code-block
                <CodeBlock>{`a < b`}</CodeBlock>
                ```
                """);
        assertThat(page.expectFirst(".note.tip code.language-java").wholeText())
                .isEqualTo("class Pot {\n  int size;\n}\n");
        assertThat(page.select("code").last().text()).isEqualTo("a < b");
    }

    @Test
    void commentsInCodeMarkLines() {
        Element marked = page(
                "```java showLineNumbers\na\n// highlight-next-line\nb\nc\n// highlight-start\nd\ne\n// highlight-end\n```");
        Element plain = page("```java linenums hl_lines=\"2 4 5\"\na\nb\nc\nd\ne\n```");
        assertThat(marked.html()).isEqualTo(plain.html());
    }

    @Test
    void aMarkdownFileIsNoMdxWhereTheFormatIsDetected() {
        site.file("docusaurus.config.js", "export default {markdown: {format: 'detect'}}")
                .file("docs/a.md", "Use {name} {/* so */}")
                .buildCleanly();
        assertThat(site.article("docs/a/index.html").text()).endsWith("Use {name} {/* so */}");
    }

    @Test
    void noBreakSpacesDoNotHideAnImportAndAnOpenCommentHidesNothing() {
        assertThat(page("import\u00a0B\u00a0from\u00a0'./b.js';\n\nOne {/* two\n\nThree")
                        .text())
                .isEqualTo("A One {/* two Three");
    }

    @Test
    void aLabelAndAValueStayText() {
        Element page = page("""
                export const step = '1. :rocket:';

                {step}

                <Tabs>
                <TabItem value="a" label="std::x::y :rocket:">A</TabItem>
                </Tabs>
                """);
        assertThat(page.expectFirst("p").text()).isEqualTo("1. :rocket:");
        assertThat(page.expectFirst(".tab-title").text()).isEqualTo("std::x::y :rocket:");
    }

    @Test
    void codeMayStartOnTheLineOfAListItemAndEndWithItsQuote() {
        Element page = page("""
                - ```js
                  a {/* kept */}
                  ```

                > ```js
                > b {/* kept */}

                End{/* gone */}
                """);
        assertThat(page.select("pre").eachText()).containsExactly("a {/* kept */}", "b {/* kept */}");
        assertThat(page.select("p").eachText()).containsExactly("End");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{#fillUp}",
                "\\{#fillUp}",
                "\\{#fillUp\\}",
                "{/* #fillUp */}",
                "{/* #fillUp and more */}",
                "<!-- #fillUp -->"
            })
    void aHeaderTakesItsIdInAnySpelling(String id) {
        assertThat(page("## Filling " + id).select("h2#fillUp").text()).isEqualTo("Filling");
    }

    @Test
    void aPartialShowsItsChildrenAndNothingForAPropThatItWasNotGiven() {
        site.file("docs/_box.mdx", "- Mind{props.what}:\n\n  {props.children}");
        Element page = page(
                "import Box from './_box.mdx';\n\n<Box>\n  Never **open**.\n\n  Ever.\n</Box>\n\n<Box><>Short</></Box>\n\nnew List<>()");
        assertThat(page.select("li").eachText()).containsExactly("Mind: Never open. Ever.", "Mind: Short");
        assertThat(page.select("li strong")).hasSize(1);
        assertThat(page.text()).endsWith("new List<>()");
    }

    @Test
    void aRedirectSendsTheReaderOn() {
        site.file("docs/b.md", "");
        page("import {Redirect} from '@docusaurus/router';\n\n<Redirect to=\"/docs/b\" />");
        assertThat(site.document("docs/a/index.html")
                        .select("head meta[http-equiv=refresh]")
                        .attr("content"))
                .isEqualTo("0; url=../b/");
        assertThat(site.links("docs/a/index.html")).containsExactly("../b/");
    }

    @Test
    void aSafeBuildPutsNothingThatRunsIntoTheHead() {
        site.file("docs/a.mdx", "<Head>\n  <script>{`go(1)`}</script>\n</Head>\n\n<Redirect to=\"javascript:go(2)\" />")
                .buildCleanly();
        assertThat(site.document("docs/a/index.html").head().html()).contains("<script>go(1)</script>");
        site.builder().safe(true).build();
        assertThat(site.document("docs/a/index.html").head().html()).doesNotContain("go(");
    }

    @Test
    void markdownIsReadInAnElementOfOneLine() {
        site.file("docs/b.md", "");
        Element page = page("<details>\n  <summary>Use `a < b` and [**B**](./b.md)</summary>\n  Text\n</details>");
        assertThat(page.expectFirst("details > summary").html())
                .isEqualTo("Use <code>a &lt; b</code> and <a href=\"../b/\"><strong>B</strong></a>");
    }

    @Test
    void equalWarningsOfAllPagesComeOnce() {
        site.file("docs/a.mdx", "\n<Fancy />\n\n<Other />")
                .file("docs/b.mdx", "<Fancy />\n\n<Fancy />\n\n{ready && 'x'}");
        assertThat(site.check())
                .satisfiesExactly(
                        line -> assertThat(line)
                                .startsWith("docs/a.mdx:2:1: warning: the React component <Fancy>")
                                .contains("in 2 more places"),
                        line -> assertThat(line).contains("<Other>").doesNotContain("more place"),
                        line -> assertThat(line).contains("{ready && 'x'} stays text"));
    }
}
