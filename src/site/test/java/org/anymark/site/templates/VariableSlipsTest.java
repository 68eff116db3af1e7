package org.anymark.site.templates;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.anymark.site.TestSite;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VariableSlipsTest {
    private TestSite site;

    @BeforeEach
    void createSite(@TempDir Path folder) {
        site = new TestSite(folder).settings("""
                extra: {version: 1.10, größe: 3, java: {minimum: 17}, systems: [Linux]}
                plugins: [variables]
                """);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            site.extra.version;    did you mean 'version'?
            config.extra.version;  did you mean 'version'?
            extra.java.minimum;    did you mean 'java.minimum'?
            .Site.Params.version;  did you mean 'version'?
            site.extra.verison;    did you mean 'version'?
            VERSION;               did you mean 'version'?
            versn;                 did you mean 'version'?
            ersion;                did you mean 'version'?
            evrsion;               did you mean 'version'?
            java_minimum;          did you mean 'java.minimum'?
            java.min;              did you mean 'java.minimum'?
            version | upper;       takes no filter
            java;                  holds several values
            systems;               holds several values
            """)
    void aSlipIsReportedAndABackslashShowsItLiterally(String typed, String message) {
        assertThat(site.page("a.md", "See {{ " + typed + " }}").problem())
                .startsWith("content/a.md:1:5: warning: ")
                .contains(message);
        site.page("a.md", "`\\{{ " + typed + " }}`").buildCleanly();
        assertThat(site.article("a.html").expectFirst("code").text()).isEqualTo("{{ " + typed + " }}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"region", "session", "matrix.version", "site.title", "user | upper", "extra.", "."})
    void otherPeoplesPlaceholdersAreLeftInPeace(String typed) {
        site.page("a.md", "`{{ " + typed + " }}`").buildCleanly();
        assertThat(site.article("a.html").expectFirst("code").text()).isEqualTo("{{ " + typed + " }}");
    }

    @Test
    void anyLettersAndAnySpacesWork() {
        site.page("a.md", "{{ größe }} {{\u00a0version\t}} {{      version }}").buildCleanly();
        assertThat(site.article("a.html").expectFirst("p").text()).isEqualTo("3 1.10 1.10");
    }
}
