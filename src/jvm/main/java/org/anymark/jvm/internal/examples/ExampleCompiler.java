package org.anymark.jvm.internal.examples;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import org.anymark.site.internal.shared.Javac;
import org.anymark.site.support.Lazy;
import org.anymark.site.support.SitePaths;

/** Takes some programs through the JDK's compiler. */
final class ExampleCompiler {
    /** By default the compiler stops at 100 errors, and after a wrong name does not look for an uncaught exception. */
    private static final List<String> OPTIONS = List.of(
            "-Xmaxerrs",
            "1000000",
            "-XDshould-stop.ifError=FLOW",
            "-Xmaxwarns",
            "1000000",
            "-Xlint:deprecation,removal",
            // Classes that join strings without invokedynamic start faster.
            "-XDstringConcat=inline");

    private static final Pattern LACKS_CLASS =
            Pattern.compile("^package \\S+ does not exist|^cannot access|symbol: +(?:class |variable \\p{Lu})");

    /** How far the compiler goes. */
    enum Depth {
        SYNTAX,
        EVERYTHING
    }

    private final List<Path> classPath;
    private final List<Path> sourceFiles;
    private final List<String> imports;
    private final int release;
    private final Lazy<UnexportedPackages> unexported;

    ExampleCompiler(List<Path> classPath, List<Path> sourceFiles, List<String> imports, int release) {
        this.classPath = classPath;
        this.sourceFiles = sourceFiles;
        this.imports = imports;
        this.release = release;
        this.unexported = new Lazy<>(() -> new UnexportedPackages(classPath));
    }

    /** Returns the results in the programs' order. */
    List<Compiled> check(List<Program> programs, Depth depth) {
        if (programs.isEmpty()) {
            return List.of();
        }
        List<Compiled> results;
        try {
            results = run(programs, depth);
        } catch (IOException | RuntimeException | StackOverflowError crash) {
            return checkInHalves(programs, depth, crash);
        }
        // The compiler makes no class at all if any program has an error, so the sound ones then go through it again.
        List<Integer> waiting = new ArrayList<>();
        for (int i = 0; i < programs.size() && depth == Depth.EVERYTHING; i++) {
            Compiled result = results.get(i);
            if (programs.get(i).runs()
                    && !result.hasErrors()
                    && result.executable().isEmpty()) {
                waiting.add(i);
            }
        }
        List<Compiled> again = check(waiting.stream().map(programs::get).toList(), depth);
        for (int i = 0; i < waiting.size(); i++) {
            results.set(waiting.get(i), again.get(i));
        }
        return results;
    }

    /** Code that is nested deeply enough crashes the compiler, which does not say where. Halving finds the program. */
    private List<Compiled> checkInHalves(List<Program> programs, Depth depth, Throwable crash) {
        if (programs.size() == 1) {
            Throwable cause = Objects.requireNonNullElse(crash.getCause(), crash);
            String message = CompilerMessages.reworded("the compiler failed on this example with " + cause);
            return List.of(Compiled.of(List.of(Finding.inCode(0, 0, message))));
        }
        int middle = programs.size() / 2;
        List<Compiled> results = new ArrayList<>(check(programs.subList(0, middle), depth));
        results.addAll(check(programs.subList(middle, programs.size()), depth));
        return List.copyOf(results);
    }

    private List<Compiled> run(List<Program> programs, Depth depth) throws IOException {
        Map<GeneratedSource, List<Finding>> findings = new LinkedHashMap<>();
        for (Program program : programs) {
            findings.put(ProgramWrapper.of(program, findings.size(), imports, release), new ArrayList<>());
        }
        List<GeneratedSource> sources = List.copyOf(findings.keySet());
        List<List<NameUse>> names = new ArrayList<>(Collections.nCopies(sources.size(), List.of()));
        Optional<Map<String, byte[]>> classes = Optional.empty();
        try (Javac javac = new Javac(depth == Depth.SYNTAX ? List.of() : classPath)) {
            try {
                List<JavaFileObject> all = new ArrayList<>(sources);
                if (depth == Depth.EVERYTHING) {
                    javac.read(sourceFiles).forEach(all::add);
                }
                JavacTask task = javac.task(all, options());
                Iterator<? extends CompilationUnitTree> units = task.parse().iterator();
                if (depth == Depth.EVERYTHING) {
                    task.analyze();
                    for (int i = 0; i < sources.size(); i++) {
                        names.set(i, NameScanner.usesIn(units.next(), sources.get(i), task));
                    }
                    if (javac.errors().isEmpty() && programs.stream().anyMatch(Program::runs)) {
                        task.generate();
                        classes = Optional.of(javac.classes());
                    }
                }
            } catch (RuntimeException crash) {
                // The compiler reports a jar that it cannot read, and then trips over it.
                if (javac.errors().stream().noneMatch(ExampleCompiler::concernsClassPath)) {
                    throw crash;
                }
            }
            addErrors(javac.errors(), findings);
            addDeprecations(javac.warnings(), findings);
            if (!javac.errors().isEmpty()) {
                classes = Optional.empty();
            }
        }
        List<Compiled> results = new ArrayList<>();
        for (int i = 0; i < programs.size(); i++) {
            GeneratedSource source = sources.get(i);
            List<Finding> found = requireNonNull(findings.get(source));
            addUnexported(names.get(i), source, found);
            Compiled result = new Compiled(found, names.get(i), Optional.empty());
            if (classes.isPresent() && programs.get(i).runs()) {
                result = result.runningAs(new Compiled.Executable(source, classes.get()));
            }
            results.add(result);
        }
        return results;
    }

