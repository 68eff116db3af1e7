package org.anymark.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.anymark.site.TestSite;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Builds sites that use nothing new with each release and with today's jar. They must lose nothing, and gain no warning. */
class OrdinarySitesIT {
    private static final Path SITES = Path.of("src/cli/test/ordinary");
    private static final Path CURRENT = Path.of("target/anymark-site.jar");
    private static final Pattern PROBLEM =
            Pattern.compile("(?m)^(\\S+?:\\d+):\\d+: (warning|error): .* (\\[[\\w-]+])$");
    private static final Map<Path, Outcome> TODAY = new HashMap<>();

    /**
     * What a build gave.
     *
     * @param addresses the files, and the anchors in each page's content
     * @param texts what readers see of each page's content
     */
    private record Outcome(Set<String> addresses, Map<String, String> texts, Set<String> problems) {
        List<String> faultsSince(Outcome earlier) {
            List<String> faults = new ArrayList<>();
            for (String address : earlier.addresses) {
                if (!addresses.contains(address)) {
                    faults.add("lost " + address);
                }
            }
            earlier.texts.forEach((page, text) -> {
                if (!texts.getOrDefault(page, text).equals(text)) {
                    faults.add("changed " + page);
                }
            });
            for (String problem : problems) {
                if (!earlier.problems.contains(problem)) {
                    faults.add("new " + problem);
                }
            }
            return faults;
        }
    }

    @TempDir
    Path scratch;

    @ParameterizedTest
    @MethodSource("org.anymark.api.Release#all")
    void onlyCorrectedFaultsDifferFromARelease(Release release) throws Exception {
        Path jar = release.jar(scratch);
        List<String> found = new ArrayList<>();
        for (Path site : sites()) {
            if (!TODAY.containsKey(site)) {
                TODAY.put(site, build(site, CURRENT));
            }
            Outcome today = TODAY.get(site);
            assertThat(today.addresses()).as("%s: %s", site, today.problems()).contains("index.html");
            today.faultsSince(build(site, jar))
                    .forEach(fault -> found.add(release + " " + site.getFileName() + " " + fault));
        }

        List<String> corrected = Files.readAllLines(SITES.resolve("corrected.txt")).stream()
                .filter(line -> line.startsWith(release + " "))
                .toList();
        assertThat(found).containsExactlyInAnyOrderElementsOf(corrected);
    }

    @Test
    void theComparisonSeesEachKindOfFault() throws Exception {
        TestSite site = new TestSite(scratch.resolve("site"))
                .page("index.md", "# A\n\n## B")
                .page("c.md", "");
        Outcome before = build(site.folder(), CURRENT);
        Files.delete(site.folder().resolve("content/c.md"));
        site.page("index.md", "# A\n\n[C](c.md)");

        assertThat(build(site.folder(), CURRENT).faultsSince(before))
                .containsExactly(
                        "lost c.html",
                        "lost index.html#b",
                        "changed index.html",
                        "new warning content/index.md:3 [missing-page]");
    }

    private static List<Path> sites() throws IOException {
        try (Stream<Path> entries = Files.list(SITES)) {
            return entries.filter(Files::isDirectory).sorted().toList();
        }
    }

    private Outcome build(Path site, Path jar) throws IOException, InterruptedException {
        Path output = Files.createTempDirectory(scratch, "output");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder command = new ProcessBuilder(
                java,
                "-XX:TieredStopAtLevel=1",
                "-jar",
                jar.toAbsolutePath().toString(),
                "build",
                "--output",
                output.toString());
        command.environment().put("XDG_CACHE_HOME", scratch.resolve("cache").toString());
        Process process =
                command.directory(site.toFile()).redirectErrorStream(true).start();
        String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
        process.waitFor();

        Outcome outcome = new Outcome(new TreeSet<>(), new TreeMap<>(), new TreeSet<>());
        PROBLEM.matcher(printed)
                .results()
                .forEach(line -> outcome.problems().add(line.group(2) + " " + line.group(1) + " " + line.group(3)));
        TestSite.snapshot(output).forEach((path, content) -> note(path, content, outcome));
        return outcome;
    }

    /** The files of the theme and of search are no addresses that anybody links to. */
    private static void note(String path, String content, Outcome outcome) {
        if (path.startsWith("theme/") || path.startsWith("anymark/")) {
            return;
        }
        outcome.addresses().add(path);
        Element article = Jsoup.parse(content).selectFirst("article");
        if (article != null && !path.equals("404.html")) {
            outcome.texts().put(path, article.text());
            article.select("[id]").forEach(element -> outcome.addresses().add(path + "#" + element.id()));
        }
    }
}
