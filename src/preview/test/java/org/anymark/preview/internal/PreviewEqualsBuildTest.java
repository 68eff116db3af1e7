package org.anymark.preview.internal;

import static org.anymark.preview.internal.RunningPreview.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.anymark.site.BuildResult;
import org.anymark.site.TestSite;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.model.Severity;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** After every random change, the preview serves and reports what a clean build with drafts does. */
class PreviewEqualsBuildTest {
    private static final int STEPS = Integer.getInteger("anymark.steps", 25);
    private static final int ROUNDS = Integer.getInteger("anymark.rounds", 1);
    private static final String INJECTED =
            "<div data-anymark-preview=\"draft\"[^>]*>Draft</div>|<script src=\"/__anymark/[^>]*></script>";

    /** It writes into each page how many came before, so it shows any event that is missing or out of order. */
    private static final String COUNTING_PLUGIN = """
            import org.anymark.epa.*;
            import org.anymark.site.event.*;
            public class Counter implements Plugin {
              int parsed;
              int published;
              public void registerHandlers(EventDispatcher events) {
                events.registerForEvent(AfterParsePage.class, e -> e.document().body().appendElement("h2").text("No " + parsed++));
                events.registerForEvent(BeforePublishPage.class, e -> e.setHtml(e.html() + published++));
                events.registerForEvent(BuildFinished.class, e -> e.addFile("count.txt", parsed + " " + published));
              }
            }
            """;

    /** It takes a word from one data file for all pages, and from another for some. */
    private static final String DATA_PLUGIN = """
            import java.nio.file.Path;
            import org.anymark.epa.*;
            import org.anymark.site.event.*;
            public class Data implements PagePlugin {
              String motto;
              public void registerHandlers(EventDispatcher events) {
                events.registerForEvent(BuildStarted.class, e -> motto = e.readText(Path.of("facts/motto.txt")));
                events.registerForEvent(BeforeParsePage.class, e -> {
                  String price = e.text().contains("Version") ? e.readText(Path.of("facts/price.txt")) : "";
                  e.setText(e.text() + "\\n\\n## " + motto + price);
                  e.addFile("copies/" + e.page().path(), e.text());
                  e.warn("priced at " + price);
                });
              }
            }
            """;

    @TempDir
    Path folder;

    @TempDir
    Path builds;

    private final Set<String> everBuilt = new HashSet<>();

    /** Each round has the same sites with other seeds. */
    static List<Arguments> sites() {
        List<Arguments> sites = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            int seed = 100 * round;
            sites.add(arguments(seed + 1, "", "", ""));
            sites.add(arguments(seed + 2, "variables", "", "Data"));
            sites.add(arguments(seed + 3, "backlinks, external-links, {llms-txt: {markdown: true}}", "", ""));
            sites.add(arguments(seed + 4, "variables", "", "Counter"));
            sites.add(arguments(seed + 5, "macros, tags", "", ""));
            sites.add(arguments(seed + 6, "languages, tags", "", ""));
            sites.add(arguments(seed + 7, "", "api", ""));
            sites.add(arguments(seed + 8, "", "examples", ""));
            sites.add(arguments(seed + 9, "", "docusaurus", ""));
            sites.add(arguments(seed + 10, "", "imported-docusaurus", ""));
            sites.add(arguments(seed + 11, "", "wiki", ""));
            sites.add(arguments(seed + 12, "", "contents", ""));
            sites.add(arguments(seed + 13, "languages", "api contents", ""));
            sites.add(arguments(seed + 14, "", "reference", ""));
            sites.add(arguments(seed + 15, "languages", "reference", ""));
        }
        return sites;
    }

    @ParameterizedTest
    @MethodSource("sites")
    void afterEveryChange(int seed, String plugins, String exercised, String own) throws IOException {
        TestSite site = new TestSite(folder.toRealPath());
        if (!own.isEmpty()) {
            site.file("plugins/" + own + ".java", own.equals("Data") ? DATA_PLUGIN : COUNTING_PLUGIN);
        }
        RandomEdits edits = new RandomEdits(site, seed, plugins, exercised);
        Random order = new Random(seed);
        try (RunningPreview preview = new RunningPreview(folder)) {
            for (int step = 0; step < STEPS; step++) {
                String change = "seed " + seed + ", step " + step + ", " + edits.next();
                BuildResult result = compare(site, preview, order, change);
                while (!result.succeeded()) {
                    assertThat(exercised).as("%s: %s", change, result).isNotEmpty();
                    Diagnostic error = result.diagnostics().stream()
                            .filter(found -> found.severity() == Severity.ERROR)
                            .findFirst()
                            .orElseThrow();
                    result = compare(site, preview, order, change + ", " + edits.mend(error));
                }
            }
        }
    }

    private BuildResult compare(TestSite site, RunningPreview preview, Random order, String change) throws IOException {
        Path output = Files.createTempDirectory(builds, "");
        BuildResult result = site.builder().drafts(true).output(output).build();
        if (!result.succeeded()) {
            // A failed build writes nothing, and after an error the preview does not go on to check the links.
            eventually(
                    () -> assertThat(errorsIn(preview.reported())).as(change).isEqualTo(errorsIn(site.lines(result))));
            return result;
        }
        Map<String, String> built = TestSite.snapshot(output);
        built.keySet().removeIf(path -> path.startsWith(".anymark-"));
        everBuilt.addAll(built.keySet());

        List<String> paths = new ArrayList<>(everBuilt);
        Collections.shuffle(paths, order);
        eventually(() -> paths.forEach(path ->
                assertThat(served(preview, path)).as("%s: %s", change, path).isEqualTo(built.get(path))));
        eventually(() -> assertThat(preview.reported()).as(change).isEqualTo(site.lines(result)));
        return result;
    }

    private static List<String> errorsIn(List<String> lines) {
        return lines.stream().filter(line -> line.contains(": error: ")).toList();
    }

    private static String served(RunningPreview preview, String path) {
        var response = preview.get(path);
        return response.statusCode() == 200 ? response.body().replaceAll(INJECTED, "") : null;
    }
}
