package org.anymark.jvm.internal.examples;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.anymark.site.internal.shared.JavaRuntime;
import org.anymark.site.model.Location;
import org.anymark.site.model.Options;
import org.anymark.site.support.FileNames;

/**
 * The setting {@code examples}.
 *
 * @param runtime what examples need only when they run
 * @param sources folders of Java that is compiled along with the examples
 * @param kotlin the jars of Kotlin's compiler
 * @param imports such as {@code com.acme.*} and {@code static com.acme.Kettle.boil}; one after {@code kotlin} is not for Java
 */
record ExampleSettings(
        ClassPath classPath,
        ClassPath runtime,
        List<Path> sources,
        ClassPath kotlin,
        List<String> imports,
        int release,
        boolean hasBuilder,
        Duration timeout,
        Location location,
        Options options) {
    private static final String KEY = "examples";
    private static final int OLDEST_RELEASE = 8;
    private static final int DEFAULT_SECONDS = 10;
    private static final int MOST_SECONDS = 3600;
    private static final String NAME = "\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*+";
    private static final Pattern IMPORT =
            Pattern.compile("(?:(?:static|kotlin) ++)?+" + NAME + "(?=\\.)(?:\\." + NAME + ")*+(?:\\.\\*)?+");

    /** A safe build compiles nothing, so it does not mind a class path that leaves the site. */
    static ExampleSettings read(Options plugin, boolean isSafe) {
        plugin.allowOnly(KEY);
        Options options = plugin;
        if (plugin.hasSection(KEY)) {
            options = plugin.section(KEY);
            options.allowOnly("classpath", "runtime", "imports", "anymark", "release", "timeout", "kotlin", "sources");
        } else {
            requireFlagOrNothing(plugin);
        }
        List<Path> entries = new ArrayList<>();
        if (!isSafe) {
            entries.addAll(options.paths("classpath"));
        }
        if (options.flag("anymark", false)) {
            entries.addAll(JavaRuntime.builderClassPath());
        }
        int newest = Runtime.version().feature();
        return new ExampleSettings(
                new ClassPath(List.copyOf(entries)),
                new ClassPath(isSafe ? List.of() : options.paths("runtime")),
                isSafe ? List.of() : options.paths("sources"),
                new ClassPath(isSafe ? List.of() : options.paths("kotlin")),
                importsOf(options),
                numberOf(options, "release", newest, OLDEST_RELEASE, newest),
                options.flag("anymark", false),
                Duration.ofSeconds(numberOf(options, "timeout", DEFAULT_SECONDS, 1, MOST_SECONDS)),
                plugin.locationOf(KEY),
                options);
    }

    /** An example is compiled against the builder's public API alone, but it needs the rest to run. */
    List<Path> runtimeClassPath() {
        List<Path> entries = new ArrayList<>(classPath.expanded());
        entries.addAll(runtime.expanded());
        if (hasBuilder) {
            entries.addAll(JavaRuntime.wholeClassPath());
        }
        return entries;
    }

    /** The Java files in the {@link #sources}. Examples are in no module, so these are not either. */
    List<Path> sourceFiles() {
        return new ClassPath(sources)
                .state().keySet().stream()
                        .filter(file -> FileNames.name(file).matches("(?!module-info).*\\.java"))
                        .sorted()
                        .toList();
    }

    Location locationOf(String key) {
        return options.keys().contains(key) ? options.locationOf(key) : location;
    }

    /** Equal for as long as a program that has not changed would give the same results. */
    Object state() {
        return List.of(
                classPath.expanded(),
                classPath.state(),
                runtime.state(),
                new ClassPath(sources).state(),
                kotlin.state(),
                imports,
                release,
                timeout);
    }

    private static int numberOf(Options options, String key, int fallback, int least, int most) {
        int number = options.number(key, fallback);
        if (number < least || number > most) {
            throw options.locationOf(key)
                    .failure("wrong-value", "'" + key + "' must be from " + least + " to " + most + ", not " + number);
        }
        return number;
    }

    private static void requireFlagOrNothing(Options plugin) {
        if (!plugin.list(KEY).stream().allMatch("true"::equalsIgnoreCase)) {
            throw plugin.locationOf(KEY)
                    .failure("wrong-value", "'examples' must be true, or have keys such as 'classpath' under it");
        }
    }

    private static List<String> importsOf(Options options) {
        List<String> imports = options.list("imports");
        for (String name : imports) {
            if (!IMPORT.matcher(name).matches()) {
                throw options.locationOf("imports")
                        .failure(
                                "wrong-value",
                                "'" + name + "' cannot be imported; write it as 'com.acme.Kettle', 'com.acme.*'"
                                        + " or 'static com.acme.Kettle.*'");
            }
        }
        return imports;
    }
}
