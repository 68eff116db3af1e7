package org.anymark.site.versions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import org.anymark.site.BuildResult;
import org.anymark.site.SiteBuilder;
import org.anymark.site.SiteVersions;
import org.anymark.site.TestDisk;
import org.anymark.site.TestSite;
import org.anymark.site.model.SiteException;
import org.anymark.site.support.FileNames;
import org.anymark.site.support.Urls;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Publishes versions side by side, and holds each build to its own folders. */
class VersionsTest {
    private static final String MIKES_LIST = """
            [
              {
                "version": "dev",
                "title": "Caf\\u00e9 \\"next\\"",
                "aliases": [],
                "properties": {
                  "hidden": true,
                  "java": [
                    1.10,
                    null
                  ]
                }
              },
              {
                "version": "1.0",
                "title": "1.0 LTS",
                "aliases": [
                  "latest"
                ]
              }
            ]
            """;

    @TempDir
    Path folder;

    private TestSite site;

    @BeforeEach
    void writeSite() {
        site = new TestSite(folder).settings("url: https://example.org/kettle/\ntheme: plain");
    }

    @ParameterizedTest
    @EnumSource
    void aBuildChangesOnlyItsVersionItsAliasesAndTheList(TestDisk disk) {
        site = new TestSite(disk.folder(folder)).settings("theme: plain").page("gone.md", "# Gone");
        publish("1.9", "latest");
        Map<String, String> first = TestSite.snapshot(site.output().resolve("1.9"));
        site.settings("theme: plain\nexclude: [gone.md]");
        publish("1.10", "latest");

        assertThat(TestSite.snapshot(site.output().resolve("1.9"))).isEqualTo(first);
        assertThat(TestSite.snapshot(site.output().resolve("latest")))
                .isEqualTo(TestSite.snapshot(site.output().resolve("1.10")));
        assertThat(top()).containsExactly("1.10", "1.9", "index.html", "latest", "versions.json");
        assertThat(listed()).containsExactly("1.10[latest]", "1.9[]");
        assertThat(rootTarget()).isEqualTo("latest/");
    }

    @Test
    void canonicalLinksPointAtTheAliasWhichAVersionKeeps() {
        publish("1.0");
        publish("2.0", "latest");
        publish("2.0");
        assertThat(canonical("1.0")).isEqualTo("https://example.org/kettle/1.0/");
        assertThat(canonical("2.0")).isEqualTo("https://example.org/kettle/latest/");
        assertThat(site.read("2.0/sitemap.xml")).contains("<loc>https://example.org/kettle/latest/</loc>");

        site.settings("url: https://example.org/kettle/\nplugins: [versions: {canonical: latest}]");
        publish("1.0");
        assertThat(canonical("1.0")).isEqualTo("https://example.org/kettle/latest/");
    }

    @Test
    void aLinkFromTheHostsRootStaysInItsVersion() {
        site.page("care.md", "# Care\n\n[Home](/kettle/index.html)");
        publish("1.0", "latest");
        assertThat(site.links("1.0/care.html")).containsExactly("index.html");
    }

    @Test
    void eachVersionHasItsOwnLanguages() {
        site.settings("url: https://example.org/kettle/\nlanguages: [de]").page("index.de.md", "# Kessel");
        publish("1.0", "latest");
        assertThat(top()).containsExactly("1.0", "index.html", "latest", "versions.json");
        assertThat(site.article("latest/de/index.html").text()).contains("Kessel");
        assertThat(canonical("1.0/de")).isEqualTo("https://example.org/kettle/latest/de/");
        assertThat(site.document("1.0/index.html").select("link[hreflang=de]").attr("href"))
                .isEqualTo("https://example.org/kettle/latest/de/");
    }

    @Test
    void theRootLeadsToTheNewestAliasOfAReleaseUnlessTheSettingsChoose() {
        publish("dev");
        assertThat(rootTarget()).isEqualTo("dev/");
        publish("1.0");
        assertThat(rootTarget()).isEqualTo("1.0/");
        publish("2.0", "latest");
        publish("1.1", "lts");
        publish("3.0-rc1", "next");
        assertThat(rootTarget()).isEqualTo("latest/");

        site.settings("plugins: [versions: {default: lts}]");
        publish("dev");
        assertThat(rootTarget()).isEqualTo("lts/");
        versions().remove("1.0");
        assertThat(rootTarget()).isEqualTo("lts/");
    }

