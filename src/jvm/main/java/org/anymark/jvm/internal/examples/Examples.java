package org.anymark.jvm.internal.examples;

import static java.util.Objects.requireNonNull;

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
 * Compiles the Java examples that pages mark. Each page keeps its examples when it is parsed, and all are compiled when
 * the build finishes, which in the preview is after the page has been served.
 */
@PluginInfo(name = "examples", onByDefault = false, settingsKeys = "examples")
public final class Examples implements PagePlugin {
    static final String CODE = "example";
    private static final String ATTACHMENT = "examples";

    private @Nullable ExampleSettings settings;
    private CompilerResults results = new CompilerResults();

    @Override
    public void registerHandlers(EventDispatcher events) {
        events.registerForEvent(BuildStarted.class, this::start);
        events.registerForEvent(AfterParsePage.class, Examples::collect);
        events.registerForEvent(BuildFinished.class, this::compile);
        events.registerForEvent(
                ProjectCode.class,
                code -> code.setClassPath(requireNonNull(settings).classPath().expanded()));
    }

    private void start(BuildStarted event) {
        settings = ExampleSettings.read(event.options(), event.site().isSafe());
        // The cache drops what a build has not asked for, and a preview's build may be outdated before it finishes.
        results = event.cached(CompilerResults.class, CompilerResults::new);
    }

    private static void collect(AfterParsePage event) {
        List<Example> examples = MarkedFences.in(event, event::report);
        if (!examples.isEmpty()) {
            event.attach(ATTACHMENT, Example.encode(examples));
        }
    }

    private void compile(BuildFinished event) {
        ExampleSettings settings = requireNonNull(this.settings);
        List<List<Example>> series = seriesIn(event);
        if (series.isEmpty()) {
            return;
        }
        if (event.site().isSafe()) {
            event.note("--safe: the Java examples were not compiled");
            return;
        }
        if (!JavaRuntime.hasCompiler()) {
            event.report(settings.location()
                    .warning(
                            CODE, "the Java examples were not compiled, since this Java is a bare runtime; use a JDK"));
            return;
        }
        settings.classPath().watched().forEach(event::dependOn);
        Set<Program> programs = new LinkedHashSet<>();
        series.forEach(examples -> programs.add(Program.of(examples)));
        Map<Program, List<CompileError>> mistakes = results.of(programs, settings);
        ExampleWarnings report = new ExampleWarnings(settings, event.site().folder(), event::report);
        for (List<Example> examples : series) {
            report.add(examples, requireNonNull(mistakes.get(Program.of(examples))));
        }
    }

    /** Each example that starts afresh, together with those that continue it. */
    private static List<List<Example>> seriesIn(BuildFinished event) {
        List<List<Example>> series = new ArrayList<>();
        for (Page page : event.publishedPages()) {
            List<Example> examples = page.attachment(ATTACHMENT)
                    .map(text -> Example.decode(text, event.site().folder()))
                    .orElse(List.of());
            for (Example example : examples) {
                if (!example.continues()) {
                    series.add(new ArrayList<>());
                }
                series.get(series.size() - 1).add(example);
            }
        }
        return series;
    }
}
