package org.anymark.site.templates;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.anymark.site.TestSite;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Placeholders such as {@code project.version}, with and without the plugin {@code variables}. */
class BuildToolVariablesTest {
    private TestSite site;

    @BeforeEach
    void start(@TempDir Path folder) {
        site = new TestSite(folder);
    }

    @ParameterizedTest
    @ValueSource(strings = {"[]", "[variables]"})
    void theyAreFilledInInAHeroAndInTheAnnouncement(String plugins) {
        site.settings("plugins: " + plugins + "\ntheme: {announce: 'New: **{{ project.version }}**'}")
                .page("index.md", """
                ---
                hero:
                  text: Version {{ project.version }} is out.
                  actions:
                    - "Get {{ project.version }}": "https://example.org/{{ project.version }}"
                ---""");

        assertThat(build()).isEmpty();
        assertThat(site.read("index.html"))
                .contains(
                        "New: <strong>1.10</strong>",
                        "Version 1.10 is out.",
                        "href=\"https://example.org/1.10\">Get 1.10<");
    }

    @ParameterizedTest
    @ValueSource(strings = {"[]", "[variables]"})
    void aMisspeltOneIsReportedAndAnotherToolsIsNot(String plugins) {
        site.settings("plugins: " + plugins)
                .page("index.md", "{{ project.url }} {{ project.vendor }} {{ version }}\n{{ project.verison }}");

        assertThat(build())
                .singleElement()
                .asString()
                .startsWith("content/index.md:2:1: warning:")
                .contains("did you mean 'project.version'? [variables]");
    }

    @Test
    void oneWithoutAValueGetsANote() {
        assertThat(site.page("index.md", "`kettle:{{ project.version }}`")
                        .builder()
                        .strict(true)
                        .build()
                        .notes())
                .singleElement()
                .asString()
                .contains("'project.version' has no value");
    }

    private List<String> build() {
        return site.lines(site.builder().variable("project.version", "1.10").build());
    }
}
