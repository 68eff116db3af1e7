package org.anymark.site.internal.builtin.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.io.Writer;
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
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Asks the JDK's compiler for the errors in some programs. It writes no class, and runs nothing on the class path. */
final class Javac {
    /** By default the compiler stops at 100 errors, and after a wrong name does not look for an uncaught exception. */
    private static final List<String> OPTIONS =
            List.of("-proc:none", "-nowarn", "-Xlint:none", "-Xmaxerrs", "1000000", "-XDshould-stop.ifError=FLOW");

    private static final Pattern LACKS_CLASS =
            Pattern.compile("^package \\S+ does not exist|^cannot access|symbol: +(?:class |variable \\p{Lu})");

    /** How far the compiler goes. */
    enum Depth {
        SYNTAX,
        EVERYTHING
    }

    private final List<Path> classPath;
    private final List<String> imports;

    Javac(List<Path> classPath, List<String> imports) {
        this.classPath = classPath;
        this.imports = imports;
    }

    /** Returns the mistakes of each program, in the programs' order. */
    List<List<Mistake>> check(List<Program> programs, Depth depth) {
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
    private List<List<Mistake>> checkInHalves(List<Program> programs, Depth depth, Throwable crash) {
        if (programs.size() == 1) {
            Throwable cause = Objects.requireNonNullElse(crash.getCause(), crash);
            String message = CompilerMessages.reworded("the compiler failed on this example with " + cause);
            return List.of(List.of(Mistake.inCode(0, 0, message)));
        }
        int middle = programs.size() / 2;
        List<List<Mistake>> mistakes = new ArrayList<>(check(programs.subList(0, middle), depth));
        mistakes.addAll(check(programs.subList(middle, programs.size()), depth));
        return List.copyOf(mistakes);
    }

    private List<List<Mistake>> run(List<Program> programs, Depth depth) throws IOException {
        Map<JavaFileObject, List<Mistake>> mistakes = new LinkedHashMap<>();
        for (Program program : programs) {
            mistakes.put(Wrapping.of(program, mistakes.size(), imports), new ArrayList<>());
        }
        for (Diagnostic<? extends JavaFileObject> error : errorsIn(mistakes.keySet(), depth)) {
            String message = CompilerMessages.reworded(error.getMessage(Locale.ROOT));
            if (error.getSource() instanceof GeneratedSource source) {
                requireNonNull(mistakes.get(source))
                        .add(source.mistakeAt(error.getPosition(), message, lacksClass(error)));
            } else {
                Mistake general = new Mistake(Mistake.Cause.CLASS_PATH, 0, 0, message, false);
                mistakes.values().forEach(list -> list.add(general));
            }
        }
        return List.copyOf(mistakes.values());
    }

    private List<Diagnostic<? extends JavaFileObject>> errorsIn(Set<JavaFileObject> sources, Depth depth)
            throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(found, Locale.ROOT, UTF_8)) {
            files.setLocationFromPaths(StandardLocation.CLASS_PATH, depth == Depth.SYNTAX ? List.of() : classPath);
            // Unless these two are set, the compiler takes sources, and plugins that start by themselves, from the
            // class path.
            files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
            files.setLocationFromPaths(StandardLocation.ANNOTATION_PROCESSOR_PATH, List.of());
            JavacTask task = (JavacTask) compiler.getTask(Writer.nullWriter(), files, found, OPTIONS, null, sources);
            if (depth == Depth.SYNTAX) {
                task.parse();
            } else {
                task.analyze();
            }
        } catch (RuntimeException crash) {
            // The compiler reports a jar that it cannot read, and then trips over it.
            if (found.getDiagnostics().stream().noneMatch(Javac::concernsClassPath)) {
                throw crash;
            }
        }
        return errorsAmong(found.getDiagnostics());
    }

    /** With an unreadable jar on the class path every name fails, so the other errors then say nothing. */
    private static List<Diagnostic<? extends JavaFileObject>> errorsAmong(
            List<Diagnostic<? extends JavaFileObject>> found) {
        if (found.stream().anyMatch(Javac::concernsClassPath)) {
            return found.stream().filter(Javac::concernsClassPath).toList();
        }
        return found.stream()
                .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR && !isEcho(diagnostic))
                .toList();
    }

    /** An exception whose type is unknown has been reported as such, and then again as not caught. */
    private static boolean isEcho(Diagnostic<?> error) {
        return error.getMessage(Locale.ROOT).startsWith("unreported exception <any>");
    }

    private static boolean concernsClassPath(Diagnostic<?> diagnostic) {
        return diagnostic.getKind() == Diagnostic.Kind.ERROR && diagnostic.getSource() == null;
    }

    /** The compiler calls an unknown name in front of a dot a variable, so a capital letter must tell. */
    private static boolean lacksClass(Diagnostic<?> error) {
        return LACKS_CLASS.matcher(error.getMessage(Locale.ROOT)).find();
    }
}
