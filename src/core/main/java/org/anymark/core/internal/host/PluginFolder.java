package org.anymark.core.internal.host;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.anymark.core.internal.base.disk.Disk;
import org.anymark.core.internal.base.problem.Problems;
import org.anymark.core.internal.base.text.NaturalOrder;
import org.anymark.core.internal.pipeline.configure.Settings;
import org.anymark.epa.Plugin;
import org.anymark.site.event.PagePlugin;
import org.anymark.site.internal.shared.JavaRuntime;
import org.anymark.site.model.Location;
import org.anymark.site.support.FileNames;
import org.jspecify.annotations.Nullable;

/** The code in a site's {@code plugins} folder: jars, and sources compiled against them. */
public final class PluginFolder implements AutoCloseable {
    private static final int DEEPEST_PACKAGE = 6;

    private final Map<String, Path> sources;
    private final List<Path> jars;
    private final Map<String, byte[]> classes;
    private final URLClassLoader jarLoader;
    private final RunningCode running;
    private @Nullable ClassLoader lastingLoader;
    private int users = 1;

    /** A plugin class that can be instantiated. */
    record Found(Class<? extends Plugin> type, Path file) {}

    private PluginFolder(Map<String, Path> sources, List<Path> jars, Map<String, byte[]> classes, RunningCode running)
            throws IOException {
        this.sources = sources;
        this.jars = jars;
        this.classes = new HashMap<>(classes);
        this.running = running;
        running.useSources(sources);
        if (running.checksLoops()) {
            this.classes.replaceAll((_, bytes) -> LoopChecks.addTo(bytes));
        }
        List<URL> urls = new ArrayList<>();
        for (Path jar : jars) {
            urls.add(jar.toUri().toURL());
        }
        this.jarLoader = new URLClassLoader(urls.toArray(new URL[0]), PluginFolder.class.getClassLoader());
    }

    /** A safe build gets an empty folder. */
    public static PluginFolder open(Settings settings, RunningCode running, Problems problems) {
        Path folder = settings.folders().plugins();
        try {
            Map<String, Path> sources = new TreeMap<>();
            List<Path> jars = new ArrayList<>();
            for (Path file : Files.isDirectory(folder) ? FileNames.list(folder) : List.<Path>of()) {
                String name = FileNames.name(file);
                if (Files.isDirectory(file) && settings.policy().runsSiteCode()) {
                    reportNested(file, problems);
                }
                if (FileNames.isClutter(name) || !(name.endsWith(".java") || name.endsWith(".jar"))) {
                    continue;
                }
                if (!settings.policy().runsSiteCode()) {
                    problems.note("--safe: plugins/" + name + " was not run");
                } else if (name.endsWith(".java")) {
                    sources.put(name, file);
                } else {
                    jars.add(checkedJar(file));
                }
            }
            jars.addAll(settings.request().buildTool().extensions());
            return new PluginFolder(
                    sources,
                    jars,
                    sources.isEmpty() ? Map.of() : new ClassCache(sources.values(), jars).classes(problems),
                    running);
        } catch (IOException e) {
            throw Disk.cannot("read the plugins", folder, e);
        }
    }

    /** A project may have a plugins folder for code of its own, so only sources that use our events count. */
    private static void reportNested(Path folder, Problems problems) throws IOException {
        try (Stream<Path> files = Files.walk(folder, DEEPEST_PACKAGE)) {
            for (Path file : files.filter(path -> FileNames.name(path).endsWith(".java"))
                    .sorted()
                    .toList()) {
                if (new String(Files.readAllBytes(file), ISO_8859_1).contains("org.anymark.epa")) {
                    problems.add(Location.startOf(file)
                            .warning(
                                    "unknown-plugin",
                                    "this is not compiled; move it directly into plugins/, whatever its package"));
                }
            }
        }
    }

    /**
     * The class loader for one build. Compiled sources are loaded afresh, so that their static fields start clean in the
     * preview too, unless every plugin among them has promised to do without such state.
     */
    public synchronized ClassLoader loaderForBuild() {
        if (lastingLoader != null) {
            return lastingLoader;
        }
        ClassLoader loader = classes.isEmpty() ? jarLoader : new CompiledLoader(classes, jarLoader, running);
        if (classes.isEmpty() || holdsOnlyPagePlugins(loader)) {
            lastingLoader = loader;
        }
        return loader;
    }

