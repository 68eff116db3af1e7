package org.anymark.jvm.internal.examples;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.anymark.epa.EventDispatcher;
import org.anymark.site.support.FileNames;

/** Compiles programs in Kotlin, all in one call of a compiler that runs in a process of its own. */
final class KotlinCompiler {
    private static final Duration TIME_LIMIT = Duration.ofMinutes(30);
    private static final Pattern STANDARD_LIBRARY = Pattern.compile("kotlin-stdlib(-\\d.*)?\\.jar");
    private static final Pattern MESSAGE = Pattern.compile(
            "(?m)^.*?Example(?<number>\\d++)\\.kt:(?<line>\\d++):(?<column>\\d++): (?<kind>error|warning): (?<text>.*)");
    private static final Pattern NEWEST_TARGET =
            Pattern.compile("(?i)unknown JVM target.*\\RSupported versions:.* (\\d++)");

    private final ExampleSettings settings;
    private final List<String> command;
    private final List<String> options;

    /** Empty if the compiler brings its own. */
    private final List<Path> standardLibrary;

    /** By default it makes classes for Java 8, into which it cannot inline the code of a newer library. */
    private int target = Runtime.version().feature();

    private KotlinCompiler(
            ExampleSettings settings, List<String> command, List<String> options, List<Path> standardLibrary) {
        this.settings = settings;
        this.command = command;
        this.options = options;
        this.standardLibrary = standardLibrary;
    }

    /** The compiler that the settings name, else that of the build tool, else the one on the {@code PATH}. */
    static KotlinCompiler find(ExampleSettings settings, EventDispatcher events) throws IOException {
        if (!settings.kotlin().entries().isEmpty()) {
            return ofJars(settings, settings.kotlin().expanded());
        }
        List<Path> jars = BuildToolKotlin.fetch(events);
        if (!jars.isEmpty()) {
            return ofJars(settings, jars);
        }
        String name = File.separatorChar == '/' ? "kotlinc" : "kotlinc.bat";
        for (String folder : Objects.toString(System.getenv("PATH"), "").split(File.pathSeparator, -1)) {
            File script = new File(folder, name);
            if (script.isAbsolute() && script.isFile() && script.canExecute()) {
                return new KotlinCompiler(settings, List.of(script.getPath()), List.of("-include-runtime"), List.of());
            }
        }
        throw new IOException(
                "no compiler was found; put 'kotlinc' on the PATH, or name its jars in 'examples.kotlin'");
    }

