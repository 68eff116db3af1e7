package org.anymark.site.reference;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the check says about sources, and what it lets pass. */
class ReferenceProblemsTest {
    private Library library;

    @BeforeEach
    void start(@TempDir Path folder) {
        library = new Library(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '^', textBlock = """
        /** {@link #boil()} */ => 2:12: warning: Pot has no member 'boil()'; did you mean 'boilAll()'? [missing-api]
        /** {@link java.util.Lisst} */ => 2:12: warning: the API has no type 'java.util.Lisst' [missing-api]
        /** @see acme.Pott */ => 2:10: warning: the API has no type 'acme.Pott'; did you mean 'Pot'? [missing-api]
        /// See [Missing]. => 2:10: warning: the link to 'Missing' leads nowhere [missing-api]
        /** {@snippet file=Gone.java} */ => 2:5: warning: this snippet has no code, since there is no 'Gone.java' in acme/snippet-files [missing-include]
        public class { => 2:13: error: <identifier> expected [reference]
        """)
    void aMistakeIsReportedAtItsLine(String line, String message) {
        library.type("Pot", "\n" + line + "\npublic class Pot { public void boilAll() {} }");

        assertThat(library.site.problem()).isEqualTo("src/main/java/acme/Pot.java:" + message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "import gone.Socket; /** {@link Socket#on()} {@link #plug(Socket)} */ public class Pot { public void plug(Socket s) {} }",
                "import gone.*; /** {@link Socket} */ public class Pot {}",
                "/** {@link gone.Socket} */ public class Pot {}",
                "/** {@link #on()} {@link Pin} */ public class Pot extends gone.Socket {}",
                "public class Pot { /** {@link #gone} */ private void a() { int b = \"no type\"; } }"
            })
    void whatAMissingDependencyMayExplainIsNoMistake(String source) {
        assertThat(library.type("Pot", source).site.check()).isEmpty();
    }

    @Test
    void aSourceThatDoesNotParseLeavesTheEarlierOutput() {
        library.type("Pot", "public class Pot { public void boil() {} }").site.buildCleanly();

        assertThat(library.type("Pot", "public class Pot { public void pour( }")
                        .site
                        .build())
                .singleElement()
                .asString()
                .contains("Pot.java:1:");
        assertThat(library.page("Pot").text()).contains("boil");
    }

    @Test
    void whatIsUndocumentedIsListedOnRequest() {
        library.type("Pot", """
                /** A pot. */ public class Pot implements Runnable {
                    public void boil() {}
                    public void run() {}
                    /** Sizes. */ public enum Size { /** Small. */ SMALL }
                    /** A lid.
                     * @param size in cm */ public record Lid(int size) {}
                }""").site.buildCleanly();

        assertThat(library.site
                        .settings("reference: true\ndiagnostics: {undocumented: warning}")
                        .problem())
                .isEqualTo("src/main/java/acme/Pot.java:2:5: warning: 'Pot#boil()' has no comment [undocumented]");
    }

    @Test
    void aPageThatTeachesSomethingDeprecatedCanFailTheCheck() {
        library.type("Pot", "public class Pot { @Deprecated public void whistle() {} }")
                .site
                .page("index.md", "[`Pot#whistle()`]");
        assertThat(library.site.builder().strict(true).build().succeeded()).isTrue();

        assertThat(library.site
                        .settings("reference: true\ndiagnostics: {deprecated-api: warning}")
                        .problem())
                .isEqualTo("content/index.md:1:1: warning: 'Pot#whistle()' is deprecated [deprecated-api]");
    }

    @Test
    void aSourceMayBeSavedInUtf16WithWindowsLineEnds() {
        library.site
                .file(
                        "src/main/java/acme/Pot.java",
                        "package acme;\r\n/** Größe. */\r\npublic class Pot {}".getBytes(UTF_16))
                .buildCleanly();

        assertThat(library.page("Pot").select(".api-text").text()).isEqualTo("Größe.");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '^', textBlock = """
        reference: {sources: [gone]} => there is no 'gone'
        reference: {sources: [site.yml]} => neither a folder nor a readable jar
        reference: {sources: [content]} => finds no Java sources
        reference: {exclude: [acme]} => the reference is empty
        reference: {at: ../api} => 'at' must be a folder inside the output
        reference: {exclude: [acme.*]} => 'acme.*' is not a package
        reference: src => 'reference' must be true
        """)
    void aWrongSettingIsExplained(String setting, String message) {
        assertThat(library.type("Pot", "public class Pot {}")
                        .site
                        .settings(setting)
                        .problem())
                .startsWith("site.yml:1:")
                .contains(message);
    }

    @Test
    void aSafeBuildFollowsNoLinkOutOfTheSite(@TempDir Path outside) {
        new Library(outside).type("Pot", "public class Pot {}");
        library.type("Cup", "public class Cup {}")
                .site
                .symlink(
                        "src/main/java/acme/Pot.java",
                        outside.resolve("src/main/java/acme/Pot.java").toString());

        assertThat(library.site.lines(library.site.builder().safe(true).build()))
                .singleElement()
                .asString()
                .endsWith("[unsafe]");
    }
}
