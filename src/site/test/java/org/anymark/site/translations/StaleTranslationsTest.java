package org.anymark.site.translations;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.anymark.site.BuildResult;
import org.anymark.site.SiteBuilder;
import org.anymark.site.SiteSession;
import org.anymark.site.TestSite;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What git's history tells of translations. */
class StaleTranslationsTest {
    private static final String WITH_NOTICE = "languages: [de]\nplugins: [languages: {outdated-notice: true}]\n";

    private TestSite site;

    @BeforeEach
    void commitATranslatedSite(@TempDir Path folder) throws Exception {
        site = new TestSite(folder)
                .settings("languages: [de]")
                .page("index.md", "# Kettle")
                .page("care.md", "# Care\n\n## Cleaning\n\n## Storage")
                .page("care.de.md", "# Pflege\n\n## Reinigung\n\n## Lagerung");
        git("init", "-q");
        commit();
    }

    @Test
    void onlyACheckNotesATranslationThatIsOlderThanItsOriginal() throws Exception {
        assertThat(notes()).isEmpty();
        changeOriginal("## Cleaning\n\nMonthly.\n\n## Storage");

        assertThat(site.builder().check().succeeded()).isTrue();
        assertThat(notes()).singleElement().asString().contains("care.de.md:1:1", "content/care.md was changed on");
        assertThat(site.builder().build().remarks()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"default", "plain"})
    void readersAreToldIfTheSiteAsksForIt(String theme) throws Exception {
        changeOriginal("## Cleaning\n\nMonthly.\n\n## Storage");
        assertThat(site.buildCleanly().document("de/care.html").select(".outdated"))
                .isEmpty();

        site.settings(WITH_NOTICE + "theme: " + theme).buildCleanly();
        Element notice = site.document("de/care.html").expectFirst(".outdated");
        assertThat(notice.text()).startsWith("Das Original dieser Seite wurde");
        assertThat(notice.select("a").attr("href")).isEqualTo("../care.html");
        assertThat(site.read("care.html") + site.read("de/index.html")).doesNotContain("outdated");

        site.page("care.de.md", "# Pflege\n\nMonatlich.");
        commit();
        assertThat(site.buildCleanly().document("de/care.html").select(".outdated"))
                .isEmpty();
    }

    @Test
    void aSessionDropsTheNoticeWithTheCommitOfTheTranslation() throws Exception {
        site.settings(WITH_NOTICE);
        changeOriginal("Anew.");
        site.page("care.de.md", "# Pflege\n\nNeu.");
        try (SiteSession session = site.builder().open()) {
            session.build();
            assertThat(site.document("de/care.html").select(".outdated")).hasSize(1);
            commit();
            assertThat(session.filesChanged(List.of(site.folder().resolve(".git/logs/HEAD"))))
                    .hasSize(1);
            session.build();
            assertThat(site.document("de/care.html").select(".outdated")).isEmpty();
        }
    }

    @Test
    void aNoticeThatCannotBeJudgedIsReported(@TempDir Path clone) throws Exception {
        site.settings(WITH_NOTICE);
        changeOriginal("Anew.");
        git("clone", "-q", "--depth=1", site.folder().toUri().toString(), clone.toString());
        assertThat(new TestSite(clone).build()).singleElement().asString().contains("site.yml:2:", "shallow clone");
    }

    @Test
    void aMoveIsNoChange() throws Exception {
        git("mv", "content", "docs");
        commit();
        git("mv", "docs/care.md", "docs/care.en.md");
        commit();
        assertThat(notes()).isEmpty();

        site.file("docs/care.en.md", "# Care, anew");
        commit();
        Files.createDirectories(site.folder().resolve("docs/de"));
        git("mv", "docs/care.de.md", "docs/de/care.md");
        commit();
        assertThat(notes()).singleElement().asString().contains("[stale-translation]");
    }

    @Test
    void aShallowCloneCannotTell(@TempDir Path clone) throws Exception {
        changeOriginal("Anew.");
        git("clone", "-q", "--depth=1", site.folder().toUri().toString(), clone.toString());
        assertThat(SiteBuilder.of(clone).check().notes())
                .singleElement()
                .asString()
                .contains("could not be judged", "shallow");
        assertThat(site.builder().check().notes()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"[Clean](care.md#cleaning)", "[[Cleaning]]", "[[care#cleaning]]"})
    void aLinkThatWouldArriveAtAnotherSubjectIsReported(String link) throws Exception {
        site.page("index.md", "# Kettle\n\n" + link);
        changeOriginal("## Safety\n\n## Cleaning");
        assertThat(site.build())
                .singleElement()
                .asString()
                .startsWith("content/index.md:3:1: warning")
                .contains("'#storage'");

        site.page("care.de.md", "# Pflege\n\n## Sicherheit\n\n## Reinigung");
        assertThat(site.build())
                .as("once the translation is updated, committed or not")
                .isEmpty();
    }

    @Test
    void aRenamedHeaderIsOnlyDoubtfulAndAnUntouchedOneIsFine() throws Exception {
        site.page("index.md", "# Kettle\n\n[A](care.md#descaling)\n[B](care.md#storage)");
        changeOriginal("## Descaling\n\n## Storage");

        BuildResult result = site.builder().build();
        assertThat(result.diagnostics()).isEmpty();
        assertThat(result.remarks())
                .singleElement()
                .asString()
                .contains("index.md:3:1", "may arrive at another subject");
    }

    private List<String> notes() {
        return site.builder().check().remarks().stream().map(Object::toString).toList();
    }

    private void changeOriginal(String sections) throws Exception {
        site.page("care.md", "# Care\n\n" + sections);
        commit();
    }

    private void commit() throws Exception {
        git("add", "--all");
        git(
                "-c",
                "user.name=Test",
                "-c",
                "user.email=test@example.org",
                "-c",
                "commit.gpgsign=false",
                "commit",
                "-qm",
                "Change");
    }

    private void git(String... arguments) throws Exception {
        ProcessBuilder git = new ProcessBuilder("git").directory(site.folder().toFile());
        git.command().addAll(List.of(arguments));
        assertThat(git.start().waitFor()).isZero();
    }
}
