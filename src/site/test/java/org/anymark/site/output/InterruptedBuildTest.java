package org.anymark.site.output;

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
import org.anymark.site.Command;
import org.anymark.site.TestSite;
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

    @Test
    void aKillWhileWritingLeavesTheOldSiteAndBlocksNobody() throws Exception {
        SortedMap<String, String> before = site.buildCleanly().snapshot();
        site.page("index.md", "# Changed").page("new.md", "");
        Process build = new Command(site).start("pause");
        try {
            assertThat(build.inputReader().readLine()).isEqualTo("Paused");
        } finally {
            build.destroyForcibly().waitFor();
        }
        SortedMap<String, String> after = site.snapshot();
        assertThat(after).containsKey(".anymark-work/staging/new.html");
        after.keySet().removeIf(path -> path.startsWith(".anymark-work/"));
        assertThat(after).isEqualTo(before);

        Files.delete(site.folder().resolve("content/new.md"));
        site.buildCleanly();
        assertEqualsACleanBuild();
    }

    @Test
    void afterAKillWhileReplacingTheNextBuildEqualsACleanOne() throws Exception {
        IntStream.range(0, 500).forEach(n -> site.page("v0/" + n + "/file.txt", ""));
        // Nothing can pause the replacing, so a kill may come too late. Then it is tried again.
        int version = 0;
        boolean wasMidway = false;
        while (!wasMidway && version < 20) {
            site.buildCleanly();
            movePages("v" + version, "v" + (version + 1));
            wasMidway = killWhileItReplaces("v" + version);
            version++;
        }
        assertThat(wasMidway).as("a build was killed midway").isTrue();

        movePages("v" + version, "last");
        site.buildCleanly();
        assertEqualsACleanBuild();
        assertThat(site.output()).isDirectoryNotContaining("glob:**/v[0-9]*");
    }

    /** Returns whether the build died after it had deleted the first file of the old folder, and before its last step. */
    private boolean killWhileItReplaces(String oldFolder) throws Exception {
        Path firstDeleted = site.output().resolve(oldFolder + "/0/file.txt");
        Process build = new Command(site).start("build");
        try {
            while (build.isAlive() && Files.exists(firstDeleted)) {
                Thread.sleep(1);
            }
        } finally {
            build.destroyForcibly().waitFor();
        }
        return !Files.exists(firstDeleted)
                && site.read(".anymark-manifest.json").contains(oldFolder + "/0/file.txt");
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
