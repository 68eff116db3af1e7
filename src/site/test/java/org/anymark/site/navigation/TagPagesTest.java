package org.anymark.site.navigation;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.anymark.site.TestSite;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TagPagesTest {
    private TestSite site;

    @BeforeEach
    void startSite(@TempDir Path folder) {
        site = new TestSite(folder).settings("plugins: [tags]").page("index.md", "# Home");
    }

    private void tagged(String path, String tags, String title) {
        site.page(path, "---\ntags: " + tags + "\n---\n# " + title);
    }

    @ParameterizedTest
    @ValueSource(strings = {"anymark", "gfm", "mkdocs"})
    void theIndexListsEachTagsPages(String dialect) {
        site.settings("plugins: [tags, macros]\ndialect: " + dialect);
        tagged("a (1).md", "[Care, '<b>*{{ x }}*', care]", "One");
        tagged("deep/b.md", "care, Setup", "Two & more");
        site.page("draft.md", "---\ndraft: true\ntags: [Secret]\n---\n")
                .page("index.md", "[Care](tags.md#care)")
                .buildCleanly();

        Element index = site.article("tags.html");
        assertThat(index.select("h2").eachText()).containsExactly("<b>*{{ x }}*", "Care", "Setup");
        assertThat(index.select("#care + ul a").eachText()).containsExactly("One", "Two & more");
    }

    @Test
    void templatesGetLinksIntoTheIndex() {
        site.file(
                "theme/page.peb", "{% for tag in vars.tags | default([]) %}{{ tag.name }}={{ tag.url }} {% endfor %}");
        tagged("deep/b.md", "[Tags, C++, C#]", "B");

        assertThat(site.buildCleanly().read("deep/b.html"))
                .isEqualTo("Tags=../tags.html#tags-2 C++=../tags.html#c-2 C#=../tags.html#c ");
    }

    @Test
    void aPageOfTheSitesOwnGetsTheIndexAtItsMarkerOrItsEnd() {
        site.settings("plugins: [{tags: {page: more/topics.md}}]");
        tagged("a.md", "Care", "A");
        site.page("more/topics.md", "# Topics\n\n[TAGS]\n\nEnd").buildCleanly();
        assertThat(site.article("more/topics.html").text()).isEqualTo("Topics Care A End");

        site.page("more/topics.md", "# Topics\n\nStart").buildCleanly();
        assertThat(site.article("more/topics.html").text()).isEqualTo("Topics Start Care A");
        assertThat(site.published()).doesNotContain("tags.html");
    }

    @Test
    void aTagThatIsNoTextIsReported() {
        tagged("a.md", "[Note: this]", "A");

        assertThat(site.problem()).startsWith("content/a.md:1:1: warning: 'tags' must be a list of texts");
    }
}
