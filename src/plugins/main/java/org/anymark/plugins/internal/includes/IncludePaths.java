package org.anymark.plugins.internal.includes;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.anymark.site.event.BeforeParsePage;
import org.anymark.site.event.SourcedText;
import org.anymark.site.internal.shared.SafeMode;
import org.anymark.site.internal.shared.SourcedTexts;
import org.anymark.site.support.FileNames;
import org.anymark.site.support.Urls;

/** Finds the files that a tag of {@link IncludeMarkdown} names. Its path may hold {@code *}, {@code **} and {@code ?}. */
final class IncludePaths {
    private static final Pattern WILDCARD = Pattern.compile("\\*\\*/|\\*++|\\?|[^*?]++");

    private IncludePaths() {}

    static List<SourcedText> read(IncludeTag tag, BeforeParsePage event) {
        Path start = startOf(tag.path(), tag, event);
        if (!hasWildcard(tag.path()) || Urls.isWebAddress(tag.path())) {
            return SourcedTexts.read(event, start, tag.path(), tag.place()).stream()
                    .toList();
        }
        SortedSet<Path> files = matches(tag.path(), tag, event);
        files.remove(tag.place().file());
        if (!tag.text("exclude").isEmpty()) {
            files.removeAll(matches(tag.text("exclude"), tag, event));
        }
        if (files.isEmpty()) {
            event.report(tag.place().warning("missing-include", "no file matches '" + tag.path() + "'"));
        }
        return files.stream()
                .flatMap(file -> event.readInclude(file, tag.place()).stream())
                .toList();
    }

    /** A path starts at the content folder, unless it starts with a dot. */
    private static Path startOf(String path, IncludeTag tag, BeforeParsePage event) {
        if (path.startsWith("./") || path.startsWith("../")) {
            return SourcedTexts.folderOf(tag.place());
        }
        return event.site().contentFolder();
    }

    private static boolean hasWildcard(String path) {
        return path.contains("*") || path.contains("?");
    }

    private static SortedSet<Path> matches(String glob, IncludeTag tag, BeforeParsePage event) {
        SortedSet<Path> found =
                new TreeSet<>(Comparator.comparing(file -> file.toString().replace('\\', '/')));
        String fixed = glob.substring(0, glob.split("[*?]", 2)[0].lastIndexOf('/') + 1);
        Path folder = FileNames.tryResolve(startOf(glob, tag, event), "./" + fixed)
                .filter(Files::isDirectory)
                .orElse(null);
        if (folder == null || SafeMode.forbids(folder, event.site())) {
            return found;
        }
        event.dependOn(folder);
        String rest = glob.substring(fixed.length());
        Pattern pattern = asRegex(rest);
        int depth = rest.contains("**") ? Integer.MAX_VALUE : rest.split("/", -1).length;
        try (Stream<Path> files = Files.walk(folder, depth)) {
            files.filter(Files::isRegularFile).forEach(file -> {
                String path = FileNames.relative(folder, file);
                if (pattern.matcher(path).matches() && !("/" + path).contains("/.")) {
                    found.add(file);
                }
            });
        } catch (IOException | UncheckedIOException e) {
            throw tag.place().failure("io", "cannot look for '" + glob + "': " + e.getMessage());
        }
        return found;
    }

    private static Pattern asRegex(String glob) {
        StringBuilder regex = new StringBuilder();
        WILDCARD.matcher(glob)
                .results()
                .map(MatchResult::group)
                .forEach(part -> regex.append(
                        switch (part) {
                            case "**/" -> "(?:.*/)?";
                            case "**" -> ".*";
                            case "*" -> "[^/]*";
                            case "?" -> "[^/]";
                            default -> Pattern.quote(part);
                        }));
        return Pattern.compile(regex.toString());
    }
}
