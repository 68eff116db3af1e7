package org.anymark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Proxy;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.anymark.core.internal.base.disk.ProductVersion;
import org.anymark.site.TestSite;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tries what {@code mvn package} made, away from the checkout. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 5, unit = TimeUnit.MINUTES)
class PackagingIT {
    private static final String NAME = "anymark-site-" + ProductVersion.current();
    private static final Path TARGET = Path.of("target").toAbsolutePath();
    private static final String JAVA = System.getProperty("java.home") + "/bin/java";

    @TempDir
    static Path installation;

    private static Path home;

    @TempDir
    Path folder;

    @BeforeAll
    static void unpack() throws Exception {
        Path place = Files.createDirectory(installation.resolve("with space"));
        String archive = TARGET.resolve(NAME + ".tar.gz").toString();
        assertThat(run(place, Map.of(), "tar", "xzf", archive).exitCode()).isZero();
        home = place.resolve(NAME);
    }

    @Test
    void theJarAloneStartsBuildsAndServesASiteWithAPlugin() throws Exception {
        String jar = Files.copy(TARGET.resolve("anymark-site.jar"), folder.resolve("a.jar"))
                .toString();
        assertThat(run(folder, Map.of(), JAVA, "-jar", jar, "new", "docs").exitCode())
                .isZero();
        TestSite site = new TestSite(folder.resolve("docs")).file("plugins/Sign.java", """
                import org.anymark.epa.*;
                import org.anymark.site.event.BeforePublishPage;
                public class Sign implements Plugin {
                  public void registerHandlers(EventDispatcher events) {
                    events.registerForEvent(BeforePublishPage.class, e -> e.document().body().appendText("Signed"));
                  }
                }
                """);
        assertThat(run(folder, Map.of(), JAVA, "-jar", jar, "build", "docs", "--strict"))
                .returns("", Run::err)
                .returns(0, Run::exitCode);
        assertThat(site.read("index.html")).contains("Signed");

        Process server = start(folder, Map.of(), JAVA, "-jar", jar, "serve", "docs", "--port", "0")
                .redirectError(folder.resolve("err").toFile())
                .start();
        try {
            URI url = URI.create(server.inputReader(UTF_8)
                    .lines()
                    .filter(line -> line.startsWith("Serving "))
                    .findFirst()
                    .orElseThrow()
                    .split(" ", -1)[1]);
            try (InputStream page = url.toURL().openConnection(Proxy.NO_PROXY).getInputStream()) {
                assertThat(new String(page.readAllBytes(), UTF_8)).contains("Signed");
            }
            server.destroy();
            server.waitFor();
            new ServerSocket(url.getPort(), 1, InetAddress.getLoopbackAddress()).close();
            assertThat(folder.resolve("err")).isEmptyFile();
        } finally {
            server.destroyForcibly();
        }
    }

    /** The jar holds only part of the browser libraries, and the sample site uses each of them. */
    @Test
    void theArchiveBuildsItsSampleSiteJustAsTheLibraryDoes() throws Exception {
        Path packaged = folder.resolve("packaged");
        assertThat(run(home, Map.of(), home + "/anymark-site", "build", "sample-site", "-o", packaged.toString()))
                .returns("", Run::err);
        assertThat(Run.in(home, "build", "sample-site", "-o", folder + "/direct"))
                .returns("", Run::err);
        assertThat(TestSite.snapshot(packaged)).isEqualTo(TestSite.snapshot(folder.resolve("direct")));
    }

    @Test
    void theLauncherWorksThroughALinkAndUnderTheCLocale() throws Exception {
        Path link = Files.createSymbolicLink(folder.resolve("link"), folder.relativize(home.resolve("anymark-site")));
        TestSite site = new TestSite(folder.resolve("größe")).page("日本.md", "```java\nint x;\n```\n\n$$x$$\n");
        Run run = run(folder, Map.of("LC_ALL", "C"), link.toString(), "build", "größe", "--strict");
        assertThat(run.err()).isEmpty();
        assertThat(run.out()).startsWith("Built 1 page into größe/_site");
        assertThat(site.output().resolve("日本.html")).exists();
    }

    @Test
    void theJarNamesFilesRightlyUnderTheCLocale() throws Exception {
        new TestSite(folder).page("日本/é.md", "[x](gone.md)");
        Run run = run(folder, Map.of("LC_ALL", "C"), JAVA, "-jar", home + "/lib/anymark-site.jar", "check");
        assertThat(run.err()).startsWith("content/日本/é.md:1:1: warning: ");
    }

    @Test
    void theLauncherPassesOnJavaOptionsEvenAnotherCollector() throws Exception {
        Run run = run(
                folder,
                Map.of("JAVA_OPTS", "-XX:+UseG1GC -Xmx100m -XX:+PrintCommandLineFlags"),
                home.resolve("anymark-site").toString(),
                "--version");
        assertThat(run.out())
                .contains("-XX:+UseG1GC", "-XX:MaxHeapSize=104857600", "anymark-site " + ProductVersion.current());
    }

