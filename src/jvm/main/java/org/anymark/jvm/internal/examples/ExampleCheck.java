package org.anymark.jvm.internal.examples;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.anymark.epa.EventDispatcher;
import org.anymark.site.support.Lazy;

/** Compiles and runs the examples of one build, and reports what is wrong with them. */
final class ExampleCheck {
    /** What the preview keeps from build to build. */
    record Kept(Results<Compiled> java, Results<Compiled> kotlin, Results<Outcome> outcomes) {
        Kept() {
            this(new Results<>(), new Results<>(), new Results<>());
        }
    }

    private final ExampleSettings settings;
    private final Kept kept;
    private final EventDispatcher events;
    private final Lazy<Object> basis;

    ExampleCheck(ExampleSettings settings, Kept kept, EventDispatcher events) {
        this.settings = settings;
        this.kept = kept;
        this.events = events;
        this.basis = new Lazy<>(settings::state);
    }

    Map<Program, Compiled> compileJava(List<Series> all) {
        return kept.java().of(programsIn(all, false), basis.get(), changed -> {
            var javac = new ExampleCompiler(
                    settings.classPath().expanded(), settings.sourceFiles(), settings.imports(), settings.release());
            return Compilation.of(changed, javac);
        });
    }

    void report(List<Series> all, ExampleWarnings warnings) {
        Map<Program, Compiled> compiled = new HashMap<>(compileJava(all));
        try {
            compiled.putAll(kept.kotlin()
                    .of(
                            programsIn(all, true),
                            basis.get(),
                            changed -> KotlinCompiler.find(settings, events).compile(changed)));
        } catch (IOException e) {
            warnings.warn(settings.locationOf("kotlin"), "the Kotlin examples were not compiled: " + e.getMessage());
        }
        Map<Program, Outcome> outcomes = Map.of();
        try {
            outcomes = run(all, compiled);
        } catch (IOException e) {
            warnings.warn(settings.location(), "the examples were not run: " + e.getMessage());
        }
        for (Series series : all) {
            Program program = series.program();
            Compiled result = compiled.getOrDefault(program, Compiled.of(List.of()));
            warnings.add(series, result.findings());
            Outcome outcome = outcomes.get(program);
            if (outcome != null) {
                new RunCheck(series, result.executable().orElseThrow().source(), outcome, warnings).report();
            }
        }
    }

    private Map<Program, Outcome> run(List<Series> all, Map<Program, Compiled> compiled) throws IOException {
        Set<Program> programs = new LinkedHashSet<>();
        for (Series series : all) {
            Program program = series.program();
            if (compiled.containsKey(program)
                    && compiled.get(program).executable().isPresent()) {
                programs.add(program);
            }
        }
        return kept.outcomes()
                .of(
                        programs,
                        basis.get(),
                        changed -> new ExampleRunner(settings.runtimeClassPath(), settings.timeout())
                                .run(changed, compiled));
    }

    private static Set<Program> programsIn(List<Series> all, boolean isKotlin) {
        Set<Program> programs = new LinkedHashSet<>();
        all.forEach(series -> programs.add(series.program()));
        programs.removeIf(program -> program.isKotlin() != isKotlin);
        return programs;
    }
}
