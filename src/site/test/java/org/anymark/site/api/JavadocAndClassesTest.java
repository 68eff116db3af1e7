package org.anymark.site.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import org.anymark.site.BuildResult;
import org.anymark.site.TestSite;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Two modules with a Javadoc each, and classes that were compiled after a rename. */
class JavadocAndClassesTest {
    private static TestSite site;

    @BeforeAll
    static void generate(@TempDir Path folder) {
        String store = """
                package core;
                public class Store<T extends CharSequence> {
                    /** Keeps it. */ public void put(T item) {}
                    public void %s(int[] cups) {}
                    /** @deprecated use {@link #put} */ @Deprecated public void add() {}
                    public class Lid { public Lid(int size) {} }
                }""";
        site = new TestSite(folder)
                .settings("api: [{from: core-api, at: core/}, {from: shop-api, at: shop/}]")
                .file("Store.java", store.formatted("boil"))
                .file("Gone.java", "package core; public class Gone {}")
                .file(
                        "Shelf.java",
                        "package core; public class Shelf extends Store<String> { @Override public void put(String item) {} }")
                .file("Shop.java", "package shop; public class Shop extends core.Store<String> {}");
        run(
                "javadoc",
                "--override-methods=summary",
                "-d",
                folder + "/core-api",
                folder + "/Store.java",
                folder + "/Shelf.java",
                folder + "/Gone.java");
        site.file("Store.java", store.formatted("heat"));
        run(
                "javac",
                "-proc:none",
                "-d",
                folder + "/classes",
                folder + "/Store.java",
                folder + "/Shelf.java",
                folder + "/Shop.java");
        run("javadoc", "-cp", folder + "/classes", "-d", folder + "/shop-api", folder + "/Shop.java");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ' ', textBlock = """
        Store#put(T) core/core/Store.html#put(T)
        Store.Lid(int) core/core/Store.Lid.html#%3Cinit%3E(int)
        Shelf#put(CharSequence) core/core/Store.html#put(java.lang.CharSequence)
        Shelf#put(String) core/core/Store.html#put(T)
        Shop#put core/core/Store.html#put(T)
        Store#heat(int[]) core/core/Store.html
        my.app/core.Store core/core/Store.html
        """)
    void aRightNameIsLinked(String name, String link) {
        assertThat(site.lines(build(name))).isEmpty();
        assertThat(site.links("index.html")).containsExactly(link);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        Store#boil(int[]); not in the compiled classes
        Shelf#boil; not in the compiled classes
        Gone; not in the compiled classes
        Shelf#put(Integer); has no member
        """)
    void aNameThatTheClassesLackIsReported(String name, String message) {
        assertThat(site.lines(build(name)))
                .singleElement()
                .asString()
                .contains(message)
                .endsWith("[missing-api]");
    }

    @Test
    void onlyWhatIsDeprecatedGetsANote() {
        assertThat(build("Store#add()").remarks()).singleElement().asString().endsWith("[deprecated-api]");
        assertThat(build("Store#put(T)").remarks()).isEmpty();
    }

    @Test
    void referencesWithoutAnyApiGetANote(@TempDir Path folder) {
        TestSite bare = new TestSite(folder).page("index.md", "Call [`Kettle#boil(int)`].");
        assertThat(bare.builder().build().notes()).singleElement().asString().contains("'reference'", "'api'");

        assertThat(bare.page("index.md", "[`Kettle`] `[Kettle#boil]`")
                        .builder()
                        .build()
                        .notes())
                .isEmpty();
    }

    @Test
    void theJavadocOfJava8IsNamedAsTheCause(@TempDir Path folder) {
        assertThat(new TestSite(folder)
                        .page("index.md", "")
                        .settings("api: old")
                        .file("old/package-list", "acme")
                        .problem())
                .contains("Javadoc 8");
    }

    private static BuildResult build(String name) {
        return site.page("index.md", "[`" + name + "`]")
                .builder()
                .classpath(List.of(site.folder().resolve("classes")))
                .build();
    }

    private static void run(String tool, String... arguments) {
        StringWriter log = new StringWriter();
        assertThat(ToolProvider.findFirst(tool)
                        .orElseThrow()
                        .run(new PrintWriter(log), new PrintWriter(log), arguments))
                .as("%s", log)
                .isZero();
    }
}
