package org.anymark.site.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.anymark.core.internal.pipeline.publish.output.FolderOutput;
import org.anymark.site.Command;
import org.anymark.site.TestDisk;
import org.anymark.site.TestSite;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.model.SiteException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The corners of replacing an output folder that a whole build seldom reaches. */
@ParameterizedClass
@EnumSource(TestDisk.class)
class FolderOutputTest {
    private static final String MANIFEST = ".anymark-manifest.json";

    @Parameter
    TestDisk fileSystem;

    private TestSite disk;
    private Path folder;

    @BeforeEach
    void chooseFolder(@TempDir Path parent) {
        disk = new TestSite(fileSystem.folder(parent));
        folder = disk.folder().resolve("out");
    }

    @Test
    void aChangeDeepInAFolderLeavesItsNeighboursAlone() {
        build(false, Map.of("a/b/changed", "old", "a/b/same", "same"));
        disk.file("out/a/b/mine", "mine");
        build(false, Map.of("a/b/changed", "new", "a/b/same", "same"));
        assertThat(files()).isEqualTo(Map.of("a/b/changed", "new", "a/b/same", "same", "a/b/mine", "mine"));
    }

    @Test
    void aBuildThatFailsRemovesOnlyTheFoldersThatItMade() throws IOException {
        Path existing = Files.createDirectory(folder);
        try (FolderOutput output = new FolderOutput(existing.resolve("new/deeper"), false, () -> {})) {
            output.write("a", () -> new byte[1]);
        }
        assertThat(existing).isEmptyDirectory();

        new FolderOutput(existing, false, () -> {}).close();
        assertThat(existing).isEmptyDirectory();
    }

    @Test
    void theFirstFileToClaimAPathKeepsIt() {
        try (FolderOutput output = open(false)) {
            output.write("a", () -> "first".getBytes(UTF_8));
            output.write("a", () -> "second".getBytes(UTF_8));
            output.commit();
        }
        assertThat(files()).isEqualTo(Map.of("a", "first"));
    }

    @Test
    void aFolderWithSomebodysFileNeverMakesWayForAFileEvenWithForce() {
        build(false, Map.of("x/ours", ""));
        disk.file("out/x/deep/mine", "mine");
        assertThat(refusal(() -> build(true, Map.of("x", ""))))
                .singleElement()
                .returns("foreign-file", Diagnostic::code)
                .returns(folder.resolve("x/deep/mine"), Diagnostic::file);
        assertThat(files()).isEqualTo(Map.of("x/ours", "", "x/deep/mine", "mine"));
    }

    @ParameterizedTest
    @CsvSource({"10, it did not write;", "11, it did not write (one of 11 such files);"})
    void tenForeignFilesAreListedAndTheRestAreCounted(int count, String message) {
        Map<String, String> site = new HashMap<>();
        for (int n = 0; n < count; n++) {
            disk.file("out/" + n, "mine");
            site.put(String.valueOf(n), "ours");
        }
        assertThat(refusal(() -> build(false, site)))
                .hasSize(10)
                .allSatisfy(error -> assertThat(error.message()).contains(message));
    }

    @Test
    void aFileThatLookedUnchangedThroughALinkSurvivesTheLinksRemoval() {
        disk.file("mine/a", "same").symlink("out/linked", "../mine");
        build(true, Map.of("linked/a", "same"));
        assertThat(files()).isEqualTo(Map.of("linked/a", "same"));
        assertThat(disk.folder().resolve("mine/a")).hasContent("same");
    }

    @Test
    void foldersThatABuildEmptiesGoButNoneBehindALink() throws IOException {
        build(false, Map.of("a/b/c/stale", "", "linked/empty/stale", ""));
        Files.delete(folder.resolve("linked/empty/stale"));
        Files.move(folder.resolve("linked"), disk.folder().resolve("mine"));
        disk.symlink("out/linked", "../mine");
        build(false, Map.of());
        assertThat(folder.resolve("a")).doesNotExist();
        assertThat(folder.resolve("linked")).isSymbolicLink();
        assertThat(disk.folder().resolve("mine/empty")).isDirectory();
    }

