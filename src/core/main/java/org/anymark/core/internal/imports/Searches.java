package org.anymark.core.internal.imports;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.core.internal.base.problem.Problems;
import org.anymark.site.event.SourcedText;
import org.anymark.site.model.Location;
import org.anymark.site.model.SiteException;
import org.anymark.site.support.TextFiles;

/**
 * What an importer looked for in a project's files, and what it found. The settings depend on that: the page with
 * {@code [TAGS]} in it becomes the index of tags. The preview imports again only after an edit that changes a finding.
 */
public final class Searches {
    private record Search(Pattern pattern, Optional<Location> found) {}

    private final Map<Path, List<Search>> searchesByFile = new HashMap<>();

    /** Whether a search of this file would now find something else. */
    public boolean areOutdatedBy(Path changedFile) {
        List<Search> searches = searchesByFile.get(changedFile);
        if (searches == null) {
            return false;
        }
        String text = readQuietly(changedFile);
        return searches.stream()
                .anyMatch(search ->
                        !firstMatch(changedFile, text, search.pattern()).equals(search.found()));
    }

    Optional<Location> find(Path file, String text, Pattern pattern) {
        Optional<Location> found = firstMatch(file, text, pattern);
        searchesByFile.computeIfAbsent(file, _ -> new ArrayList<>()).add(new Search(pattern, found));
        return found;
    }

    /** What is wrong with the file is left to the build, which reads it again. */
    static String readQuietly(Path file) {
        try {
            return TextFiles.read(file, new Problems());
        } catch (SiteException unreadable) {
            return "";
        }
    }

    private static Optional<Location> firstMatch(Path file, String text, Pattern pattern) {
        Matcher found = pattern.matcher(text);
        if (!found.find()) {
            return Optional.empty();
        }
        return Optional.of(SourcedText.of(text, Location.startOf(file)).locate(found.start()));
    }
}