    private static KotlinCompiler ofJars(ExampleSettings settings, List<Path> jars) throws IOException {
        List<Path> standardLibrary = jars.stream()
                .filter(jar -> STANDARD_LIBRARY.matcher(FileNames.name(jar)).matches())
                .toList();
        if (standardLibrary.isEmpty()) {
            throw new IOException("the compiler's jars lack kotlin-stdlib.jar");
        }
        List<String> command = List.of(
                ChildJvm.java(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                joined(jars),
                "org.jetbrains.kotlin.cli.jvm.K2JVMCompiler");
        return new KotlinCompiler(settings, command, List.of("-no-stdlib"), standardLibrary);
    }

    /** Returns the results in the programs' order. */
    List<Compiled> compile(List<Program> programs) throws IOException {
        Map<Program, Compiled> results = new HashMap<>();
        for (Program program : programs) {
            Fragment.obstacleIn(program).ifPresent(error -> results.put(program, Compiled.of(List.of(error))));
        }
        // An error keeps the compiler from making any class, and may hide other errors. The rest then goes through
        // again.
        while (results.size() < programs.size()) {
            results.putAll(call(programs.stream()
                    .filter(program -> !results.containsKey(program))
                    .toList()));
        }
        return programs.stream().map(results::get).toList();
    }

    /** Returns the programs that have errors, or else all. */
    private Map<Program, Compiled> call(List<Program> programs) throws IOException {
        List<GeneratedSource> sources = new ArrayList<>();
        for (Program program : programs) {
            sources.add(KotlinWrapper.of(program, sources.size(), settings.imports()));
        }
        try (ChildJvm jvm = new ChildJvm()) {
            Path jar = jvm.scratch().resolve("examples.jar");
            List<String> arguments = new ArrayList<>(command);
            arguments.add("@" + writeArguments(sources, jar, jvm.scratch()));
            int exitCode = jvm.run(List.of(), Guard.class, arguments, TIME_LIMIT);
            String log = new String(Files.readAllBytes(jvm.scratch().resolve(Guard.LOG)), UTF_8);
            // A compiler that is older than this Java says how far it can go.
            Matcher newest = NEWEST_TARGET.matcher(log);
            if (newest.find() && Integer.parseInt(newest.group(1)) < target) {
                target = Integer.parseInt(newest.group(1));
                return call(programs);
            }

            Map<String, byte[]> classes = new HashMap<>();
            if (exitCode == 0 && programs.stream().anyMatch(Program::runs)) {
                for (Path library : standardLibrary) {
                    addClasses(library, classes);
                }
                addClasses(jar, classes);
            }
            List<List<Finding>> findings = findingsIn(log, sources);
            Map<Program, Compiled> results = new HashMap<>();
            for (int i = 0; i < programs.size(); i++) {
                Compiled result = Compiled.of(findings.get(i));
                if (exitCode == 0 && programs.get(i).runs()) {
                    result = result.runningAs(new Compiled.Executable(sources.get(i), classes));
                }
                if (exitCode == 0 || result.hasErrors()) {
                    results.put(programs.get(i), result);
                }
            }
            if (results.isEmpty()) {
                throw new IOException("the compiler failed: " + reasonIn(log));
            }
            return results;
        }
    }

    /** Windows allows a command line only 32,000 characters, so the arguments go into a file. */
    private Path writeArguments(List<GeneratedSource> sources, Path jar, Path scratch) throws IOException {
        List<Path> classPath = new ArrayList<>(standardLibrary);
        classPath.addAll(settings.classPath().expanded());
        List<String> arguments = new ArrayList<>(options);
        arguments.addAll(List.of("-no-reflect", "-d", jar.toString()));
        if (!classPath.isEmpty()) {
            arguments.addAll(List.of("-cp", joined(classPath)));
        }
        if (settings.release() < Runtime.version().feature()) {
            arguments.add("-Xjdk-release=" + (settings.release() == 8 ? "1.8" : settings.release()));
        } else {
            arguments.addAll(List.of("-jvm-target", Integer.toString(target)));
        }
        for (GeneratedSource source : sources) {
            Path file = scratch.resolve(source.fileName());
            arguments.add(Files.writeString(file, source.getCharContent(true)).toString());
        }
        arguments.replaceAll(argument -> '"' + argument.replace("\\", "\\\\").replace("\"", "\\\"") + '"');
        return Files.write(scratch.resolve("arguments.txt"), arguments);
    }

    private static List<List<Finding>> findingsIn(String log, List<GeneratedSource> sources) {
        List<List<Finding>> findings = new ArrayList<>();
        sources.forEach(_ -> findings.add(new ArrayList<>()));
        Matcher message = MESSAGE.matcher(log);
        while (message.find()) {
            int number = Integer.parseInt(message.group("number"));
            GeneratedSource source = sources.get(number);
            int position = source.startOfLine(Integer.parseInt(message.group("line")))
                    + Integer.parseInt(message.group("column"))
                    - 1;
            String text = CompilerMessages.withoutWrapper(message.group("text").replaceFirst("[.:]$", ""));
            Finding finding = source.findingAt(position, text, text.matches("unresolved reference\\W+\\p{Lu}.*"));
            if (message.group("kind").equals("error")) {
                findings.get(number).add(finding);
            } else if (text.contains(" is deprecated")) {
                finding.asDeprecation().ifPresent(findings.get(number)::add);
            }
        }
        // A name that is unknown has been reported as such, and then again as a type that fits nowhere.
        for (List<Finding> ofOne : findings) {
            if (!ofOne.stream().allMatch(KotlinCompiler::isEcho)) {
                ofOne.removeIf(KotlinCompiler::isEcho);
            }
        }
        return findings;
    }

    private static boolean isEcho(Finding finding) {
        return finding.message().contains("'??? (");
    }

    private static String reasonIn(String log) {
        return log.lines()
                .filter(line ->
                        !line.isBlank() && !line.toLowerCase(Locale.ROOT).contains("warning:"))
                .findFirst()
                .orElse("it gave no reason");
    }

    private static void addClasses(Path jar, Map<String, byte[]> classes) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String name = entry.getName();
                if (name.endsWith(".class")) {
                    String binaryName = name.substring(0, name.lastIndexOf('.')).replace('/', '.');
                    classes.put(binaryName, zip.getInputStream(entry).readAllBytes());
                }
            }
        }
    }

    private static String joined(List<Path> paths) {
        return paths.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }
}