    @Test
    void whatAKilledBuildHadStagedIsNeverPublished() {
        disk.file("out/.anymark-work/staging/withdrawn", "secret").file("out/.anymark-work/staging/mine", "ours");
        disk.file("out/mine", "mine");
        build(false, Map.of("a", "new"));
        assertThat(files()).isEqualTo(Map.of("a", "new", "mine", "mine"));
    }

    /** A build writes into its lock as it lets go, and a copy of the folder may hold such a lock. */
    @Test
    void aLockThatWasGivenUpBlocksNobody() {
        disk.file("out/.anymark-work/lock", "x");
        build(false, Map.of("a", "new"));
        assertThat(files()).isEqualTo(Map.of("a", "new"));
    }

    @Test
    void aFileWithTheNameOfTheWorkFolderIsAClearErrorAndStays() {
        disk.file("out/.anymark-work", "mine");
        assertThat(refusal(() -> build(true, Map.of("a", ""))))
                .singleElement()
                .extracting(Diagnostic::message)
                .isEqualTo("cannot use this as the output folder: a file is in the way");
        assertThat(files()).isEqualTo(Map.of(".anymark-work", "mine"));
    }

    @Test
    void aBuildWaitsForOneInAnotherProcess() throws Exception {
        assumeTrue(fileSystem == TestDisk.REAL, "another process cannot see the disk in memory");
        disk.settings("theme: plain\noutput: out").page("index.md", "# Home");
        Process other = new Command(disk).start("pause");
        try {
            assertThat(other.inputReader().readLine()).isEqualTo("Paused");
            AtomicBoolean hasWaited = new AtomicBoolean();
            Runnable endOther = () -> {
                hasWaited.set(true);
                other.destroyForcibly();
            };
            new FolderOutput(folder, false, endOther).close();
            assertThat(hasWaited).isTrue();
        } finally {
            other.destroyForcibly().waitFor();
        }
    }

    @Test
    void aRefusalHalfWayNamesTheFileAndSaysThatTheOutputIsMixed() throws IOException {
        build(false, Map.of("a", "old", "stale", ""));
        try (FolderOutput output = open(false)) {
            output.write("a", () -> "new".getBytes(UTF_8));
            // No system moves a file over a folder that holds something.
            Files.delete(folder.resolve(MANIFEST));
            disk.file("out/" + MANIFEST + "/obstacle", "");
            assertThat(refusal(output::commit))
                    .singleElement()
                    .returns(FolderOutput.MIXED, Diagnostic::code)
                    .returns(folder.resolve(MANIFEST), Diagnostic::file);
        }
    }

    @Test
    void aSecondBuildSaysThatItWaitsAndCanBeInterrupted() {
        assumeTrue(fileSystem == TestDisk.REAL, "the locks of the disk in memory exclude nobody");
        try (FolderOutput first = open(false)) {
            first.write("a", () -> "first".getBytes(UTF_8));
            assertThatThrownBy(() -> new FolderOutput(folder, false, Thread.currentThread()::interrupt))
                    .isInstanceOf(CancellationException.class);
            assertThat(Thread.interrupted()).isTrue();
            first.commit();
        }
        assertThat(files()).isEqualTo(Map.of("a", "first"));
    }

    private FolderOutput open(boolean force) {
        return new FolderOutput(folder, force, () -> {});
    }

    private void build(boolean force, Map<String, String> site) {
        try (FolderOutput output = open(force)) {
            site.forEach((path, text) -> output.write(path, () -> text.getBytes(UTF_8)));
            output.commit();
        }
    }

    private Map<String, String> files() {
        Map<String, String> files = TestSite.snapshot(folder);
        files.remove(MANIFEST);
        return files;
    }

    private static List<Diagnostic> refusal(Runnable step) {
        SiteException failure = catchThrowableOfType(SiteException.class, step::run);
        assertThat(failure).as("a refusal").isNotNull();
        return failure.diagnostics();
    }
}
