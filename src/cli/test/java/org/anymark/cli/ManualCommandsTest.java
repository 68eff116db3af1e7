package org.anymark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.anymark.site.ManualSection;
import org.anymark.site.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the commands that the manual shows, and holds its tables against the help. */
class ManualCommandsTest {
    @TempDir
    Path folder;

    @Test
    void gettingStartedLeadsToASite() {
        TestSite site = new TestSite(folder);
        runAll(new ManualSection("getting-started.md", "Make a site"));
        new ManualSection("getting-started.md", "Add a page").writeTo(site);
        runAll(new ManualSection("getting-started.md", "Check and build"));
        assertThat(new TestSite(folder.resolve("my-docs")).links("guide/install.html"))
                .contains("writing.html", "publishing.html");
    }

    @Test
    void publishingGivesFoldersAndASitemap() {
        ManualSection section = new ManualSection("publishing/index.md", "Publishing");
        section.writeTo(new TestSite(folder)).page("setup.md", "# Setup");
        runAll(section);
        runAll(new ManualSection("publishing/index.md", "In continuous integration"));
        assertThat(folder.resolve("public/sitemap.xml")).content().contains("https://example.org/manual/setup/");
    }

    @Test
    void everyCommandAndOptionIsListed() {
        List<String> commands =
                found("(?m)^  ([a-z]+)  ", Run.in(folder, "--help").out());
        assertThat(found(
                        "(?m)^([a-z]+)",
                        String.join("\n", new ManualSection("reference/commands.md", "Commands").column(1))))
                .hasSameElementsAs(commands);

        List<String> options = commands.stream()
                .flatMap(command ->
                        found(
                                "(?m)^ +(?:-\\w, )?(--[a-z]+)",
                                Run.in(folder, command, "--help").out())
                                .stream())
                .filter(option -> !option.equals("--help"))
                .toList();
        assertThat(found(
                        "(--[a-z]+)",
                        String.join("\n", new ManualSection("reference/commands.md", "Options").column(1))))
                .hasSameElementsAs(options);
    }

    /** The preview never ends, and has tests of its own. */
    private void runAll(ManualSection section) {
        section.code("sh").lines().filter(line -> !line.contains(" serve")).forEach(line -> {
            String[] words = line.split(" ", -1);
            assertThat(Run.in(folder, Arrays.copyOfRange(words, 1, words.length)))
                    .as(line)
                    .returns("", Run::err)
                    .returns(0, Run::exitCode);
        });
    }

    private static List<String> found(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
