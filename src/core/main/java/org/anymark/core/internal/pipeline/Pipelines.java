package org.anymark.core.internal.pipeline;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.anymark.core.internal.base.problem.Problems;
import org.anymark.core.internal.host.PluginCache;
import org.anymark.core.internal.host.RunningCode;
import org.anymark.core.internal.pipeline.configure.LanguageSettings;
import org.anymark.core.internal.pipeline.configure.Request;
import org.anymark.core.internal.pipeline.publish.output.LanguageOutputs;
import org.anymark.core.internal.pipeline.publish.output.Output;

/** One pipeline for each of the site's languages. The original's comes first, and the others build on its result. */
public final class Pipelines implements AutoCloseable {
    /**
     * One build of the whole site.
     *
     * @param translations by their folders; each starts its language's build when it is called
     */
    public record Started(Build original, Map<String, Supplier<Build>> translations) {
        /** Runs the whole rest of the build, and returns the number of pages. */
        public int publishAll() {
            original.publishAll();
            int pageCount = original.pageCount();
            for (Supplier<Build> start : translations.values()) {
                Build translation = start.get();
                translation.publishAll();
                pageCount += translation.pageCount();
            }
            return pageCount;
        }
    }

    private final Function<String, Pipeline> factory;
    private final Pipeline original;
    private final RunningCode running;
    private final Map<String, Pipeline> translations = new HashMap<>();

    /** @param runsAgain whether results are worth keeping for a later run */
    public Pipelines(Request request, int threads, Progress progress, boolean runsAgain) {
        running = new RunningCode(runsAgain);
        PluginCache cache = new PluginCache(Optional.empty());
        original = new Pipeline(request, Optional.empty(), cache, threads, progress, runsAgain, running);
        factory = tag -> new Pipeline(
                request, Optional.of(tag), new PluginCache(Optional.of(cache)), threads, progress, runsAgain, running);
    }

    /** The original's pipeline, whose settings stand for the whole site. */
    public Pipeline original() {
        return original;
    }

    /** Unlike the rest of this class, any thread may use it at any time. */
    public RunningCode running() {
        return running;
    }

    /** Takes note of a change, and returns whether it can alter the site. */
    public boolean fileChanged(Path path) {
        boolean matters = original.fileChanged(path);
        for (Pipeline translation : translations.values()) {
            matters |= translation.fileChanged(path);
        }
        return matters;
    }

    public void anyFileMayHaveChanged() {
        original.anyFileMayHaveChanged();
        translations.values().forEach(Pipeline::anyFileMayHaveChanged);
    }

    /** @throws org.anymark.site.model.SiteException if the build cannot go on; mistakes in single pages only go to {@code problems} */
    public Started start(Output output, Problems problems, boolean isCheck) {
        LanguageSettings languages = original.configure().settings().about().languages();
        dropAllBut(languages.translations());
        if (!languages.hasTranslations()) {
            return new Started(
                    original.start(new RunOptions(isShared -> output, problems, isCheck), Optional.empty()), Map.of());
        }
        LanguageOutputs outputs = new LanguageOutputs(output);
        Function<String, RunOptions> runIn =
                folder -> new RunOptions(isShared -> outputs.in(folder, isShared), problems, isCheck);
        Build first = original.start(runIn.apply(""), Optional.empty());
        Map<String, Supplier<Build>> others = new LinkedHashMap<>();
        for (String language : languages.translations()) {
            String folder = languages.folderOf(language);
            others.put(folder, () -> pipelineOf(language).start(runIn.apply(folder), Optional.of(first.site())));
        }
        return new Started(first, others);
    }

    /** The files outside the content, and the folders with all that is in them, that builds have read. */
    public Set<Path> filesRead() {
        Set<Path> files = original.filesRead();
        translations.values().forEach(translation -> files.addAll(translation.filesRead()));
        return files;
    }

    /** The paths of which it only matters whether they exist. */
    public Set<Path> pathsProbed() {
        Set<Path> paths = original.pathsProbed();
        translations.values().forEach(translation -> paths.addAll(translation.pathsProbed()));
        return paths;
    }

    @Override
    public void close() {
        original.close();
        dropAllBut(List.of());
    }

    private Pipeline pipelineOf(String language) {
        return translations.computeIfAbsent(language, factory);
    }

    private void dropAllBut(List<String> languages) {
        for (String language : List.copyOf(translations.keySet())) {
            if (!languages.contains(language)) {
                requireNonNull(translations.remove(language)).close();
            }
        }
    }
}
