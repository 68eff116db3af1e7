package org.anymark.jvm.internal.examples;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.anymark.jvm.internal.examples.ExampleCompiler.Depth;

/**
 * Compiles programs in Java. Each example is first only parsed, and those that are sound then go through the compiler
 * together. What the compiler says after a syntax error is guesswork, and would speak of the {@link ProgramWrapper}.
 */
final class Compilation {
    private Compilation() {}

    /** Returns the results in the programs' order. */
    static List<Compiled> of(List<Program> programs, ExampleCompiler javac) {
        Map<Program.Part, Finding> syntaxErrors = syntaxErrorsIn(programs, javac);
        List<Program> soundStarts = new ArrayList<>();
        for (Program program : programs) {
            soundStarts.add(program.withParts(program.parts().stream()
                    .takeWhile(part -> !syntaxErrors.containsKey(part))
                    .toList()));
        }
        List<Compiled> results = new ArrayList<>(javac.check(soundStarts, Depth.EVERYTHING));
        for (int i = 0; i < programs.size(); i++) {
            List<Program.Part> parts = programs.get(i).parts();
            for (int part = 0; part < parts.size(); part++) {
                Finding syntaxError = syntaxErrors.get(parts.get(part));
                if (syntaxError != null) {
                    List<Finding> findings = new ArrayList<>(results.get(i).findings());
                    findings.add(syntaxError.inPart(part));
                    results.set(i, Compiled.of(findings));
                }
            }
        }
        return results;
    }

    /** The first syntax error of each example that has one. */
    private static Map<Program.Part, Finding> syntaxErrorsIn(List<Program> programs, ExampleCompiler javac) {
        Map<Program.Part, Finding> errors = new HashMap<>();
        Set<Program> alone = new LinkedHashSet<>();
        for (Program program : programs) {
            for (Program.Part part : program.parts()) {
                Program single = program.withParts(List.of(part));
                Fragment.obstacleIn(single).ifPresentOrElse(error -> errors.put(part, error), () -> alone.add(single));
            }
        }
        List<Program> toParse = List.copyOf(alone);
        List<Compiled> parsed = javac.check(toParse, Depth.SYNTAX);
        for (int i = 0; i < toParse.size(); i++) {
            for (Finding finding : parsed.get(i).findings()) {
                if (finding.cause() == Finding.Cause.CODE) {
                    errors.putIfAbsent(toParse.get(i).parts().getFirst(), finding);
                }
            }
        }
        return errors;
    }
}
