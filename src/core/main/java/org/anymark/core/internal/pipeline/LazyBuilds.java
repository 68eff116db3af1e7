package org.anymark.core.internal.pipeline;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.anymark.core.internal.base.problem.Problems;
import org.anymark.core.internal.pipeline.discover.Route;
import org.anymark.site.model.Page;
import org.anymark.site.support.Lazy;

/**
 * The {@link LazyBuild} of each language. A translation's starts only when one of its files is asked for, or when the
 * whole is completed, so that an edit costs the same however many languages there are. Safe from many threads.
 */
public final class LazyBuilds {
    /** A page or asset, and the build that makes it. */
    public record Found(LazyBuild build, Route route) {}

    private final LazyBuild original;
    private final Map<String, Lazy<Optional<LazyBuild>>> translations = new LinkedHashMap<>();

    /** The builds so far, with an empty one for each that could not start. */
    private final List<Optional<LazyBuild>> started = new CopyOnWriteArrayList<>();

    /** @param starter runs a translation's start in whatever way is safe, and gives nothing if that fails */
    public LazyBuilds(Pipelines.Started builds, Problems problems, Function<Supplier<Build>, Optional<Build>> starter) {
        original = new LazyBuild(builds.original(), problems);
        started.add(Optional.of(original));
        builds.translations()
                .forEach((folder, start) -> translations.put(folder, new Lazy<>(() -> {
                    Optional<LazyBuild> build =
                            starter.apply(start).map(translation -> new LazyBuild(translation, problems));
                    started.add(build);
                    return build;
                })));
    }

    public Path siteFolder() {
        return original.build().site().folder();
    }

    /** What goes to this path of the output, unless it is a file that the theme or a plugin adds. */
    public Optional<Found> find(String output) {
        String folder = output.substring(0, output.indexOf('/') + 1);
        Lazy<Optional<LazyBuild>> translation = translations.get(folder);
        if (translation == null) {
            return original.routeAt(output).map(route -> new Found(original, route));
        }
        return translation
                .get()
                .flatMap(build -> build.routeAt(output.substring(folder.length()))
                        .filter(route -> !build.build().site().edition().isShared(route))
                        .map(route -> new Found(build, route)));
    }

    /** The pages of the language that this path of the output belongs to, by their paths in the output. */
    public Map<String, Page> pagesInLanguageOf(String output) {
        String folder = output.substring(0, output.indexOf('/') + 1);
        Lazy<Optional<LazyBuild>> translation = translations.get(folder);
        if (translation == null) {
            return pagesOf(original, "");
        }
        return translation.get().map(build -> pagesOf(build, folder)).orElse(Map.of());
    }

    /** Goes on with each language in turn, for as long as that is wanted. */
    public void complete(BooleanSupplier isWanted) {
        original.complete(isWanted);
        boolean goesOn = original.isComplete();
        for (Lazy<Optional<LazyBuild>> translation : translations.values()) {
            if (!goesOn || !isWanted.getAsBoolean()) {
                return;
            }
            translation.get().ifPresent(build -> build.complete(isWanted));
            goesOn = translation.get().filter(LazyBuild::isComplete).isPresent();
        }
    }

    public boolean isComplete() {
        return started.size() > translations.size()
                && started.stream()
                        .allMatch(build -> build.filter(LazyBuild::isComplete).isPresent());
    }

    public boolean hasPublishedAPage() {
        return builds().anyMatch(LazyBuild::hasPublishedAPage);
    }

    public int pageCount() {
        return builds().mapToInt(build -> build.build().pageCount()).sum();
    }

    /** The paths that the theme and plugins have added, each as its own language sees it. */
    public Set<String> addedPaths() {
        Set<String> paths = new HashSet<>();
        builds().forEach(build -> paths.addAll(build.build().publisher().addedPaths()));
        return paths;
    }

    private static Map<String, Page> pagesOf(LazyBuild lazy, String folder) {
        Map<String, Page> pages = new LinkedHashMap<>();
        for (Route route : lazy.build().pageOrder()) {
            pages.put(folder + route.output(), lazy.build().site().pageOf(route));
        }
        return pages;
    }

    private Stream<LazyBuild> builds() {
        return started.stream().flatMap(Optional::stream);
    }
}
