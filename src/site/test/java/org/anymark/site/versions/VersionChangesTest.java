package org.anymark.site.versions;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.anymark.site.SiteVersions;
import org.anymark.site.TestSite;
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

    private void publish(String version, String... aliases) {
        assertThat(site.lines(site.builder().as(version, List.of(aliases)).build()))
                .isEmpty();
    }

    private String canonical(String file) {
        return site.document(file).expectFirst("link[rel=canonical]").attr("href");
    }
}
