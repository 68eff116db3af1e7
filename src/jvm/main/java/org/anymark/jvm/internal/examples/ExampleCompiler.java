package org.anymark.jvm.internal.examples;

import static java.util.Objects.requireNonNull;

import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import org.anymark.site.internal.shared.Javac;

/** Asks the JDK's compiler for the errors in some programs. */
final class ExampleCompiler {
    /** By default the compiler stops at 100 errors, and after a wrong name does not look for an uncaught exception. */
    private static final List<String> OPTIONS = List.of("-Xmaxerrs", "1000000", "-XDshould-stop.ifError=FLOW");

    private static final Pattern LACKS_CLASS =
            Pattern.compile("^package \\S+ does not exist|^cannot access|symbol: +(?:class |variable \\p{Lu})");

    /** How far the compiler goes. */
    enum Depth {
        SYNTAX,
        EVERYTHING
    }

    private final List<Path> classPath;
    private final List<String> imports;

    ExampleCompiler(List<Path> classPath, List<String> imports) {
        this.classPath = classPath;
        this.imports = imports;
    }

    /** Returns the mistakes of each program, in the programs' order. */
    List<List<CompileError>> check(List<Program> programs, Depth depth) {
        if (programs.isEmpty()) {
            return List.of();
        }
        try {
            return run(programs, depth);
        } catch (IOException | RuntimeException | StackOverflowError crash) {
            return checkInHalves(programs, depth, crash);
        }
    }

    /** Code that is nested deeply enough crashes the compiler, which does not say where. Halving finds the program. */
    private List<List<CompileError>> checkInHalves(List<Program> programs, Depth depth, Throwable crash) {
        if (programs.size() == 1) {
            Throwable cause = Objects.requireNonNullElse(crash.getCause(), crash);
            String message = CompilerMessages.reworded("the compiler failed on this example with " + cause);
            return List.of(List.of(CompileError.inCode(0, 0, message)));
        }
        int middle = programs.size() / 2;
        List<List<CompileError>> mistakes = new ArrayList<>(check(programs.subList(0, middle), depth));
        mistakes.addAll(check(programs.subList(middle, programs.size()), depth));
        return List.copyOf(mistakes);
    }

    private List<List<CompileError>> run(List<Program> programs, Depth depth) throws IOException {
        Map<JavaFileObject, List<CompileError>> mistakes = new LinkedHashMap<>();
        for (Program program : programs) {
            mistakes.put(ProgramWrapper.of(program, mistakes.size(), imports), new ArrayList<>());
        }
        for (Diagnostic<? extends JavaFileObject> error : errorsIn(mistakes.keySet(), depth)) {
            String message = CompilerMessages.reworded(error.getMessage(Locale.ROOT));
            if (error.getSource() instanceof GeneratedSource source) {
                requireNonNull(mistakes.get(source))
                        .add(source.mistakeAt(error.getPosition(), message, lacksClass(error)));
            } else {
                CompileError general = new CompileError(CompileError.Cause.CLASS_PATH, 0, 0, message, false);
                mistakes.values().forEach(list -> list.add(general));
            }
        }
        return List.copyOf(mistakes.values());
    }

    private List<Diagnostic<? extends JavaFileObject>> errorsIn(Set<JavaFileObject> sources, Depth depth)
            throws IOException {
        try (Javac javac = new Javac(depth == Depth.SYNTAX ? List.of() : classPath)) {
            try {
                JavacTask task = javac.task(sources, OPTIONS);
                if (depth == Depth.SYNTAX) {
                    task.parse();
                } else {
                    task.analyze();
                }
            } catch (RuntimeException crash) {
                // The compiler reports a jar that it cannot read, and then trips over it.
                if (javac.errors().stream().noneMatch(ExampleCompiler::concernsClassPath)) {
                    throw crash;
                }
            }
            return worthReporting(javac.errors());
        }
    }

    /** With an unreadable jar on the class path every name fails, so the other errors then say nothing. */
    private static List<Diagnostic<? extends JavaFileObject>> worthReporting(
            List<Diagnostic<? extends JavaFileObject>> errors) {
        if (errors.stream().anyMatch(ExampleCompiler::concernsClassPath)) {
            return errors.stream().filter(ExampleCompiler::concernsClassPath).toList();
        }
        return errors.stream().filter(error -> !isEcho(error)).toList();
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