    @Test
    void anEditedRootPageStaysButOtherLineEndingsAreNoEdit() {
        publish("1.0");
        site.file("_site/index.html", site.read("index.html").replace("\n", "\r\n"));
        publish("2.0");
        assertThat(rootTarget()).isEqualTo("2.0/");

        site.file("_site/index.html", site.read("index.html").replace("<body>", "<body>Welcome"));
        publish("3.0");
        assertThat(rootTarget()).isEqualTo("2.0/");
        assertThat(versions().remove("2.0")).singleElement().asString().contains("still leads to '2.0/'");
    }

    @Test
    void aLinkedAliasOfMikeIsMovedAndNotWrittenThrough() {
        writeMikesSite().symlink("_site/latest", "1.0");
        Map<String, String> before = site.snapshot();
        before.remove("versions.json");
        publish("2.0", "latest");

        assertThat(site.snapshot()).containsAllEntriesOf(before);
        assertThat(site.output().resolve("latest")).isSymbolicLink();
        assertThat(site.article("latest/index.html").text()).contains("Edition 2.0");
        versions().remove("2.0");
        assertThat(site.read("versions.json")).isEqualTo(MIKES_LIST.replaceFirst("\\[\\s+\"latest\"\\s+]", "[]"));
        assertThat(site.snapshot()).containsAllEntriesOf(before);
    }

    /** Git on Windows checks out a link as a file that holds its target. */
    @ParameterizedTest
    @ValueSource(strings = {"latest/old/index.html", "latest"})
    void mikesOtherAliasesBecomeCopies(String file) {
        writeMikesSite().file("_site/" + file, "1.0");
        publish("2.0", "latest");
        assertThat(TestSite.snapshot(site.output().resolve("latest")))
                .isEqualTo(TestSite.snapshot(site.output().resolve("2.0")));
    }

    @Test
    void aVersionOfMikeIsReplacedWholeAndKeepsItsTitle() {
        writeMikesSite().symlink("_site/latest", "1.0");
        publish("1.0");
        assertThat(site.output().resolve("1.0/old")).doesNotExist();
        assertThat(site.read("versions.json")).isEqualTo(MIKES_LIST);
    }

