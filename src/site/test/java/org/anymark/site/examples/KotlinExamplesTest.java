package org.anymark.site.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.anymark.site.BuildResult;
import org.anymark.site.TestSite;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** These call the real compiler, which takes seconds to start, so each test asks much of one build. */
class KotlinExamplesTest {
    private static final List<Path> COMPILER = Stream.of(
                    System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .filter(entry -> entry.contains("jetbrains"))
            .map(Path::of)
            .toList();

    private TestSite site;

    @BeforeEach
    void createSite(@TempDir Path folder) {
        site = new TestSite(folder)
                .settings("examples: {imports: [java.util.*, static java.lang.Math.abs, kotlin kotlin.math.sign]}");
    }

    private static String fence(String info, String code) {
        return "```" + info + "\n" + code + "\n```\n";
    }

    @Test
    void examplesOfEveryShapeCompileAndRun() {
        site.page(
                        "script.md",
                        fence("kotlin run", """
                        import java.time.Duration

                        data class Tea(val name: String)
                        fun Tea.shout() = name.uppercase()
                        val teas = mutableListOf(Tea("assam")) // => [Tea(name=assam)]
                        fun count() = "$teas".length
                        teas
                            .first()
                            .shout() // => "ASSAM"
                        var (cups, pots) = 1 to 2
                        cups++
                        if (cups > 1)
                            "many"
                        else
                            "one" // => many
                        do {
                            pots--
                        } while (pots > 0)
                        listOf(1).map { size ->
                            size * 2 // => 2
                        } // => [2]
                        abs(-3) * 5.sign; // => 3
                        "${Duration.ZERO} // => text"
                        println(List(2) { it })""")
                                + fence("output", "[0, 1]")
                                + fence("java run", "int cups = 7;")
                                + fence("kotlin run continue throws=AssertionError", "assert(count() == 0)")
                                + fence("kt run continue", "println(\"Größe $cups\")")
                                + fence("output", "Größe 2"))
                .page(
                        "file.md",
                        fence("kotlin run", """
                        @file:JvmName("Teas")
                        package acme.docs

                        val size = 2 // => 2
                        class Cup { fun size() = size }
                        suspend fun main() = println(Cup().size())""")
                                + fence("output", "2")
                                + fence("kotlin compile", "private val size = 1\nclass Cup(val litres: Int = size)"));
        site.page(
                "excerpts.md",
                fence("kotlin compile", """
                          @Throws(Error::class) override fun run() = SIZE

                          companion object {
                            private const val SIZE = 1
                          }""") + fence("kotlin compile", "if (abs(1) > 0) {\n  return null\n}"));
        assertThat(site.lines(site.builder().kotlinCompiler(() -> COMPILER).check()))
                .isEmpty();
    }

    @Test
    void mistakesAreReportedAtTheirLinesAndHideNoOthers() {
        site.settings("examples: {release: 11, kotlin: " + COMPILER + "}")
                .page("a.md", fence("kotlin compile", "val cups = 1\n\t  cups.gone()"))
                .page("b.md", fence("kotlin compile", "java.util.stream.Stream.of(1).mapMulti<Int> { _, _ -> }"))
                .page("c.md", fence("kotlin compile", "fun open() {"))
                .page("d.md", fence("kotlin run", "class Spilt : Error()\n6 * 7 // => 41\nthrow Spilt()"))
                .page("e.md", fence("kotlin compile", "@Deprecated(\"no\") fun old() {}\nold()"));
        BuildResult result = site.builder().check();
        assertThat(site.lines(result))
                .anyMatch(line -> line.startsWith("content/a.md:3:9: warning: unresolved reference 'gone'"))
                .anyMatch(line -> line.startsWith("content/b.md:2:31: warning: unresolved reference 'mapMulti'"))
                .filteredOn(line -> line.matches("content/[c-e].*"))
                .containsExactly(
                        "content/c.md:2:12: warning: this '{' is never closed [example]",
                        "content/d.md:3:7: warning: the value is 42, where the page has 41 [example]",
                        "content/d.md:4:1: warning: the example throws Spilt [example]");
        assertThat(result.remarks()).singleElement().asString().contains("e.md:3:1", "[deprecated-api]");
    }

    @Test
    void aCompilerIsAskedForOnlyWhenNeededAndItsLackIsOneWarning() {
        Supplier<List<Path>> failing = () -> {
            throw new UncheckedIOException(new IOException("it is offline"));
        };
        site.page("a.md", fence("java compile", "int a;") + fence("kotlin", "val a = 1"));
        assertThat(site.builder().kotlinCompiler(failing).check().diagnostics()).isEmpty();

        site.page("b.md", fence("kotlin compile", "val a = 1") + fence("kotlin run", "val b = 1"));
        assertThat(site.lines(site.builder().kotlinCompiler(failing).check()))
                .singleElement()
                .asString()
                .endsWith("the Kotlin examples were not compiled: it is offline [example]");
        assertThat(site.settings("examples: {kotlin: lib/*}").problem()).contains("lack kotlin-stdlib.jar");
        assertThat(site.file("lib/kotlin-stdlib.jar", "").problem()).contains("the compiler failed", "K2JVMCompiler");
    }
}
