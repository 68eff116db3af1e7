package org.anymark.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckTest {
    private TestSite site;

    @BeforeEach
    void createSite(@TempDir Path folder) {
        site = new TestSite(folder);
    }

    @Test
    void theManualsExampleGivesItsReportAndWritesNothing() {
        ManualSection section = new ManualSection("writing/diagnostics.md", "Checking");
        SortedMap<String, String> before =
                TestSite.snapshot(section.writeTo(site).folder());
        assertThat(site.check()).isEqualTo(section.code("text").lines().toList());
        assertThat(site.builder().check().succeeded()).isFalse();
        assertThat(TestSite.snapshot(site.folder())).isEqualTo(before);
        assertThat(site.output()).doesNotExist();
    }

    @Test
    void theManualListsEveryCodeThatTheBuilderReports() {
        Set<String> used = new TreeSet<>();
        Pattern report = Pattern.compile(
                "\\b(?:warning|error|failure|withFinding|diagnostic|warn|broken)\\(\\s*(?:[\\w.()]+,\\s*)?\"([a-z-]+)\",");
        for (String module : List.of("plugin-api", "core", "plugins", "jvm", "importers", "site")) {
            for (String source :
                    TestSite.snapshot(Path.of("src", module, "main/java")).values()) {
                report.matcher(source).results().forEach(found -> used.add(found.group(1)));
            }
        }
        assertThat(used)
                .hasSizeGreaterThan(20)
                .isSubsetOf(new ManualSection("writing/diagnostics.md", "Codes").column(1));
    }

    @Test
    void aBuildReportsTheSameAndFailsOnlyIfStrict() {
        site.page("a.md", "[x](gone.md)");
        assertThat(site.builder().strict(true).build().succeeded()).isFalse();
        assertThat(site.output()).doesNotExist();
        BuildResult result = site.builder().build();
        assertThat(result.succeeded()).isTrue();
        assertThat(site.lines(result)).hasSize(1).isEqualTo(site.check());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ![x](img/lgo.png)                   | 1:1  | did you mean 'img/logo.png'? [missing-image]
            ![x](logo.png)                      | 1:1  | did you mean 'img/logo.png'? [missing-image]
            ![x](img/logo.svg)                  | 1:1  | did you mean 'img/logo.png'? [missing-image]
            See [x](install.md)                 | 1:5  | did you mean 'guide/install.md'? [missing-page]
            [x](guide\\install.md)              | 1:1  | did you mean 'guide/install.md'? [missing-page]
            [x](gide/)                          | 1:1  | did you mean 'guide/'? [missing-page]
            [x](manual.pdf)                     | 1:1  | does not exist [missing-file]
            [x](img/)                           | 1:1  | is a folder that has no page [missing-page]
            [x](Guide/Install.md)               | 1:1  | did you mean 'guide/install.md'? [wrong-case]
            ![x](img/Logo.PNG)                  | 1:1  | did you mean 'img/logo.png'? [wrong-case]
            [x](#nowhere)                       | 1:1  | this page has no anchor '#nowhere' [missing-anchor]
            [[Linx]]                            | 1:1  | did you mean 'linux'? [missing-target]
            [[instal#linux]]                    | 1:1  | did you mean 'install'? [missing-page]
            [[install#linx]]                    | 1:1  | did you mean '#linux'? [missing-anchor]
            [x](../../../b/installs.html) | 1:1 | leads out of the site [missing-page]
            [x](../guide/install.md) | 1:1 | did you mean 'guide/install.md'? [missing-page]
            [x](../../../q.md)                  | 1:1  | leads out of the site [missing-page]
            > - a\\n>   b [x](gone.md)          | 2:7  | [missing-page]
            <p>\\n <img alt=x src="gone.png">   | 2:18 | [missing-image]
            <img srcset="img/logo.png, b.png 2x"> | 1:28 | [missing-image]
            See [the text][label].              | 1:5  | [undefined-reference]
            <b id=a></b> <b id=a></b>           | 1:14 | [duplicate-id]
            ---\\ntitle: A\\n---\\n\\n [x](gone.md) | 5:2 | [missing-page]
            +++\\ntitle = "A"\\n+++\\n[x](gone.md) | 4:1 | [missing-page]
            """)
    void aProblemIsReportedAtItsPlaceWithTheNearestMatch(String text, String place, String ending) {
        site.page("img/logo.png", "")
                .page("guide/install.md", "# Install\n\n## Linux")
                .page("a.md", text.replace("\\n", "\n"));
        assertThat(site.problem())
                .startsWith("content/a.md:" + place + ": warning: ")
                .endsWith(ending);
    }

    @Test
    void indexingIsNoUndefinedReference() {
        assertThat(site.page("a.md", "Take a[i][j], m[0][1], f(x)[i][j] and `[a][b]`.\n\n- [ ] task")
                        .check())
                .isEmpty();
    }

    @Test
    void twoSourcesWithOneUrlAreReported() {
        site.page("a.md", "").page("a.markdown", "");
        assertThat(site.problem()).contains("content/a.md:1:1: error: ", "a.markdown", "[same-url]");
    }

    @Test
    void urlsThatDifferOnlyInCaseAreReported() {
        site.page("Setup.md", "").page("setup.markdown", "");
        assertThat(site.problem())
                .contains("content/Setup.md:1:1: warning: ", "setup.markdown", "letter case", "[same-url]");
    }

    @Test
    void withDirectoryUrlsAPageCanClashWithAFolderOrAFile() {
        site.settings("urls: directory")
                .page("guide.md", "")
                .page("guide/index.md", "")
                .page("LICENSE", "")
                .page("LICENSE.md", "");
        assertThat(site.check())
                .hasSize(2)
                .allMatch(line -> line.endsWith("[same-url]"))
                .isEqualTo(site.build());
    }

    @Test
    void linksInCopiedHtmlAreChecked() {
        site.page("a.md", "").page("demo.html", "<p>\n<a href='a.html'></a> <a href='a.md'></a>");
        assertThat(site.problem()).startsWith("content/demo.html:2:32: warning: 'a.md' ");
    }

    @Test
    void aFragmentThatIsNotRewrittenMustBeSpelledExactly() {
        site.page("index.md", "## Version 2.0")
                .page("demo.html", "<a href='index.html#version-20'></a>")
                .settings("nav: [index.md#version-20]\nredirects: {old.md: index.md#version-20}");
        assertThat(site.check())
                .hasSize(3)
                .allMatch(line -> line.endsWith("did you mean '#version-2.0'? [missing-anchor]"));
    }

    @Test
    void targetsThatAnotherToolMakesCanBeLeftUnchecked() {
        site.settings("unchecked: api/")
                .page("guide/a.md", "[1](../api/Main.html#run) [2](../api/) [3](/api/)")
                .buildCleanly();
        assertThat(site.links("guide/a.html")).containsExactly("../api/Main.html#run", "../api/", "/api/");
    }

    @Test
    void oneRunShowsTheErrorsOfAllPages() {
        site.page("a.md", "---\norder: first\n---\n")
                .page("b.md", "---\ndialect: gmf\n---\n")
                .page("c.md", "[1](a.md#any) [2](gone.md)");
        assertThat(site.check())
                .map(line -> line.split(" ", 2)[0])
                .containsExactly("content/a.md:2:8:", "content/b.md:2:10:", "content/c.md:1:15:");
    }

    @Test
    void aPageWinsOverItsOldHtmlCopy() {
        site.page("a.md", "New").page("a.html", "Old");

        assertThat(site.build()).singleElement().asString().contains("content/a.html:1:1: warning: ", "[same-url]");
        assertThat(site.article("a.html").text()).contains("New");
    }
}
