package org.anymark.site.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.anymark.site.TestSite;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How the reference and the rest of the site meet. */
class ReferenceInTheSiteTest {
    private Library library;
    private TestSite site;

    @BeforeEach
    void start(@TempDir Path folder) {
        library = new Library(folder).type("Pot", """
                public class Pot {
                    /** Boils it, unlike {@link #pour}. */
                    public void boil(int litres) {}
                    public void pour() {}
                    public interface Lid {}
                }""");
        site = library.site;
    }

    @Test
    void itStandsAtTheEndOfTheNavigationOrWhereTheSitePutsIt() {
        String entries =
                "[acme(api/acme/package-summary.html)[Pot(api/acme/Pot.html)[Lid(api/acme/Pot.Lid.html)]], All types(api/allclasses-index.html)]";
        assertThat(site.navigation()).endsWith("API reference(api/index.html)" + entries);

        assertThat(site.settings("reference: true\nnav: [{Code: api/index.html}, index.md]")
                        .navigation())
                .startsWith("Code(api/index.html)" + entries);
    }

    @Test
    void aPageOfTheSiteMayBeTheOverview() {
        site.page("api/index.md", "# Our API").buildCleanly();

        assertThat(site.article("api/index.html").text()).isEqualTo("Our API");
        assertThat(site.navigation()).contains("Our API(api/index.html)[acme(");
    }

    @Test
    void aMemberListsTheSectionsThatNameItAndLinksToItsSource() {
        site.settings("reference: true\nrepo: https://github.com/example/pot")
                .page("tea.md", "# Tea\n\n[Pot#boil]\n\n## Water\n\n[Pot#boil] and [`Pot#boil(int)`]")
                .buildCleanly();

        assertThat(library.member("Pot", "boil(int)").select(".api-tags a").eachAttr("href"))
                .containsExactly("../../tea.html", "../../tea.html#water");
        assertThat(library.member("Pot", "pour()").select(".api-tags")).isEmpty();
        assertThat(library.member("Pot", "boil(int)").select(".api-source").attr("href"))
                .isEqualTo("https://github.com/example/pot/blob/main/src/main/java/acme/Pot.java#L3");
    }

    @Test
    void aGuideShowsAMemberWithLinksThatWorkFromThere() {
        site.page("guide/use.md", "- Step\n\n  ::api[Pot#boil(int)]\n\n```\n::api[Pot#pour]\n```")
                .buildCleanly();

        assertThat(site.article("guide/use.html").select("li .api-member").text())
                .isEqualTo("public void boil(int litres)API reference Boils it, unlike pour().");
        assertThat(site.links("guide/use.html"))
                .containsExactly("../api/acme/Pot.html#boil(int)", "../api/acme/Pot.html#pour()");
    }

    @Test
    void aMemberThatIsGoneIsReportedWhereItIsShown() {
        assertThat(site.page("use.md", "Text\n\n::api[Pot#boill]").problem())
                .startsWith("content/use.md:3:1: warning: Pot has no member 'boill'");
    }

    @Test
    void aSitesOwnComponentOfThatNameWins() {
        site.file("theme/components/api.peb", "<b>Own {{ label }}</b>")
                .page("index.md", "::api[Pot]")
                .buildCleanly();

        assertThat(site.article("index.html").text()).contains("Own Pot");
    }

    @Test
    void linksIntoItAreCheckedDownToTheAnchor() {
        site.page("index.md", "[a](api/acme/Pot.html#pour()) [b](api/acme/Pot.html#spill())");

        assertThat(site.problem()).contains("spill()").endsWith("[missing-anchor]");
    }

    @Test
    void aSiteOverridesItsTemplates() {
        site.file(
                        "theme/reference/member.peb",
                        "<h3 id=\"{{ item.anchors[0] }}\">{{ item.fullLabel }}: {{ item.comment.summary }}</h3>")
                .buildCleanly();

        assertThat(library.page("Pot").getElementById("boil(int)").html())
                .isEqualTo("Pot.boil(int): Boils it, unlike <a href=\"#pour()\"><code>pour()</code></a>.");
    }

    @Test
    void thePlainThemeAndAThemeOfOnesOwnShowItToo() {
        site.settings("reference: true\ntheme: plain").buildCleanly();
        assertThat(site.read("api/acme/Pot.html")).contains("Boils it");

        site.settings("reference: true\ntheme: ./bare")
                .file("bare/page.peb", "<head></head>{{ page.content }}")
                .buildCleanly();
        assertThat(site.read("api/acme/Pot.html")).contains("Boils it", "api-reference.css");
    }

    @Test
    void allLanguagesShareItAndThePrintedManualLeavesItOut() {
        site.settings("reference: true\nlanguages: [de]\nplugins: [print]")
                .page("index.de.md", "# Start\n\n[Pot#pour]")
                .buildCleanly();

        assertThat(site.published()).noneMatch(path -> path.startsWith("de/api/"));
        assertThat(site.links("de/index.html")).containsExactly("../api/acme/Pot.html#pour()");
        assertThat(site.document("api/acme/Pot.html").select("a[hreflang=de]").attr("href"))
                .isEqualTo("../../de/index.html");
        assertThat(site.read("print.html")).doesNotContain("Boils it", "API reference");
    }

    @Test
    void typesOfAnotherLibraryLinkToItsPages() {
        library.type("Urn", "import other.Tap; /** {@link Tap#open()} */ public class Urn { public Tap tap; }");
        site.settings("reference: true\napi: {from: other, at: 'https://example.org/other/'}")
                .file("other/type-search-index.js", "[{\"p\":\"other\",\"l\":\"Tap\"}]")
                .file("other/member-search-index.js", "[{\"p\":\"other\",\"c\":\"Tap\",\"l\":\"open()\"}]")
                .file("other/other/Tap.html", "")
                .page("index.md", "[`Tap`] [`Urn`]")
                .buildCleanly();

        assertThat(site.links("api/acme/Urn.html"))
                .contains(
                        "https://example.org/other/other/Tap.html#open()", "https://example.org/other/other/Tap.html");
        assertThat(site.links("index.html"))
                .containsExactly("https://example.org/other/other/Tap.html", "api/acme/Urn.html");
    }

    @Test
    void copiedPagesCannotShareItsFolder() {
        site.settings("reference: true\napi: other")
                .file("other/type-search-index.js", "[{\"p\":\"acme\",\"l\":\"Pot\"}]")
                .file("other/index.html", "")
                .file("other/acme/Pot.html", "");

        assertThat(site.problem()).startsWith("site.yml:").contains("api/", "'at'");
    }

    @Test
    void itTakesThePlaceOfJavadocThatABuildToolOffers() {
        site.file("target/type-search-index.js", "[{\"p\":\"acme\",\"l\":\"Pot\"}]")
                .file("target/acme/Pot.html", "Stale");

        assertThat(site.lines(site.builder()
                        .api(site.folder().resolve("target"), "api/")
                        .build()))
                .isEmpty();
        assertThat(library.page("Pot").text()).contains("Boils it");
    }
}