    @Test
    void theLaunchersOwnFlagsFitASmallHeap() throws Exception {
        Run run = run(
                folder,
                Map.of("JAVA_OPTS", "-Xmx100m"),
                home.resolve("anymark-site").toString(),
                "--version");
        assertThat(run.out()).contains("anymark-site " + ProductVersion.current());
    }

    @Test
    void theLauncherForWindowsHasTheSameFlagsAndWindowsLineEndings() throws IOException {
        String windows = Files.readString(home.resolve("anymark-site.cmd"));
        // The pattern for the user's collector is no flag, and only Linux has huge pages of that kind.
        List<String> flags = Pattern.compile("-X[\\w:+-]+(=[\\d.]+)?")
                .matcher(Files.readString(home.resolve("anymark-site")))
                .results()
                .map(MatchResult::group)
                .filter(flag -> !flag.matches("-XX:\\+Use(TransparentHugePages)?"))
                .toList();

        assertThat(windows).contains(flags).contains("-XX:TieredStopAtLevel=1").doesNotContainPattern("[^\r]\n");
    }

    @Test
    void theLauncherNeedsNoCache() throws Exception {
        String notAFolder = Files.createFile(folder.resolve("file")).toString();
        Run run = run(folder, Map.of("XDG_CACHE_HOME", notAFolder), home + "/anymark-site", "--version");
        assertThat(run).isEqualTo(new Run(0, "anymark-site " + ProductVersion.current() + "\n", ""));
    }

    @Test
    void theArchiveHoldsTheSameLicencesAsTheJar() throws IOException {
        assertThat(home.resolve("LICENSE")).hasSameTextualContentAs(Path.of("LICENSE"));
        try (FileSystem jar = FileSystems.newFileSystem(home.resolve("lib/anymark-site.jar"))) {
            assertThat(TestSite.snapshot(home.resolve("licenses")))
                    .containsKey("THIRD-PARTY.txt")
                    .isEqualTo(TestSite.snapshot(jar.getPath("META-INF/anymark-licenses")));
            assertThat(jar.getPath("META-INF/LICENSE")).hasSameTextualContentAs(Path.of("LICENSE"));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "epa, epa, Plugin",
        "engine, engine, AnyMark",
        "plugin-api, site, event/SiteEvent",
        "site, site, SiteBuilder",
        "cli, cli, Main"
    })
    void eachLibraryHoldsOnlyItsOwnClassesAndHasSourcesAndJavadoc(String module, String topPackage, String entry)
            throws IOException {
        String ownPackage = "org/anymark/" + topPackage + "/";
        assertThat(entries(module, ""))
                .contains(ownPackage + entry + ".class", "META-INF/LICENSE")
                .filteredOn(name -> name.endsWith(".class"))
                .allMatch(name -> name.startsWith(ownPackage));
        assertThat(entries(module, "-sources")).contains(ownPackage + entry + ".java");
        assertThat(entries(module, "-javadoc"))
                .contains(ownPackage + entry + ".html")
                .noneMatch(name -> name.contains("/internal/"));
    }

    /** Java's module path refuses a package that is in two jars, and Maven Central a jar without Javadoc. */
    @Test
    void noPackageIsInTwoJarsAndEachHasJavadoc() throws IOException {
        List<String> packages = new ArrayList<>();
        for (String module : List.of("plugin-api", "core", "plugins", "jvm", "importers", "site")) {
            entries(module, "").stream()
                    .filter(name -> name.endsWith(".class"))
                    .map(name -> name.substring(0, name.lastIndexOf('/')))
                    .distinct()
                    .forEach(packages::add);
            assertThat(entries(module, "-javadoc")).contains("index.html");
        }
        assertThat(packages).doesNotHaveDuplicates();
    }

    private static List<String> entries(String module, String suffix) throws IOException {
        String jar = "src/%1$s/target/anymark-%1$s-%2$s%3$s.jar".formatted(module, ProductVersion.current(), suffix);
        try (ZipFile zip = new ZipFile(jar)) {
            return zip.stream().map(ZipEntry::getName).toList();
        }
    }

    private static ProcessBuilder start(Path folder, Map<String, String> environment, String... command) {
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        // Java announces these on standard error.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment()
                .put("XDG_CACHE_HOME", installation.resolve("cache").toString());
        builder.environment().putAll(environment);
        return builder;
    }

    private static Run run(Path folder, Map<String, String> environment, String... command) throws Exception {
        Path err = Files.createTempFile(installation, "err", "");
        Process process =
                start(folder, environment, command).redirectError(err.toFile()).start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Run(process.waitFor(), out, Files.readString(err));
    }
}
