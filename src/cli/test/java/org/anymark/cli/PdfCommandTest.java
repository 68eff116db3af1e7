package org.anymark.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.anymark.site.TestSite;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code anymark-site pdf}, once with a real browser and otherwise with scripts that stand in for one. */
class PdfCommandTest {
    @TempDir
    Path folder;

    private TestSite site;

    @BeforeEach
    void start() {
        site = new TestSite(folder)
                .settings("title: Tea")
                .page("index.md", "# Kettle")
                .file("manual.pdf", "earlier");
    }

    @Test
    void theBookIsPrintedOnceAllIsDrawn() throws IOException {
        // The script puts what it sees into a header, because a PDF has its bookmarks as plain text.
        site.settings("title: Tea\nurl: https://example.org/m/\nlanguages: [de]\ntheme: {scripts: [look.js]}")
                .page("look.js", """
                        alert("Hello");
                        addEventListener("beforeprint", () => {
                          const all = (selector) => [...document.querySelectorAll(selector)];
                          const shown = [".diagram svg", ".katex", ".hljs-type", ".tab", "details p"].map(
                            (selector) => all(selector).filter((element) => element.checkVisibility()).length);
                          const pages = all(".print-contents a").map((link) => link.dataset.page);
                          const fits = all("#wide")[0].getBoundingClientRect().width < 643;
                          all("#seen")[0].textContent = `Shown ${shown} pages ${pages} fits ${fits}`;
                        });
                        """)
                .page("tea.zip", "")
                .page("broken.png", "no image")
                .page(
                        "index.md",
                        "# Kettle\n\n[Notes](print.md#notes), [file](tea.zip)\n\n## Notes\n\n## Seen\n\n![](broken.png)")
                .page("print.md", """
                        # Printing

                        ## Notes

                        ## A header that is long enough to go on in a second line, where its bookmark needs a space

                        ```mermaid
                        graph LR; a --> b
                        ```

                        === "One"
                            $x$

                        === "Two"
                            ```java
                            int x;
                            ```

                        ??? note
                            Folded.

                        <div id="wide" style="width: 2000px">Wide</div>
                        """);
        Run run = Run.withEnvironment(
                System.getenv(), folder, "pdf", "--offline", "--language", "de", "--output", "manual.pdf");
        assumeTrue(!run.err().contains("none was found") || System.getenv("ANYMARK_REQUIRE_BROWSER") != null);

        assertThat(run.err().lines())
                .containsExactly("note: in 'Kettle', the image '../broken.png' could not be loaded");
        assertThat(run.out()).startsWith("Printed 4 pages to manual.pdf.");
        String pdf = Files.readString(folder.resolve("manual.pdf"), ISO_8859_1);
        assertThat(found("/Title \\((.*)\\)", pdf))
                .contains("Inhalt", "Kettle", "Printing", "Shown 1,1,1,2,1 pages 3,4 fits true")
                .contains("A header that is long enough to go on in a second line, where its bookmark needs a space");
        assertThat(found("/URI \\((.*)\\)", pdf)).containsExactly("https://example.org/m/tea.zip");
        assertThat(pdf).startsWith("%PDF").contains("/Dest /page-print--notes");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("site.yml", "content", "manual.pdf");
    }

    @ParameterizedTest
    @CsvSource({"'', 842", "'@page { size: A5 } :root { --print-width: 10.8cm }', 595"})
    void whatIsTooWideGetsASheetThatIsTurned(String paper, int longSide) throws IOException {
        String wideTable = "|Month".repeat(13) + "|\n" + "|--:".repeat(13) + "|\n" + "|12,345.6".repeat(13) + "|";
        String chain = IntStream.range(0, 24)
                .mapToObj(i -> "n" + i + "[Stage " + i + "]")
                .collect(Collectors.joining(" --> "));
        site.settings("url: https://example.org/m/\ntheme: {css: [paper.css], scripts: [look.js]}")
                .page("paper.css", paper)
                .page("tea.zip", "")
                .page("look.js", """
                        addEventListener("beforeprint", () => {
                          const all = (selector) => [...document.querySelectorAll(selector)];
                          const [narrow, wide] = all("table");
                          const breaks = getComputedStyle(wide.querySelector("td")).overflowWrap;
                          const turned = all(".print-sideways").map((block) => block.localName);
                          all("#seen")[0].textContent = `Zoom ${narrow.currentCSSZoom} wrap ${breaks} turned ${turned}`;
                        });
                        """)
                .page("index.md", """
                        # Kettle

                        [File](tea.zip)

                        ## Seen

                        | Key | Values |
                        |---|---|
                        | a | %s |

                        ## Sales

                        %s

                        ```mermaid
                        graph LR; %s
                        ```

                        Upright again.
                        """.formatted("one_of_the_values<br>".repeat(7), wideTable, chain));
        Run run = Run.withEnvironment(System.getenv(), folder, "pdf", "--offline", "--as", "2.1", "-o", "manual.pdf");
        assumeTrue(!run.err().contains("none was found") || System.getenv("ANYMARK_REQUIRE_BROWSER") != null);

        assertThat(run.err().lines())
                .contains("note: in 'Kettle', a diagram is so large that its text is hard to read on paper");
        String pdf = Files.readString(folder.resolve("manual.pdf"), ISO_8859_1);
        assertThat(found("/Title \\((.*)\\)", pdf)).contains("Zoom 1 wrap normal turned h2,div,div");
        assertThat(found("/MediaBox \\[0 0 ([\\d.]+)", pdf))
                .map(width -> Math.abs(Double.parseDouble(width) - longSide) < 2)
                .endsWith(false, true, false);
        assertThat(found("/URI \\((.*)\\)", pdf)).containsExactly("https://example.org/m/2.1/tea.zip");
    }

