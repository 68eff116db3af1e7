package org.anymark.jvm.internal.examples;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.anymark.epa.EventDispatcher;
import org.anymark.jvm.internal.api.ProjectCode;
import org.anymark.site.event.AfterParsePage;
import org.anymark.site.event.BuildFinished;
import org.anymark.site.event.BuildStarted;
import org.anymark.site.event.PagePlugin;
import org.anymark.site.event.PluginInfo;
import org.anymark.site.internal.shared.JavaRuntime;
import org.anymark.site.model.Page;
import org.jspecify.annotations.Nullable;

/**
 * Checks the examples that pages mark. Each page keeps its examples when it is parsed, and all are compiled and run when
 * the build finishes, which in the preview is after the page has been served.
 */
@PluginInfo(name = "examples", onByDefault = false, settingsKeys = "examples")
public final class Examples implements PagePlugin {
    static final String CODE = "example";
    private static final String ATTACHMENT = "examples";

    /** What the preview keeps from build to build. */
    private record Kept(Results<Compiled> java, Results<Outcome> outcomes) {
        Kept() {
            this(new Results<>(), new Results<>());
        }
    }

    private @Nullable ExampleSettings settings;
    private Kept kept = new Kept();

    @Override
    public void registerHandlers(EventDispatcher events) {
        events.registerForEvent(BuildStarted.class, this::start);
        events.registerForEvent(AfterParsePage.class, Examples::collect);
        events.registerForEvent(BuildFinished.class, this::check);
        events.registerForEvent(
                ProjectCode.class,
                code -> code.setClassPath(requireNonNull(settings).classPath().expanded()));
    }

    private void start(BuildStarted event) {
        settings = ExampleSettings.read(event.options(), event.site().isSafe());
        // The cache drops what a build has not asked for, and a preview's build may be outdated before it finishes.
        kept = event.cached(Kept.class, Kept::new);
    }

    private static void collect(AfterParsePage event) {
        List<Fence> fences = List.copyOf(MarkedFences.in(event, event::report).values());
        if (!fences.isEmpty()) {
            event.attach(ATTACHMENT, Fence.encode(fences));
        }
    }

    private void check(BuildFinished event) {
        ExampleSettings settings = requireNonNull(this.settings);
        List<Series> all = new ArrayList<>();
        for (Page page : event.publishedPages()) {
            page.attachment(ATTACHMENT)
                    .ifPresent(text -> all.addAll(
                            Series.allOf(Fence.decode(text, event.site().folder()))));
        }
        if (all.isEmpty()) {
            return;
        }
        if (event.site().isSafe()) {
            event.note("--safe: the examples were neither compiled nor run");
            return;
        }
        if (!JavaRuntime.hasCompiler()) {
            event.report(settings.location()
                    .warning(CODE, "the examples were not compiled, since this Java is a bare runtime; use a JDK"));
            return;
        }
        settings.classPath().watched().forEach(event::dependOn);
        Set<Program> programs = new LinkedHashSet<>();
        all.forEach(series -> programs.add(series.program()));
        Object state = settings.state();
        ExampleCompiler javac =
                new ExampleCompiler(settings.classPath().expanded(), settings.imports(), settings.release());
        Map<Program, Compiled> compiled = kept.java().of(programs, state, changed -> Compilation.of(changed, javac));

        programs.removeIf(
                program -> requireNonNull(compiled.get(program)).executable().isEmpty());
        Map<Program, Outcome> outcomes = Map.of();
        try {
            ExampleRunner runner = new ExampleRunner(settings.classPath().expanded(), settings.timeout());
            outcomes = kept.outcomes().of(programs, state, changed -> runner.run(changed, compiled));
        } catch (IOException e) {
            event.report(settings.location().warning(CODE, "the examples could not be run: " + e.getMessage()));
        }

        ExampleWarnings warnings = new ExampleWarnings(settings, event.site().folder(), event::report);
        for (Series series : all) {
            Program program = series.program();
            Compiled result = requireNonNull(compiled.get(program));
            warnings.add(series, result.findings());
            Outcome outcome = outcomes.get(program);
            if (outcome != null) {
                new RunCheck(series, result.executable().orElseThrow().source(), outcome, warnings).report();
            }
        }
    }
}