    @Test
    void filesThatNoBuildWroteStayInTheirVersionAndReachItsAlias() throws IOException {
        site.file("_site/1.0/api/index.html", "Javadoc").file("_site/CNAME", "example.org");
        publish("1.0", "latest");
        FileTime longAgo = FileTime.fromMillis(1_000_000_000_000L);
        Files.setLastModifiedTime(site.output().resolve("1.0/index.html"), longAgo);
        publish("1.0");
        assertThat(site.read("latest/api/index.html")).isEqualTo("Javadoc");
        assertThat(Files.getLastModifiedTime(site.output().resolve("1.0/index.html")))
                .isEqualTo(longAgo);

        site.file("_site/latest/mine.txt", "mine");
        publish("2.0", "latest");
        assertThat(site.snapshot())
                .containsKeys("1.0/api/index.html", "latest/mine.txt", "CNAME")
                .doesNotContainKey("latest/api/index.html");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2.0/index.html", "2.0", "latest/index.html", "latest", "2.0/anymark"})
    void aForeignFileIsOverwrittenOnlyByForce(String path) {
        site.file("_site/" + path, "mine");
        assertThat(refusal("2.0", "latest"))
                .startsWith("_site/" + path + ":1:1")
                .endsWith("[foreign-file]");
        assertThat(site.lines(builder("2.0", "latest").force(true).build())).isEmpty();
        assertThat(site.article("latest/index.html").text()).contains("Edition 2.0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2.0", "latest", "2.0/anymark", "latest/anymark"})
    void notEvenForceWritesThroughALink(String link) {
        site.file("elsewhere/index.html", "mine")
                .symlink("_site/" + link, folder.resolve("elsewhere").toString());
        assertThat(refusal("2.0", "latest")).endsWith("[foreign-file]");
        assertThat(site.lines(builder("2.0", "latest").force(true).build())).isEmpty();
        assertThat(TestSite.snapshot(folder.resolve("elsewhere"))).isEqualTo(Map.of("index.html", "mine"));
    }

    @Test
    void aFailedBuildChangesNothing() {
        site.page("bad.md", "[x](missing.md)").settings("strict: true");
        assertThat(builder("1.0").build().succeeded()).isFalse();
        assertThat(site.output()).doesNotExist();

        writeMikesSite().symlink("_site/latest", "1.0");
        assertThat(refusal("1.0", "stable")).contains("missing.md");
    }

    @Test
    void aPlainSiteAndVersionsLeaveEachOtherAlone() {
        site.page("index.md", "# Plain").page("guide/index.md", "# Guide").buildCleanly();
        Map<String, String> plain = site.snapshot();
        assertThat(refusal("1.0", "guide")).contains("built without --as");
        assertThat(builder("1.0", "latest").build().notes())
                .singleElement()
                .asString()
                .contains("index.html, which stays");
        assertThat(site.snapshot()).containsAllEntriesOf(plain);

        Map<String, String> all = site.snapshot();
        all.keySet().removeAll(plain.keySet());
        assertThat(site.buildCleanly().snapshot()).containsAllEntriesOf(all);
        assertThat(site.read("index.html")).doesNotContain("versions");
    }

    @Test
    void aForgottenVersionIsRefused() {
        publish("1.0", "latest");
        Map<String, String> before = site.snapshot();
        assertThat(site.build()).singleElement().asString().contains("add one with --as VERSION");
        assertThat(site.snapshot()).isEqualTo(before);

        before.remove("index.html");
        assertThat(site.builder().force(true).build().succeeded()).isTrue();
        assertThat(site.snapshot()).containsAllEntriesOf(before);
    }

    @Test
    void aNameHasOneUse() {
        publish("1.0", "latest");
        assertThat(refusal("latest")).contains("'latest' is an alias of the version 1.0");
        assertThat(refusal("2.0", "1.0")).contains("'1.0' is a version");
        assertThat(refusal("2.0", "Latest")).contains("one folder on many disks");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                ".",
                "..",
                "../x",
                "a/b",
                "a\\b",
                "/a",
                "C:",
                ".git",
                "1.",
                " 1",
                "a\nb",
                "NUL",
                "index.html",
                "Versions.json"
            })
    void aNameIsOnePlainFolder(String name) {
        assertThatIllegalArgumentException().isThrownBy(() -> builder(name));
        assertThatIllegalArgumentException().isThrownBy(() -> builder("1.0", name));
    }