    @ParameterizedTest
    @CsvSource({"--offline, false", "--safe, false", "--drafts, true"})
    void offlinePagesReachNoOtherPortOfThisMachine(String option, boolean isReached) throws IOException {
        AtomicInteger requests = new AtomicInteger();
        HttpServer other = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        other.createContext("/", exchange -> {
            requests.incrementAndGet();
            exchange.sendResponseHeaders(404, -1);
        });
        other.start();
        try {
            int port = other.getAddress().getPort();
            site.page("index.md", "![](http://127.0.0.1:%1$d/a) ![](http://localhost:%1$d/b)".formatted(port));
            Run run = Run.withEnvironment(System.getenv(), folder, "pdf", option, "--output", "manual.pdf");
            assumeTrue(!run.err().contains("none was found") || System.getenv("ANYMARK_REQUIRE_BROWSER") != null);
            assertThat(run.out()).startsWith("Printed");
        } finally {
            other.stop(0);
        }
        assertThat(requests.get() > 0).isEqualTo(isReached);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theBrowserEndsWithAKilledBuilder() throws Exception {
        writeBrowser("""
                : > "$(dirname "$0")/started"
                exec sleep 600
                """);
        String java = ProcessHandle.current().info().command().orElseThrow();
        Process builder = new ProcessBuilder(
                        java,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "pdf",
                        "-o",
                        "manual.pdf",
                        "--browser",
                        "./browser")
                .directory(folder.toFile())
                .start();
        while (builder.isAlive() && !Files.exists(folder.resolve("started"))) {
            Thread.sleep(20);
        }
        ProcessHandle guard = builder.children().findFirst().orElseThrow();
        ProcessHandle browser = guard.children().findFirst().orElseThrow();

        builder.destroyForcibly();

        assertThat(browser.onExit()).succeedsWithin(Duration.ofMinutes(1));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aBrowserThatFailsIsQuoted() throws IOException {
        writeBrowser("echo 'libtea.so is missing' >&2");
        Run run = Run.withEnvironment(Map.of("ANYMARK_BROWSER", "./browser"), folder, "pdf", "-o", "manual.pdf");
        assertFailed(run, "could not start", "libtea.so is missing");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aBrowserThatHangsIsEndedWithItsChildrenAndItsProfile() throws IOException {
        writeBrowser("""
                cd "$(dirname "$0")"
                printf '%s\\n' "$@" > flags
                (while sleep 1; do :; done) &
                echo $! > child
                wait
                """);
        assertFailed(
                Run.in(folder, "pdf", "-o", "manual.pdf", "--browser", "./browser", "--timeout", "2"), "within 2 s");
        String flags = Files.readString(folder.resolve("flags"));
        assertThat(flags).contains("--disable-background-networking");
        assertThat(Path.of(found("--user-data-dir=(.*)", flags).get(0)).getParent())
                .doesNotExist();
        long child = Long.parseLong(Files.readString(folder.resolve("child")).strip());
        // A process that has ended has no command, even while nobody has collected it.
        assertThat(ProcessHandle.of(child).flatMap(process -> process.info().command()))
                .isEmpty();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aSiteWithAnErrorStartsNoBrowser() throws IOException {
        writeBrowser("echo started");
        site.settings("title: [");
        assertFailed(
                Run.in(folder, "pdf", "-o", "manual.pdf", "--browser", "./browser"),
                "site.yml:1:",
                "the site has 1 error");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLanguageThatTheSiteLacksIsWrongUsage() throws IOException {
        writeBrowser("echo started");
        site.settings("languages: [de]");
        Run run = Run.in(folder, "pdf", "-o", "manual.pdf", "--browser", "./browser", "--language", "fr");
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("no language 'fr'; it has de, en");
    }

    @Test
    void aBrowserThatIsNotThereIsNamed() {
        assertFailed(
                Run.in(folder, "pdf", "-o", "manual.pdf", "--browser", "nowhere"), "there is no browser 'nowhere'");
    }

    @Test
    void theOutputMustBeAFile() {
        assertThat(Run.in(folder, "pdf").exitCode()).isEqualTo(2);
        assertThat(Run.in(folder, "pdf", "--output", "content").err()).contains("needs the name of a file");
    }

    private void writeBrowser(String script) throws IOException {
        Path file = Files.writeString(folder.resolve("browser"), "#!/bin/sh\n" + script);
        assertThat(file.toFile().setExecutable(true)).isTrue();
    }

    private void assertFailed(Run run, String... words) {
        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.err()).contains(words).doesNotContain("Exception");
        assertThat(folder.resolve("manual.pdf")).hasContent("earlier");
    }

    private static List<String> found(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