    private boolean holdsOnlyPagePlugins(ClassLoader loader) {
        List<Found> plugins = find(loader);
        return !plugins.isEmpty()
                && plugins.stream().allMatch(found -> PagePlugin.class.isAssignableFrom(found.type()));
    }

    /** Keeps the jars open until {@link #close()} has been called once more. */
    public synchronized void retain() {
        users++;
    }

    RunningCode running() {
        return running;
    }

    Map<String, Path> sources() {
        return sources;
    }

    /** The plugins of the sources and jars, by file name. */
    List<Found> find(ClassLoader loader) {
        List<Found> found = new ArrayList<>();
        for (String name : new TreeSet<>(classes.keySet())) {
            if (!name.contains("$")) {
                Path any = sources.values().iterator().next();
                addIfPlugin(name, sources.getOrDefault(fileNameOf(name), any), loader, found);
            }
        }
        if (!jars.isEmpty()) {
            addFromJars(found);
        }
        found.sort((a, b) -> NaturalOrder.compare(FileNames.name(a.file()), FileNames.name(b.file())));
        return found;
    }

    private void addIfPlugin(String name, Path file, ClassLoader loader, List<Found> found) {
        try {
            Class<?> type = Class.forName(name, false, loader);
            if (!Plugin.class.isAssignableFrom(type) || Modifier.isAbstract(type.getModifiers())) {
                return;
            }
            if (FileNames.name(file).equals(fileNameOf(name))) {
                found.add(new Found(type.asSubclass(Plugin.class), file));
            } else {
                refuseMisnamedFile(name);
            }
        } catch (ClassNotFoundException | LinkageError e) {
            throw LoadedPlugin.failure(name, "to load", e, Location.startOf(file), sources);
        }
    }

    /** A further plugin class in a file is its helper. But if no class has the file's name, nothing of it would run. */
    private void refuseMisnamedFile(String plugin) {
        Map<String, Path> misnamed = new TreeMap<>(sources);
        classes.keySet().forEach(name -> misnamed.remove(fileNameOf(name)));
        if (!misnamed.isEmpty()) {
            throw Location.startOf(misnamed.values().iterator().next())
                    .failure(
                            "plugin-failed",
                            "a plugin's file must be named as its class; rename it to " + fileNameOf(plugin));
        }
    }

    private static String fileNameOf(String className) {
        return className.substring(className.lastIndexOf('.') + 1) + ".java";
    }

    private void addFromJars(List<Found> found) {
        try {
            ServiceLoader.load(Plugin.class, jarLoader).stream()
                    .filter(provider -> isFromTheJars(provider.type()))
                    .forEach(
                            provider -> found.add(new Found(provider.type(), JavaRuntime.locationOf(provider.type()))));
        } catch (ServiceConfigurationError | LinkageError e) {
            Path blamed = jars.size() == 1 ? jars.get(0) : jars.get(0).resolveSibling("");
            throw Location.startOf(blamed)
                    .failure("plugin-failed", "cannot load a plugin from a jar: " + e.getMessage(), e);
        }
    }

    /** Maven has loaded its plugin's dependencies already, so the class loader alone cannot tell. */
    private boolean isFromTheJars(Class<?> type) {
        if (Objects.equals(type.getClassLoader(), jarLoader)) {
            return true;
        }
        CodeSource source = type.getProtectionDomain().getCodeSource();
        return source != null
                && source.getLocation() != null
                && source.getLocation().getProtocol().equals("file")
                && jars.stream().map(FileNames::real).anyMatch(FileNames.real(JavaRuntime.locationOf(type))::equals);
    }

    private static Path checkedJar(Path jar) {
        try {
            new ZipFile(jar.toFile()).close();
            return jar;
        } catch (IOException e) {
            throw Disk.cannot("read this as a jar", jar, e);
        }
    }

    @Override
    public synchronized void close() {
        if (--users > 0) {
            return;
        }
        try {
            jarLoader.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
