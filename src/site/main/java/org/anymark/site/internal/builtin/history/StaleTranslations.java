package org.anymark.site.internal.builtin.history;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.model.Location;
import org.anymark.site.model.Page;
import org.anymark.site.model.PageLanguage;
import org.anymark.site.model.Site;
import org.anymark.site.support.FileNames;
import org.anymark.site.support.SitePaths;

/** Finds the translations whose original has been committed since they were. */
public final class StaleTranslations {
    private StaleTranslations() {}

    /** Files that git does not know are passed over, as is everything where git cannot be asked. */
    public static List<Diagnostic> find(Site site, Map<String, String> environment) {
        Map<Path, Path> originals = new TreeMap<>();
        for (Page page : site.pages()) {
            for (PageLanguage language : page.languages()) {
                if (page.file().isPresent()
                        && language.file().isPresent()
                        && !language.file().equals(page.file())) {
                    originals.put(language.file().get(), page.file().get());
                }
            }
        }
        if (originals.isEmpty()) {
            return List.of();
        }
        return Git.around(FileNames.real(site.contentFolder()), environment)
                .map(git -> compare(originals, git, site))
                .orElse(List.of());
    }

    private static List<Diagnostic> compare(Map<Path, Path> originals, Git git, Site site) {
        Map<Path, String> names = new HashMap<>();
        Stream.concat(originals.keySet().stream(), originals.values().stream())
                .forEach(
                        file -> names.computeIfAbsent(file, key -> FileNames.relative(git.top(), FileNames.real(key))));
        History history;
        try {
            history = History.read(
                    git,
                    names.values().stream()
                            .filter(name -> !SitePaths.leavesRoot(name))
                            .toList());
        } catch (IOException noHistory) {
            return List.of();
        }
        List<Diagnostic> notes = new ArrayList<>();
        originals.forEach((translation, original) -> {
            String ours = requireNonNull(names.get(translation));
            String theirs = requireNonNull(names.get(original));
            if (history.isOlder(ours, theirs)) {
                String message = FileNames.relative(site.folder(), original) + " was changed on "
                        + history.dayOf(theirs).orElseThrow() + ", after this translation was on "
                        + history.dayOf(ours).orElseThrow();
                notes.add(new Location(translation, 1, 1).warning("stale-translation", message));
            }
        });
        return List.copyOf(notes);
    }
}
