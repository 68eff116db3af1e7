package org.anymark.jvm.internal.examples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.anymark.site.internal.shared.FileStamp;
import org.anymark.site.support.FileNames;

/** The folders and jars that examples are compiled against. An entry {@code lib/*} stands for the jars in {@code lib}. */
record ClassPath(List<Path> entries) {
    /** The files and folders whose change can alter the class path. */
    List<Path> watched() {
        return entries.stream().map(ClassPath::withoutWildcard).toList();
    }

    List<Path> missing() {
        return watched().stream().filter(Files::notExists).toList();
    }

    /** The entries that exist, with each wildcard replaced by its jars. */
    List<Path> expanded() {
        List<Path> expanded = new ArrayList<>();
        for (Path entry : entries) {
            if (isWildcard(entry)) {
                expanded.addAll(jarsIn(withoutWildcard(entry)));
            } else if (Files.exists(entry)) {
                expanded.add(entry);
            }
        }
        return expanded;
    }

    /** Two states are equal if no class has changed between them. */
    Map<Path, FileStamp> state() {
        Map<Path, FileStamp> files = new HashMap<>();
        Set<Path> seenFolders = new HashSet<>();
        for (Path entry : expanded()) {
            addState(entry, files, seenFolders);
        }
        return files;
    }

    private static void addState(Path path, Map<Path, FileStamp> files, Set<Path> seenFolders) {
        try {
            if (!Files.isDirectory(path)) {
                files.put(path, FileStamp.of(path));
            } else if (seenFolders.add(path.toRealPath())) {
                FileNames.list(path).forEach(entry -> addState(entry, files, seenFolders));
            }
        } catch (IOException e) {
            // A build tool may be deleting its classes right now. The folder then counts as gone.
        }
    }

    private static boolean isWildcard(Path entry) {
        return FileNames.name(entry).equals("*");
    }

    private static Path withoutWildcard(Path entry) {
        return isWildcard(entry) ? entry.resolve("..").normalize() : entry;
    }

    private static List<Path> jarsIn(Path folder) {
        try {
            return FileNames.list(folder).stream()
                    .filter(file ->
                            FileNames.name(file).toLowerCase(Locale.ROOT).endsWith(".jar"))
                    .toList();
        } catch (IOException e) {
            return List.of();
        }
    }
}
