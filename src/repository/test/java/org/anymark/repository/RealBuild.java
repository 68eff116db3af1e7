package org.anymark.repository;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.anymark.site.TestSite;

/** One run of Maven or Gradle, with all that it printed. */
record RealBuild(int exitCode, String log) {
    /** Our own build has put the libraries there, which spares the tests most downloads. */
    static final Path LIBRARIES = Path.of(System.getProperty("maven.repo.local"));

    /** Skips the test if the program is missing, unless the environment variable requires it, as in CI. */
    static void assumeProgram(String name, String requiredBy) {
        if ("true".equals(System.getenv(requiredBy))) {
            assertThat(isOnPath(name)).as("%s is on the PATH", name).isTrue();
        }
        assumeTrue(isOnPath(name), name + " is not on the PATH");
    }

    static boolean isOnPath(String name) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, name)));
    }

    /** As the manual says, into the project's folder {@code anymark}. */
    static void unpackRepository(TestSite project) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(Path.of("target/anymark-repository.zip"));
                Stream<Path> files = Files.walk(zip.getPath("/"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                project.file("anymark" + file, Files.readAllBytes(file));
            }
        }
    }

    static RealBuild run(TestSite project, Map<String, String> environment, List<String> command)
            throws IOException, InterruptedException {
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(project.folder().toFile()).redirectErrorStream(true);
        builder.environment()
                .keySet()
                .removeAll(List.of("MAVEN_ARGS", "MAVEN_BASEDIR", "MAVEN_PROJECTBASEDIR", "GITHUB_ACTIONS"));
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("GITHUB_WORKSPACE", project.folder().toString());
        builder.environment().merge("MAVEN_OPTS", "-XX:TieredStopAtLevel=1", (own, added) -> own + " " + added);
        builder.environment().putAll(environment);
        Process process = builder.start();
        String log = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new RealBuild(process.waitFor(), log);
    }

    /** A library of two parts and a folder of samples, with a guide that names and runs their code. */
    static void writeLibrary(TestSite project) {
        project.file("core/src/main/java/acme/core/Kettle.java", kettleThatCan("boil"))
                .file(
                        "tea/src/main/java/acme/tea/Pot.java",
                        "package acme.tea; public class Pot extends acme.core.Kettle {}")
                .file("samples/src/main/java/acme/Sample.java", "package acme; public class Sample {}")
                .settings("reference: true")
                .file("docs/index.md", """
                        # Tea {{ project.version }}

                        Call [`Pot#boil()`].

                        ```java run
                        new acme.tea.Pot().boil(); // => 100
                        ```
                        """);
    }

    static String kettleThatCan(String method) {
        return "package acme.core; public class Kettle { /** Heats it. */ public int " + method
                + "() { return 100; } }";
    }
}
