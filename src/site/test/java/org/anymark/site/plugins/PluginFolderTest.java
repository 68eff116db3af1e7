package org.anymark.site.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.anymark.site.Command;
import org.anymark.site.ManualSection;
import org.anymark.site.TestSite;
import org.anymark.site.event.BeforeParsePage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginFolderTest {
    private TestSite site;

    @BeforeEach
    void createSite(@TempDir Path folder) {
        site = new TestSite(folder).page("index.md", "Acme -> you");
    }

    /** The source of a plugin whose one statement is on line 4. */
    private static String plugin(String name, String event, String statement) {
        return """
                import org.anymark.epa.*; import org.anymark.site.event.*;
                public class %s implements Plugin { public void registerHandlers(EventDispatcher events) {
                events.registerForEvent(%s.class, e -> {
                %s
                }); } }
                """.formatted(name, event, statement);
    }

    private static String signing(String name) {
        return plugin(name, "BeforeParsePage", "e.setText(e.text() + \" " + name + "\");");
    }

    private String text() {
        return site.article("index.html").expectFirst("p").text();
    }

    @Test
    void theManualsFirstPluginRuns() {
        new ManualSection("extending/plugins.md", "A first plugin")
                .writeTo(site)
                .buildCleanly();
        assertThat(text()).isEqualTo("Apex -> you");
    }

    @Test
    void theManualsPluginTakesOptionsAndInjectsNavigation() {
        new ManualSection("extending/plugins.md", "Options and navigation")
                .writeTo(site)
                .page("x/a.md", "---\nsee: b.md\n---\n")
                .page("b.md", "---\nsee: c.md\n---\n");
        assertThat(site.build()).containsExactly("content/b.md:1:1: warning: there is no c.md [SeeAlso]");
        assertThat(site.article("x/a.html").expectFirst("nav").html())
                .isEqualToIgnoringWhitespace("Related: <a href=\"../b.html\">B</a>");
        assertThat(site.settings("plugins:\n  SeeAlso: {lable: x}").problem())
                .isEqualTo("site.yml:2:13: error: unknown key 'lable'; did you mean 'label'? [unknown-key]");
    }

    @Test
    void theManualsPluginAddsAPageAFileAndAFilter() {
        new ManualSection("extending/plugins.md", "Pages, files and filters")
                .writeTo(site)
                .file("theme/page.peb", "{{ page.title | shout }}")
                .page("a.md", "# A & B")
                .buildCleanly();
        assertThat(site.read("status.html")).isEqualTo("Status!");
        assertThat(site.read("a.html")).isEqualTo("A &amp; B!");
        assertThat(site.read("robots.txt")).startsWith("User-agent");
    }

    @Test
    void theManualsPatternWorksFromAPatternsFileOrAPlugin() {
        new ManualSection("extending/plugins.md", "Patterns").writeTo(site).buildCleanly();
        assertThat(text()).isEqualTo("Acme → you");
        site.settings("dialect: gfm").buildCleanly();
        assertThat(text()).isEqualTo("Acme -> you");
        site.file("plugins/Arrows.java", plugin("Arrows", "BuildStarted", "e.addPattern(new Arrow());"))
                .buildCleanly();
        assertThat(text()).isEqualTo("Acme → you");
    }

    @Test
    void aBlockPatternInAPackageAddsHeadersAndOneThatThrowsIsNamed() {
        site.settings("dialect: my.ini")
                .file("my.ini", "extends = anymark\nadd = acme.Step")
                .file("plugins/Step.java", """
                package acme;
                import org.anymark.engine.pattern.*;
                public class Step implements BlockPattern {
                    public String triggers() { return "@"; }
                    public boolean start(Line line, BlockContext context) {
                        context.add(Node.block("h2").set("id", "step").append(Node.text(line.text().substring(2))));
                        return true;
                    }
                }
                """)
                .page("a.md", "@ Unpack")
                .page("index.md", "[[step]]")
                .buildCleanly();
        assertThat(text()).isEqualTo("Unpack");
        assertThat(site.page("a.md", "@").problem())
                .startsWith("content/a.md:1:1: error: ")
                .contains("Step.java:6", "[pattern-failed]");
    }

    @Test
    void aMistakeInAPatternsFileNamesItsLine() {
        site.settings("dialect: my.ini").file("my.ini", "extends = anymark\n\nremove = stronk");
        assertThat(site.problem()).startsWith("my.ini:3:1: error: ").contains("'strong'");
    }

    @Test
    void listedPluginsRunFirstThenTheFolderThenTheProgramsOwn() {
        Stream.of("Off", "P10", "P2", "Zed").forEach(name -> site.file("plugins/" + name + ".java", signing(name)));
        site.page("index.md", "Order:")
                .settings("plugins: [zed, off: false]")
                .buildCleanly(events ->
                        events.registerForEvent(BeforeParsePage.class, e -> e.setText(e.text() + " program")));
        assertThat(text()).isEqualTo("Order: Zed P2 P10 program");
    }

    @Test
    void aJarsServicesRunAndSourcesCanUseItsClasses(@TempDir Path classes) throws IOException {
        Path source = Files.writeString(classes.resolve("Packed.java"), "package acme;" + signing("Packed"));
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-cp",
                                System.getProperty("java.class.path"),
                                "-d",
                                classes.toString(),
                                source.toString()))
                .isZero();
        new TestSite(classes).file("META-INF/services/org.anymark.epa.Plugin", "acme.Packed");
        site.jar("plugins/my tools.jar", classes)
                .file(
                        "plugins/User.java",
                        plugin("User", "BeforeParsePage", "e.setText(e.text() + ' ' + acme.Packed.class.getName());"))
                .page("index.md", "From")
                .buildCleanly();
        assertThat(text()).isEqualTo("From Packed acme.Packed");
    }

    @Test
    void aBrokenJarIsAClearError(@TempDir Path files) {
        assertThat(site.file("plugins/a.jar", "not a zip").problem())
                .startsWith("plugins/a.jar:1:1: error: cannot read this as a jar");
        new TestSite(files).file("META-INF/services/org.anymark.epa.Plugin", "acme.Gone");
        assertThat(site.jar("plugins/a.jar", files).problem())
                .startsWith("plugins/a.jar:1:1: error: ")
                .contains("acme.Gone");
    }

    @Test
    void aCompileErrorNamesItsFileAndLine() {
        site.file("plugins/Bad.java", plugin("Bad", "BuildStarted", "\te.nothing();"));
        assertThat(site.problem())
                .startsWith("plugins/Bad.java:4:3: error: cannot find symbol")
                .contains("nothing()", "[compile]");
    }

    @Test
    void anExceptionNamesTheLineThatThrew() {
        site.file("plugins/Bad.java", plugin("Bad", "BuildFinished", "Integer.parseInt(\"x\");"));
        assertThat(site.problem())
                .startsWith("plugins/Bad.java:4:1: error: plugin 'Bad' failed in BuildFinished: ")
                .contains("NumberFormatException");
    }

    @Test
    void aPluginInAFileOfAnotherNameIsNotSkippedInSilence() {
        site.file("plugins/mine.java", signing("Signer").replace("public class", "class"));
        assertThat(site.problem()).startsWith("plugins/mine.java:1:1: error: ").contains("Signer.java");
    }

    @Test
    void aBareRuntimeSaysThatAJdkIsNeededUnlessTheClassesAreCached(@TempDir Path cache) throws Exception {
        site.settings("theme: plain").file("plugins/Cached.java", signing("Cached"));
        Command jdk = new Command(site).environment("XDG_CACHE_HOME", cache.toString());
        Command runtime = new Command(site)
                .environment("XDG_CACHE_HOME", cache.toString())
                .javaOptions("--limit-modules", "java.se");
        assertThat(jdk.run("check").exitCode()).isZero();
        assertThat(runtime.run("build").exitCode()).isZero();
        assertThat(text()).endsWith("Cached");
        site.file("plugins/Cached.java", signing("Cached") + "// edited");
        assertThat(runtime.run("build").output()).contains("plugins/Cached.java:1:1: error: ", "needs a JDK");
    }
}
