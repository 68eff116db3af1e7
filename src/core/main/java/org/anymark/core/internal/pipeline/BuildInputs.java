package org.anymark.core.internal.pipeline;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The files outside the content that a build has read or looked for. A build of the preview may fail early, or be
 * outdated before it has made all pages, so the inputs of the builds before it count too until one has got to its end.
 */
final class BuildInputs {
    private final Set<Path> files = ConcurrentHashMap.newKeySet();
    private final Set<Path> probed = ConcurrentHashMap.newKeySet();
    private final Set<Path> earlierFiles = ConcurrentHashMap.newKeySet();
    private final Set<Path> earlierProbed = ConcurrentHashMap.newKeySet();

    /** Receives files, and folders with all that is in them. */
    Set<Path> files() {
        return files;
    }

    /** Receives paths of which it only matters whether they exist. */
    Set<Path> probed() {
        return probed;
    }

    Set<Path> recentFiles() {
        return union(files, earlierFiles);
    }

    Set<Path> recentlyProbed() {
        return union(probed, earlierProbed);
    }

    void buildFinished() {
        earlierFiles.clear();
        earlierProbed.clear();
    }

    BuildInputs next() {
        BuildInputs next = new BuildInputs();
        next.earlierFiles.addAll(recentFiles());
        next.earlierProbed.addAll(recentlyProbed());
        return next;
    }

    private static Set<Path> union(Set<Path> first, Set<Path> second) {
        Set<Path> all = new HashSet<>(first);
        all.addAll(second);
        return all;
    }
}
