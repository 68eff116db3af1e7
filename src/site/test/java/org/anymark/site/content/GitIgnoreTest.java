package org.anymark.site.content;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.anymark.site.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A project's root publishes exactly the files that git does not ignore. */
class GitIgnoreTest {
    private static final List<String> NAMES =
            List.of("a", "b", "ab", "a.env", "B1", "[a]", "a b", "!a", "#a", "a*", "-");
    private static final List<String> PARTS = List.of(
            "a",
            "b",
            "ab",
            "*",
            "*",
            "**",
            "***",
            "?",
            "a*",
            "*b",
            "*.env",
            "**.env",
            "*a**",
            "[ab]",
            "[!a]",
            "[^a]*",
            "[a-c]?",
            "[]a]",
            "[[:upper:]][[:digit:]]",
            "[b-a]",
            "[a-]",
            "[a\\-b]",
            "\\[a\\]",
            "[a",
            "a\\ b",
            "a b",
            "\\!a",
            "\\#a",
            "#a",
            "a\\*",
            "a\\",
            ".",
            "[a/b]");
    private static final int PROJECTS = 40;

    @TempDir
    Path folder;

    @Test
    void randomPatternsIgnoreWhatGitIgnores() throws Exception {
        Random random = new Random(1);
        int ignoredInAll = 0;
        for (int i = 0; i < PROJECTS; i++) {
            TestSite site = new TestSite(folder.resolve("project" + i));
            List<String> files = new ArrayList<>();
            StringBuilder written = new StringBuilder();
            fill(site, "", random, files, written);
            git(site, "", "init", "--quiet");
            site.settings("exclude: ['!/index.md']\nlistings: false").file("index.md", "# Home");

            List<String> ignored = git(site, String.join("\0", files), "check-ignore", "--stdin", "-z");
            List<String> expected = new ArrayList<>(files);
            expected.removeAll(ignored);
            expected.add("index.html");
            site.build();

            assertThat(site.published()).as(written.toString()).containsExactlyInAnyOrderElementsOf(expected);
            ignoredInAll += ignored.size();
        }
        assertThat(ignoredInAll).as("files that the patterns hit").isGreaterThan(10 * PROJECTS);
    }

    @Test
    void aFolderThatIsLetInAgainKeepsItsIgnoredFilesOut() {
        TestSite site = new TestSite(folder)
                .file(".gitignore", "*.env\n!config/")
                .settings("exclude: ['!config/']")
                .file("README.md", "# Home")
                .file("config/prod.env", "TOKEN=1")
                .file("config/sample.txt", "");

        assertThat(site.buildCleanly().published()).containsExactly("config/sample.txt", "index.html");
    }

    @Test
    void whatOnlyThisCloneIgnoresIsPrivateToo() {
        TestSite site = new TestSite(folder)
                .file(".git/info/exclude", "notes.md")
                .file("README.md", "# Home")
                .file("notes.md", "");

        assertThat(site.buildCleanly().published()).containsExactly("index.html");
    }

    @Test
    void aModuleFollowsTheFilesOfTheRepositoryAboveIt() {
        new TestSite(folder).file(".git/HEAD", "").file(".gitignore", "target/\n/lib/draft.md");
        TestSite site = new TestSite(folder.resolve("lib"))
                .file("pom.xml", "")
                .file("README.md", "# Lib")
                .file("draft.md", "")
                .file("target/classes/README.md", "");

        assertThat(site.buildCleanly().published()).containsExactly("index.html");
    }

    private static void fill(TestSite site, String path, Random random, List<String> files, StringBuilder written) {
        int depth = path.length() - path.replace("/", "").length();
        if (depth == 0 || random.nextInt(4) == 0) {
            String patterns = Stream.generate(() -> pattern(random)).limit(5).collect(Collectors.joining("\n"));
            site.file(path + ".gitignore", patterns);
            written.append("In '" + path + "':\n" + patterns + "\n");
        }
        for (String name : NAMES) {
            if (depth < 3 && random.nextInt(4 + 2 * depth) == 0) {
                fill(site, path + name + "/", random, files, written);
            } else if (random.nextBoolean()) {
                site.file(path + name, "");
                files.add(path + name);
            }
        }
    }

    private static String pattern(Random random) {
        String path = Stream.generate(() -> PARTS.get(random.nextInt(PARTS.size())))
                .limit(1 + random.nextInt(2) * random.nextInt(3))
                .collect(Collectors.joining("/"));
        return sometimes("!", 3, random)
                + sometimes("/", 5, random)
                + path
                + sometimes("/", 4, random)
                + sometimes("  ", 8, random);
    }

    private static String sometimes(String text, int oneIn, Random random) {
        return random.nextInt(oneIn) == 0 ? text : "";
    }

    private static List<String> git(TestSite site, String input, String... arguments) throws Exception {
        List<String> command =
                new ArrayList<>(List.of("git", "-c", "core.excludesFile=", "-c", "core.ignoreCase=false"));
        command.addAll(List.of(arguments));
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(site.folder().toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
        Process git = builder.start();
        try (OutputStream in = git.getOutputStream()) {
            in.write(input.getBytes(UTF_8));
        }
        String output = new String(git.getInputStream().readAllBytes(), UTF_8);
        assertThat(git.waitFor()).as("git's exit code").isLessThan(2);
        return output.isEmpty() ? List.of() : List.of(output.split("\0"));
    }
}
