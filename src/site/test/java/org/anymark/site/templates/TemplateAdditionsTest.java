package org.anymark.site.templates;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.anymark.epa.Plugin;
import org.anymark.site.BuildResult;
import org.anymark.site.TestSite;
import org.anymark.site.event.BeforeRenderPage;
import org.anymark.site.event.BuildStarted;
import org.anymark.site.model.Html;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What plugins add to a theme: functions, and style sheets and scripts for single pages. */
class TemplateAdditionsTest {
    private static final Plugin FUNCTIONS = events -> events.registerForEvent(BuildStarted.class, event -> {
        event.addFunction("echo", call -> call.page().path() + call.arguments());
        event.addFunction("rule", call -> new Html("<hr>"));
        event.addFunction("grumble", call -> {
            call.warn("not again");
            return "";
        });
    });

    private TestSite site;

    @BeforeEach
    void createSite(@TempDir Path folder) {
        site = new TestSite(folder)
                .page("index.md", "# Home")
                .page("guide/a.md", "# A")
                .page("guide/b.md", "# B");
    }

    private static Plugin forGuidePages(String css) {
        return events -> events.registerForEvent(BeforeRenderPage.class, event -> {
            if (event.page().path().startsWith("guide/")) {
                event.addStyleSheet("box/box.css", css);
                event.addStyleSheet("box/box.css", css);
                event.addScript("box/box.js", "go()");
            }
        });
    }

    private List<String> sheets(String page) {
        return site.document(page).select("head link[rel=stylesheet]").eachAttr("href");
    }

    @Test
    void aFunctionsTextIsEscapedAndItsHtmlIsNot() {
        site.file("theme/page.peb", "{{ echo('<', 2) }}{{ rule() }}").buildCleanly(FUNCTIONS);
        assertThat(site.read("index.html")).isEqualTo("index.md[&lt;, 2]<hr>");
    }

    @Test
    void aFunctionWarnsOnceAtTheLineOfTheCall() {
        site.file("theme/page.peb", "one\n{{ grumble() }}");
        assertThat(site.lines(site.builder().plugin(FUNCTIONS).build()))
                .singleElement()
                .asString()
                .contains("theme/page.peb:2:", "not again");
    }

    @ParameterizedTest
    @ValueSource(strings = {"default", "plain"})
    void onlyThePagesThatAskLoadAFileAndTheSitesOwnSheetComesLast(String theme) {
        site.settings("theme:\n  name: " + theme + "\n  css: [own.css]\n")
                .page("own.css", "p {}")
                .buildCleanly(forGuidePages(".box {}"));
        List<String> sheets = sheets("guide/a.html");
        assertThat(sheets).filteredOn(url -> url.contains("box")).hasSize(1);
        assertThat(sheets.get(sheets.size() - 2)).startsWith("../box/box.css?v=");
        assertThat(sheets.get(sheets.size() - 1)).contains("own.css");
        assertThat(site.document("guide/b.html").select("script[defer][src^=../box/box.js?v=]"))
                .hasSize(1);
        assertThat(site.read("box/box.css")).isEqualTo(".box {}");
        assertThat(site.read("index.html")).doesNotContain("box/");
    }

    @Test
    void theAddressFollowsTheTextInAThemeThatKnowsNothingOfIt() {
        site.file("theme/page.peb", "<html><head><title>t</title></head><body>{{ page.content }}</body></html>");
        site.buildCleanly(forGuidePages("a {}"));
        List<String> before = sheets("guide/a.html");
        site.buildCleanly(forGuidePages("b {}"));
        assertThat(sheets("guide/a.html")).hasSize(1).isNotEqualTo(before);
    }

    @Test
    void onePathCannotHaveTwoTexts() {
        BuildResult result = site.builder()
                .plugin(forGuidePages("a {}"))
                .plugin(forGuidePages("b {}"))
                .build();
        assertThat(site.lines(result)).singleElement().asString().contains("box/box.css", "same-url");
    }
}