    private List<String> options() {
        List<String> options = new ArrayList<>(OPTIONS);
        if (release < Runtime.version().feature()) {
            options.addAll(List.of("--release", Integer.toString(release)));
        }
        return options;
    }

    private static void addErrors(
            List<Diagnostic<? extends JavaFileObject>> errors, Map<GeneratedSource, List<Finding>> findings) {
        // With an unreadable jar on the class path every name fails, so the other errors then say nothing.
        boolean isClassPathBroken = errors.stream().anyMatch(ExampleCompiler::concernsClassPath);
        for (Diagnostic<? extends JavaFileObject> error : errors) {
            String message = CompilerMessages.reworded(error.getMessage(Locale.ROOT));
            if (!(error.getSource() instanceof GeneratedSource source)) {
                Finding general = new Finding(Finding.Cause.CLASS_PATH, 0, 0, message, false);
                if (error.getSource() != null) {
                    String place = SitePaths.name(error.getSource().toUri().getPath()) + ":" + error.getLineNumber();
                    general = new Finding(Finding.Cause.SOURCES_SETTING, 0, 0, place + ": " + message, false);
                }
                for (List<Finding> each : findings.values()) {
                    each.add(general);
                }
            } else if (!isClassPathBroken) {
                List<Finding> own = requireNonNull(findings.get(source));
                if (own.isEmpty() || !isEcho(error)) {
                    own.add(source.findingAt(error.getPosition(), message, lacksClass(error)));
                }
            }
        }
    }

    private static void addDeprecations(
            List<Diagnostic<? extends JavaFileObject>> warnings, Map<GeneratedSource, List<Finding>> findings) {
        for (Diagnostic<? extends JavaFileObject> warning : warnings) {
            if (warning.getSource() instanceof GeneratedSource source
                    && warning.getCode().startsWith("compiler.warn.has.been.deprecated")) {
                String message = CompilerMessages.reworded(warning.getMessage(Locale.ROOT));
                source.findingAt(warning.getPosition(), message, false)
                        .asDeprecation()
                        .ifPresent(requireNonNull(findings.get(source))::add);
            }
        }
    }

    /** Only the names of types count, since a reader may call a method that an exported type inherits from anywhere. */
    private void addUnexported(List<NameUse> names, GeneratedSource source, List<Finding> findings) {
        String ownPackage =
                source.mainClass().substring(0, Math.max(0, source.mainClass().lastIndexOf('.')));
        Set<String> seen = new HashSet<>();
        for (NameUse use : names) {
            if (use.namesType() && seen.add(use.packageName())) {
                unexported
                        .get()
                        .objection(use.packageName(), ownPackage)
                        .ifPresent(message -> findings.add(Finding.inCode(use.part(), use.offset(), message)));
            }
        }
    }

    /** An exception whose type is unknown has been reported as such, and then again as not caught. */
    private static boolean isEcho(Diagnostic<?> error) {
        return error.getMessage(Locale.ROOT).startsWith("unreported exception <any>");
    }

    private static boolean concernsClassPath(Diagnostic<?> diagnostic) {
        return diagnostic.getSource() == null;
    }

    /** The compiler calls an unknown name in front of a dot a variable, so a capital letter must tell. */
    private static boolean lacksClass(Diagnostic<?> error) {
        return LACKS_CLASS.matcher(error.getMessage(Locale.ROOT)).find();
    }
}
