package org.anymark.site.addresses;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.anymark.site.BuildResult;
import org.anymark.site.SiteSession;
import org.anymark.site.TestSite;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LostAddressesTest {
    private static final String VINEGAR = "Pour in vinegar once a month, and leave it for an hour.";
    private static final String PLUG = "Plug the base in, and fill the jug up to the mark.";

    private TestSite site;
    private TestSite earlier;

    @BeforeEach
    void createSites(@TempDir Path folder) {
        site = new TestSite(folder.resolve("now")).page("index.md", "# Kettle");
        earlier = new TestSite(folder.resolve("earlier")).page("index.md", "# Kettle");
    }

    private BuildResult compare() {
        return site.builder().against(earlier.output()).check();
    }

    /** The lines to paste, which are shown to make the check quiet. */
    private List<String> cure(String otherSettings) {
        List<String> lines = compare().missingRedirects();
        site.settings(otherSettings + "\nredirects:\n  " + String.join("\n  ", lines));
        BuildResult cured = compare();
        assertThat(site.lines(cured)).isEmpty();
        assertThat(cured.missingRedirects()).isEmpty();
        return lines;
    }

    private void foreign(String path, String html) {
        earlier.file("_site/" + path, html);
    }

    @Test
    void aRenamedHeaderAndAMovedPageAreFoundByTheirText() {
        earlier.page("index.md", "# Kettle\n\n## Cleaning\n\n" + VINEGAR)
                .page("setup.md", "# Setting up\n\n" + PLUG)
                .buildCleanly();
        site.page("index.md", "# Kettle\n\n## Safety\n\nIt is hot.\n\n## Descaling\n\n" + VINEGAR)
                .page("install.md", "# Setting up\n\n" + PLUG);
        assertThat(site.lines(compare()))
                .containsExactly(
                        "content/index.md:1:1: warning: 'index.html#cleaning' was published and is gone; it is now at 'index.md#descaling' [lost-anchor]",
                        "content/install.md:1:1: warning: 'setup.html' was published and is gone; it is now at 'install.md' [lost-page]");
        assertThat(cure("")).containsExactly("index.md#cleaning: index.md#descaling", "setup.md: install.md");
    }

    @Test
    void aPageThatWasSplitSendsEachAnchorToItsText() {
        earlier.page(
                        "all.md",
                        "# All\n\nRead this first of all, before you do anything else with it.\n\n## Care\n\n" + VINEGAR
                                + "\n\n## Power\n\n" + PLUG)
                .buildCleanly();
        site.page(
                        "one.md",
                        "# One\n\nRead this first of all, before you do anything else with it.\n\n## Care\n\n"
                                + VINEGAR)
                .page("two.md", "# Two\n\n## Mains\n\n" + PLUG);
        assertThat(cure("")).containsExactly("all.md: one.md", "all.md#all: one.md#one", "all.md#power: two.md#mains");
    }

    @Test
    void aPageThatBecameASectionLeadsToItsHeader() {
        earlier.page("care.md", "# Care\n\n" + VINEGAR).buildCleanly();
        site.page("index.md", "# Kettle\n\n" + PLUG + "\n\n## Care\n\n" + VINEGAR);
        assertThat(cure("")).containsExactly("care.md: index.md#care");
    }

    @Test
    void aTitleAndAHeaderWithNoTextAreFoundByTheirPlace() {
        earlier.page("index.md", "# Kettle\n\n## Care\n\n### Monthly\n\n" + VINEGAR)
                .buildCleanly();
        site.page("index.md", "# Jug\n\n## Upkeep\n\n### Monthly\n\n" + VINEGAR);
        assertThat(cure("")).containsExactly("index.md#kettle: index.md#jug", "index.md#care: index.md#upkeep");
    }

    @Test
    void aSectionKeepsToItsHeaderWhenOthersShareItsPhrases() {
        String set = " This rule can be turned off in the settings of the project.";
        earlier.page("index.md", "# Kettle\n\n## Lid\n\nClose the lid firmly." + set)
                .buildCleanly();
        site.page("rules.md", "# Rules\n\n## Base\n\nDry it." + set + "\n\n## Lid\n\nClose the lid firmly.");
        assertThat(cure("")).containsExactly("index.md#lid: rules.md#lid");
    }

    @Test
    void aPageThatIsNowhereIsOneWarningAndLeadsUpwards() {
        earlier.page("guide/old.md", "# Old\n\n## Part\n\n" + PLUG)
                .page("guide/index.md", "# Guide")
                .buildCleanly();
        site.page("guide/index.md", "# Guide");
        assertThat(site.lines(compare())).singleElement().asString().contains("its text was not found [lost-page]");
        assertThat(cure(""))
                .hasSize(3)
                .allMatch(line -> line.endsWith(": guide/index.md  # not found; choose a better place"));
    }

    @Test
    void aHostServesAFileAndAFolderAtDifferentAddresses() {
        earlier.page("a.md", "# A").buildCleanly();
        site.settings("urls: directory").page("a.md", "# A");
        assertThat(cure("urls: directory")).containsExactly("a.html: a.md");
        earlier.settings("urls: directory").buildCleanly();
        site.settings("");
        assertThat(cure("")).containsExactly("a/index.md: a.md");
    }

    @Test
    void redirectsThatWereDroppedAreLostAddresses() {
        earlier.settings(
                        "redirects: {older.md: old.md, forum.md: 'https://example.org/?a=b#c', 'index.md#x': 'old.md#care'}")
                .page("old.md", "# Page\n\n## Care\n\n" + VINEGAR)
                .buildCleanly();
        site.page("new.md", "# Page\n\n## Upkeep\n\n" + VINEGAR);
        assertThat(cure(""))
                .containsExactly(
                        "forum.md: https://example.org/?a=b#c",
                        "index.md#x: new.md#upkeep",
                        "old.md: new.md",
                        "old.md#care: new.md#upkeep",
                        "older.md: new.md");
    }

    @Test
    void anchorsAreFollowedThroughARedirect() {
        earlier.page("old.md", "# Page\n\n## Care\n\n" + VINEGAR).buildCleanly();
        site.settings("redirects: {old.md: new.md}").page("new.md", "# Page\n\n## Upkeep\n\n" + VINEGAR);
        assertThat(compare().missingRedirects()).containsExactly("old.md#care: new.md#upkeep");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<nav><h2 id=menu>Menu</h2></nav><main><article><h2 id=old>Care<a href=#old>¶</a></h2>TEXT<h2 id=__comments>Comments</h2></article></main>",
                "<div id=help><h2 id=keys>Keys</h2></div><div id=content><main><h2 id=old><a href=#old>Care</a></h2>TEXT</main></div>",
                "<main><a class=header href=#old id=old><h2>Care</h2></a>TEXT</main>",
                "<article><h2 id=crumbs>Docs</h2><div class=theme-doc-markdown><h2 id=old>Care</h2>TEXT<h2 id=footnote-label>Footnotes</h2></div></article>",
                "<div role=dialog><h4 id=searchModalLabel>Search</h4></div><div role=main><section id=old><h2>Care<a href=#old>¶</a></h2>TEXT</section></div>",
                "<header><h1 id=logo>Acme</h1></header><aside><h3 id=side>More</h3></aside><h2><a name=old></a>Care</h2>TEXT<footer><h3 id=legal>Legal</h3></footer>"
            })
    void onlyTheContentsHeadersCountInAnyGeneratorsPage(String html) {
        foreign("index.html", html.replace("TEXT", "<p>" + VINEGAR));
        site.page("index.md", "# Kettle\n\n## Upkeep\n\n" + VINEGAR);
        assertThat(cure("")).containsExactly("index.md#old: index.md#upkeep");
    }

    @Test
    void otherGeneratorsRedirectsAreAddresses() {
        foreign("care/index.html", "<main><h1 id=care>Care</h1></main>");
        foreign(
                "a.html",
                "<meta http-equiv=refresh content=\"0; URL='care'\"><script>const fragmentMap = {\"#x\":\"care/#care\"};</script>");
        foreign("b.html", "<meta http-equiv=Refresh content='0;url=/project/care/'>");
        foreign("c.html", "<meta http-equiv=refresh content='0; url=https://example.org/docs/care/'>");
        site.settings("url: https://example.org/docs/").page("care/index.md", "# Care");
        assertThat(cure(""))
                .hasSize(4)
                .containsExactly(
                        "a.md: care/index.md",
                        "a.md#x: care/index.md#care",
                        "b.md: care/index.md",
                        "c.md: care/index.md");
    }

    @Test
    void oddNamesAreSpelledSoThatTheyCanBePasted() {
        foreign("50% off #1?.html", "<h1 id='a: b#%20\"'>Größe</h1><p>" + PLUG + "<h2 id='洗い方'>洗い方</h2><p>月に一度お酢で洗います");
        foreign("2024.htm", "<h1>True</h1>");
        site.page("new [1].md", "# Größe\n\n" + PLUG + "\n\n## 手入れ\n\n必ず月に一度お酢で洗います")
                .page("true.md", "# True");
        assertThat(cure(""))
                .hasSize(4)
                .noneMatch(line -> line.contains("not found"))
                .last()
                .asString()
                .endsWith("#手入れ\"");
    }

    @Test
    void uncheckedPathsAndAGeneratorsOwnFilesAreNotMissed() {
        foreign("api/Kettle.html", "<h1 id=kettle>Kettle</h1>");
        foreign("de/404.html", "<h1 id=gone>Gone</h1>");
        foreign("toc.html", "<ol><li>Kettle</ol>");
        foreign("print.html", "<meta name=robots content=noindex><main><h1 id=kettle-1>Kettle</h1></main>");
        site.settings("unchecked: [api/]\nredirects: {print.html: index.md}");
        assertThat(site.lines(compare())).isEmpty();
    }

    @Test
    void noLineIsOfferedWhereNoRedirectCanStand() {
        foreign("Setup.html", "<h1>Setup</h1>");
        foreign("raw.html", "<h1 id=old>Raw</h1>");
        site.page("setup.md", "# Setup").page("raw.html", "<h1 id=new>Raw</h1>");
        BuildResult result = compare();
        assertThat(result.missingRedirects()).isEmpty();
        assertThat(site.lines(result))
                .hasSize(2)
                .anyMatch(line -> line.contains("letter case"))
                .anyMatch(line -> line.contains("published as it is"));
    }

    @Test
    void ofSeveralVersionsTheOneThatTheRootLeadsToIsCompared() {
        foreign("versions.json", "[]");
        foreign("index.html", "<noscript><meta http-equiv=refresh content='1; url=latest/'></noscript>");
        foreign("1.0/ancient.html", "<h1>Ancient</h1>");
        foreign("2.0/old.html", "<h1>Kettle</h1>");
        earlier.symlink("_site/latest", "2.0").symlink("_site/2.0/loop", ".");
        assertThat(compare().notes()).singleElement().asString().contains("'latest'");
        assertThat(cure("")).containsExactly("old.md: index.md");
    }

    @Test
    void aFolderWithNothingToCompareFailsTheCheck() {
        assertThat(site.lines(compare())).singleElement().asString().endsWith("[missing-folder]");
        foreign("notes.txt", "");
        assertThat(site.lines(compare())).singleElement().asString().endsWith("[no-pages]");
    }

    @Test
    void aSessionComparesAnewEachTime() {
        earlier.page("a.md", "# A").buildCleanly();
        site.page("a.md", "# A");
        try (SiteSession session = site.builder().against(earlier.output()).open()) {
            assertThat(session.check().succeeded()).isTrue();
            site.page("a.md", "# B");
            session.contentMayHaveChanged();
            session.filesChanged(List.of(site.folder().resolve("content/a.md")));
            assertThat(session.check().missingRedirects()).containsExactly("a.md#a: a.md#b");
        }
    }

    @Test
    void eachLanguageFindsItsOwnTextAndGetsALineOnlyWhereItDiffers() {
        String german = "Einmal im Monat Essig einfüllen und eine Stunde warten.";
        earlier.settings("languages: [de]")
                .page("care.md", "# Care\n\n## Cleaning\n\n" + VINEGAR)
                .page("care.de.md", "# Pflege\n\n## Reinigen\n\n" + german)
                .page("setup.md", "# Setup\n\n" + PLUG)
                .page("de/recht.md", "# Recht\n\nEs gilt das Recht am Sitz der Firma.")
                .buildCleanly();
        site.settings("languages: [de]")
                .page("care.md", "# Care\n\n## Descaling\n\n" + VINEGAR)
                .page("care.de.md", "# Pflege\n\n## Entkalken\n\n" + german)
                .page("install.md", "# Setup\n\n" + PLUG)
                .page("de/agb.md", "# Recht\n\nEs gilt das Recht am Sitz der Firma.");
        assertThat(site.lines(compare()))
                .hasSize(5)
                .filteredOn(line -> line.contains("'de/setup.html'"))
                .hasSize(1);
        assertThat(cure("languages: [de]"))
                .containsExactly(
                        "care.md#cleaning: care.md#descaling",
                        "de/care.md#reinigen: care.md#entkalken",
                        "de/recht.md: agb.md",
                        "setup.md: install.md");
    }
}
