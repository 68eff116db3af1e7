package org.anymark.site.internal.configure;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.anymark.site.internal.disk.TextFiles;
import org.anymark.site.internal.problem.Place;
import org.anymark.site.internal.problem.Problems;

/** When a whole project is taken for content, what git ignores there is build output and secrets. */
final class GitIgnore {
    static final String NAME = ".gitignore";

    private GitIgnore() {}

    /** Empty unless the content is the project's root: in a folder of pages, ignored files are often generated ones. */
    static List<Setting> patterns(Folders folders, Request request) {
        Path file = folders.project().resolve(NAME);
        List<Setting> patterns = new ArrayList<>();
        if (folders.content().equals(folders.project()) && Files.isRegularFile(file)) {
            List<String> lines = TextFiles.read(Folders.confined(file, request, Place.startOf(file)), new Problems())
                    .lines()
                    .toList();
            for (int i = 0; i < lines.size(); i++) {
                // That git keeps a hidden file is no reason to publish it.
                if (!PathPatterns.letsInHidden(lines.get(i).strip())) {
                    patterns.add(new Setting(lines.get(i), new Place(file, i + 1, 1)));
                }
            }
        }
        return patterns;
    }
}
