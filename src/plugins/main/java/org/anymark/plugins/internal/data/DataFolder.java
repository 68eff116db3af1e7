package org.anymark.plugins.internal.data;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.anymark.site.event.TemplateCall;
import org.anymark.site.internal.shared.SafeMode;
import org.anymark.site.model.Location;
import org.anymark.site.model.SiteException;
import org.anymark.site.support.FileNames;
import org.anymark.site.support.SitePaths;
import org.jspecify.annotations.Nullable;

/** The data files of one build. Each is read once, when a template first asks for it. Safe from many threads. */
final class DataFolder {
    private static final Set<String> EXTENSIONS = Set.of("yml", "yaml", "json", "toml");
    private static final Set<String> TABLE_EXTENSIONS = Set.of("csv", "tsv");

    /** Templates that walk all of the data would otherwise follow a link that leads back up for ever. */
    private static final int MAX_DEPTH = 16;

    private final Path root;
    private final Map<Path, SortedMap<String, List<Path>>> listings = new ConcurrentHashMap<>();

    /** What each file holds, or the exception that reading it ended in, so that no page reads it again. */
    private final Map<Path, Object> values = new ConcurrentHashMap<>();

    DataFolder(Path root) {
        this.root = root;
    }

    /** The data as a map. A page depends on the folder only once its template has looked into that map. */
    Map<String, Object> seenBy(TemplateCall call) {
        return new Folder(root, call);
    }

    /** The files and folders that hold data, by the key that each stands for. */
    private SortedMap<String, List<Path>> list(Path folder, TemplateCall call) {
        SortedMap<String, List<Path>> entries = new TreeMap<>();
        if (!Files.isDirectory(folder)) {
            return entries;
        }
        if (SafeMode.forbids(folder, call.site())) {
            throw startOf(folder)
                    .failure("unsafe", "this leads outside the site's folder, which --safe does not allow");
        }
        if (folder.getNameCount() - root.getNameCount() > MAX_DEPTH) {
            throw startOf(folder)
                    .failure(
                            "symlink-loop",
                            "the data's folders are nested more than " + MAX_DEPTH
                                    + " deep; is there a link that leads back up?");
        }
        try {
            for (Path entry : FileNames.list(folder)) {
                keyOf(entry)
                        .ifPresent(key -> entries.computeIfAbsent(key, any -> new ArrayList<>())
                                .add(entry));
            }
        } catch (IOException e) {
            throw startOf(folder).failure("io", "cannot read this folder: " + FileNames.reason(e));
        }
        entries.values().forEach(rivals -> dropTablesBesideOtherData(rivals, call));
        return entries;
    }

    /** A site may well keep the spreadsheet that its {@code sizes.yml} was made from beside that file. */
    private static void dropTablesBesideOtherData(List<Path> rivals, TemplateCall call) {
        List<Path> tables = rivals.stream().filter(DataFolder::isTable).toList();
        if (tables.size() == rivals.size()) {
            return;
        }
        rivals.removeAll(tables);
        for (Path table : tables) {
            call.note("'" + FileNames.relative(call.site().folder(), table) + "' is not read, because '"
                    + FileNames.name(rivals.getFirst()) + "' stands beside it");
        }
    }

    private static boolean isTable(Path entry) {
        return TABLE_EXTENSIONS.contains(SitePaths.extension(FileNames.name(entry))) && !Files.isDirectory(entry);
    }

    private Object read(Path file, TemplateCall call) {
        Object data = values.computeIfAbsent(file, _ -> {
            try {
                return call.readData(file);
            } catch (SiteException e) {
                return e;
            }
        });
        if (data instanceof SiteException mistake) {
            throw mistake;
        }
        return data;
    }

    private static Optional<String> keyOf(Path entry) {
        String name = SitePaths.composed(FileNames.name(entry));
        if (name.startsWith(".") || FileNames.isClutter(name)) {
            return Optional.empty();
        }
        if (Files.isDirectory(entry)) {
            return Optional.of(name);
        }
        return Optional.of(SitePaths.withoutExtension(name))
                .filter(key -> EXTENSIONS.contains(SitePaths.extension(name)) || isTable(entry));
    }

    private static Location startOf(Path file) {
        return Location.startOf(file);
    }

    /** One folder, as one page's template sees it. */
    private final class Folder extends AbstractMap<String, Object> {
        private final Path folder;
        private final TemplateCall call;

        Folder(Path folder, TemplateCall call) {
            this.folder = folder;
            this.call = call;
        }

        @Override
        public @Nullable Object get(Object key) {
            List<Path> found = entries().get(key.toString());
            if (found == null) {
                return null;
            }
            Path entry = found.get(0);
            if (found.size() > 1) {
                throw startOf(found.get(1))
                        .failure(
                                "duplicate-key",
                                "this and '" + FileNames.name(entry) + "' both stand for '" + key + "'; rename one");
            }
            if (Files.isDirectory(entry)) {
                return new Folder(entry, call);
            }
            return read(entry, call);
        }

        @Override
        public boolean containsKey(Object key) {
            return entries().containsKey(key.toString());
        }

        @Override
        public int size() {
            return entries().size();
        }

        @Override
        public Set<String> keySet() {
            return Collections.unmodifiableSet(entries().keySet());
        }

        @Override
        public Set<Entry<String, Object>> entrySet() {
            Map<String, Object> all = new LinkedHashMap<>();
            keySet().forEach(key -> all.put(key, requireNonNull(get(key))));
            return Collections.unmodifiableMap(all).entrySet();
        }

        private SortedMap<String, List<Path>> entries() {
            call.dependOn(root);
            return listings.computeIfAbsent(folder, unread -> list(unread, call));
        }
    }
}
