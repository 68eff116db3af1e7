package org.anymark.site.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.anymark.site.BuildResult;
import org.anymark.site.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OtherGeneratorsTest {
    @ParameterizedTest
    @CsvSource({
        "Jekyll, _config.yml, '', index.md, _layouts/page.html",
        "Hugo, config.toml, baseURL = 1, content/_index.md, layouts/a.html",
        "VitePress, docs/.vitepress/config.mts, '', docs/index.md, docs/Card.vue",
        "docsify, docs/index.html, window.$docsify = 1, docs/README.md, docs/_sidebar.md",
        "Writerside, Writerside/writerside.cfg, '', Writerside/index.md, Writerside/in.tree",
        "Sphinx, docs/conf.py, html_theme = 1, docs/index.md, docs/a.rst",
        "Antora, docs/antora.yml, '', docs/index.md, docs/modules/a.adoc"
    })
    void aGeneratorIsNamedOnceAndOnlyItsMarkdownIsBuilt(
            String name, String sign, String text, String page, String tooling, @TempDir Path folder) {
        TestSite site =
                new TestSite(folder).file(sign, text).file(page, "# A\n\n_b_").file(tooling, "");
        BuildResult result = site.builder().build();
        assertThat(result.diagnostics()).isEmpty();
        assertThat(result.notes()).singleElement().asString().contains(name, sign, "without its ");
        assertThat(site.published()).containsExactly("index.html");
        assertThat(site.article("index.html").select("em").text()).isEqualTo("b");
        site.assertMigrationKeepsTheSite();
    }

    @Test
    void aFileOfTheSameNameWithOtherContentIsNoSign(@TempDir Path folder) {
        TestSite site = new TestSite(folder)
                .file("config.toml", "port = 1")
                .file("docs/conf.py", "a = 1")
                .file("docs/index.md", "");
        assertThat(site.builder().build().notes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "Jekyll, _config.yml, ''",
        "Sphinx, conf.py, html_theme = 1",
        "Hugo, config.toml, baseURL = 1",
        "Antora, antora.yml, ''"
    })
    void aSignThatMayBeLeftOverIsOnlyNamed(String name, String sign, String text, @TempDir Path folder) {
        TestSite site = new TestSite(folder)
                .file("docs/" + sign, text)
                .file("docs/index.md", "_b_")
                .file("docs/_a.md", "");
        assertThat(site.builder().build().notes()).singleElement().asString().contains(name, sign);
        assertThat(site.published()).containsExactlyInAnyOrder("index.html", "_a.html", sign);
        assertThat(site.article("index.html").select("i").text()).isEqualTo("b");
    }
}
