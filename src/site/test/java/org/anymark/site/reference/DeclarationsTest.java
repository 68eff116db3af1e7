package org.anymark.site.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.spi.ToolProvider;
import org.anymark.site.TestSite;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which declarations the reference shows, where, and how it writes them. */
class DeclarationsTest {
    private Library library;

    @BeforeEach
    void start(@TempDir Path folder) {
        library = new Library(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
        public abstract class A<T extends Number & Runnable> extends Thread implements Cloneable {} => public abstract class A<T extends Number & Runnable> extends Thread implements Cloneable
        public sealed interface A { record B() implements A {} } final class C implements A {} => public sealed interface A permits A.B
        public record A(int size, String... tags) {} => public record A(int size, String... tags)
        public enum A implements Cloneable { B {} } => public enum A implements Cloneable
        @Deprecated(since = "2") @SuppressWarnings("x") public @interface A {} => @Deprecated(since = "2") public @interface A
        public class A extends B<String> {} class B<T> extends java.util.ArrayList<T> {} => public class A extends ArrayList<String>
        public class A extends gone.Base implements gone.Plug<String> {} => public class A extends Base implements Plug<String>
        """)
    void aTypeIsWrittenAsJava(String source, String signature) {
        library.type("A", source).site.buildCleanly();

        assertThat(library.page("A").expectFirst(".api-signature").text()).isEqualTo(signature);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
        public class A { public static final String B = "<\\n"; } => B => public static final String B = "<\\n"
        public class A { protected synchronized <T> void b(java.util.List<? super T> c, int[]... d) throws Exception {} } => b(java.util.List,int[]...) => protected <T> void b(List<? super T> c, int[]... d) throws Exception
        public interface A { default void b() {} } => b() => default void b()
        public @interface A { int b() default 3; } => b() => int b() default 3
        public class A extends B<String> {} class B<T> { public T get(T key) { return key; } } => get(T) => public String get(String key)
        import gone.Socket; public class A { public A(Socket.Pin pin) {} } => <init>(gone.Socket.Pin) => public A(Socket.Pin pin)
        """)
    void aMemberIsWrittenAsJava(String source, String anchor, String signature) {
        library.type("A", source).site.buildCleanly();

        assertThat(library.page("A").getElementById(anchor).text()).isEqualTo(signature);
    }

    @Test
    void whatIsPrivateHiddenOrExcludedIsLeftOut() {
        library.type(
                        "A",
                        "public class A { void b() {} /** @hidden */ public void c() {} public void d() {} class E {} }")
                .type("F", "/** @hidden */ public class F {}")
                .file("acme/inner/deep/G.java", "package acme.inner.deep; public class G {}")
                .file("acme/innermost/H.java", "package acme.innermost; public class H {}");
        library.site.settings("reference: {exclude: [acme.inner]}").buildCleanly();

        assertThat(library.page("A").select(".api-member h3").eachAttr("id")).containsExactly("<init>()", "d()");
        assertThat(library.site
                        .article("api/allclasses-index.html")
                        .select(".api-rows a")
                        .eachText())
                .containsExactly("A", "H");
    }

    @Test
    void aTypeListsItsFamilyAndWhatItInherits() {
        library.type("Pot", "public interface Pot { void fill(); void empty(); static void make() {} }")
                .type("Urn", "public abstract class Urn implements Pot { public void fill() {} }")
                .type("Samovar", "public abstract class Samovar extends Urn {}")
                .site
                .buildCleanly();

        assertThat(library.page("Pot").expectFirst(".api-tags").text()).isEqualTo("Known subtypes Samovar Urn");
        assertThat(library.page("Samovar")
                        .select(".api-inherited > li")
                        .eachText()
                        .subList(0, 2))
                .containsExactly("Urn fill", "Pot empty");
    }

    @Test
    void everyAddressOfJavadocsArrives() throws IOException {
        writeModule();
        Path theirs = library.site.folder().resolve("javadoc");
        javadoc("-d", theirs, "--source-path", library.site.folder().resolve("src/main/java"), "--module", "acme.tea");
        library.site.buildCleanly();

        List<String> pages = TestSite.snapshot(theirs).keySet().stream()
                .filter(path -> path.endsWith(".html"))
                .toList();
        assertThat(pages).contains("acme.tea/acme/Pot.Lid.html");
        for (String page : pages) {
            List<String> members = Jsoup.parse(theirs.resolve(page))
                    .select("section.detail, section.detail > h3")
                    .eachAttr("id");
            assertThat(library.site.document("api/" + page).select("[id]").eachAttr("id"))
                    .as(page)
                    .containsAll(members);
        }
        assertThat(library.site.read("api/element-list"))
                .isEqualToNormalizingNewlines(Files.readString(theirs.resolve("element-list")));
    }

    @Test
    void javadocCanLinkToIt() throws IOException {
        library.type("Pot", "public class Pot { public void fill(int litres) {} }")
                .site
                .buildCleanly();
        Path folder = library.site
                .file("other/User.java", "/** See {@link acme.Pot#fill}. */ public class User {}")
                .folder();
        javadoc(
                "-d",
                folder.resolve("javadoc"),
                "--source-path",
                folder.resolve("src/main/java"),
                "-linkoffline",
                "https://example.org/api",
                library.site.output().resolve("api"),
                folder.resolve("other/User.java"));

        assertThat(Files.readString(folder.resolve("javadoc/User.html")))
                .contains("https://example.org/api/acme/Pot.html#fill(int)");
    }

    @Test
    void modulesThatNeedMissingOnesAreStillOneReference() {
        library.site
                .settings("reference: {sources: [core, extra], at: code/}")
                .file(
                        "core/module-info.java",
                        "/** See {@link core/a.Pot}. */ module core { requires gone; exports a; exports b to extra; }")
                .file("core/a/Pot.java", "package a; public class Pot { /** Fills it. */ public void fill() {} }")
                .file("core/b/Coil.java", "package b; public class Coil {}")
                .file("extra/module-info.java", "module extra { requires core; exports c; }")
                .file("extra/c/Urn.java", "package c; public class Urn extends a.Pot { public void fill() {} }")
                .buildCleanly();

        assertThat(library.site.read("code/element-list")).isEqualTo("module:core\na\nmodule:extra\nc\n");
        assertThat(library.site.article("code/extra/c/Urn.html").text()).contains("Fills it.");
        assertThat(library.site.links("code/core/module-summary.html")).contains("a/Pot.html");
    }

    private void writeModule() {
        library.file("module-info.java", "module acme.tea { exports acme; }")
                .type("Base", "abstract class Base<T> { public void pour(T cup) {} public int size; }")
                .type("Urn", "public class Urn extends Pot<String> {}")
                .type("Pot", """
                public class Pot<T> extends Base<T> {
                    public static final int MOST = 1;
                    public <N extends Number> void add(N one, N... more) {}
                    public <N extends Runnable> void add(N one, N... more) {}
                    public void names(String... names) {}
                    /** @deprecated no */ public record Lid(int size) {}
                    public class Spout { public Spout(java.util.Map.Entry<T, T>[] pairs) {} }
                    public enum Size { SMALL }
                    public @interface Hot { int value(); }
                }""");
    }

    private static void javadoc(Object... arguments) {
        StringWriter log = new StringWriter();
        String[] words = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
        int exitCode =
                ToolProvider.findFirst("javadoc").orElseThrow().run(new PrintWriter(log), new PrintWriter(log), words);
        assertThat(exitCode).as(log.toString()).isZero();
    }
}
