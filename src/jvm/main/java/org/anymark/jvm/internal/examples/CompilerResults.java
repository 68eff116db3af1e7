package org.anymark.jvm.internal.examples;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.anymark.site.internal.shared.FileStamp;

/**
 * What the compiler last said of each program. The preview keeps one instance from build to build, and so compiles only
 * the programs that have changed, for as long as the class path stays as it is.
 */
final class CompilerResults {
    private record Basis(Map<Path, FileStamp> classPath, List<String> imports) {}

    private Basis basis = new Basis(Map.of(), List.of());
    private Map<Program, List<CompileError>> known = Map.of();

    /** Returns the mistakes of these programs, and forgets those of all others. */
    synchronized Map<Program, List<CompileError>> of(Set<Program> programs, ExampleSettings settings) {
        Basis current = new Basis(settings.classPath().state(), settings.imports());
        Map<Program, List<CompileError>> results = new HashMap<>();
        if (current.equals(basis)) {
            results.putAll(known);
            results.keySet().retainAll(programs);
        }
        List<Program> changed = programs.stream()
                .filter(program -> !results.containsKey(program))
                .toList();
        results.putAll(
                Compilation.of(changed, new ExampleCompiler(settings.classPath().expanded(), settings.imports())));
        basis = current;
        known = Map.copyOf(results);
        return known;
    }
}
