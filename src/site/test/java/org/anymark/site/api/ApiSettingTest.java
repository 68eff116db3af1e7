package org.anymark.site.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.anymark.site.SiteSession;
import org.anymark.site.TestSite;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where the pages come from and go to. */
class ApiSettingTest {
    private TestSite site;

    @BeforeEach
    void start(@TempDir Path folder) {
        site = new TestSite(folder).page("index.md", "[Kettle#boil]").settings("api: target/docs");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        gone                                  | there is no 'gone'; generate the API's pages first
        target                                | did you mean 'target/docs'?
        content                               | has neither Javadoc's type-search-index.js nor Dokka's scripts/pages.json
        site.yml                              | is neither a folder nor a jar
        https://example.org/api/              | nothing is fetched
        {at: api}                             | needs 'from'
        {from: target/docs, to: api}          | 'to'
        {from: target/docs, at: ../api}       | 'at' must be a folder inside the output
        {from: target/docs, at: 'ftp://a/b'}  | 'at' must be a folder inside the output
        [target/docs, target/docs]            | give each entry an 'at' of its own
        """)
    void aMistakeIsOneErrorAtTheSetting(String value, String message) {
        generate("target/docs", "boil");
        site.settings("title: Tea\napi: " + value);

        assertThat(site.problem()).startsWith("site.yml:2:").contains("error", message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"type-search-index.js", "member-search-index.js"})
    void anIndexThatIsCutShortIsNamed(String index) {
        generate("target/docs", "boil");
        site.file("target/docs/" + index, "index = [{\"p\":\"a");

        assertThat(site.problem()).contains("site.yml:1:", "has a damaged " + index);
    }

    @Test
    void aJarCannotWriteOutsideItsFolder() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream jar = new ZipOutputStream(bytes)) {
            jar.putNextEntry(new ZipEntry("../index.html"));
        }
        site.file("bad.jar", bytes.toByteArray()).settings("api: bad.jar");

        assertThat(site.problem()).contains("site.yml:1:", "'../index.html', which is no plain path");
    }

    @Test
    void aSafeBuildLinksButPublishesNoScripts() {
        generate("target/docs", "boil");
        assertThat(site.lines(site.builder().safe(true).check()))
                .singleElement()
                .asString()
                .contains("site.yml:1:", "[unsafe]");

        site.settings("api: {from: target/docs, at: 'https://example.org/'}");
        assertThat(site.lines(site.builder().safe(true).build())).isEmpty();
        assertThat(site.links("index.html")).containsExactly("https://example.org/acme/Kettle.html#boil()");
    }

    @Test
    void pagesInTheContentAreLinkedWhereTheyLie() {
        generate("content/reference", "boil");
        site.settings("api: content/reference").buildCleanly();

        assertThat(site.links("index.html")).containsExactly("reference/acme/Kettle.html#boil()");
        assertThat(site.published()).contains("reference/acme/Kettle.html").noneMatch(path -> path.startsWith("api/"));
    }

    @Test
    void aLinkLeadsToThePublishedPageThoughTheProjectHasAFileOfThatPath() {
        generate("api", "boil");
        site.settings("api: api").buildCleanly();

        assertThat(site.links("index.html")).containsExactly("api/acme/Kettle.html#boil()");
    }

    @Test
    void aMemberMayBeInheritedFromJava8OrFromATypeWithNoPages() {
        generate("target/docs", "boil");
        site.file("target/docs/acme/Kettle.html", """
            <div class="inherited-list"><code><a href="https://example.org/List.html#size--">size</a>,
            <a href="https://example.org/List.html#add-int-E:A-">add</a></code></div>
            <div class="inherited-list"><code>hum, whistle</code></div>
            """);
        site.page("index.md", "[Kettle#size()], [Kettle#add(int, E[])], [Kettle#whistle()]")
                .buildCleanly();

        assertThat(site.links("index.html"))
                .containsExactly(
                        "https://example.org/List.html#size--",
                        "https://example.org/List.html#add-int-E:A-",
                        "api/acme/Kettle.html");
    }

    @ParameterizedTest
    @CsvSource({"target/docs, api", "content/reference, reference"})
    void translationsShareOneCopy(String from, String at) {
        generate(from, "boil");
        site.settings("languages: [de]\napi: " + from + "\nnav:\n  - index.md\n  - API: " + at + "/acme/Kettle.html")
                .page("index.de.md", "[Kettle#boil]")
                .buildCleanly();

        String page = "../" + at + "/acme/Kettle.html";
        assertThat(site.links("de/index.html")).containsExactly(page + "#boil()");
        assertThat(site.document("de/index.html").select("nav a").eachAttr("href"))
                .contains(page);
        assertThat(site.read("de/anymark/search/text-0.js")).contains('"' + page);
        assertThat(site.published())
                .filteredOn(path -> path.endsWith("Kettle.html"))
                .hasSize(1);
    }

    @Test
    void theNavigationCanLeadToThePages() {
        generate("target/docs", "boil");
        site.settings("api: target/docs\nnav:\n  - index.md\n  - API: api/acme/Kettle.html")
                .buildCleanly();

        assertThat(site.document("index.html").select("nav a").eachAttr("href")).contains("api/acme/Kettle.html");
    }

    @Test
    void aSessionFollowsTheGeneratorButNotEachFile() {
        Path docs = site.folder().resolve("target/docs");
        Path members = docs.resolve("member-search-index.js");
        try (SiteSession session = site.builder().open()) {
            assertThat(site.lines(session.check())).singleElement().asString().contains("[missing-folder]");
            assertThat(session.inputs().files()).contains(docs);

            generate("target/docs", "boil");
            session.filesChanged(List.of(docs));
            assertThat(site.lines(session.check())).isEmpty();
            assertThat(session.inputs().files()).contains(members).doesNotContain(docs);

            generate("target/docs", "boilAll");
            session.filesChanged(List.of(members));
            assertThat(site.lines(session.check())).singleElement().asString().contains("did you mean 'boilAll()'?");
        }
    }

    private void generate(String folder, String method) {
        site.file(
                        folder + "/type-search-index.js",
                        "typeSearchIndex = [{\"p\":\"acme\",\"l\":\"Kettle\"}];updateSearchResults();")
                .file(
                        folder + "/member-search-index.js",
                        "memberSearchIndex = [{\"p\":\"acme\",\"c\":\"Kettle\",\"l\":\"" + method + "()\"}];")
                .file(folder + "/acme/Kettle.html", "<section id=\"" + method + "()\"></section>");
    }
}
