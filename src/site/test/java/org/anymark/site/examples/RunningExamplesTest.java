package org.anymark.site.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.anymark.site.SiteBuilder;
import org.anymark.site.SiteSession;
import org.anymark.site.SiteSnapshot;
import org.anymark.site.TestSite;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class RunningExamplesTest {
    private TestSite site;

    @BeforeEach
    void createSite(@TempDir Path folder) {
        site = new TestSite(folder).settings("examples: {imports: [java.util.*, java.nio.file.*]}");
    }

    private static String fence(String info, String code) {
        return "```" + info + "\n" + code + "\n```\n";
    }

    private static String run(String code) {
        return fence("java run", code);
    }

    private static String output(String text) {
        return fence("output", text);
    }

    /** Checks one page, and gives each problem as its line and message. */
    private List<String> problemsOf(String... fences) {
        return site.page("a.md", String.join("", fences)).check().stream()
                .map(line -> line.replaceAll("^content/a.md:(\\d+):\\d+: warning(.*) \\[example]$", "$1$2"))
                .toList();
    }

    @Test
    void rightValuesPassWhereverTheyStand() {
        assertThat(problemsOf(run("""
                        var teas = new ArrayList<>(List.of("assam")); // => [assam]
                        teas.add("a\\tb"); // => true
                        teas.get(0); // => assam // the first
                        "a // b"; // => "a // b"
                        teas.get(1); //=> "a\\tb"
                        teas.size() + 1; // => 3 (1)!
                        teas.get(0)
                                .charAt(0);
                        // => 'a'
                        new int[][] {{1}, {2, 3}}; // => [[1], [2, 3]]
                        new Object() { int size = 4; }.size; // => 4
                        System.getProperty("none"); // => null
                        "// => in a string".length(); /* // => in a comment */
                        static final int CUPS = 6 * 7; // => 42
                        int twice(int n) {
                            int result = 2 * n; // => 4
                            return result;
                        }
                        for (int i = 0; i < 3; i++) {
                            twice(2); // => 4
                        }"""), "1. A note.")).isEmpty();
    }

    @Test
    void aWrongValueIsGivenAsItShouldBeWritten() {
        assertThat(problemsOf(
                        run("""
                        "a \\"b\\"\\n"; // => "a"
                        1 + 1; // => "2"
                        new StringJoiner("\\n").add("a").add("b"); // =>
                        for (int i = 0; i < 3; i++) {
                            int copy = i; // => 0
                        }
                        if (Math.PI < 3) {
                            Math.abs(1); // => 1
                        }"""),
                        run("if (true) Math.abs(1); // => 1"),
                        run("System.out.println(1); // => 1"),
                        fence("java compile", "Math.abs(1); // => not checked")))
                .containsExactly(
                        "2: the value is \"a \\\"b\\\"\\n\", where the page has \"a\"",
                        "3: the value is 2, where the page has \"2\"",
                        "4: the value is \"a\\nb\", where the page has none",
                        "6: the value is 1, where the page has 0",
                        "9: this value is not checked, since its line is never reached",
                        "13: '// =>' must follow a whole expression, or a variable's declaration",
                        "16: 'void' type not allowed here; a call without a result has no value, and what it prints"
                                + " belongs in a fence 'output'");
    }

    @Test
    void aMainMethodIsStartedInEveryForm() {
        assertThat(problemsOf(
                        run("public class A { public static void main(String[] args) { IO.println(args.length); } }"),
                        output("0"),
                        run("package a.b;\nclass A { void main() { IO.println(\"instance\"); } }"),
                        output("instance"),
                        run("""
                        import module java.sql;
                        void main() { IO.println(new Cup().tea() + Period.ZERO + Types.CHAR); }
                        String tea = "assam";
                        class Cup { String tea() { return name(); } }
                        String name() { return tea; }"""),
                        output("assamP0D1"),
                        run(
                                "static void main(String... args) { IO.println(new Cup().size); }\nclass Cup { int size; }"),
                        output("0"),
                        run("void main() { IO.println(\"once\"); }\nmain();"),
                        output("once"),
                        run("final int size;\nKettle(int size) { this.size = size; }\nIO.println(new Kettle(2).size);"),
                        output("2")))
                .isEmpty();
    }

    @Test
    void methodsAndStatementsShareTheirVariables() {
        assertThat(problemsOf(run("""
                        int count = 1, other;
                        final int[] steps = {10};
                        void add() { count += steps[0]; }
                        add();
                        count++;
                        add();
                        count; // => 22"""))).isEmpty();
    }

    @Test
    void aSeriesRunsUpToItsLastRunAndEachPartHasItsOwnOutput() {
        assertThat(problemsOf(
                        fence("java compile", "int cups = 1; IO.println(\"set-up\");"),
                        fence("java run continue throws=RuntimeException", "IO.println(++cups); List.of().get(0);"),
                        output("2"),
                        fence("java run continue", "IO.println(++cups);"),
                        output("4"),
                        fence("java compile continue", "System.exit(cups);")))
                .containsExactly("14: the example prints '3', where the page has '4'");
    }

    @Test
    void anExceptionIsReportedAtTheLineThatThrewIt() {
        assertThat(problemsOf(
                        fence(
                                "java compile",
                                "class Spilt extends Exception {}\nvoid pour() throws Spilt {\nthrow new Spilt();\n}"),
                        fence("java run continue", "pour();\n1; // => 2"),
                        output("not checked"),
                        run("assert\n1 > 2 : \"no\";"),
                        fence("java run throws=\"java.io.IOException\"", "Integer.parseInt(\"\" + 1 / 0);"),
                        fence("java run throws=Exception", ""),
                        run("new Thread(() -> {\nthrow new Error(\"aside\");\n}).start();"),
                        run("void down() { down(); }\ndown();")))
                .containsExactly(
                        "4: the example throws Spilt",
                        "15: the example throws java.lang.AssertionError: no",
                        "19: the example throws java.lang.ArithmeticException: / by zero, where its fence names"
                                + " java.io.IOException",
                        "21: the example throws nothing, where its fence names Exception",
                        "26: the example throws java.lang.Error: aside",
                        "30: the example throws java.lang.StackOverflowError");
    }

    @Test
    void eachExampleStartsInTheSameSurroundings() {
        String look = run("""
                Locale.getDefault(); // => en_US
                java.time.ZoneId.systemDefault(); // => UTC
                System.getProperty("tea"); // => null
                Path.of(".").toFile().list(); // => []
                System.in.read(); // => -1
                IO.println("Größe");""") + output("Größe");
        String spoil = run("""
                Locale.setDefault(Locale.GERMANY);
                TimeZone.setDefault(TimeZone.getTimeZone("Asia/Tokyo"));
                System.setProperty("tea", "assam");
                Files.writeString(Files.createDirectory(Path.of("a")).resolve("b"), "c");
                Thread.startVirtualThread(() -> { while (true) { IO.println("noise"); Thread.yield(); } });
                System.out.close();
                Thread.currentThread().interrupt();""");
        assertThat(problemsOf(look, spoil, look)).isEmpty();
    }

    @Test
    void aRunawayGetsAMessageAtItsFenceAndTheOthersStillRun() {
        site.settings("examples: {timeout: 3, imports: java.util.*}");
        assertThat(problemsOf(
                        run("while (true) {}"),
                        run("int fine;"),
                        fence("java run continue", "System.exit(0);"),
                        run("Runtime.getRuntime().halt(1);"),
                        run("new Timer();\njava.util.concurrent.Executors.newFixedThreadPool(1).execute(() -> {});"),
                        run("long[] all = new long[1 << 30];"),
                        run("while (true) IO.println(\"tea\".repeat(100));"),
                        run("gone();"),
                        run("6 * 7; // => 41")))
                .containsExactly(
                        "1: the example has not ended after 3 seconds; 'examples.timeout' sets this limit",
                        "7: the example calls System.exit",
                        "10: the example ended its JVM",
                        "13: the example leaves a thread behind, which has not ended after 3 seconds",
                        "17: the example runs out of memory, of which it has 512 MB",
                        "20: the example prints more than a megabyte",
                        "24: cannot find symbol: method gone()",
                        "27: the value is 42, where the page has 41");
    }

    /** Checks the site that its argument names. */
    public static final class Checker {
        public static void main(String[] arguments) {
            SiteBuilder.of(Path.of(arguments[0])).check();
        }
    }

    @Test
    @Timeout(120)
    void noProcessOrFileOutlivesABuildThatIsKilled() throws Exception {
        Path report = site.folder().resolve("started.txt");
        site.settings("examples: {timeout: 600, imports: java.nio.file.*}")
                .page("a.md", run("""
                Files.writeString(Path.of("Sleeper.java"), "void main() throws Exception { Thread.sleep(600_000); }");
                new ProcessBuilder(System.getProperty("java.home") + "/bin/java", "Sleeper.java").start();
                Path report = Path.of("%s");
                Files.move(Files.writeString(report.resolveSibling("draft"), Path.of("").toAbsolutePath().toString()), report);
                while (true) {}""".formatted(report.toString().replace('\\', '/'))));
        Process builder = new ProcessBuilder(
                        System.getProperty("java.home") + "/bin/java",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Checker.class.getName(),
                        site.folder().toString())
                .start();
        List<ProcessHandle> started;
        try {
            while (Files.notExists(report) && builder.isAlive()) {
                Thread.sleep(50);
            }
            started = builder.descendants().toList();
        } finally {
            builder.destroyForcibly();
        }
        assertThat(started).hasSize(2);
        for (ProcessHandle process : started) {
            // A process that has ended has no command, even where nobody collects its exit code.
            while (process.info().command().isPresent()) {
                Thread.sleep(50);
            }
        }
        assertThat(Path.of(Files.readString(report)).getParent()).doesNotExist();
    }

    @Test
    void aHiddenExampleAndItsOutputAreNeverShown() {
        site.page(
                "a.md",
                fence("java", "int secret;")
                        + fence("java run hidden", "int secret;")
                        + output("")
                        + fence("java hidden", "int plain;")
                        + run("IO.println(1);")
                        + output("1"));
        for (String settings : List.of("examples: true", "examples: false")) {
            site.settings(settings).buildCleanly();
            assertThat(site.document("a.html").select("pre").eachText())
                    .containsExactly("int secret;", "int plain;", "IO.println(1);", "1");
            assertThat(site.document("a.html").select("pre[data-example-output], link[href*=example-output]"))
                    .hasSize(2);
        }
    }

    @Test
    void anOutputFenceCountsOnlyBelowAnExampleThatRuns() {
        assertThat(problemsOf(
                        run("IO.println(1); // (1)!"),
                        "1. A note.\n\n",
                        output("2"),
                        run("IO.println(1);"),
                        "It prints:\n",
                        output("2"),
                        fence("java compile", "IO.println(1);"),
                        output("2"),
                        fence("sh run", "ls"),
                        output("2")))
                .containsExactly(
                        "7: the example prints '1', where the page has '2'",
                        "13: this output is not checked, since it does not stand directly below its example");
    }

    @Test
    void aPreviewRunsOnlyWhatHasChangedAndASafeBuildNothing() throws IOException {
        Path log = site.folder().resolve("log.txt");
        String note = "Files.writeString(Path.of(\"" + log.toString().replace('\\', '/')
                + "\"), \"%s\", StandardOpenOption.CREATE, StandardOpenOption.APPEND);";
        site.page("a.md", run(note.formatted("a")) + run(note.formatted("b")));
        site.builder().safe(true).check();
        try (SiteSession session = site.builder().open()) {
            try (SiteSnapshot snapshot = session.snapshot()) {
                assertThat(snapshot.file("a.html")).isPresent();
                assertThat(log).doesNotExist();
                snapshot.complete(() -> true);
            }
            site.page("a.md", "Text\n" + run(note.formatted("a")) + output("x") + run(note.formatted("c")));
            session.filesChanged(List.of(site.folder().resolve("content/a.md")));
            assertThat(site.lines(session.build())).singleElement().asString().contains("a.md:6:1");
        }
        assertThat(log).hasContent("abc");
    }
}
