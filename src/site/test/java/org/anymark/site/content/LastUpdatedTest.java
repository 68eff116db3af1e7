package org.anymark.site.content;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.anymark.plugins.internal.history.LastUpdated;
import org.anymark.site.TestSite;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LastUpdatedTest {
    private final Map<String, String> environment = new HashMap<>(
            Map.of("PATH", System.getenv("PATH"), "GIT_CONFIG_GLOBAL", "/dev/null", "GIT_CONFIG_NOSYSTEM", "1"));

    @TempDir
    Path elsewhere;

    private TestSite site;

    @BeforeEach
    void createRepository(@TempDir Path folder) throws Exception {
        site = new TestSite(folder).page("a.md", "A\n").page("b.md", "B\n");
        git("init", "--initial-branch=main");
        commit("2020-01-01");
    }

    @Test
    void eachPageShowsItsLastCommitInTheCommittersTimeZone() throws Exception {
        site.settings("plugins: [last-updated]").page("é [x]/new é.md", "");
        commit("2021-03-04");
        site.page("untracked.md", "").page("a.md", "Not committed").buildCleanly();
        assertThat(daysOf("a", "é [x]/new é", "untracked")).containsExactly("2020-01-01", "2021-03-04", "");
    }

    @Test
    void pagesAtTheTopOfTheRepositoryHaveDates() throws Exception {
        site.settings("content: .\ndiagnostics: {windows-name: off}")
                .file(":top.md", "")
                .file("*.md", "");
        commit("2021-03-04");
        assertThat(build()).isEmpty();
        assertThat(daysOf(":top", "*", "content/a")).containsExactly("2021-03-04", "2021-03-04", "2020-01-01");
    }

    @Test
    void aMergeCountsOnlyForThePagesThatItChangedItself() throws Exception {
        git("checkout", "-b", "side");
        site.page("a.md", "Left").page("b.md", "Left");
        commit("2021-01-01");
        git("checkout", "main");
        site.page("c.md", "");
        commit("2021-02-02");
        git("merge", "--no-commit", "side");
        site.page("a.md", "Changed while merging");
        commit("2022-03-04");
        assertThat(build()).isEmpty();
        assertThat(daysOf("a", "b", "c")).containsExactly("2022-03-04", "2021-01-01", "2021-02-02");
    }

    @Test
    void aChangeThatAMergeThrewAwayDoesNotCount() throws Exception {
        git("checkout", "-b", "side");
        site.page("a.md", "Thrown away").page("b.md", "Kept");
        commit("2021-01-01");
        git("checkout", "main");
        git("merge", "--no-commit", "--no-ff", "side");
        site.page("a.md", "A\n");
        commit("2022-03-04");
        assertThat(build()).isEmpty();
        assertThat(daysOf("a", "b")).containsExactly("2020-01-01", "2021-01-01");
    }

    @Test
    void aLinkedPageHasTheDateOfItsTarget() throws Exception {
        site.file("CHANGES.md", "Old").symlink("content/changes.md", "../CHANGES.md");
        commit("2021-01-01");
        site.file("CHANGES.md", "New");
        commit("2023-03-03");
        assertThat(build()).isEmpty();
        assertThat(daysOf("a", "changes")).containsExactly("2020-01-01", "2023-03-03");
    }

    @Test
    void aSubmoduleHasItsOwnHistoryEvenInAHook() throws Exception {
        Path library = site.page("lib/use.md", "").folder().resolve("content/lib");
        git("-C", library.toString(), "init");
        git("-C", library.toString(), "add", ".");
        gitOn("2021-04-05", "-C", library.toString(), "commit", "--message=Change");
        commit("2022-01-01");
        environment.put("GIT_DIR", site.folder().resolve(".git").toString());
        environment.put("GIT_WORK_TREE", site.folder().toString());
        assertThat(build()).isEmpty();
        assertThat(daysOf("a", "lib/use")).containsExactly("2020-01-01", "2021-04-05");
    }

    @Test
    void aWorkTreeOfABareRepositoryHasDates() throws Exception {
        environment.put("GIT_DIR", site.folder().resolve(".git").toString());
        environment.put("GIT_WORK_TREE", elsewhere.toString());
        site = new TestSite(elsewhere).page("a.md", "A\n");
        assertThat(build()).isEmpty();
        assertThat(daysOf("a")).containsExactly("2020-01-01");
    }

    @ParameterizedTest
    @CsvSource({
        "log.showRoot, false",
        "log.follow, true",
        "log.date, relative",
        "log.showSignature, true",
        "color.ui, always",
        "core.abbrev, 5",
        "diff.relative, true",
        "diff.orderFile, missing",
        "diff.renames, copies",
        "i18n.logOutputEncoding, UTF-16"
    })
    void aUsersConfigurationChangesNothing(String key, String value) throws Exception {
        git("mv", "content/b.md", "content/c.md");
        commit("2021-01-01");
        git("config", key, value);
        assertThat(build()).isEmpty();
        assertThat(daysOf("a", "c")).containsExactly("2020-01-01", "2021-01-01");
    }

    @ParameterizedTest
    @CsvSource({"GIT_DIR, .git", "GIT_WORK_TREE, .", "GIT_GLOB_PATHSPECS, 1", "GIT_ICASE_PATHSPECS, 1", "GIT_TRACE, 1"})
    void aUsersEnvironmentChangesNothing(String name, String value) {
        environment.put(name, value);
        assertThat(build()).isEmpty();
        assertThat(daysOf("a")).containsExactly("2020-01-01");
    }

    @Test
    void gitsReasonForRefusingIsPassedOn() {
        environment.put("GIT_TEST_ASSUME_DIFFERENT_OWNER", "1");
        assertThat(build()).singleElement().asString().contains("git says: ", "owner", "safe.directory");
    }

    @Test
    void pagesWithoutAHistoryGetAWarningThatSaysWhy() throws Exception {
        site = new TestSite(elsewhere).page("a.md", "");
        assertThat(build()).singleElement().asString().contains("not in a git repository");
        git("init");
        assertThat(build()).singleElement().asString().contains("has no commits");
    }

    @Test
    void aShallowCloneIsReportedOnlyIfADateMayBeWrong() throws Exception {
        site.page("b.md", "Changed");
        commit("2021-03-04");
        git("clone", "--depth=1", site.folder().toUri().toString(), elsewhere.toString());
        site = new TestSite(elsewhere);
        assertThat(build()).singleElement().asString().contains("shallow clone");

        site.page("a.md", "Newer").page("b.md", "Newer");
        commit("2022-01-01");
        assertThat(build()).isEmpty();
    }

    private List<String> build() {
        return site.lines(site.builder()
                .plugin(events -> new LastUpdated(environment).registerHandlers(events))
                .build());
    }

    private List<String> daysOf(String... pages) {
        return List.of(pages).stream()
                .map(page -> site.document(page + ".html").select("time").text())
                .toList();
    }

    private void commit(String day) throws Exception {
        git("add", "--all", "--", ".", ":(exclude)_site");
        gitOn(day, "commit", "--message=Change");
    }

    private void git(String... arguments) throws Exception {
        gitOn("2000-01-01", arguments);
    }

    private void gitOn(String day, String... arguments) throws Exception {
        ProcessBuilder git = new ProcessBuilder("git", "-c", "user.name=Test", "-c", "user.email=test@example.org");
        git.command().addAll(List.of(arguments));
        git.environment().clear();
        git.environment().putAll(environment);
        git.environment().put("GIT_COMMITTER_DATE", day + "T23:30:00-08:00");
        Process process =
                git.directory(site.folder().toFile()).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
    }
}
