package org.anymark.site.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.anymark.core.internal.base.problem.Problems;
import org.anymark.core.internal.pipeline.configure.Request;
import org.anymark.core.internal.pipeline.configure.SettingsFile;
import org.anymark.site.TestSite;
import org.anymark.site.model.SiteException;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A value of the wrong kind is translated, or refused at its line. It never makes an importer itself fail. */
class ImportedValuesTest {
    private static final List<String> YAML_VALUES =
            List.of("null", "''", "x", "7", "false", "[]", "[null]", "[[x]]", "{}", "{a: b}", "[{a: [b]}]", "\"\\0\"");
    private static final List<String> TOML_VALUES =
            List.of("''", "'x'", "'/'", "7", "false", "[]", "[['x']]", "{}", "{ a = 'b' }", "\"\\u0000\"");

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "INHERIT: %s",
                "docs_dir: %s",
                "site_url: %s",
                "nav: %s",
                "nav: [A: %s]",
                "exclude_docs: %s",
                "repo_url: https://example.org/r\nedit_uri: %s",
                "edit_uri_template: %s",
                "validation: %s",
                "validation: {links: %s}",
                "theme: %s",
                "theme: {palette: %s}",
                "theme: {logo: %s, name: material}",
                "theme: {custom_dir: %s, logo: a.png}",
                "theme: {features: %s}",
                "theme: {language: %s, direction: rtl}",
                "theme: {font: %s}",
                "extra: %s",
                "extra: {social: %s}",
                "extra_css: %s",
                "extra_javascript: %s",
                "hooks: %s",
                "plugins: %s",
                "plugins: [search: %s]",
                "plugins: [group: {plugins: %s}]",
                "plugins: [exclude: {glob: %s}]",
                "plugins: [redirects: {redirect_maps: {a.md: %s}}]",
                "markdown_extensions: %s",
                "markdown_extensions: [extra: %s]",
                "markdown_extensions: [toc: {toc_depth: %s}]",
                "markdown_extensions: [toc: {slugify: %s}]",
                "markdown_extensions: [pymdownx.snippets: {base_path: %s}]",
                "markdown_extensions: [pymdownx.highlight: {extend_pygments_lang: %s}]",
                "site_name: !ENV %s"
            })
    void inMkDocsYml(String setting) {
        YAML_VALUES.forEach(value -> translate("mkdocs.yml", setting.formatted(value)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "book = %s",
                "book.src = %s",
                "book.language = %s",
                "build = %s",
                "preprocessor = %s",
                "output = %s",
                "output.html = %s",
                "output.html.redirect = %s",
                "output.html.redirect.a = %s",
                "output.html.theme = %s",
                "output.html.site-url = %s",
                "output.html.cname = %s",
                "output.html.additional-css = %s",
                "output.html.search = %s",
                "output.html.code.hidelines = %s",
                "output.html.edit-url-template = %s"
            })
    void inBookToml(String setting) {
        new TestSite(folder).file("src/SUMMARY.md", "[A](a.md)");
        TOML_VALUES.forEach(value -> translate("book.toml", setting.formatted(value)));
    }

    private void translate(String file, String text) {
        new TestSite(folder).file(file, text);
        try {
            assertThat(SettingsFile.translate(
                            Request.of(folder), name -> Optional.empty(), new Problems(), new HashSet<>()))
                    .isPresent();
        } catch (SiteException refused) {
            assertThat(refused.diagnostics()).as(text).singleElement().satisfies(error -> {
                assertThat(error.code()).as(error.message()).isIn("wrong-value", "inherit", "summary");
                assertThat(error.file()).hasFileName(file);
            });
        }
    }
}
