package org.anymark.theme;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.anymark.site.TestSite;
import org.junit.jupiter.api.Test;

/** Where an API's types stand among the results. */
class ApiSearchTest extends InBrowser {
    @Override
    void write(TestSite site) {
        site.settings("api: [javadoc, {from: urns, at: 'https://example.org/urns/'}]")
                .file(
                        "javadoc/type-search-index.js",
                        "[{\"p\":\"acme\",\"l\":\"BigSamovar\"},{\"p\":\"acme\",\"l\":\"Samovar\"}]")
                .file("javadoc/member-search-index.js", "[{\"p\":\"acme\",\"c\":\"BigSamovar\",\"l\":\"lightUp()\"}]")
                .file("javadoc/acme/BigSamovar.html", "")
                .file("javadoc/acme/Samovar.html", "")
                .file("urns/type-search-index.js", "[{\"p\":\"urns\",\"l\":\"SamovarStand\"}]")
                .file("urns/urns/SamovarStand.html", "")
                .page("index.md", "# Home\n\nOnce there was a samovar. " + "Other words go here. ".repeat(30));
    }

    @Test
    void typesComeAfterAllPagesEvenWithTheWordAsTheirName() {
        assertThat(hits("samovar"))
                .isEqualTo(List.of(
                        server.url(""),
                        server.url("api/acme/Samovar.html"),
                        server.url("api/acme/BigSamovar.html"),
                        "https://example.org/urns/urns/SamovarStand.html",
                        server.url("api/acme/BigSamovar.html#lightUp()")));
        assertThat(hits("acme.BigSamovar"))
                .isEqualTo(List.of(
                        server.url("api/acme/BigSamovar.html"), server.url("api/acme/BigSamovar.html#lightUp()")));
    }

    @Test
    void aMemberOfCopiedPagesIsFoundByItsName() {
        assertThat(hits("lightUp")).isEqualTo(List.of(server.url("api/acme/BigSamovar.html#lightUp()")));
    }

    private Object hits(String query) {
        return open("index.html").script("""
            await window.eval("anymarkTheme").loadScript("anymark/search/search.js");
            const found = await anymarkSearch.search(arguments[0]);
            return (await found.slice(0, 10)).map((hit) => hit.url.replace(/index.html$/, ""));
            """, query);
    }
}
