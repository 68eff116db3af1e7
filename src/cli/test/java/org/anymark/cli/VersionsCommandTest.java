package org.anymark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.anymark.site.ManualSection;
import org.anymark.site.TestSite;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands that publish, list and remove versions. */
class VersionsCommandTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeSite() {
        new TestSite(folder).page("index.md", "# Kettle").settings("theme: plain\noutput: public");
    }

    @Test
    void theManualsCommandsAddListAndRemove() {
        assertThat(run("versions list")).returns(0, Run::exitCode).returns("", Run::out);
        runAll("Versions");
        assertThat(run("versions list").out().lines()).containsExactly("2.1 [latest]", "2.0");
        runAll("List and remove versions");
        assertThat(Run.in(folder.resolve("public"), "versions", "list", "-o", ".")
                        .out()
                        .lines())
                .containsExactly("2.1 [latest]");
        assertThat(folder.resolve("public/2.0")).doesNotExist();
    }

    @Test
    void removingAVersionNamesTheAliasesThatGoWithIt() {
        run("build --as 2.0 --alias latest --alias stable --alias old");
        assertThat(run("versions remove old").err()).isEmpty();
        assertThat(run("versions remove 2.0").err().lines())
                .satisfiesExactly(
                        note -> assertThat(note).contains("the alias 'latest' is removed"),
                        note -> assertThat(note).contains("the alias 'stable' is removed"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            build --as ../up                    | is not one plain folder name
            build --as 1.0 --alias .git         | starts or ends with a dot
            build --as 1.0 --alias 1.0          | needs a name of its own
            build --alias latest                | --alias needs a version
            pdf -o a.pdf --alias latest         | --alias needs a version
            versions                            | subcommand
            versions remove 1.0                 | there is no version '1.0'
            versions list --output nowhere      | there is no folder 'nowhere'
            """)
    void wrongUsageWritesNothing(String line, String message) {
        Run run = run(line);
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains(message);
        assertThat(folder.resolve("public")).doesNotExist();
    }

    private void runAll(String section) {
        for (String line : new ManualSection("publishing/versions.md", section)
                .code("sh")
                .lines()
                .toList()) {
            assertThat(run(line.replace("anymark-site ", "")))
                    .as(line)
                    .returns("", Run::err)
                    .returns(0, Run::exitCode);
        }
    }

    private Run run(String line) {
        return Run.in(folder, line.split(" ", -1));
    }
}
