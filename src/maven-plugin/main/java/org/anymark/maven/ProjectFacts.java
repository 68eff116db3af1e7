package org.anymark.maven;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.anymark.site.SiteBuilder;

/**
 * What Maven tells the builder, as calls in its own JVM or as options of a command in another.
 *
 * @param apis generated Javadoc, by its folder in the output
 */
record ProjectFacts(
        Optional<String> dialect,
        Map<String, String> variables,
        List<Path> extensions,
        List<Path> classpath,
        List<Path> runtimeClasspath,
        List<Path> sources,
        Supplier<List<Path>> kotlin,
        Map<String, Path> apis) {

    /** @throws IllegalArgumentException if a variable has a wrong name */
    void applyTo(SiteBuilder site) {
        dialect.ifPresent(site::dialect);
        variables.forEach(site::variable);
        extensions.forEach(site::extension);
        site.classpath(classpath)
                .runtimeClasspath(runtimeClasspath)
                .sources(sources)
                .kotlinCompiler(kotlin);
        apis.forEach((at, from) -> site.api(from, at));
    }

    /** Another JVM cannot ask for Kotlin's compiler later, so a project that uses Kotlin fetches it here. */
    List<String> asOptions() {
        List<String> options = new ArrayList<>();
        dialect.ifPresent(name -> options.add("--dialect=" + name));
        variables.forEach((name, value) -> options.add("--variable=" + name + "=" + value));
        extensions.forEach(jar -> options.add("--extension=" + jar));
        options.add("--classpath=" + asPath(classpath));
        options.add("--runtime-classpath=" + asPath(runtimeClasspath));
        sources.forEach(folder -> options.add("--sources=" + folder));
        List<Path> compiler = kotlin.get();
        if (!compiler.isEmpty()) {
            options.add("--kotlin=" + asPath(compiler));
        }
        apis.forEach((at, from) ->
                options.add("--api=" + (apis.size() == 1 ? "" : Path.of(at).getFileName() + "=") + from));
        return options;
    }

    static String asPath(List<Path> entries) {
        return entries.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }
}
