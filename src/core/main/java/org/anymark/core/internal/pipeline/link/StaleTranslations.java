package org.anymark.core.internal.pipeline.link;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.anymark.core.internal.base.problem.Problems;
import org.anymark.site.internal.shared.Git;
import org.anymark.site.internal.shared.History;
import org.anymark.site.internal.shared.History.Change;
import org.anymark.site.model.Location;
import org.anymark.site.model.Page;
import org.anymark.site.model.PageLanguage;
import org.anymark.site.support.FileNames;
import org.anymark.site.support.SitePaths;
import org.anymark.site.support.TextFiles;

/** The translations whose original has been committed since they were. Files that git does not know are passed over. */
public final class StaleTranslations {
    private record Stale(Git git, Path original, Change ofOriginal, Change ofTranslation) {}

    private final Path siteFolder;
    private final Map<Path, Stale> byTranslation = new HashMap<>();
    private boolean isHistoryCutShort;

    /** @param site in the original language, which knows of all translations, so that history is read once */
    StaleTranslations(LinkedSite site) {
        siteFolder = site.folder();
        // A repository's own configuration can make git run programs.
        if (site.settings().policy().runsSiteCode()) {
            Git.around(FileNames.real(site.contentFolder()), System.getenv())
                    .ifPresent(git -> compare(originalsByTranslation(site), git));
        }
    }

    public void reportTo(Problems problems) {
        if (isHistoryCutShort) {
            problems.note("whether translations are out of date could not be judged, because this is a shallow clone;"
                    + " fetch the whole history");
        }
        byTranslation.forEach((translation, stale) -> {
            String message = FileNames.relative(siteFolder, stale.original()) + " was changed on "
                    + stale.ofOriginal().day() + ", after this translation was on "
                    + stale.ofTranslation().day();
            problems.add(Location.startOf(translation).warning("stale-translation", message));
        });
    }

    boolean contains(Path translation) {
        return byTranslation.containsKey(translation);
    }

    /** The original's text when this file was translated from it, if it has changed since. */
    Optional<String> originalAsTranslated(Path translation) {
        Stale stale = byTranslation.get(translation);
        if (stale == null) {
            return Optional.empty();
        }
        Git git = stale.git();
        Change translated = stale.ofTranslation();
        String onDisk = TextFiles.read(translation, _ -> {});
        boolean isBeingUpdated =
                !git.textOf(translated.name(), translated.commit()).equals(Optional.of(onDisk));
        if (isBeingUpdated) {
            return Optional.empty();
        }
        return git.textOf(stale.ofOriginal().name(), translated.commit());
    }

    private static Map<Path, Path> originalsByTranslation(LinkedSite site) {
        Map<Path, Path> originals = new HashMap<>();
        for (Page page : site.pages()) {
            for (PageLanguage language : page.languages()) {
                if (page.file().isPresent()
                        && language.file().isPresent()
                        && !language.file().equals(page.file())) {
                    originals.put(language.file().get(), page.file().get());
                }
            }
        }
        return originals;
    }

    private void compare(Map<Path, Path> originals, Git git) {
        List<String> names = new ArrayList<>();
        originals.forEach((translation, original) -> {
            names.add(nameIn(git, translation));
            names.add(nameIn(git, original));
        });
        names.removeIf(SitePaths::leavesRoot);
        if (names.isEmpty()) {
            return;
        }
        History history;
        try {
            history = History.readAcrossMoves(git, names);
        } catch (IOException noHistory) {
            return;
        }
        isHistoryCutShort = history.isCutShort();
        originals.forEach((translation, original) -> {
            Change ours = history.lastChangeOf(nameIn(git, translation)).orElse(null);
            Change theirs = history.lastChangeOf(nameIn(git, original)).orElse(null);
            if (ours != null && theirs != null && ours.age() > theirs.age()) {
                byTranslation.put(translation, new Stale(git, original, theirs, ours));
            }
        });
    }

    private static String nameIn(Git git, Path file) {
        return FileNames.relative(git.top(), FileNames.real(file));
    }
}
