package org.anymark.plugins.internal.addresses;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.anymark.plugins.internal.common.LinkTarget;
import org.anymark.site.model.Location;
import org.anymark.site.model.SiteException;
import org.anymark.site.support.FileNames;
import org.anymark.site.support.SitePaths;

/** Reads the folder that a generator wrote. */
public final class EarlierOutput {
    static final String VERSIONS = "versions.json";

    /** A larger file is no page that somebody wrote. Its address counts, and its anchors up to here. */
    private static final int MOST_BYTES = 32 << 20;

    /** Links to folders that hold such links would multiply the work. */
    private static final int MOST_VISITS = 32;

    private final Path root;
    private final Map<Path, Integer> visits = new HashMap<>();
    private final Map<String, Path> files = new TreeMap<>();
    private final Set<Path> foldersAbove = new HashSet<>();

    private EarlierOutput(Path root) {
        this.root = root;
    }

    /** @throws SiteException if a file cannot be read */
    public static PublishedSite read(Path folder) {
        EarlierOutput output = new EarlierOutput(FileNames.real(folder));
        output.walk(output.root, "");
        PublishedSite site = PublishedSite.earlier();
        output.files.entrySet().parallelStream().forEach(file -> site.add(file.getKey(), bytesOf(file.getValue())));
        return site;
    }

    /** In a folder that holds several versions, the name of the one that its root leads to. */
    public static Optional<String> defaultVersion(Path folder) {
        Path index = folder.resolve(LinkTarget.INDEX);
        if (!Files.isRegularFile(folder.resolve(VERSIONS)) || !Files.isRegularFile(index)) {
            return Optional.empty();
        }
        return PageScanner.scan(LinkTarget.INDEX, bytesOf(index))
                .movedTo()
                .map(link -> LinkTarget.of(link, LinkTarget.INDEX).file().split("/", -1)[0])
                .filter(name -> SitePaths.isPlain(name) && Files.isDirectory(FileNames.resolve(folder, name)))
                .filter(name -> FileNames.real(FileNames.resolve(folder, name)).startsWith(FileNames.real(folder)));
    }

    public static byte[] bytesOf(Path file) {
        try (InputStream bytes = Files.newInputStream(file)) {
            return bytes.readNBytes(MOST_BYTES);
        } catch (IOException e) {
            throw cannotRead(file, e);
        }
    }

    /** A symbolic link is an address like any other, as long as it stays in the folder. */
    private void walk(Path folder, String path) {
        if (visits.merge(folder, 1, Integer::sum) > MOST_VISITS || !foldersAbove.add(folder)) {
            return;
        }
        for (Path entry : list(folder)) {
            String name = SitePaths.composed(FileNames.name(entry));
            Path real = Files.isSymbolicLink(entry) ? FileNames.real(entry) : entry;
            if (name.startsWith(".") || !real.startsWith(root)) {
                continue;
            }
            if (Files.isDirectory(real)) {
                walk(real, SitePaths.join(path, name));
            } else if (PublishedSite.isHtml(name) && Files.isRegularFile(real)) {
                files.put(SitePaths.join(path, name), real);
            }
        }
        foldersAbove.remove(folder);
    }

    private static List<Path> list(Path folder) {
        try {
            return FileNames.list(folder);
        } catch (IOException e) {
            throw cannotRead(folder, e);
        }
    }

    private static SiteException cannotRead(Path path, IOException cause) {
        return Location.startOf(path).failure("io", "cannot read this: " + FileNames.reason(cause));
    }
}
