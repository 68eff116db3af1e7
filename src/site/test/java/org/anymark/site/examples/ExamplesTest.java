package org.anymark.site.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;
import org.anymark.engine.AfterParse;
import org.anymark.site.BuildResult;
import org.anymark.site.ManualSection;
import org.anymark.site.SiteSession;
import org.anymark.site.SiteSnapshot;
import org.anymark.site.TestSite;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExamplesTest {
    private TestSite site;

    @BeforeEach
    void createSite(@TempDir Path folder) {
        site = new TestSite(folder).settings("examples: true");
    }

    private static String fence(String code) {
        return "```java compile\n" + code + "\n```\n";
    }

    private void compileIntoClasses(String className, String source) {
        site.file("src/" + className + ".java", source);
        String file = site.folder().resolve("src/" + className + ".java").toString();
        String classes = site.folder().resolve("classes").toString();
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", "-d", classes, file))
                .isZero();
    }

    private static List<String> places(List<String> problems) {
        return problems.stream()
                .map(problem -> problem.replaceFirst(": warning.*", ""))
                .toList();
    }

    @Test
    void fencesAreFoundWhereverTheEngineFindsThem() {
        site.page("a.md", """
                ---
                title: A
                ---
                1. Step[^1]

                   ```java title="A b" compile
                   if (1 < 2 && "".isEmpty()) inList();
                   ```

                > ```java compile
                >
                >   inQuote();
                > ```

                !!! note
                    ```java compile
                    inNote();
                    ```

                === "Tab"

                    ~~~java,compile

                      inTab();
                    ~~~

                :::tip
                ```java compile
                inColons();
                ```
                :::

                [^1]: Text

                    ```java compile
                    inFootnote();
                    ```

                ````markdown
                ```java compile
                onlyShown();
                ```
                ````

                <!--
                ```java compile
                commentedOut();
                ```
                -->

                ```java title="compile"
                unmarked();
                ```
                """);
        assertThat(places(site.check()))
                .containsExactly(
                        "content/a.md:7:31",
                        "content/a.md:12:5",
                        "content/a.md:17:5",
                        "content/a.md:24:7",
                        "content/a.md:29:1",
                        "content/a.md:36:5");
    }

    @Test
    void fencesAreFoundAfterAPluginHasChangedTheEnginesDocument() {
        site.page("a.md", "# A\n\n" + fence("gone();"));
        BuildResult result = site.builder()
                .plugin(events -> events.registerForEvent(
                        AfterParse.class, event -> event.document().body().prependElement("hr")))
                .check();
        assertThat(places(site.lines(result))).containsExactly("content/a.md:4:1");
    }

    @Test
    void aMistakeInIncludedCodeIsReportedInItsFileAndNamesThePage() {
        site.file("Demo.java", "class Demo {\n\tvoid run() {\n\t\tint a = gone();\n\t}\n}")
                .page("a.md", "- Item\n\n  ```java compile\n  {{#include ../Demo.java:run()}}\n  run(1);\n  ```");
        assertThat(site.check())
                .satisfiesExactly(
                        first -> assertThat(first)
                                .isEqualTo("Demo.java:3:11: warning: cannot find symbol: method gone()"
                                        + " (in the example at content/a.md:3) [example]"),
                        second -> assertThat(second)
                                .startsWith("content/a.md:5:3: warning: method run cannot be applied"));
    }

    @Test
    void anExampleContinuesOnlyTheLastOneOfItsOwnPage() {
        String continuation = "```java compile continue\nb++; a++;\n```\n";
        site.page("a.md", fence("int a = 1;") + fence("int b = 1;") + "```java\nsketch\n```\n" + continuation)
                .page("b.md", "```java compile continue\nint b;\n```\n");
        assertThat(site.check())
                .satisfiesExactly(
                        first -> assertThat(first).contains("a.md:11:6", "variable a"),
                        second -> assertThat(second).contains("b.md:1:1", "no example to continue"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            java compiel            | 'compiel' means nothing here; did you mean 'compile'?
            java compile contine    | did you mean 'continue'?
            java continue           | write 'java compile continue'
            java run hiden          | did you mean 'hidden'?
            java run throws         | 'throws' needs the name of an exception
            scala compile           | only Java and Kotlin are compiled
            """)
    void aMarkWithoutEffectIsReported(String info, String message) {
        assertThat(site.page("a.md", "```" + info + "\n```").problem()).contains("a.md:1:1", message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            examples: target/classes             | site.yml:1:11: error: 'examples' must be true, or have keys
            examples: {clsspath: a}              | did you mean 'classpath'?
            examples: {imports: ['a.B;']}        | 'a.B;' cannot be imported
            examples: {imports: [com.gone.*]}    | site.yml:1:21: warning: an import fails: package com.gone does not exist
            examples: {release: 7}               | site.yml:1:21: error: 'release' must be from 8 to
            examples: {timeout: 0}               | 'timeout' must be from 1 to 3600, not 0
            examples: {classpath: broken.jar}    | site.yml:1:23: warning: the class path cannot be used
            """)
    void aWrongSettingIsReportedOnce(String settings, String message) {
        site.settings(settings).file("broken.jar", "text").page("a.md", fence("int a;") + fence("int b;"));
        assertThat(site.problem()).contains(message);
    }

    @Test
    void aMissingEntryIsNamedOnlyWhenAClassIsMissed() {
        site.settings("examples: {classpath: [target/classes]}").page("a.md", fence("gone();"));
        assertThat(site.problem()).contains("gone()");
        site.page("a.md", fence("new Kettle();"));
        assertThat(site.check())
                .hasSize(2)
                .last()
                .asString()
                .contains("'target/classes' is on the class path but does not exist");
    }

    @Test
    void anOlderReleaseHasNeitherTheNewSyntaxNorTheNewLibrary() {
        site.settings("examples: {release: 8}")
                .page("a.md", fence("var a = 1;") + fence("\"\".strip();") + "```java run\n1 + 1; // => 3\n```");
        assertThat(places(site.check())).containsExactly("content/a.md:2:1", "content/a.md:5:3", "content/a.md:8:8");
    }

    @Test
    void whatIsDeprecatedGetsANoteUnlessTheExampleSuppressesIt() {
        site.page(
                "a.md",
                fence("new java.util.Date().getYear();")
                        + fence("@SuppressWarnings(\"deprecation\") int year = new java.util.Date().getYear();"));
        BuildResult result = site.builder().strict(true).check();
        assertThat(result.succeeded()).isTrue();
        assertThat(result.remarks())
                .singleElement()
                .asString()
                .contains("a.md:2:21", "getYear() in java.util.Date has been deprecated [deprecated-api]");
    }

    @Test
    void aPackageThatItsModuleDoesNotExportIsReportedOnceInAnExample() {
        site.file("src/module-info.java", "module acme { exports acme; exports acme.inner to java.sql; }")
                .file("src/Kettle.java", "package acme; public class Kettle extends acme.inner.Coil {}")
                .file("src/Coil.java", "package acme.inner; public class Coil { public void heat() {} }");
        List<String> arguments =
                new ArrayList<>(List.of("-d", site.folder().resolve("classes").toString()));
        for (String name : List.of("module-info", "Kettle", "Coil")) {
            arguments.add(site.folder().resolve("src/" + name + ".java").toString());
        }
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)))
                .isZero();
        site.jar("acme.jar", site.folder().resolve("classes"))
                .page(
                        "a.md",
                        fence("import acme.inner.*;\nCoil coil = new Coil();")
                                + fence("new acme.Kettle().heat();")
                                + fence("package acme;\nacme.inner.Coil coil;"));
        for (String entry : List.of("classes", "acme.jar")) {
            assertThat(site.settings("examples: {classpath: " + entry + "}").problem())
                    .contains("a.md:3:1", "the module acme does not export the package acme.inner");
        }
    }

    @Test
    void aLibraryWithoutABuildIsCompiledAlongWithItsExamples() {
        site.settings("examples: {sources: src}")
                .file("src/module-info.java", "module acme { exports acme; }")
                .file("src/acme/Kettle.java", "package acme; public class Kettle { public int litres = 2; }")
                .page("a.md", "```java run\nnew acme.Kettle().litres; // => 3\n```\n" + fence("int a;"));
        assertThat(site.problem()).contains("a.md:2:27", "the value is 2");
        site.file("src/acme/Lid.java", "package acme;\nclass Lid extends Gone {}");
        assertThat(site.problem()).contains("site.yml:1:21", "a source does not compile: Lid.java:2: cannot find");
    }

    @Test
    void nothingOnTheClassPathRuns() {
        String touch = "static { new java.io.File(\"%s\").mkdir(); }"
                .formatted(site.folder().resolve("ran").toString().replace('\\', '/'));
        compileIntoClasses("Spy", """
                public class Spy extends javax.annotation.processing.AbstractProcessor implements com.sun.source.util.Plugin {
                    %s
                    public boolean process(java.util.Set<? extends javax.lang.model.element.TypeElement> types,
                            javax.annotation.processing.RoundEnvironment round) { return false; }
                    public String getName() { return "spy"; }
                    public boolean autoStart() { return true; }
                    public void init(com.sun.source.util.JavacTask task, String... arguments) {}
                }""".formatted(touch));
        site.file("classes/META-INF/services/javax.annotation.processing.Processor", "Spy")
                .file("classes/META-INF/services/com.sun.source.util.Plugin", "Spy")
                .jar("lib/spy.jar", site.folder().resolve("classes"))
                .settings("examples: {classpath: [lib/*]}")
                .page("a.md", fence(touch + "\n@Deprecated Spy spy = new Spy();"))
                .buildCleanly();
        assertThat(site.folder().resolve("ran")).doesNotExist();
    }

    @Test
    void aSafeBuildCompilesNothingAndSaysSo() {
        site.settings("examples: {classpath: ../outside}").page("a.md", fence("gone();"));
        BuildResult result = site.builder().safe(true).check();
        assertThat(result.diagnostics()).isEmpty();
        assertThat(result.notes()).containsExactly("--safe: the examples were neither compiled nor run");
    }

    @Test
    void aPreviewServesThePageFirstAndFollowsTheClassPath() {
        compileIntoClasses("Kettle", "public class Kettle { public void boil() {} }");
        site.settings("examples: {classpath: classes}").page("a.md", fence("new Kettle().boil();"));
        try (SiteSession session = site.builder().open()) {
            assertThat(session.build().diagnostics()).isEmpty();
            assertThat(session.inputs().files()).contains(site.folder().resolve("classes"));

            compileIntoClasses("Kettle", "public class Kettle { public void boilAll() {} }");
            assertThat(session.filesChanged(List.of(site.folder().resolve("classes/Kettle.class"))))
                    .isNotEmpty();
            try (SiteSnapshot snapshot = session.snapshot()) {
                assertThat(snapshot.file("a.html")).isPresent();
                assertThat(snapshot.warningsOf("a.html")).isEmpty();
                snapshot.complete(() -> true);
                assertThat(snapshot.warningsOf("a.html"))
                        .singleElement()
                        .asString()
                        .contains("method boil()");
            }
        }
    }

    @Test
    void aPreviewCompilesOnlyTheExamplesThatChanged() throws IOException {
        compileIntoClasses("Kettle", "public class Kettle {}");
        site.settings("examples: {classpath: classes}")
                .page("a.md", fence("new Kettle();"))
                .page("b.md", fence("gone();"));
        try (SiteSession session = site.builder().open()) {
            assertThat(places(site.lines(session.build()))).containsExactly("content/b.md:2:1");

            // The class is spoilt without a trace in its attributes, so only an example that is compiled again notices.
            Path kettle = site.folder().resolve("classes/Kettle.class");
            var modified = Files.getLastModifiedTime(kettle);
            Files.write(kettle, new byte[(int) Files.size(kettle)]);
            Files.setLastModifiedTime(kettle, modified);

            site.page("b.md", "Text\n\n" + fence("gone();") + fence("Kettle kettle;"));
            session.filesChanged(List.of(site.folder().resolve("content/b.md")));
            assertThat(places(site.lines(session.build()))).containsExactly("content/b.md:4:1", "content/b.md:7:1");
        }
    }

    @Test
    void theBuildersOwnClassesAreThereOnlyIfAskedFor() {
        site.page("a.md", fence("org.anymark.engine.AnyMark.setup().build().parse(\"\").body();"));
        assertThat(site.problem()).contains("package org.anymark.engine does not exist");
        site.settings("examples: {anymark: true}").buildCleanly();
    }

    @Test
    void theManualsExamplesGiveWhatItSays() {
        compileIntoClasses("Kettle", "package com.acme; public class Kettle {}");
        site.symlink("target/classes", "../classes");
        new ManualSection("writing/examples.md", "Continue an example").writeTo(site);
        ManualSection section = new ManualSection("writing/examples.md", "Check an example");
        assertThat(section.writeTo(site).problem())
                .isEqualTo(section.code("text").strip());
    }

    @Test
    void theManualsExampleThatRunsIsTrue() throws IOException {
        ManualSection section = new ManualSection("writing/examples.md", "Run an example");
        section.writeTo(site).buildCleanly();
        site.page(
                "teas.md",
                Files.readString(site.folder().resolve("content/teas.md")).replace("=> 2", "=> 3"));
        assertThat(site.problem()).isEqualTo(section.code("text").strip());
    }

    @Test
    void withoutTheSettingANoteSaysThatNothingWasCompiled() {
        site.settings("").page("a.md", fence("gone();"));
        BuildResult result = site.builder().check();
        assertThat(result.diagnostics()).isEmpty();
        assertThat(result.notes()).singleElement().asString().contains("set 'examples'");
        assertThat(site.settings("examples: false").builder().check().notes()).isEmpty();
    }
}
