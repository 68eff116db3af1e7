package org.anymark.site.addresses;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.anymark.site.BuildResult;
import org.anymark.site.TestSite;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AgainstRevisionTest {
    private TestSite repository;
    private TestSite site;

    @BeforeEach
    void createRepository(@TempDir Path folder) throws Exception {
        repository = new TestSite(folder);
        site = new TestSite(folder.resolve("manual")).page("index.md", "# Kettle");
        git("init", "-q");
    }

    private void git(String... arguments) throws Exception {
        ProcessBuilder git = new ProcessBuilder(
                "git",
                "-c",
                "user.name=Test",
                "-c",
                "user.email=test@example.org",
                "-c",
                "commit.gpgsign=false",
                "-c",
                "gc.auto=0",
                "-c",
                "maintenance.auto=false");
        git.command().addAll(List.of(arguments));
        git.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
        Process process = git.directory(repository.folder().toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
    }

    private void commit() throws Exception {
        git("add", "-A");
        git("commit", "-qm", "Publish");
    }

    @Test
    void theRevisionIsBuiltWithItsOwnSettingsAndIncludesAndNothingIsTouched() throws Exception {
        repository.file("NOTES.md", "## Größe\n\nIt holds a litre and a half.");
        site.settings("urls: directory")
                .page("größe.md", "# Size\n\n{{#include ../../NOTES.md}}")
                .page("plan.md", "---\ndraft: true\n---\n");
        commit();
        site.page("größe.md", "# Size\n\n## Volume\n\nIt holds a litre and a half.")
                .settings("");
        Map<String, String> before = TestSite.snapshot(repository.folder());
        BuildResult result = site.builder().againstRevision("HEAD").check();
        assertThat(result.missingRedirects())
                .containsExactly("größe/index.md: größe.md", "größe/index.md#größe: größe.md#volume");
        assertThat(TestSite.snapshot(repository.folder())).isEqualTo(before);
    }

    @Test
    void whatGitIgnoresIsTakenFromTheWorkTree() throws Exception {
        repository.file(".gitignore", "target/").file("target/options.md", "## Options\n\nThere are many of them.");
        site.page("index.md", "# Kettle\n\n{{#include ../../target/options.md}}");
        commit();
        site.page("index.md", "# Kettle");
        BuildResult result = site.builder().againstRevision("HEAD").check();
        assertThat(result.notes()).isEmpty();
        assertThat(site.lines(result)).singleElement().asString().contains("index.html#options");
        assertThat(repository.folder().resolve("target/options.md")).exists();
    }

    @Test
    void aBranchThatHoldsABuiltSiteIsReadAsOne() throws Exception {
        repository.file("index.html", "<h1 id=kettle>Kettle</h1>").file("1.0/index.html", "<h1 id=jug>Jug</h1>");
        git("add", "index.html", "1.0");
        git("commit", "-qm", "Publish");
        assertThat(site.lines(site.builder().againstRevision("HEAD").check()))
                .singleElement()
                .asString()
                .contains("'1.0/'", "lost-page");
        assertThat(site.builder().againstRevision("HEAD:1.0").check().missingRedirects())
                .containsExactly("index.md#jug: index.md#kettle");
    }

    @Test
    void aSafeCheckRunsNoPluginOrFilterOfTheRevision() throws Exception {
        site.file("plugins/Broken.java", "this would not compile").page("old.md", "# Old");
        repository.file(".gitattributes", "*.md filter=mark");
        commit();
        git("config", "filter.mark.smudge", "touch '" + repository.folder().resolve("ran") + "'; cat");
        Files.delete(site.folder().resolve("content/old.md"));
        assertThat(site.lines(site.builder().safe(true).againstRevision("HEAD").check()))
                .singleElement()
                .asString()
                .endsWith("[lost-page]");
        assertThat(repository.folder().resolve("ran")).doesNotExist();
    }

    @Test
    void aRevisionThatCannotBeUsedFailsTheCheckAndSaysWhy() throws Exception {
        site.settings("urls: pretty");
        commit();
        site.settings("");
        assertThat(problemWith("HEAD")).contains("cannot be built at 'HEAD': manual/site.yml:1:7");
        assertThat(problemWith("v9")).contains("'v9' is neither a folder nor a git revision");
        assertThat(problemWith("--all")).contains("neither a folder nor a git revision");
        site = new TestSite(repository.folder().resolve("moved")).page("index.md", "");
        assertThat(problemWith("HEAD")).contains("the site's folder is not in 'HEAD'");
    }

    private String problemWith(String revision) {
        List<String> problems =
                site.lines(site.builder().againstRevision(revision).check());
        assertThat(problems).hasSize(1);
        return problems.get(0);
    }
}
