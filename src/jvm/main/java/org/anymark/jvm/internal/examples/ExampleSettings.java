package org.anymark.jvm.internal.examples;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.anymark.site.internal.shared.JavaRuntime;
import org.anymark.site.model.Location;
import org.anymark.site.model.Options;

/**
 * The setting {@code examples}.
 *
 * @param imports such as {@code com.acme.*} and {@code static com.acme.Kettle.boil}
 */
record ExampleSettings(
        ClassPath classPath,
        List<String> imports,
        Location location,
        Location classPathLocation,
        Location importsLocation) {
    private static final String KEY = "examples";
    private static final String NAME = "\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*+";
    private static final Pattern IMPORT =
            Pattern.compile("(?:static ++)?+" + NAME + "(?=\\.)(?:\\." + NAME + ")*+(?:\\.\\*)?+");

    /** A safe build compiles nothing, so it does not mind a class path that leaves the site. */
    static ExampleSettings read(Options plugin, boolean isSafe) {
        plugin.allowOnly(KEY);
        Location location = plugin.locationOf(KEY);
        if (!plugin.hasSection(KEY)) {
            requireFlagOrNothing(plugin);
            return new ExampleSettings(new ClassPath(List.of()), List.of(), location, location, location);
        }
        Options options = plugin.section(KEY);
        options.allowOnly("classpath", "imports", "anymark");
        List<Path> entries = new ArrayList<>();
        if (!isSafe) {
            entries.addAll(options.paths("classpath"));
        }
        if (options.flag("anymark", false)) {
            entries.addAll(JavaRuntime.builderClassPath());
        }
        return new ExampleSettings(
                new ClassPath(List.copyOf(entries)),
                importsOf(options),
                location,
                options.locationOf("classpath"),
                options.locationOf("imports"));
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
