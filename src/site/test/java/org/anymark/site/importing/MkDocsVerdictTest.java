package org.anymark.site.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.anymark.site.BuildResult;
import org.anymark.site.TestSite;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In each row, the verdict of the strict build is that of {@code mkdocs build --strict} in MkDocs 1.6. */
class MkDocsVerdictTest {
    private TestSite site;

    @BeforeEach
    void createSite(@TempDir Path folder) {
        site = new TestSite(folder).file("docs/index.md", "# Home").file("docs/other.md", "# Other");
    }

    private TestSite mkdocs(String yaml) {
        return site.file("mkdocs.yml", "site_name: Kettle\n" + yaml);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # settings                                         | page                  | strict | check
            site_author: A                                     | [a](gone.md)          | fails  | fails
            site_author: A                                     | ![a](gone.png)        | fails  | fails
            site_author: A                                     | [a](gone.zip)         | fails  | fails
            site_author: A                                     | [a](Other.md)         | fails  | fails
            site_author: A                                     | [a](../mkdocs.yml)    | fails  | fails
            site_author: A                                     | [a](other.md#gone)    | passes | fails
            site_author: A                                     | [a](/gone.md)         | passes | fails
            site_author: A                                     | [a](gone/)            | passes | fails
            site_author: A                                     | <img src="gone.png">  | passes | fails
            site_author: A                                     | [a][undefined]        | passes | fails
            exclude_docs: other.md                             | [a](other.md)         | passes | fails
            draft_docs: other.md                               | [a](other.md)         | passes | fails
            validation: {not_found: ignore}                    | [a](gone.md)          | passes | passes
            validation: {links: {not_found: info}}             | [a](gone.md)          | passes | fails
            validation: {nav: {not_found: ignore}}             | [a](gone.md)          | fails  | fails
            validation: {not_found: info, links: {not_found: warn}} | [a](gone.md)     | fails  | fails
            validation: {anchors: warn}                        | [a](other.md#gone)    | fails  | fails
            validation: {anchors: ignore}                      | [a](other.md#gone)    | passes | passes
            validation: {absolute_links: warn}                 | [a](/gone.md)         | fails  | fails
            validation: {absolute_links: ignore}               | [a](/gone.md)         | passes | passes
            validation: {absolute_links: relative_to_docs}     | [a](/gone.md)         | fails  | fails
            validation: {absolute_links: relative_to_docs}     | [a](/other.md)        | passes | passes
            validation: {unrecognized_links: warn}             | [a](gone/)            | fails  | fails
            validation: {unrecognized_links: ignore}           | [a](gone/)            | passes | passes
            nav: [index.md]                                    | Text                  | passes | passes
            nav: [index.md]~validation: {omitted_files: warn}  | Text                  | fails  | fails
            nav: [index.md]~validation: {omitted_files: warn}~not_in_nav: other.md | Text | passes | passes
            nav: [index.md, gone.md]                           | Text                  | fails  | fails
            nav: [index.md, gone.md]~validation: {nav: {not_found: ignore}} | Text     | passes | passes
            nav: [index.md, other.md]~exclude_docs: other.md   | Text                  | passes | fails
            nav: [index.md, Blog: ../blog/]                    | Text                  | fails  | fails
            nav: [index.md, Blog: /blog/]                      | Text                  | passes | passes
            nav: [index.md, Blog: /blog/]~validation: {absolute_links: warn} | Text    | fails  | fails
            extra_css: [gone.css]                              | Text                  | passes | fails
            site_nam: Typo                                     | Text                  | fails  | fails
            markdown_extensions: [pymdownx.progressbar]        | Text                  | passes | fails
            markdown_extensions: [pymdownx.snippets]           | --8<-- "gone.md"      | passes | fails
            markdown_extensions: [pymdownx.snippets: {check_paths: true}] | --8<-- "gone.md" | fails | fails
            """)
    void aStrictBuildAgreesWithMkDocsAndACheckStillFindsWhatIsBroken(
            String settings, String page, String strict, String check) {
        mkdocs(settings.replace('~', '\n')).file("docs/index.md", "# Home\n\n" + page);
        assertThat(verdict(site.builder().strict(true).build())).as("strict").isEqualTo(strict);
        assertThat(verdict(site.builder().check())).as("check").isEqualTo(check);
        assertThat(verdict(site.builder().build())).as("build").isEqualTo("passes");
    }

    private static String verdict(BuildResult result) {
        return result.succeeded() ? "passes" : "fails";
    }

    @Test
    void theProjectsOwnStrictSettingCounts() {
        mkdocs("strict: true").file("docs/index.md", "[a](gone.md)");
        assertThat(site.builder().build().succeeded()).isFalse();
        site.file("docs/index.md", "[a](other.md#gone)");
        assertThat(site.builder().build().succeeded()).isTrue();
    }

    @Test
    void anySiteCanSetTheLevelOfAMissingThemeFile() {
        String settings = "theme: {css: gone.css}\n";
        assertThat(site.settings(settings).problem()).contains("error: 'gone.css' does not exist");
        assertThat(site.settings(settings + "diagnostics: {theme-link: off}").check())
                .isEmpty();
    }

    @Test
    void aPageOutsideNavIsANote() {
        assertThat(mkdocs("nav: [index.md]").builder().check().remarks())
                .singleElement()
                .returns("not-in-nav", remark -> remark.code());
        assertThat(mkdocs("nav: [index.md]\nvalidation: {omitted_files: ignore}")
                        .builder()
                        .check()
                        .remarks())
                .isEmpty();
    }

    @Test
    void generatedHtmlIsATargetButIsNotChecked() {
        mkdocs("").file("docs/api/a.html", "<a id='x' href='gone.html'>").file("docs/index.md", "[a](api/a.html#x)");
        assertThat(site.check()).isEmpty();
        assertThat(site.file("docs/index.md", "[a](api/a.html#y)").problem()).endsWith("[missing-anchor]");
    }

    @Test
    void aReadmeBesideAnIndexIsLeftOutAndFailsAStrictBuild() {
        mkdocs("").file("docs/README.md", "# For contributors");
        assertThat(site.build()).singleElement().asString().startsWith("docs/README.md:1:1: warning: as in MkDocs");
        assertThat(site.published()).containsExactly("index.html", "other/index.html");
        assertThat(site.article("index.html").text()).isEqualTo("Home");
        assertThat(site.builder().strict(true).build().succeeded()).isFalse();
        assertThat(mkdocs("exclude_docs: README.md").check()).isEmpty();
        mkdocs("exclude_docs: index.md").buildCleanly();
        assertThat(site.article("index.html").text()).contains("For contributors");
    }
}
