package org.anymark.site.content;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.anymark.site.TestSite;
import org.anymark.site.event.BeforeParsePage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The settings {@code static} and {@code extensions}, and addresses that plugins choose. */
class OtherFilesTest {
    private TestSite site;

    @BeforeEach
    void createSite(@TempDir Path folder) {
        site = new TestSite(folder).page("index.md", "# Home");
    }

    @Test
    void staticFilesAreCopiedAsTheyAreAndTheContentWins() {
        site.settings("static: [{from: public, exclude: '*.psd'}]")
                .page("a.css", "content")
                .page("index.md", "[b](b.md)");
        List.of("a.css", "b.md", "c.psd", ".env", ".nojekyll").forEach(name -> site.file("public/" + name, "static"));
        assertThat(site.buildCleanly().published()).containsExactly(".nojekyll", "a.css", "b.md", "index.html");
        assertThat(site.read("a.css")).isEqualTo("content");
    }

    @Test
    void aMissingStaticFolderIsAnError() {
        assertThat(site.settings("static: gone").problem())
                .startsWith("site.yml:1:9: error: there is no folder 'gone'");
    }

    @Test
    void filesWithANamedExtensionArePages() {
        site.settings("extensions: [.txt, md.vm]")
                .page("first_steps.TXT", "[b](b.md)")
                .page("b.md.vm", "[a](first_steps.TXT)")
                .buildCleanly();
        assertThat(site.published()).containsExactly("b.html", "first_steps.html", "index.html");
        assertThat(site.document("first_steps.html").title()).startsWith("First steps");
    }

    @ParameterizedTest
    @CsvSource({"x/y, x/y/index.html", "x/, x/index.html", "x/y.html, x/y.html"})
    void linksFollowAPageThatAPluginHasMoved(String address, String output) {
        site.settings("urls: directory").page("index.md", "[a](a.md)").page("a.md", "");
        site.buildCleanly(events -> events.registerForEvent(BeforeParsePage.class, event -> {
            if (event.page().path().equals("a.md")) {
                event.setAddress(address);
            }
        }));
        assertThat(site.published()).containsExactly("index.html", output);
        assertThat(site.links("index.html")).containsExactly(output.replace("index.html", ""));
    }
}
