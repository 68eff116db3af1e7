package org.anymark.core.internal.theme;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.anymark.core.internal.base.data.Value.Table;
import org.anymark.core.internal.base.data.Yaml;
import org.anymark.core.internal.base.disk.Disk;
import org.anymark.core.internal.base.problem.Problems;
import org.anymark.core.internal.pipeline.configure.Setting;
import org.anymark.site.model.Location;
import org.anymark.site.support.FileNames;
import org.anymark.site.support.SitePaths;
import org.anymark.site.support.TextFiles;

/**
 * The files of one theme, without its parent's.
 *
 * @param location its folder or jar; for a shipped theme a path that only serves in messages
 */
public record Layer(String name, Path location, boolean isShipped, SortedMap<String, byte[]> files) {
    public static final List<String> SHIPPED = List.of("default", "plain");
    static final String DESCRIPTOR = "theme.yml";

    static final String RESOURCES = "anymark-themes/";
    private static final int MAX_DEPTH = 16;

    public static Layer shipped(String name) {
        Layer layer = inResources(name);
        layer.files.computeIfAbsent(InterfaceWords.FILE, _ -> ShippedWords.english());
        layer.files.putAll(common().files);
        return layer;
    }

    /** The templates of features such as the API reference, which every theme has unless it replaces them. */
    static Layer common() {
        Layer layer = inResources("common");
        layer.files.remove(DESCRIPTOR);
        return layer;
    }

    private static Layer inResources(String name) {
        URL marker =
                requireNonNull(Layer.class.getClassLoader().getResource(RESOURCES + name + "/" + DESCRIPTOR), name);
        Path shown = Path.of("themes", name);
        try {
            SortedMap<String, byte[]> files = new TreeMap<>();
            if (marker.openConnection() instanceof JarURLConnection jar) {
                readJar(jar.getJarFile(), RESOURCES + name + "/", files);
            } else {
                readFolder(requireNonNull(Path.of(URI.create(marker.toString())).getParent()), "", 0, files);
            }
            return new Layer(name, shown, true, files);
        } catch (IOException e) {
            throw Disk.cannot("read this theme", shown, e);
        }
    }

    /** Reads a folder or a jar. */
    static Layer at(Path location) {
        SortedMap<String, byte[]> files = new TreeMap<>();
        try {
            if (Files.isDirectory(location)) {
                readFolder(location, "", 0, files);
            } else {
                try (ZipFile jar = new ZipFile(location.toFile())) {
                    readJar(jar, "", files);
                }
            }
        } catch (IOException e) {
            throw Disk.cannot("read this theme", location, e);
        }
        return new Layer(FileNames.name(location), location, false, files);
    }

    public Path pathOf(String file) {
        return FileNames.resolve(location, file);
    }

    public String text(String file, Problems problems) {
        return TextFiles.decode(requireNonNull(files.get(file), file), pathOf(file), problems);
    }

    public Optional<String> description() {
        return Setting.optional(yaml(DESCRIPTOR, new Problems()), "description").map(Setting::text);
    }

    Table yaml(String file, Problems problems) {
        Location start = Location.startOf(pathOf(file));
        if (!files.containsKey(file)) {
            return Table.empty(start);
        }
        return Yaml.read(text(file, problems), start);
    }

    private static void readFolder(Path folder, String prefix, int depth, Map<String, byte[]> files)
            throws IOException {
        if (depth > MAX_DEPTH) {
            throw Location.startOf(folder)
                    .failure(
                            "symlink-loop",
                            "the theme's folders are nested more than " + MAX_DEPTH
                                    + " deep; is there a link that leads back up?");
        }
        for (Path entry : FileNames.list(folder)) {
            String name = FileNames.name(entry);
            if (FileNames.isClutter(name)) {
                continue;
            }
            if (Files.isDirectory(entry)) {
                readFolder(entry, prefix + name + "/", depth + 1, files);
            } else if (Files.isRegularFile(entry)) {
                files.put(SitePaths.composed(prefix + name), Files.readAllBytes(entry));
            }
        }
    }

    private static void readJar(ZipFile jar, String prefix, Map<String, byte[]> files) throws IOException {
        for (ZipEntry entry : Collections.list(jar.entries())) {
            if (!entry.getName().startsWith(prefix)
                    || entry.isDirectory()
                    || entry.getName().startsWith("META-INF/")) {
                continue;
            }
            String name = entry.getName().substring(prefix.length());
            if (SitePaths.isPlain(name) && !FileNames.isClutter(SitePaths.name(name))) {
                try (InputStream in = jar.getInputStream(entry)) {
                    files.put(name, in.readAllBytes());
                }
            }
        }
    }
}
