package org.anymark.theme;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.providers.EmbeddedResourceAxeProvider;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.anymark.browser.Browser;
import org.anymark.browser.FolderServer;
import org.anymark.site.TestSite;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** Builds one site for a class of tests and shows it in the browser. Any console error fails the test. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@Tag("browser")
abstract class InBrowser {
    static final String EVERYTHING = "guide/everything.html";

    enum From {
        HTTP,
        DISK
    }

    TestSite site;
    FolderServer server;
    Browser browser;

    abstract void write(TestSite site) throws IOException;

    @BeforeAll
    final void buildAndServe(@TempDir Path folder) throws IOException {
        site = new TestSite(folder);
        write(site);
        server = new FolderServer(site.buildCleanly().output());
    }

    @BeforeEach
    final void takeBrowser() {
        browser = Browser.fresh();
        server.takeRequests();
    }

    @AfterEach
    final void expectAQuietConsole() {
        if (browser != null) {
            assertThat(browser.consoleErrors()).as("console errors").isEmpty();
        }
    }

    @AfterAll
    final void stopServing() {
        server.close();
    }

    final Browser open(String path) {
        return open(From.HTTP, path);
    }

    final Browser open(From from, String path) {
        return browser.open(from == From.HTTP ? server.url(path) : site.output().toUri() + path);
    }

    final Object valueOf(String expression) {
        return browser.script("return " + expression);
    }

    /** One side of an element in the viewport: top, right, bottom or left. */
    final double edge(String selector, String side) {
        String script = "return arguments[0].getBoundingClientRect()[arguments[1]]";
        return ((Number) browser.script(script, browser.find(selector), side)).doubleValue();
    }

    final String style(String selector, String property) {
        return (String) browser.script(
                "return getComputedStyle(arguments[0]).getPropertyValue(arguments[1])",
                browser.find(selector),
                property);
    }

    final boolean isShown(String selector) {
        return (Boolean) browser.script("return arguments[0].checkVisibility()", browser.find(selector));
    }

    /** A small site that sets everything a theme can show. Without its diagram, a page loads far faster. */
    static void writeEverything(TestSite site, boolean withDiagram) throws IOException {
        try (InputStream in = InBrowser.class.getResourceAsStream("everything.md")) {
            String text = new String(in.readAllBytes(), UTF_8);
            site.page("guide/everything.md", withDiagram ? text : text.replace("```mermaid", "```"));
        }
        site.page("index.md", "# Home\n\nWelcome.")
                .page("guide/later.md", "---\ndescription: What comes next.\n---\n# Later")
                .page("dot.svg", "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 2 2'><circle r='2'/></svg>")
                .settings("""
                        title: The manual of a kettle with a long name
                        url: https://example.org/manual/
                        repo: https://github.com/example/kettle
                        plugins: [backlinks]
                        theme:
                          logo: dot.svg
                          footer: Made with care
                          links:
                            - Releases: https://example.org/releases
                            - Community: https://example.org/community
                        """);
    }

    /** What axe-core finds against WCAG 2.1 AA and its own best practices on the open page. */
    final List<?> violations() throws Exception {
        Map<?, ?> results = (Map<?, ?>) browser.script(new EmbeddedResourceAxeProvider().getScript() + """
                ;
                // Without preload, since axe cannot fetch style sheets from disk and would log that.
                const options = { runOnly: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "best-practice"], preload: false };
                const { passes, violations } = await window.axe.run(options);
                return {
                  passed: passes.map((rule) => rule.id),
                  violations: violations.flatMap((rule) => rule.nodes.map((node) => node.html + node.failureSummary)),
                };
                """);
        assertThat(results.get("passed")).asString().contains("color-contrast");
        return (List<?>) results.get("violations");
    }
}
