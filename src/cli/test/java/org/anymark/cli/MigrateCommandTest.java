package org.anymark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.SortedMap;
import org.anymark.site.TestSite;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MigrateCommandTest {
    private final StringWriter printed = new StringWriter();
    private TestSite site;

    @BeforeEach
    void createSite(@TempDir Path folder) {
        site = new TestSite(folder);
    }

    private int migrate() {
        PrintWriter out = new PrintWriter(printed);
        return AnyMarkSite.run(
                new Terminal(InputStream.nullInputStream(), out, out, site.folder(), Map.of(), false, false),
                "migrate");
    }

    private String settings() throws IOException {
        return Files.readString(site.folder().resolve("site.yml"));
    }

    private void assertSameSiteAfterMigrating() {
        site.build();
        SortedMap<String, String> built = site.snapshot();
        SortedMap<String, String> before = TestSite.snapshot(site.folder());
        assertThat(migrate()).isZero();
        SortedMap<String, String> after = TestSite.snapshot(site.folder());
        assertThat(after.remove("site.yml")).isNotEmpty();
        assertThat(after).isEqualTo(before);
        assertThat(site.buildCleanly().snapshot()).isEqualTo(built);
    }

    @Test
    void anMkDocsProjectGivesTheSameSite() {
        site.file("mkdocs.yml", """
                site_name: "null"
                site_description: "a: b # c\\u00a0d"
                repo_url: https://github.com/k/k
                theme: {name: material, palette: {primary: teal}, features: [navigation.tabs, content.code.annotate, header.autohide]}
                exclude_docs: '*.py'
                extra: {release: 1.10, beta: true, social: [{icon: simple/kotlin, link: 'https://example.org'}]}
                plugins: [rss, markdownextradata, {redirects: {redirect_maps: {old.md: a.md}}}]
                markdown_extensions: [smarty, {toc: {separator: _}}, {pymdownx.snippets: {base_path: [parts]}}]
                nav:
                  - 1.10: index.md
                  - 'true':
                      - title: a.md
                """)
                .file("docs/index.md", "# It's {{ release }}\n--8<-- 'p.md'")
                .file("docs/a.md", "")
                .file("docs/a.py", "")
                .file("parts/p.md", "part");
        assertSameSiteAfterMigrating();
        assertThat(printed.toString())
                .contains(
                        "mkdocs.yml:7:11: warning: the plugin 'rss'",
                        "note: the default theme has a layout",
                        "Wrote site.yml");
    }

    @Test
    void aBookGivesTheSameSiteFromATidyFile() throws IOException {
        site.file("book.toml", "[book]\ntitle = 'Knots'")
                .file("src/SUMMARY.md", "[Reef](reef.md)\n\n---\n- [Bends](bends.md)\n  - [Later]()")
                .file("src/reef.md", "")
                .file("src/bends.md", "");
        assertSameSiteAfterMigrating();
        assertThat(settings()).isEqualTo("""
                title: Knots
                content: src
                home: reef.md
                links: output
                listings: false
                lenient: true
                checkHtml: false
                directives: mdbook
                titleHeader: any

                frontMatter:
                  keys: [title, description]

                dialect:
                  extends: gfm
                  headerIds: mdbook
                  add: [hiddenLines, definitionList]
                  options:
                    header.attributes: true
                    header.bareAttributes: true
                    definitionList.colonTerms: false
                    definitionList.ids: true

                plugins:
                  - github-pages
                  - print

                exclude:
                  - /SUMMARY.md

                diagnostics:
                  unclosed-region: tolerated

                nav:
                  - Reef: reef.md
                  - '---'
                  - title: 1. Bends
                    page: bends.md
                    children:
                      - 1.1. Later: []
                """);
    }

    @Test
    void itSaysWhichVariablesItFroze() {
        site.file("mkdocs.yml", "site_name: !ENV [ANYMARK_NOT_SET, Kettle]").file("docs/index.md", "");
        assertThat(migrate()).isZero();
        assertThat(printed.toString()).contains("note:", "ANYMARK_NOT_SET");
    }

    @Test
    void itOverwritesNothing() throws IOException {
        site.file("mkdocs.yml", "site_name: Kettle").file("docs/index.md", "").settings("title: Mine");
        assertThat(migrate()).isOne();
        assertThat(settings()).isEqualTo("title: Mine");
    }

    @Test
    void itWritesNothingForAFolderThatWouldNotBuild() {
        assertThat(migrate()).isOne();
        site.file("mkdocs.yml", "docs_dir: gone");
        assertThat(migrate()).isOne();
        assertThat(printed.toString()).contains("no settings of another tool", "mkdocs.yml:1:11: error");
        assertThat(site.folder().resolve("site.yml")).doesNotExist();
    }
}
