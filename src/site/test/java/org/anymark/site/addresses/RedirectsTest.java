package org.anymark.site.addresses;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.anymark.site.ManualSection;
import org.anymark.site.TestSite;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RedirectsTest {
    private TestSite site;

    @BeforeEach
    void createSite(@TempDir Path folder) {
        site = new TestSite(folder);
    }

    private String targetOf(String file) {
        return site.document(file).expectFirst("a").attr("href");
    }

    @Test
    void theManualsRedirectsAreWritten() {
        new ManualSection("writing/links.md", "Redirects").writeTo(site).buildCleanly();
        assertThat(targetOf("setup.html")).isEqualTo("guide/install.html");
        assertThat(targetOf("old/needs.html")).isEqualTo("../guide/install.html#requirements");
        assertThat(targetOf("forum/index.html")).isEqualTo("https://example.org/forum");
        assertThat(targetOf("installation.html")).isEqualTo("guide/install.html");
        assertThat(targetOf("guide/first-steps.html")).isEqualTo("install.html");
    }

    @Test
    void anOldPagesPathFollowsTheUrlStyleAndAnOldFileDoesNot() {
        site.settings("urls: directory\nredirects: {old.md: new.md, older.html: new.md}")
                .page("new.md", "")
                .buildCleanly();
        assertThat(targetOf("old/index.html")).isEqualTo("../new/");
        assertThat(targetOf("older.html")).isEqualTo("new/");
    }

    @Test
    void chainsAndLinksGoStraightToTheEnd() {
        site.settings("redirects: {a.md: b.md, b.md: c.md}")
                .page("c.md", "# C\n\n## Part")
                .page("d.md", "[x](a.md#part)")
                .buildCleanly();
        assertThat(targetOf("a.html")).isEqualTo("c.html");
        assertThat(site.links("d.html")).containsExactly("c.html#part");
    }

    @Test
    void aTargetCannotBreakOutOfThePage() {
        site.settings("redirects:\n  a.md: https://example.org/\"></script><b>")
                .page("c.md", "")
                .buildCleanly();
        assertThat(site.document("a.html").select("b")).isEmpty();
        assertThat(targetOf("a.html")).isEqualTo("https://example.org/\"></script><b>");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            old.md: instal.md         | did you mean 'install.md'?
            old.md: install.md#nope   | has no anchor '#nope'
            install.md: index.md      | install.md is published there
            a.md: a.md                | go round in a circle
            ../out.md: install.md     | inside the site
            .git/x.md: install.md     | inside the site
            old.md: javascript:go()   | a page or a web address
            """)
    void aMistakeIsReportedAtItsLine(String redirect, String explanation) {
        site.settings("redirects:\n  " + redirect).page("install.md", "");
        assertThat(site.problem()).startsWith("site.yml:2:").contains(explanation);
    }

    @Test
    void twoPagesCannotClaimOneAlias() {
        site.page("a.md", "---\naliases: old\n---\n").page("b.md", "---\naliases: [old.md]\n---\n");
        assertThat(site.problem()).startsWith("content/b.md:2:11: warning: ").contains("already redirects to 'a.md'");
    }

    @Test
    void aFragmentSurvivesAChainAndIsChecked() {
        site.settings("""
                unchecked: api/
                redirects:
                  a.md: moved.md#nope
                  b.md: away.md#part
                  c.md: made.md#part
                  moved.md: page.md
                  away.md: https://example.org/page#top
                  made.md: api/
                """).page("page.md", "## Part");
        assertThat(site.build())
                .singleElement()
                .asString()
                .startsWith("site.yml:3:9: warning: page.md has no anchor '#nope'");
        assertThat(targetOf("b.html")).isEqualTo("https://example.org/page#part");
        assertThat(targetOf("c.html")).isEqualTo("api/#part");
    }

    @Test
    void aRedirectThatDiffersFromAPageOnlyInCaseIsReported() {
        site.settings("redirects: {Setup.md: setup.md}").page("setup.md", "");

        assertThat(site.problem()).contains("site.yml:1:13: warning: ", "letter case", "[same-url]");
    }

    @Test
    void aLongChainIsNotCalledACircle() {
        StringBuilder settings = new StringBuilder("redirects:\n  r51.md: index.md\n");
        for (int i = 1; i <= 50; i++) {
            settings.append("  r" + i + ".md: r" + (i + 1) + ".md\n");
        }
        site.settings(settings.toString()).page("index.md", "");

        assertThat(site.problem()).contains("site.yml:3:", "more than 50 redirects");
    }

    @Test
    void theNavigationFollowsARedirect(@TempDir Path folder) {
        TestSite moved = new TestSite(folder)
                .settings("nav: [index.md, {Old: old.md}]\nredirects: {old.md: new.md}")
                .page("index.md", "")
                .page("new.md", "");

        assertThat(moved.buildCleanly()
                        .document("index.html")
                        .select("nav a:contains(Old)")
                        .attr("href"))
                .isEqualTo("new.html");
    }

    @Test
    void twoRedirectsThatDifferOnlyInCaseAreReported() {
        site.settings("redirects:\n  FAQ.md: index.md").page("index.md", "---\naliases: [faq.md]\n---\n");
        assertThat(site.problem()).startsWith("content/index.md:2:").contains("'FAQ.md' and 'faq.md'", "[same-url]");
    }
}
