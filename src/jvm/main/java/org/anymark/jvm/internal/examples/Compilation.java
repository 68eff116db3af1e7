package org.anymark.jvm.internal.examples;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.anymark.jvm.internal.examples.ExampleCompiler.Depth;
import org.anymark.site.internal.shared.JavaDeclaration;
import org.anymark.site.internal.shared.JavaDeclarations;
import org.anymark.site.internal.shared.JavaTokens;

/**
 * Finds the mistakes in programs. Each example is first only parsed, and those that are sound then go through the compiler
 * together. What the compiler says after a syntax error is guesswork, and would speak of the {@link ProgramWrapper}.
 */
final class Compilation {
    private Compilation() {}

    static Map<Program, List<CompileError>> of(List<Program> programs, ExampleCompiler javac) {
        Map<String, CompileError> syntaxErrors = syntaxErrorsIn(programs, javac);
        List<Program> soundStarts = new ArrayList<>();
        for (Program program : programs) {
            List<String> parts = program.parts().stream()
                    .takeWhile(code -> !syntaxErrors.containsKey(code))
                    .toList();
            soundStarts.add(new Program(parts));
        }
        List<List<CompileError>> found = javac.check(soundStarts, Depth.EVERYTHING);

        Map<Program, List<CompileError>> mistakes = new HashMap<>();
        for (int i = 0; i < programs.size(); i++) {
            List<CompileError> all = new ArrayList<>(found.get(i));
            List<String> parts = programs.get(i).parts();
            for (int part = 0; part < parts.size(); part++) {
                CompileError syntaxError = syntaxErrors.get(parts.get(part));
                if (syntaxError != null) {
                    all.add(syntaxError.inPart(part));
                }
            }
            mistakes.put(programs.get(i), List.copyOf(all));
        }
        return mistakes;
    }

    /** The first syntax error of each example that has one, by the example's code. */
    private static Map<String, CompileError> syntaxErrorsIn(List<Program> programs, ExampleCompiler javac) {
        Set<String> examples = new LinkedHashSet<>();
        programs.forEach(program -> examples.addAll(program.parts()));
        Map<String, CompileError> errors = new HashMap<>();
        List<Program> toParse = new ArrayList<>();
        for (String code : examples) {
            obstacleToWrapping(code)
                    .ifPresentOrElse(error -> errors.put(code, error), () -> toParse.add(new Program(List.of(code))));
        }
        List<List<CompileError>> found = javac.check(toParse, Depth.SYNTAX);
        for (int i = 0; i < toParse.size(); i++) {
            String code = toParse.get(i).parts().get(0);
            found.get(i).stream()
                    .filter(mistake -> mistake.cause() == CompileError.Cause.CODE)
                    .findFirst()
                    .ifPresent(first -> errors.put(code, first));
        }
        return errors;
    }

    private static Optional<CompileError> obstacleToWrapping(String code) {
        JavaTokens tokens = new JavaTokens(code);
        if (tokens.flaw().isPresent()) {
            return tokens.flaw().map(flaw -> CompileError.inCode(0, flaw.offset(), flaw.message()));
        }
        return new JavaDeclarations(tokens)
                .topLevel().stream()
                        .filter(declaration -> declaration.kind() == JavaDeclaration.Kind.MODULE)
                        .findFirst()
                        .map(module -> CompileError.inCode(
                                0,
                                tokens.start(module.first()),
                                "a module declaration cannot be compiled as an example"));
    }
}
