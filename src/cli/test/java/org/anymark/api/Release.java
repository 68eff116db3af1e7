package org.anymark.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.OS;

/** A release, whose runnable jar is built once from this repository's history. */
record Release(String commit) {
    /** The first release of each format of stored files, and the latest one. */
    static List<Release> all() {
        return List.of(
                new Release("1d5d6c77d723953ff8ce97e12485ddc070ff1df2"),
                new Release("a9ae5deb7c656a1f935adf5c2ac26ac58b20bf09"));
    }

    /** Skips the test where the history lacks the release, as in a shallow clone or an unpacked archive. */
    Path jar(Path scratch) throws IOException, InterruptedException {
        Path cached = Path.of("target/released", commit + ".jar");
        if (Files.exists(cached)) {
            return cached;
        }
        if (!isInHistory()) {
            String reason = "The comparison with " + this + " was skipped: git has no such commit here.";
            // Maven counts a skipped test, but does not print why it was skipped.
            System.out.println(reason);
            abort(reason);
        }
        Path built = build(checkOut(scratch));
        // It gets its name only when it is whole.
        Path partial = Files.createDirectories(cached.getParent()).resolve("partial");
        Files.copy(built, partial, StandardCopyOption.REPLACE_EXISTING);
        return Files.move(partial, cached);
    }

    @Override
    public String toString() {
        return commit.substring(0, 7);
    }

    private boolean isInHistory() throws InterruptedException {
        try {
            return new ProcessBuilder("git", "cat-file", "-e", commit).start().waitFor() == 0;
        } catch (IOException gitIsNotInstalled) {
            return false;
        }
    }

    private Path checkOut(Path scratch) throws IOException, InterruptedException {
        Path zip = scratch.resolve("release.zip");
        run(new ProcessBuilder("git", "archive", "--output=" + zip, commit));
        Path sources = scratch.resolve("release");
        try (FileSystem archive = FileSystems.newFileSystem(zip);
                Stream<Path> entries = Files.walk(archive.getPath(""))) {
            for (Path entry : entries.toList()) {
                Files.copy(entry, sources.resolve(entry.toString()));
            }
        }
        return sources;
    }

    private static Path build(Path sources) throws IOException, InterruptedException {
        Path maven = Path.of(System.getProperty("maven.home"), "bin", OS.WINDOWS.isCurrentOs() ? "mvn.cmd" : "mvn");
        String repository = "-Dmaven.repo.local=" + System.getProperty("maven.repo.local");
        ProcessBuilder command = new ProcessBuilder(
                maven.toString(), "--batch-mode", repository, "-Dquick", "-Dmaven.test.skip", "package");
        if (Files.exists(sources.resolve("src/cli/pom.xml"))) {
            command.command().addAll(List.of("--projects", "src/cli", "--also-make"));
        }
        run(command.directory(sources.toFile()));
        return sources.resolve("target/anymark-site.jar");
    }

    private static void run(ProcessBuilder command) throws IOException, InterruptedException {
        Process process = command.redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as("%s%n%s", command.command(), output).isZero();
    }
}
