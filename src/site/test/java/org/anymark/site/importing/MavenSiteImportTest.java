package org.anymark.site.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.anymark.site.TestSite;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MavenSiteImportTest {
    private TestSite site;

    @BeforeEach
    void createSite(@TempDir Path folder) {
        new TestSite(folder)
                .file(
                        "pom.xml",
                        "<project><artifactId>all</artifactId><name>All</name><version>1.10</version>"
                                + "<properties><latest>v${project.version}</latest><java.release>17</java.release></properties></project>");
        site = new TestSite(folder.resolve("ladle"))
                .file(
                        "pom.xml",
                        "<project><parent><artifactId>all</artifactId></parent><artifactId>ladle</artifactId></project>")
                .file("src/site/markdown/index.md", "# Ladle");
    }

    /** Every import warns that Maven's reports are missing. */
    private List<String> otherWarnings() {
        return site.build().stream()
                .filter(line -> !line.contains("Maven's reports"))
                .toList();
    }

    private String run(String template) {
        site.file("src/site/markdown/a.md.vm", "# A\n\n" + template);
        assertThat(otherWarnings()).isEmpty();
        return site.article("a.html").text().substring("A ".length());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            ${project.version} of $project.name.         | 1.10 of ladle.
            ${latest}                                    | v1.10
            ${java.release} ${other} $5 $!{other}        | ${java.release} ${other} $5
            \\${latest} ${esc.d}{latest}                 | ${latest} ${latest}
            #set( $a = "is $latest" )#set($b='$a')$a $b  | is v1.10 $a
            a #* b *# c ## d                             | a c
            $context.get("java.release")                 | 17
            $project.properties['java.release']          | 17
            #set($a = $context.get('java.release'))$a    | 17
            ${project.getVersion()} $relativePath        | 1.10 .
            a #[[ $latest ## b ]]#                       | a $latest ## b
            """)
    void velocityFillsInThePomsValues(String template, String text) {
        assertThat(run(template)).isEqualTo(text);
    }

    @Test
    void aParsedFileSeesThePagesVariables() {
        site.file("src/site/markdown/part.md.vm", "$h2 Goal $goal");
        run("#set($h2 = '##')\n#set($goal = \"go\")\n#parse(\"part.md.vm\")");
        assertThat(site.article("a.html").select("h2").text()).isEqualTo("Goal go");
    }

    @Test
    void aPlainPageIsNoTemplateAndKeepsDoxiasIds() {
        site.file("src/site/markdown/a.md", "title: Usage\nauthor: Cook\n\n## Set ${latest} up");
        assertThat(otherWarnings()).isEmpty();
        assertThat(site.article("a.html").text()).isEqualTo("Set ${latest} up");
        assertThat(site.document("a.html").title()).startsWith("Usage");
    }

    @Test
    void doxiasMacrosGiveATableOfContentsAndSnippets() {
        site.file("src/Pot.java", "class Pot {\n  // START SNIPPET: size\n  int size;\n  // END SNIPPET: size\n}");
        assertThat(
                        run(
                                "<!-- MACRO{toc|fromDepth=1} -->\n\nUse\n---\n\n<!-- MACRO{snippet|id=size|file=src/Pot.java} -->"))
                .isEqualTo("A Use Use int size;");
    }

    @Test
    void theMenusAreTheNavigation() {
        site.file("src/site/markdown/use/pour.md", "# Pour")
                .file("src/site/resources/a.png", "")
                .file("src/site/site.xml", """
                <site><body><menu name="${project.artifactId} &amp; more">
                  <item name="Start" href="./index.html"><item name="Pouring" href="use/pour.html"/></item>
                  <item name="Javadoc" href="apidocs/index.html"/><item name="Pot" href="../pot/index.html"/>
                </menu><menu ref="reports"/></body></site>""");
        assertThat(otherWarnings()).isEmpty();
        assertThat(site.navigation())
                .isEqualTo(
                        "ladle & more[Start(index.html)[Pouring(use/pour.html)], Javadoc(apidocs/index.html), Pot(../pot/index.html)]");
        assertThat(site.published()).containsExactly("a.png", "index.html", "use/pour.html");
        site.assertMigrationKeepsTheSite();
    }

    @Test
    void whatIsNotReadIsNamedAtItsLine() {
        site.file("src/site/markdown/a.md.vm", "a\n#if($b) c #end")
                .file("src/site/apt/old.apt", "")
                .file(
                        "src/site/site.xml",
                        "<site><body><menu name='a'>\n<item name='b' href='gone.html'/><item name='c' href='old.html'/></menu></body></site>");
        assertThat(site.check())
                .map(line -> line.replaceFirst(":\\d+: warning.*\\[", " ["))
                .containsExactly(
                        "pom.xml:1 [unsupported]",
                        "src/site/apt/old.apt:1 [unsupported]",
                        "src/site/markdown/a.md.vm:2 [macro]",
                        "src/site/site.xml:2 [missing-page]");
    }

    @Test
    void aPropertyThatNeedsARemoteParentIsNamed() {
        site.file("pom.xml", "<project><properties><tool>${remote.version}</tool></properties></project>")
                .file("src/site/markdown/a.md.vm", "Take ${tool}");
        assertThat(otherWarnings())
                .singleElement()
                .asString()
                .startsWith("src/site/markdown/a.md.vm:1:6: warning: 'tool' is ${remote.version}");
    }

    @Test
    void aProjectThatHasDocsKeepsThem() {
        assertThat(site.file("docs/b.md", "").buildCleanly().published()).containsExactly("b.html", "index.html");
    }

    private TestSite configured(String options) {
        return site.file(
                "pom.xml",
                "<project><artifactId>ladle</artifactId><properties><sources>${project.basedir}/content</sources></properties>"
                        + "<build><plugins><plugin><artifactId>maven-site-plugin</artifactId><configuration>"
                        + "<generateReports>false</generateReports>" + options
                        + "</configuration></plugin></plugins></build></project>");
    }

    /** The ids are those that maven-site-plugin 3.21.0 writes. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        Ingredients:              | Ingredients.3A
        Feeding the "starter"     | Feeding_the_.E2.80.9Cstarter.E2.80.9D
        It's the cooks' 'own' pot | It.27s_the_cooks.27_.E2.80.98own.E2.80.99_pot
        A -- b --- c ... d        | A_.E2.80.93_b_.E2.80.94_c_.E2.80.A6_d
        `"code" -- x` and *em*    | a.22code.22_--_x_and_em
        &quot;Powered by&quot;    | a.22Powered_by.22
        _under                    | _under
        Emoji 😀 é                | Emoji_.3F.3F_.C3.A9
        """)
    void aHeaderHasDoxiasId(String header, String id) {
        configured("").file("src/site/markdown/a.md", "# A\n\n## " + header).buildCleanly();
        assertThat(site.article("a.html").expectFirst("h2").id()).isEqualTo(id);
    }

    @Test
    void aFragmentIsSpelledAsAnIdAndAnAnchorMayRepeatItsHeader() {
        configured("")
                .file(
                        "src/site/markdown/a.md",
                        "[1](#Why?) [2](a.html#x:y)\n\n## Why?\n\n## <a id=\"Use\"></a>Use\n\n<a name=\"x:y\"></a>")
                .buildCleanly();
        assertThat(site.links("a.html")).containsExactly("#Why.3F", "a.html#x.3Ay");
    }

    @Test
    void aMacroRunsWhereverACommentMayStandAndNotInCode() {
        String macro = "<!-- MACRO{snippet|id=a|file=A.java} -->";
        configured("")
                .file("A.java", "// snippet start a\n  *x* <y>\n\n  z\n// snippet end a")
                .file("src/site/markdown/a.md", "- One\n\n  M\n- Two M\n\n> M\n\n    M\n\n`M`".replace("M", macro))
                .buildCleanly();
        assertThat(site.article("a.html").select("li code, blockquote code").stream()
                        .map(Element::wholeText))
                .hasSize(3)
                .containsOnly("*x* <y>\n\nz\n");
        assertThat(site.article("a.html").select("article > pre, article > p").eachText())
                .containsExactly(macro, macro);
    }

    @Test
    void aTableOfContentsKeepsToItsSectionAndDepthsInASafeBuildToo() {
        configured("")
                .file(
                        "src/site/markdown/a.md",
                        "# A\n<!-- MACRO{toc|section=2|fromDepth=2|toDepth=4} -->\n## B\n# C\n## D\n#### E\n##### F");
        assertThat(site.lines(site.builder().safe(true).build())).isEmpty();
        assertThat(site.links("a.html")).containsExactly("#D", "#E");
    }

    @Test
    void thePomMovesTheSourcesExcludesPagesAndGivesValues() {
        configured("<siteDirectory>${sources}</siteDirectory><attributes><tea>Assam</tea></attributes>"
                        + "<moduleExcludes><markdown>secret.md, **/old-*.md</markdown></moduleExcludes>")
                .file("content/site.xml", "<site name='Pots'><edit>https://example.org/l/tree/main</edit></site>")
                .file("content/markdown/index.md.vm", "$tea")
                .file("content/markdown/secret.md", "")
                .file("content/markdown/a/old-b.md", "")
                .file("content/resources/a.png", "")
                .buildCleanly();
        assertThat(site.published()).containsExactly("a.png", "index.html");
        assertThat(site.read("index.html"))
                .contains("Assam", "Pots", "https://example.org/l/tree/main/content/markdown/index.md.vm");
        site.assertMigrationKeepsTheSite();
    }

    @Test
    void anOptionThatIsNotCarriedOutIsNamed() {
        configured(
                        "<skipDeploy>true</skipDeploy>\n<generateSitemap>true</generateSitemap>\n<locales>default,fr</locales>")
                .file("src/site/fr/markdown/index.md", "");
        assertThat(site.check())
                .satisfiesExactly(
                        line -> assertThat(line).startsWith("pom.xml:2:1: warning: the option 'generateSitemap'"),
                        line -> assertThat(line).contains("the pages in fr are not built"));
    }

    @Test
    void aSiteWithNoMarkdownIsNamedOnceForEachFormat(@TempDir Path folder) {
        TestSite old = new TestSite(folder)
                .file("pom.xml", "<project/>")
                .file("README.md", "# Old")
                .file("src/site/xdoc/a.xml", "")
                .file("src/site/xdoc/b.xml.vm", "")
                .file("src/site/xdoc/c.png", "");
        assertThat(old.problem())
                .startsWith("src/site/xdoc/a.xml:1:1: warning:")
                .contains("2 are not published: a.xml, b.xml.vm");
        old.file("docs/index.md", "").buildCleanly();
    }

    @Test
    void aLinkIntoAModulesSiteIsNotChecked() {
        site.file("pom.xml", "<project><modules><module>oven</module></modules></project>")
                .file("oven/pom.xml", "<project><artifactId>big-oven</artifactId></project>")
                .file("src/site/markdown/index.md", "[a](big-oven/index.html) [b](oven/index.html)");
        assertThat(otherWarnings()).singleElement().asString().contains("'oven/index.html'");
    }

    @Test
    void aModuleInheritsAnAddressWithItsNameAtTheEnd() {
        site.file("../pom.xml", "<project><artifactId>all</artifactId><url>https://example.org/all/</url></project>");
        assertThat(run("$project.url")).isEqualTo("https://example.org/all/ladle");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "$context.get(\"no.such\")",
                "$latest.toUpperCase()",
                "$project.licenses[0].name",
                "$date.get('yyyy')",
                "#parse($file)"
            })
    void whatVelocityWouldRunStaysTextWithOneWarning(String template) {
        site.file("src/site/markdown/a.md.vm", template + " " + template);
        assertThat(otherWarnings())
                .singleElement()
                .asString()
                .startsWith("src/site/markdown/a.md.vm:1:1")
                .endsWith("1 more place) [macro]");
        assertThat(site.article("a.html").text()).endsWith(template);
    }

    @Test
    void aPageThatOpensWithALowerHeaderShowsItOnce() {
        configured("").file("src/site/markdown/a.md", "## Rye\n\nDark.").buildCleanly();
        assertThat(site.article("a.html").text()).isEqualTo("Rye Dark.");
    }

    @Test
    void aSafeBuildReadsNoParentOutsideTheProject() {
        site.file("src/site/markdown/a.md.vm", "Take ${latest}");
        assertThat(site.builder().safe(true).build().succeeded()).isTrue();
        assertThat(site.article("a.html").text()).endsWith("Take ${latest}");
    }
}
