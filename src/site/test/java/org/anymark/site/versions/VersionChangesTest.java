package org.anymark.site.versions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.anymark.epa.Plugin;
import org.anymark.site.SiteVersions;
import org.anymark.site.TestSite;
import org.anymark.site.event.BuildFinished;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What moving an alias or removing a version does to the rest of the output. */
class VersionChangesTest {
    private static final String ROOT = "https://example.org/latest/kettle/";

    private TestSite site;

    @BeforeEach
    void startSite(@TempDir Path folder) {
        site = new TestSite(folder)
                .settings("url: " + ROOT)
                .page("index.md", "# Kettle")
                .page("whistle.md", "# Pfeife ü");
    }

    @ParameterizedTest
    @CsvSource({"beta, beta", "beta, 2.0", "2.0, 2.0"})
    void aFolderThatWasThereFirstKeepsItsFiles(String folder, String removed) {
        site.file("_site/" + folder + "/more/signup.html", "Sign up");
        publish("2.0", "beta");
        publish("2.0");

        assertThat(SiteVersions.in(site.output()).remove(removed))
                .filteredOn(note -> !note.startsWith("the alias 'beta' is removed"))
                .singleElement()
                .asString()
                .contains(folder, "stays");
        assertThat(TestSite.snapshot(site.output().resolve(folder))).containsOnlyKeys("more/signup.html");
    }

    @Test
    void filesThatWerePutIntoAVersionGoWithIt() {
        publish("1.0", "latest");
        site.file("_site/1.0/api/index.html", "Javadoc");
        publish("1.0");
        SiteVersions.in(site.output()).remove("1.0");
        assertThat(site.snapshot()).containsOnlyKeys("versions.json");
    }

    @ParameterizedTest
    @CsvSource({"html, whistle.html, whistle.html", "directory, whistle/index.html, whistle/"})
    void aPageThatTheAliasHasLostIsItsOwnCanonical(String style, String file, String url) throws Exception {
        site.settings("url: " + ROOT + "\nurls: " + style);
        publish("1.0", "latest");
        Files.delete(site.folder().resolve("content/whistle.md"));
        publish("2.0", "latest");

        assertThat(canonical("1.0/" + file)).isEqualTo(ROOT + "1.0/" + url);
        assertThat(site.article("1.0/" + file).text()).isEqualTo("Pfeife ü");
        assertThat(site.read("1.0/sitemap.xml")).contains(ROOT + "1.0/" + url, ROOT + "latest/<");
        assertThat(canonical("1.0/index.html")).isEqualTo(ROOT + "latest/");
    }

    @Test
    void soIsOneThatTheChosenCanonicalVersionNeverHad() {
        publish("2.0", "latest");
        site.settings("url: " + ROOT + "\nplugins: [versions: {canonical: latest}]")
                .page("new.md", "");
        publish("dev");
        assertThat(canonical("dev/new.html")).isEqualTo(ROOT + "dev/new.html");
        assertThat(canonical("dev/whistle.html")).isEqualTo(ROOT + "latest/whistle.html");
    }

    @Test
    void soIsEveryPageOnceTheAliasIsRemoved() {
        publish("1.0", "latest");
        SiteVersions.in(site.output()).remove("latest");
        assertThat(List.of(canonical("1.0/index.html"), canonical("1.0/whistle.html")))
                .containsExactly(ROOT + "1.0/", ROOT + "1.0/whistle.html");
    }

    @Test
    void aReadOnlyFolderInAVersionLeavesNothingBehind() throws Exception {
        publish("1.0");
        site.file("_site/1.0/api/index.html", "Javadoc");
        assertThat(site.output().resolve("1.0/api").toFile().setReadOnly()).isTrue();
        publish("1.0");
        assertThat(site.output().resolve(".anymark-work")).doesNotExist();
        assertThat(site.read("1.0/api/index.html")).isEqualTo("Javadoc");
    }

    @ParameterizedTest
    @CsvSource({"1.0, false", "1.0, true", "latest, true"})
    void aFolderWithSomebodysFileNeverMakesWayForAFile(String folder, boolean force) {
        publish("1.0", "latest");
        site.file("_site/" + folder + "/notes/deep/mine.txt", "mine").page("notes", "a file");
        Map<String, String> before = site.snapshot();
        assertThat(site.lines(site.builder().as("1.0", List.of()).force(force).build()))
                .singleElement()
                .asString()
                .startsWith("_site/" + folder + "/notes/deep/mine.txt:")
                .endsWith("move it [foreign-file]");
        assertThat(site.snapshot()).isEqualTo(before);
    }

