package org.anymark.benchmark;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A library's reference beside the JDK's javadoc, and how soon the preview shows a saved comment and a saved guide. */
public final class ReferenceSpeed {
    private static final String JAVADOC = System.getProperty("java.home") + "/bin/javadoc";

    private final ScratchSites sites;
    private final Path site;
    private final Path sources;
    private final int runs;

    private ReferenceSpeed(ScratchSites sites, int runs) {
        this.sites = sites;
        this.site = sites.of(Generator.ANYMARK);
        this.sources = site.resolve("src/main/java");
        this.runs = runs;
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        if (args.length < 3) {
            System.err.println("usage: ReferenceSpeed GUIDES_FOLDER RUNS SOURCES_JAR [DEPENDENCY_JAR...]");
            System.exit(2);
        }
        try (ScratchSites sites = new ScratchSites(Path.of(args[0]));
                FileSystem jar = FileSystems.newFileSystem(Path.of(args[2]))) {
            ReferenceSpeed benchmark = new ReferenceSpeed(sites, Integer.parseInt(args[1]));
            ScratchSites.copy(jar.getPath("/"), benchmark.sources);
            benchmark.run(List.of(args).subList(3, args.length));
        }
    }

    private void run(List<String> dependencies) throws IOException, InterruptedException {
        Samples guideAlone = new Samples();
        try (RunningServer server = new RunningServer(Generator.ANYMARK, sites)) {
            measure(guideAlone, () -> server.edit(false));
        }
        Path settings = site.resolve("site.yml");
        Files.writeString(
                settings,
                Files.readString(settings) + "reference: true\nexamples: {classpath: " + dependencies + "}\n");
        compareBuilds(dependencies);

        Path type = Files.createDirectories(sources.resolve(firstPackage())).resolve("Edited.java");
        String page = "api/" + moduleName().replaceFirst(".+", "$0/") + firstPackage() + "/Edited.html";
        String declaration =
                "package " + firstPackage().replace('/', '.') + "; /** Marker %s. */ public class Edited {}";
        Samples guide = new Samples();
        Samples comment = new Samples();
        try (RunningServer server = new RunningServer(Generator.ANYMARK, sites)) {
            measure(guide, () -> server.edit(false));
            measure(comment, () -> server.edit(type, declaration, page));
        }
        System.out.println("saved guide, ms, without the reference: " + guideAlone.describe(0));
        System.out.println("saved guide, ms, with the reference:    " + guide.describe(0));
        System.out.println("saved comment, ms:                      " + comment.describe(0));
    }

    private void compareBuilds(List<String> dependencies) throws IOException, InterruptedException {
        List<String> javadoc =
                new ArrayList<>(List.of(JAVADOC, "-quiet", "-Xdoclint:none", "--source-path", sources.toString()));
        javadoc.addAll(List.of("-tag", "apiNote", "-tag", "implSpec", "-tag", "implNote"));
        boolean isModule = !moduleName().isEmpty();
        javadoc.addAll(
                isModule
                        ? List.of("--module", moduleName())
                        : List.of("-subpackages", firstPackage().split("/", 2)[0]));
        if (!dependencies.isEmpty()) {
            javadoc.addAll(List.of(
                    isModule ? "--module-path" : "--class-path", String.join(File.pathSeparator, dependencies)));
        }
        Samples ours = new Samples();
        Samples theirs = new Samples();
        // The first round is not counted: it fills the disk cache, and lets the launcher build what it keeps.
        for (int round = 0; round <= runs; round++) {
            double oursNow = seconds(Generator.ANYMARK.build(sites.scratch("ours-" + round)));
            double theirsNow = seconds(Stream.concat(
                            javadoc.stream(),
                            Stream.of("-d", sites.scratch("javadoc-" + round).toString()))
                    .toList());
            if (round > 0) {
                ours.add(oursNow);
                theirs.add(theirsNow);
            }
        }
        System.out.printf(
                "whole build, s: %s; javadoc: %s; ratio %.2f%n",
                ours.describe(2), theirs.describe(2), ours.median() / theirs.median());
    }

    private double seconds(List<String> command) throws IOException, InterruptedException {
        Path log = sites.scratch("log");
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command)
                .directory(site.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        if (process.waitFor() != 0) {
            throw new IOException(command.getFirst() + " failed:\n" + Files.readString(log));
        }
        return (System.nanoTime() - start) / 1e9;
    }

    private interface Edit {
        double milliseconds() throws IOException, InterruptedException;
    }

    /** The pause is a writer's, and lets the server finish what it does in the background. */
    private void measure(Samples samples, Edit edit) throws IOException, InterruptedException {
        for (int i = 0; i < runs; i++) {
            Thread.sleep(3000);
            samples.add(edit.milliseconds());
        }
    }

    /** Empty if the library is no module. */
    private String moduleName() throws IOException {
        Path file = sources.resolve("module-info.java");
        return Files.exists(file) ? Files.readString(file).replaceFirst("(?s).*\\bmodule ([\\w.]+) \\{.*", "$1") : "";
    }

    /** The folder of the package with the shortest name, which is never an internal one. */
    private String firstPackage() throws IOException {
        try (Stream<Path> files = Files.walk(sources)) {
            return files.filter(file -> file.toString().endsWith(".java"))
                    .map(file -> sources.relativize(file.getParent()).toString())
                    .filter(folder -> !folder.isEmpty() && !folder.startsWith("META-INF"))
                    .min(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
                    .orElseThrow();
        }
    }
}