    @Test
    void aNameStaysTextInLinks() {
        publish("1.0 ü#&'%");
        assertThat(Urls.decode(rootTarget())).isEqualTo("1.0 ü#&'%/");
        assertThat(Urls.decode(canonical("1.0 ü#&'%"))).isEqualTo("https://example.org/kettle/1.0 ü#&'%/");
        publish("2.0");
        assertThat(rootTarget()).isEqualTo("2.0/");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "[{\"version\": ",
                "{}",
                "[\"1.0\"]",
                "[{\"version\": \"1.0\", \"aliases\": [\"../content\"]}]"
            })
    void aDamagedListIsNeverOverwrittenOrObeyed(String json) {
        site.file("_site/versions.json", json);
        assertThat(refusal("1.0")).startsWith("_site/versions.json:1:");
        assertThatThrownBy(() -> versions().remove("1.0")).isInstanceOf(SiteException.class);
        assertThat(folder.resolve("content/index.md")).exists();
    }

    @Test
    void aListIsReadHoweverItWasSaved() {
        site.file("_site/versions.json", MIKES_LIST.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16));
        assertThat(versions().list()).extracting(SiteVersions.Entry::title).containsExactly("Café \"next\"", "1.0 LTS");
    }

    @Test
    void removingTakesAVersionWithItsAliasesOrOneAlias() {
        publish("1.0");
        publish("2.0", "latest", "stable");
        versions().remove("latest");
        assertThat(top()).containsExactly("1.0", "2.0", "index.html", "stable", "versions.json");
        assertThat(rootTarget()).isEqualTo("stable/");
        versions().remove("2.0");
        assertThat(rootTarget()).isEqualTo("1.0/");
        assertThatIllegalArgumentException().isThrownBy(() -> versions().remove(".."));
        versions().remove("1.0");
        assertThat(site.snapshot()).isEqualTo(Map.of("versions.json", "[]\n"));
    }

    @Test
    void publishedVersionsAreNeverContent() {
        site = new TestSite(folder.resolve("flat")).file("index.md", "# Home");
        Path docs = site.folder().resolve("docs");
        for (String version : List.of("1.0", "2.0")) {
            assertThat(site.lines(
                            site.builder().output(docs).as(version, List.of()).build()))
                    .isEmpty();
        }
        assertThat(site.buildCleanly().published()).containsExactly("index.html");
    }

    @Test
    void mikesSettingsAreImported() {
        site = new TestSite(folder.resolve("mkdocs"))
                .file("docs/index.md", "# Shop")
                .file("mkdocs.yml", """
                site_name: Shop
                site_url: https://example.org/shop/
                extra: {version: {provider: mike, default: stable, alias: true}}
                plugins: [mike: {canonical_version: latest, alias_type: copy}]
                """);
        assertThat(site.lines(site.builder().as("1.0", List.of("old", "stable")).build()))
                .isEmpty();
        assertThat(rootTarget()).isEqualTo("stable/");
        assertThat(canonical("1.0")).isEqualTo("https://example.org/shop/latest/");
        assertThat(site.read("1.0/index.html")).contains("\"preferred\":[\"stable\"]");
    }

    @Test
    void aSafeBuildCleansTheNotice() {
        site.settings("plugins: [versions: {notice: '*Old* <img src=x onerror=alert(1)>'}]");
        assertThat(site.lines(builder("1.0").safe(true).build())).isEmpty();
        assertThat(site.read("1.0/index.html")).contains("em>Old").doesNotContain("alert(1)");
    }

    private TestSite writeMikesSite() {
        return site.file("_site/versions.json", MIKES_LIST)
                .file("_site/index.html", "Redirecting to <a href=\"latest/\">latest/</a>")
                .file("_site/dev/index.html", "Next")
                .file("_site/1.0/index.html", "First")
                .file("_site/1.0/old/index.html", "Old");
    }

    private SiteBuilder builder(String version, String... aliases) {
        return site.page("index.md", "# Kettle\n\nEdition " + version).builder().as(version, List.of(aliases));
    }

    private void publish(String version, String... aliases) {
        BuildResult result = builder(version, aliases).build();
        assertThat(site.lines(result)).isEmpty();
        assertThat(result.output()).contains(site.output().resolve(version));
    }

    /** The one problem of a build that must fail and leave the output as it was. */
    private String refusal(String version, String... aliases) {
        Map<String, String> before = site.snapshot();
        List<String> topBefore = top();
        BuildResult result = builder(version, aliases).build();
        assertThat(result.succeeded()).isFalse();
        assertThat(site.snapshot()).isEqualTo(before);
        assertThat(top()).isEqualTo(topBefore);
        assertThat(site.lines(result)).hasSize(1);
        return site.lines(result).get(0);
    }

    private SiteVersions versions() {
        return SiteVersions.ofSite(site.folder());
    }

    private List<String> listed() {
        return versions().list().stream()
                .map(entry -> entry.name() + entry.aliases())
                .toList();
    }

    private List<String> top() {
        try {
            return FileNames.list(site.output()).stream().map(FileNames::name).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String rootTarget() {
        return site.document("index.html").expectFirst("a").attr("href");
    }

    private String canonical(String version) {
        return site.document(version + "/index.html")
                .expectFirst("link[rel=canonical]")
                .attr("href");
    }
}
