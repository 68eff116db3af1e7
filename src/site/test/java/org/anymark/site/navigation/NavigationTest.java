package org.anymark.site.navigation;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.anymark.site.ManualSection;
import org.anymark.site.TestSite;
import org.anymark.site.event.NavigationBuilt;
import org.anymark.site.event.PagesDiscovered;
import org.anymark.site.model.NavItem;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NavigationTest {
    private TestSite site;

    @BeforeEach
    void createSite(@TempDir Path folder) {
        site = new TestSite(folder);
    }

    /** The tree as "Title(children)", built without a warning. */
    private String tree() {
        StringBuilder tree = new StringBuilder();
        site.buildCleanly(events ->
                events.registerForEvent(NavigationBuilt.class, event -> tree.append(describe(event.navigation()))));
        return tree.toString();
    }

    private static String describe(List<NavItem> items) {
        return items.stream()
                .map(item -> item.title() + (item.children().isEmpty() ? "" : "(" + describe(item.children()) + ")"))
                .collect(Collectors.joining(", "));
    }

    @Test
    void foldersGiveTheTreeByOrderAndThenNaturalName() {
        site.page("index.md", "# Home")
                .page("step10.md", "# Ten")
                .page("step2.md", "# Two")
                .page("Zebra.md", "# Zebra")
                .page("last-by-name/README.md", "---\norder: 1\n---\n# First")
                .page("last-by-name/a.md", "# A")
                .page("z.md", "---\norder: 1.5\n---\n# Second");
        assertThat(tree()).isEqualTo("Home, First(A), Second, Two, Ten, Zebra");
    }

    @Test
    void aTitleIsTheFrontMattersThenTheFirstHeaderThenTheName() {
        site.page("a.md", "---\ntitle: Stated\n---\n# Header")
                .page("b.md", "## The `first` <em>one</em>\n\n# Later")
                .page("c/02-getting_started.md", "Text.")
                .page("c/2024-05-01-notes.md", "");
        assertThat(tree()).isEqualTo("Stated, The first one, C(Getting started, 2024-05-01 notes)");
    }

    @Test
    void aSectionHeaderThatSiblingsShareIsNoTitle() {
        site.page("0001-lambdas.md", "## Summary")
                .page("0002-records.md", "## Summary")
                .page("other.md", "## Own");
        assertThat(tree()).isEqualTo("0001 lambdas, 0002 records, Own");
    }

    @Test
    void indexWinsOverReadmeWithAWarningThatNamesBoth() {
        site.page("index.md", "# Index").page("README.md", "# Readme");
        assertThat(site.build()).singleElement().asString().contains("index.md", "README.md", "[two-index-pages]");
        assertThat(site.article("index.html").text()).isEqualTo("Index");
        assertThat(site.article("README.html").text()).isEqualTo("Readme");
    }

    @Test
    void navTakesSectionsOutsideLinksAndFolders() {
        site.page("index.md", "# Home")
                .page("a.md", "# A\n\n## Part")
                .page("guide/index.md", "# Guide page")
                .page("guide/b.md", "# B")
                .page("ref/x.md", "# X")
                .page("ref/y.md", "# Y")
                .page("C# notes.md", "# Sharp")
                .settings("""
                        nav:
                          - Start: a.md
                          - Deep: a.md#part
                          - Learn:
                              - guide/index.md
                              - guide/b.md
                          - ref/
                          - C# notes.md
                          - Forum: https://example.org/forum
                        """);
        assertThat(tree()).isEqualTo("Start, Deep, Learn(B), Ref(X, Y), Sharp, Forum");
        assertThat(site.document("guide/b.html").select(".breadcrumbs a").eachAttr("href"))
                .contains("index.html");
    }

    @Test
    void navReportsMissingTargetsAnchorsAndForgottenPages() {
        site.page("install.md", "# Install")
                .page("extra.md", "# Extra")
                .page("secret.md", "# Secret")
                .settings("nav:\n  - instal.md\n  - X: install.md#nope\nunlisted: secret.md\n");
        assertThat(site.check())
                .containsExactly(
                        "content/extra.md:1:1: warning: this page is not in 'nav'; add it there, or to 'unlisted' [not-in-nav]",
                        "site.yml:2:5: error: nav names 'instal.md', which does not exist; did you mean 'install.md'? [missing-page]",
                        "site.yml:3:8: warning: install.md has no anchor '#nope' [missing-anchor]");
    }

    @Test
    void theManualsNavigationIsBuilt() {
        new ManualSection("writing/navigation.md", "Setting the navigation")
                .writeTo(site)
                .page("index.md", "# Home")
                .page("install.md", "## Linux");
        List.of("guide/index.md", "guide/writing.md", "reference/api.md", "support.md")
                .forEach(path -> site.page(path, ""));
        assertThat(tree()).isEqualTo("Home, Start, On Linux, Guide(Writing), , Reference(Api), Help(Forum)");
    }

    @Test
    void theManualsTableOfContentsStopsAtItsDepth() {
        new ManualSection("writing/navigation.md", "Table of contents")
                .writeTo(site)
                .buildCleanly();
        assertThat(site.article("index.html").select(".toc a").eachText()).containsExactly("Install", "Use");
    }

    @Test
    void theRootsListingFollowsNav() {
        site.page("a.md", "")
                .page("x/b.md", "")
                .settings("nav: [Later: [x/b.md], '---', a.md]")
                .buildCleanly();
        assertThat(site.article("index.html").select("li a").eachText()).containsExactly("Later", "A");
        assertThat(site.links("index.html")).containsExactly("x/b.html", "a.html");
    }

    @Test
    void unlistedPagesArePublishedOutsideTheTree() {
        site.page("a.md", "").page("legal/terms.md", "").settings("unlisted: legal/\nlistings: false");
        assertThat(tree()).isEqualTo("A");
        assertThat(site.published()).containsExactly("a.html", "index.html", "legal/terms.html");
    }

    @Test
    void previousAndNextFollowTheTree() {
        site.page("index.md", "# Home")
                .page("a/one.md", "# One")
                .page("b.md", "# B")
                .buildCleanly();
        Document page = site.document("a/one.html");
        assertThat(page.expectFirst("a[rel=prev]").attr("href")).isEqualTo("index.html");
        assertThat(page.expectFirst("a[rel=next]").attr("href")).isEqualTo("../b.html");
        assertThat(site.document("b.html").select("a[rel=next]")).isEmpty();
    }

    @Test
    void aFolderWithoutAPageGetsAListing() {
        site.page("guide/b.md", "---\ndescription: Fish & <chips>\n---\n# B")
                .page("guide/deep/c.md", "# C")
                .buildCleanly();
        assertThat(site.links("index.html")).containsExactly("guide/index.html");
        assertThat(site.links("guide/index.html")).containsExactly("b.html", "deep/index.html");
        assertThat(site.article("guide/index.html").text()).contains("Fish & <chips>");
    }

    @Test
    void theTableOfContentsCopesWithSkippedLevelsAndHasADepth() {
        String text = "# Title\n\n[TOC]\n\n### Early\n\n## One\n\n#### Deep\n\n### Inner\n\n## Two\n";
        site.page("a.md", text).page("b.md", "---\ntoc: 4\n---\n" + text).buildCleanly();
        assertThat(site.article("a.html").select(".toc > ul > li > a").eachText())
                .containsExactly("Early", "One", "Two");
        assertThat(site.article("a.html").select(".toc li li a").eachText()).containsExactly("Inner");
        assertThat(site.article("b.html").select(".toc li li a").eachText()).containsExactly("Deep", "Inner");
    }

    @Test
    void draftsAreLeftOutUnlessAskedFor() {
        site.page("index.md", "[soon](later/soon.md)").page("later/soon.md", "---\ndraft: true\n---\n# Soon");
        assertThat(site.build()).singleElement().asString().contains("'later/soon.md' is a draft");
        assertThat(site.output().resolve("later")).doesNotExist();
        assertThat(site.builder().drafts(true).build().diagnostics()).isEmpty();
        assertThat(site.output().resolve("later/soon.html")).exists();
    }

    @Test
    void navSkipsDraftsAndFoldersOfDrafts() {
        site.page("a.md", "")
                .page("b.md", "---\ndraft: true\n---\n")
                .page("later/c.md", "---\ndraft: true\n---\n")
                .settings("nav: [a.md, Soon: [b.md], later/]");
        assertThat(tree()).isEqualTo("A");
    }

    @Test
    void aPagesSizeDoesNotGrowWithTheSite() {
        site.page("a.md", "# A");
        site.buildCleanly(events -> events.registerForEvent(PagesDiscovered.class, event -> {
            for (int i = 0; i < 1200; i++) {
                event.addPage("page-" + i + ".md", "# A fairly long title for page number " + i);
            }
        }));
        assertThat(site.read("page-600.html").length()).isLessThan(25_000);
        assertThat(site.document("page-600.html").select("[aria-current=page]").eachText())
                .contains("A fairly long title for page number 600");
    }
}
