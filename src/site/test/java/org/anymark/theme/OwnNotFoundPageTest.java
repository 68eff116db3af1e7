package org.anymark.theme;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.anymark.site.TestSite;
import org.junit.jupiter.api.Test;

/** A site without {@code url} cannot say where its style sheets are from an address that does not exist. */
class OwnNotFoundPageTest extends InBrowser {
    private static final String PAGE = """
            ---
            hero:
              title: Lost
            ---
            > [!TIP]
            > Try the home page.

            :button[Go]{href="index.md" primary}

            ::::cards
            :::card[One]{icon="material/download"}
            Text
            :::
            ::::
            """;

    @Override
    void write(TestSite site) {
        site.page("index.md", PAGE).page("404.md", PAGE);
    }

    @Test
    void itLooksLikeAnyOtherPageAtAnyDepth() {
        open("index.html");
        List<String> expected = looks();

        open("no/such/page.html");

        assertThat(looks()).isEqualTo(expected);
        assertThat(browser.consoleErrors()).allMatch(error -> error.contains("no/such/page.html"));
    }

    private List<String> looks() {
        return List.of(
                style(".page-hero h1", "font-size"),
                style(".note", "border-radius"),
                style(".note", "background-color"),
                style("article .md-button", "background-color"),
                style(".card-grid", "display"),
                style("article svg", "width"));
    }
}
