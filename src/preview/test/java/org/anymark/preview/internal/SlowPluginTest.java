package org.anymark.preview.internal;

import static org.anymark.preview.internal.RunningPreview.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.anymark.site.TestSite;
import org.anymark.site.support.Escaping;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A plugin that does not return is named, and does not take the preview with it. */
class SlowPluginTest {
    static final String MENDED = plugin("BeforePublishPage", "e.setHtml(e.html().replace(\"First\", \"Mended\"));");

    @TempDir
    Path folder;

    private TestSite site;

    @BeforeEach
    void writeSite() {
        site = new TestSite(folder).settings("theme: plain\n").page("index.md", "# Home\n\nFirst words.");
    }

    /** The last can be neither interrupted nor stopped. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            BuildStarted      | for (int i = 0; i >= 0; i = 1) { try { Thread.sleep(9); } catch (Exception x) {} }
            BuildFinished     | java.util.stream.Stream.generate(() -> 1).forEach(one -> {});
            BeforePublishPage | new java.util.concurrent.CompletableFuture<String>().join();
            """)
    void theMendedPluginIsTakenUp(String event, String code) throws IOException {
        try (RunningPreview preview = new RunningPreview(folder)) {
            site.file("plugins/Spin.java", plugin(event, code));
            eventually(() -> assertThat(preview.notes())
                    .singleElement()
                    .asString()
                    .startsWith("plugins/Spin.java:6: plugin 'Spin' has been running in " + event));
            int builds = preview.builds();

            site.file("plugins/Spin.java", MENDED);
            eventually(() -> assertThat(preview.builds()).isGreaterThan(builds));
            preview.awaitText("index.html", "Mended words");
            if (!code.contains("join")) {
                eventually(() -> assertThat(runsPlugin()).isFalse());
            }
        }
    }

    @Test
    void aLoopInTheFirstBuildIsLeftWhenItIsMended() throws IOException {
        site.file(
                "plugins/Spin.java",
                MENDED.replace(
                        "class Spin implements Plugin {",
                        "class Spin implements Plugin { { while (Boolean.TRUE) {} }"));
        try (RunningPreview preview =
                new RunningPreview(folder, OptionalInt.of(0), _ -> site.file("plugins/Spin.java", MENDED))) {
            assertThat(preview.notes()).singleElement().asString().contains("Spin.java:3:", "in its constructor");
            preview.awaitText("index.html", "Mended words");
        }
    }

    @Test
    void aPatternThatLoopsOnOnePageIsLeftWhenThatPageIsMended() throws IOException {
        site.settings("theme: plain\ndialect: {extends: anymark, add: [Spin]}").file("plugins/Spin.java", """
                import org.anymark.engine.pattern.*;
                public class Spin implements InlinePattern {
                  public String triggers() { return "@"; }
                  public boolean match(InlineContext context) {
                    while (context.charAt(context.position() + 1) == '@') {}
                    return false;
                  }
                }
                """);
        try (RunningPreview preview = new RunningPreview(folder)) {
            site.page("index.md", "Ask @@docs.");
            eventually(() -> assertThat(preview.notes())
                    .singleElement()
                    .asString()
                    .startsWith("plugins/Spin.java:5: plugin 'Spin' has been running on index.md"));
            site.page("index.md", "Ask @docs.");
            eventually(() -> assertThat(runsPlugin()).isFalse());
            preview.awaitText("index.html", "Ask @docs.");
        }
    }

    @Test
    void theChecksForLoopsLeaveAPluginsMeaningAlone() throws IOException {
        site.file("plugins/Spin.java", plugin("BeforePublishPage", """
                record Pair(long count, String text) {}
                interface Twice { default int of(int n) { int all = 0; do { all += 2; } while (--n > 0); return all; } }
                var text = new StringBuilder(e.html().isEmpty() ? "?" : "!");
                outer:
                for (Object item : java.util.List.of(new Pair(2, "ab"), 3, "end", 4)) {
                  synchronized (text) {
                    try {
                      switch (item) {
                        case Pair(long count, String word) when count > 1 -> { for (long i = 0; i < count; i++) text.append(word); }
                        case Integer n -> text.append(new Twice() {}.of(n));
                        default -> { break outer; }
                      }
                    } finally { text.append(';'); }
                  }
                }
                e.setHtml(e.html().replace("First", text));"""));
        try (RunningPreview preview = new RunningPreview(folder)) {
            assertThat(preview.text("index.html")).contains("!abab;6;; words");
        }
    }

    @Test
    void aPluginThatIsOnlySlowIsWaitedFor(@TempDir Path elsewhere) throws IOException {
        TestSite signals = new TestSite(elsewhere);
        String go = Escaping.scriptString(elsewhere.resolve("go").toString());
        site.file(
                "plugins/Spin.java",
                plugin(
                        "BuildStarted",
                        "while (!new java.io.File(" + go
                                + ").exists()) { java.util.concurrent.locks.LockSupport.parkNanos(9_000_000); }"));
        try (RunningPreview preview = new RunningPreview(folder, OptionalInt.of(0), _ -> signals.file("go", ""))) {
            preview.awaitText("index.html", "First words");
            assertThat(preview.notes()).hasSize(1);
        }
    }

    /** The code is in line 6. */
    static String plugin(String event, String code) {
        return """
                import org.anymark.epa.*;
                import org.anymark.site.event.*;
                public class Spin implements Plugin {
                  public void registerHandlers(EventDispatcher events) {
                    events.registerForEvent(%s.class, e -> {
                      %s
                    });
                  }
                }
                """.formatted(event, code);
    }

    /** Whether any thread still uses a processor for the plugin. */
    private static boolean runsPlugin() {
        return Thread.getAllStackTraces().values().stream()
                .filter(stack -> Stream.of(stack)
                        .noneMatch(frame -> frame.getMethodName().equals("join")))
                .flatMap(Stream::of)
                .anyMatch(frame -> frame.getClassName().equals("Spin"));
    }
}