    @Test
    void anAliasesOwnFileIsNotCopiedThroughALinkOfItsVersion() {
        publish("1.0", "latest");
        site.file("javadoc/index.html", "Javadoc")
                .symlink("_site/1.0/api", site.folder().resolve("javadoc").toString())
                .file("_site/latest/api/mine.txt", "mine");
        assertThat(site.lines(site.builder().as("1.0", List.of()).build()))
                .singleElement()
                .asString()
                .endsWith("[foreign-file]");
        assertThat(TestSite.snapshot(site.folder().resolve("javadoc"))).containsOnlyKeys("index.html");
        assertThat(site.read("latest/api/mine.txt")).isEqualTo("mine");
    }

    @Test
    void somebodysFileStaysInAVersionWhoseAliasIsALink() throws IOException {
        publish("1.0", "latest");
        Files.move(site.output().resolve("latest"), site.folder().resolve("former-copy"));
        site.symlink("_site/latest", "1.0").file("_site/1.0/mine.txt", "mine");
        publish("1.0");
        publish("1.0");
        assertThat(site.output().resolve("latest")).isSymbolicLink();
        assertThat(site.read("1.0/mine.txt")).isEqualTo("mine");
    }

    @Test
    void aChangeThatStopsHalfWayListsNothingNewAndTheNextBuildFinishesIt() {
        publish("work");
        String listBefore = site.read("versions.json");
        site.page("index.md", "# Changed");
        // With a file in its place, there is no folder that the old version can be moved into.
        Plugin obstacle = events ->
                events.registerForEvent(BuildFinished.class, _ -> site.file("_site/.anymark-work/staging/trash", ""));
        assertThat(site.lines(site.builder()
                        .plugin(obstacle)
                        .as("work", List.of("zeta"))
                        .build()))
                .singleElement()
                .asString()
                .startsWith("_site/work:")
                .endsWith("[mixed-output]");
        assertThat(site.read("versions.json")).isEqualTo(listBefore);
        assertThat(site.article("work/index.html").text()).isEqualTo("Kettle");

        assertThat(site.builder().as("1.0", List.of()).build().notes())
                .singleElement()
                .asString()
                .contains("is finished now");
        assertThat(site.read("versions.json")).contains("zeta");
        assertThat(site.article("zeta/index.html").text()).isEqualTo("Changed");
        assertThat(site.article("work/index.html").text()).isEqualTo("Changed");
    }

    @Test
    void aPendingChangeNeverReachesHiddenFiles() {
        site.file("_site/.git/HEAD", "main")
                .file("_site/.nojekyll", "mine")
                .file("_site/.anymark-pending/remove/.git", "")
                .file("_site/.anymark-pending/put/.nojekyll", "other");
        publish("1.0");
        assertThat(site.snapshot()).containsEntry(".git/HEAD", "main").containsEntry(".nojekyll", "mine");
        assertThat(site.output().resolve(".anymark-pending")).doesNotExist();
    }

    @Test
    void aPendingLinkTakesThePlaceOfAnAliasThatHasBecomeAFolder() {
        publish("1.0", "latest");
        site.symlink("_site/.anymark-pending/put/latest", "1.0");
        publish("0.9");
        assertThat(site.output().resolve("latest")).isSymbolicLink();
    }

    @Test
    void aHomePageThatLeadsToNoVersionIsNotTakenForTheRootPage() {
        publish("1.0");
        site.file("_site/index.html", "<a href=\"blog/\">Blog</a>");
        assertThat(site.builder().as("2.0", List.of()).build().notes()).isEmpty();
        assertThat(site.build()).singleElement().asString().startsWith("_site/index.html:");
        assertThat(site.read("index.html")).contains("Blog");
    }

    @Test
    void aMistypedNameRemovesNothingAndGetsAHint() {
        publish("1.0", "latest");
        Map<String, String> before = site.snapshot();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SiteVersions.in(site.output()).remove("latst"))
                .withMessageContaining("'latest'");
        assertThat(site.snapshot()).isEqualTo(before);
    }

    private void publish(String version, String... aliases) {
        assertThat(site.lines(site.builder().as(version, List.of(aliases)).build()))
                .isEmpty();
    }

    private String canonical(String file) {
        return site.document(file).expectFirst("link[rel=canonical]").attr("href");
    }
}
