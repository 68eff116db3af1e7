package org.anymark.site.internal.shared;

import java.io.File;
import java.net.URI;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What the Java that runs the builder has to offer. Unlike {@link Javac}, this class loads on a bare runtime too. */
public final class JavaRuntime {
    /** A class of each jar that has public API. They go by name, because some are in modules that depend on this one. */
    private static final List<String> API = List.of(
            "org.anymark.epa.Plugin",
            "org.anymark.engine.AnyMark",
            "org.anymark.site.event.SiteEvent",
            "org.anymark.site.SiteBuilder",
            "org.anymark.preview.Preview",
            "org.jsoup.Jsoup",
            "org.jspecify.annotations.Nullable");

    private JavaRuntime() {}

    public static boolean hasCompiler() {
        return ModuleLayer.boot().findModule("jdk.compiler").isPresent();
    }

    /** What a plugin is compiled against. The system's class path will not do, since under a build tool it is the tool's. */
    public static List<Path> builderClassPath() {
        Set<Path> entries = new LinkedHashSet<>();
        for (String name : API) {
            try {
                entries.add(locationOf(Class.forName(name, false, JavaRuntime.class.getClassLoader())));
            } catch (ClassNotFoundException e) {
                // A program that uses the builder as a library may do without the preview.
            }
        }
        return List.copyOf(entries);
    }

    /** All that the builder runs with. Maven gives each plugin a class loader of its own. */
    public static List<Path> wholeClassPath() {
        if (JavaRuntime.class.getClassLoader() instanceof URLClassLoader loader) {
            return Stream.of(loader.getURLs())
                    .map(url -> Path.of(URI.create(url.toString())))
                    .toList();
        }
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(entry -> Path.of(entry).toAbsolutePath())
                .toList();
    }

    /** The jar or folder that a class was loaded from. */
    public static Path locationOf(Class<?> type) {
        return Path.of(URI.create(
                type.getProtectionDomain().getCodeSource().getLocation().toString()));
    }
}
