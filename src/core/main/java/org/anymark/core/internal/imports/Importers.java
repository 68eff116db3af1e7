package org.anymark.core.internal.imports;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import org.anymark.core.internal.base.data.Value.Table;
import org.anymark.core.internal.base.disk.Disk;
import org.anymark.core.internal.base.problem.Problems;
import org.anymark.site.importer.Importer;
import org.anymark.site.model.Location;
import org.anymark.site.model.SiteException;
import org.anymark.site.support.FileNames;

/** Finds the importer that recognises a folder, and runs it. */
public final class Importers {
    private static final String PLUGINS = "plugins";
    private static final String SHIPPED_PACKAGES = "org.anymark.importers.";

    private Importers() {}

    /** The names of the settings files that the importers on the class path know. */
    public static List<String> settingsFiles() {
        List<String> names = new ArrayList<>();
        for (Importer importer : ServiceLoader.load(Importer.class, Importer.class.getClassLoader())) {
            names.addAll(importer.settingsFiles());
        }
        return names;
    }

    /**
     * The settings as {@code site.yml} would have them, each value with the place that it came from.
     *
     * @param inputs receives every file that is read, or would be if it existed
     */
    public static Optional<Table> read(ImportRequest request, Problems problems, Set<Path> inputs) {
        Path plugins = request.folder().resolve(PLUGINS);
        ProjectFolder project = new ProjectFolder(request, problems, inputs);
        try (URLClassLoader loader = new URLClassLoader(jarsIn(plugins, request), Importer.class.getClassLoader())) {
            for (Importer importer : inOrder(loader)) {
                Optional<Table> settings = run(importer, project);
                if (settings.isPresent()) {
                    return settings;
                }
            }
            return Optional.empty();
        } catch (IOException e) {
            throw Disk.cannot("read the plugins", plugins, e);
        } catch (ServiceConfigurationError | LinkageError e) {
            throw Location.startOf(plugins).failure("plugin-failed", "cannot load an importer: " + e.getMessage(), e);
        }
    }

    /** Whoever adds an importer for a tool wants it in place of the one that is shipped. */
    private static List<Importer> inOrder(ClassLoader loader) {
        List<Importer> importers = new ArrayList<>();
        ServiceLoader.load(Importer.class, loader).forEach(importers::add);
        importers.sort(Comparator.comparing(Importers::isShipped));
        return importers;
    }

    private static boolean isShipped(Importer importer) {
        return importer.getClass().getName().startsWith(SHIPPED_PACKAGES);
    }

    private static URL[] jarsIn(Path plugins, ImportRequest request) throws IOException {
        List<URL> jars = new ArrayList<>();
        if (!request.safe() && Files.isDirectory(plugins)) {
            for (Path file : FileNames.list(plugins)) {
                String name = FileNames.name(file);
                if (name.endsWith(".jar") && !FileNames.isClutter(name)) {
                    jars.add(file.toUri().toURL());
                }
            }
        }
        return jars.toArray(new URL[0]);
    }

    private static Optional<Table> run(Importer importer, ProjectFolder project) {
        Location blamed = project.startOf("");
        try {
            String file = importer.recognise(project).orElse(null);
            if (file == null) {
                return Optional.empty();
            }
            blamed = project.startOf(file);
            TableBuilder site = new TableBuilder(blamed);
            importer.translate(project, file, site);
            project.reportUnreadValues();
            return Optional.of(site.build(false));
        } catch (SiteException e) {
            throw e;
        } catch (RuntimeException e) {
            throw blamed.failure(
                    "plugin-failed", "the importer " + importer.getClass().getName() + " failed: " + e, e);
        }
    }
}
