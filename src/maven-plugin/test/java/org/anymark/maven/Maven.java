package org.anymark.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.anymark.site.SiteBuilder;
import org.anymark.site.TestSite;

/**
 * Runs the Maven that runs this test, with a local repository of its own in {@code target}. That holds our artifacts as
 * they were just packaged, and takes all others from the user's repository, which it only reads.
 */
final class Maven {
    static final String VERSION = SiteBuilder.version();

    private static final Path TARGET = Path.of(System.getProperty("module.target"));
    private static final Path REPOSITORY = TARGET.resolve("test-repository");

    /** What one run printed, and how it ended. */
    record Result(int exitCode, String log) {}

    private Maven() {}

    static void installPlugin() throws IOException {
        install("org.anymark", "anymark-parent", VERSION, Path.of("pom.xml"));
        Path target = Path.of("src/maven-plugin").toAbsolutePath().relativize(TARGET);
        for (String module : List.of(
                "epa",
                "engine",
                "plugin-api",
                "core",
                "plugins",
                "jvm",
                "importers",
                "site",
                "preview",
                "cli",
                "maven-plugin")) {
            String artifact = "anymark-" + module;
            Path folder = Path.of("src", module);
            install("org.anymark", artifact, VERSION, folder.resolve("pom.xml"));
            install(
                    "org.anymark",
                    artifact,
                    VERSION,
                    folder.resolve(target).resolve(artifact + "-" + VERSION + ".jar"));
        }
    }

    /** @param file a jar, or else a POM */
    static void install(String group, String artifact, String version, Path file) throws IOException {
        Path folder =
                REPOSITORY.resolve(group.replace('.', '/')).resolve(artifact).resolve(version);
        String extension = file.toString().endsWith(".jar") ? ".jar" : ".pom";
        Files.copy(
                file,
                Files.createDirectories(folder).resolve(artifact + "-" + version + extension),
                StandardCopyOption.REPLACE_EXISTING);
    }

    /** A POM of the group com.acme, with those versions of the usual plugins that our own build has downloaded. */
    static String pom(String artifact, String plugins, String more) {
        String repository =
                """
                <id>users-own</id><url>%s</url>
                <releases><checksumPolicy>ignore</checksumPolicy></releases>
                """.formatted(Path.of(System.getProperty("maven.repo.local")).toUri());
        return """
                <project>
                  <modelVersion>4.0.0</modelVersion>
                  <groupId>com.acme</groupId><artifactId>%s</artifactId><version>1.10</version>
                  <properties>
                    <maven.compiler.release>17</maven.compiler.release>
                    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
                  </properties>
                  <repositories><repository>%s</repository></repositories>
                  <pluginRepositories><pluginRepository>%s</pluginRepository></pluginRepositories>
                  <build>
                    <pluginManagement><plugins>
                      <plugin><artifactId>maven-resources-plugin</artifactId><version>3.3.1</version></plugin>
                      <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.16.0</version></plugin>
                      <plugin><artifactId>maven-surefire-plugin</artifactId><version>3.6.1</version></plugin>
                      <plugin><artifactId>maven-jar-plugin</artifactId><version>3.5.1</version></plugin>
                    </plugins></pluginManagement>
                    <plugins>%s</plugins>
                  </build>
                  %s
                </project>
                """.formatted(artifact, repository, repository, plugins, more);
    }

    /** The goal by its full name. To find a prefix, Maven would download every plugin of the default lifecycles. */
    static String goal(String name) {
        return "org.anymark:anymark-maven-plugin:" + VERSION + ":" + name;
    }

    static Result run(TestSite project, String... arguments) throws IOException, InterruptedException {
        Process process = start(project, arguments);
        String log = new String(process.getInputStream().readAllBytes(), UTF_8);
        // Some builds of Maven reset the colours even in batch mode.
        return new Result(process.waitFor(), log.replace("\033[0m", ""));
    }

    static Process start(TestSite project, String... arguments) throws IOException {
        String script = File.separatorChar == '/' ? "bin/mvn" : "bin/mvn.cmd";
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("maven.home"), script).toString());
        command.addAll(List.of("--batch-mode", "--no-transfer-progress", "-Dmaven.repo.local=" + REPOSITORY));
        command.addAll(List.of(arguments));
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(project.folder().toFile()).redirectErrorStream(true);
        Map<String, String> environment = builder.environment();
        environment.keySet().removeAll(List.of("MAVEN_ARGS", "MAVEN_BASEDIR", "MAVEN_PROJECTBASEDIR"));
        environment.put("JAVA_HOME", System.getProperty("java.home"));
        environment.put("XDG_CACHE_HOME", TARGET.resolve("cache").toString());
        environment.merge("MAVEN_OPTS", "-XX:TieredStopAtLevel=1", (own, added) -> own + " " + added);
        return builder.start();
    }
}
