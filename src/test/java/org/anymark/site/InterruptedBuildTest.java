package org.anymark.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.anymark.epa.Plugin;
import org.anymark.site.event.BuildFinished;
import org.anymark.site.event.BuildStarted;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class InterruptedBuildTest {
    private TestSite site;

    @BeforeEach
    void createSite(@TempDir Path folder) {
        site = new TestSite(folder).settings("theme: plain").page("index.md", "# Home");
    }

    private void assertEqualsACleanBuild() {
        Path clean = site.folder().resolve("clean");
        assertThat(site.builder().output(clean).build().succeeded()).isTrue();
        assertThat(site.snapshot()).isEqualTo(TestSite.snapshot(clean));
    }

    private void movePages(String from, String to) throws IOException {
        Files.move(site.folder().resolve("content/" + from), site.folder().resolve("content/" + to));
    }

    /** Kills a build as soon as it has made this file, or lets it be if it ends first. */
    private void killAt(String file) throws Exception {
        Process build = new Command(site).start("build");
        try {
            while (build.isAlive() && !Files.exists(site.output().resolve(file))) {
                Thread.sleep(1);
            }
        } finally {
            build.destroyForcibly().waitFor();
        }
    }

    @Test
    void afterAKillWhileWritingOrReplacingTheNextBuildEqualsACleanOne() throws Exception {
        IntStream.range(0, 300)
                .forEach(n -> site.page("a/" + n + "/file.txt", "").page("p" + n + ".md", ""));
        killAt(".anymark-work/staging/p1.html");
        site.buildCleanly();

        movePages("a", "b");
        site.page("index.md", "# Renamed");
        killAt("b");
        movePages("b", "c");
        site.buildCleanly();
        assertEqualsACleanBuild();
        assertThat(site.output().resolve("b")).doesNotExist();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aDiskThatTakesNoMoreIsAClearErrorAndLosesNothing() throws Exception {
        SortedMap<String, String> before = site.buildCleanly().snapshot();
        site.page("index.md", "# Changed").file("content/film.mp4", new byte[1 << 20]);
        Command.Result result = new Command(site).fileSizeLimit(200).run("build");
        assertThat(result.exitCode()).isEqualTo(1);
        assertThat(result.output()).contains("film.mp4:1:1: error: ", "[io]").doesNotContain("Exception");
        assertThat(site.snapshot()).isEqualTo(before);
        site.buildCleanly();
        assertEqualsACleanBuild();
    }

    @Test
    void aBuildInAnotherProcessWaitsForThisOne() throws Exception {
        AtomicReference<Process> second = new AtomicReference<>();
        site.buildCleanly(events -> events.registerForEvent(BuildFinished.class, event -> {
            event.addFile("first.txt", "");
            try {
                second.set(new Command(site).start("build"));
                assertThat(second.get().inputReader().readLine()).startsWith("Waiting for another build");
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }));
        assertThat(second.get().waitFor()).isZero();
        assertEqualsACleanBuild();
    }

    @Test
    void buildsThatRaceNeverOverlap() throws Exception {
        AtomicInteger running = new AtomicInteger();
        Plugin alone = events -> {
            events.registerForEvent(
                    BuildStarted.class,
                    event -> assertThat(running.incrementAndGet()).isOne());
            events.registerForEvent(BuildFinished.class, event -> running.decrementAndGet());
        };
        ExecutorService threads = Executors.newFixedThreadPool(4);
        try {
            List<Future<TestSite>> builds = Stream.generate(() -> threads.submit(() -> site.buildCleanly(alone)))
                    .limit(24)
                    .toList();
            for (Future<TestSite> build : builds) {
                build.get();
            }
        } finally {
            threads.shutdown();
        }
        assertEqualsACleanBuild();
    }
}
