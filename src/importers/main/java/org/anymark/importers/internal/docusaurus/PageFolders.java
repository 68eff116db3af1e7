package org.anymark.importers.internal.docusaurus;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.importers.internal.common.ExactPatterns;
import org.anymark.importers.internal.common.ProjectImport;
import org.anymark.site.importer.ConfigValue;
import org.anymark.site.importer.Project;
import org.anymark.site.importer.SettingsList;
import org.anymark.site.model.Location;
import org.anymark.site.support.SitePaths;

/** Gathers the folders of pages with their options {@code include} and {@code exclude}, and writes our path patterns. */
final class PageFolders {
    private record PathPattern(String text, Location origin) {}

    private static final Pattern BRACES = Pattern.compile("\\{([^{},]*+,[^{}]*+)}");
    private static final Pattern UNREADABLE = Pattern.compile("^!|[(){}]|\\.\\./");
    private static final int MOST_ALTERNATIVES = 100;

    /** In order of their paths, so that a folder inside another is let in after the outer one has excluded it. */
    private final Map<String, List<PathPattern>> patternsByFolder = new TreeMap<>();

    private final ProjectImport imported;

    PageFolders(ProjectImport imported) {
        this.imported = imported;
    }

    void add(String folder, ConfigValue options, Location origin) {
        List<PathPattern> patterns = patternsByFolder.computeIfAbsent(folder, _ -> new ArrayList<>());
        String start = folder.isEmpty() ? "/" : ExactPatterns.forPath(folder) + "/";
        List<PathPattern> included = new ArrayList<>();
        boolean hasInclude = read(options.get("include"), "!" + start, included);
        if (!folder.isEmpty()) {
            patterns.add(new PathPattern("!" + start + "**", origin));
        }
        // The project's own folder has much that is not for readers, so only its pages are let in.
        for (String pages : List.of("**/*.md", "**/*.mdx")) {
            if (hasInclude || folder.isEmpty()) {
                patterns.add(new PathPattern((hasInclude ? "" : "!") + start + pages, origin));
            }
        }
        patterns.addAll(included);
        // A list of one's own takes the place of the usual one, which hides all names that start with an underscore.
        boolean hasExclude = read(options.get("exclude"), start, patterns);
        patterns.add(new PathPattern(start + (hasExclude ? "**/_category_.*" : "**/_*"), origin));
    }

    /** Returns whether the option is set, and all of it could be read. */
    private static boolean read(ConfigValue globs, String start, List<PathPattern> out) {
        boolean isWhole = globs.isSet();
        for (ConfigValue glob : globs.items()) {
            List<String> alternatives = alternativesOf(glob.isText() ? glob.text("") : "");
            if (alternatives.stream()
                    .anyMatch(text -> text.isEmpty() || UNREADABLE.matcher(text).find())) {
                glob.unsupported(
                        "this pattern in '" + globs.key() + "'", "pages that it should keep out are published");
                isWhole = false;
                continue;
            }
            alternatives.forEach(
                    text -> out.add(new PathPattern(start + text.replaceFirst("^\\./", ""), glob.location())));
        }
        return isWhole;
    }

    /** Our patterns have no braces, so <code>*.{md,mdx}</code> becomes two. */
    private static List<String> alternativesOf(String glob) {
        List<String> alternatives = new ArrayList<>(List.of(glob));
        int next = 0;
        while (next < alternatives.size() && alternatives.size() <= MOST_ALTERNATIVES) {
            String text = alternatives.get(next);
            Matcher braces = BRACES.matcher(text);
            if (!braces.find()) {
                next++;
                continue;
            }
            alternatives.remove(next);
            for (String choice : braces.group(1).split(",", -1)) {
                alternatives.add(text.substring(0, braces.start()) + choice + text.substring(braces.end()));
            }
        }
        return alternatives;
    }

    void writePatterns(Location origin) {
        SettingsList exclude = imported.site().list("exclude");
        exclude.add("/*", origin);
        patternsByFolder
                .values()
                .forEach(patterns -> patterns.forEach(pattern -> exclude.add(pattern.text(), pattern.origin())));
        List.of("*.js", "*.jsx", "*.ts", "*.tsx", "*.module.css").forEach(code -> exclude.add(code, origin));
    }

    /** The files of a folder that its options do not exclude, by their paths from the project's folder. */
    List<String> filesIn(String folder) {
        Project project = imported.project();
        List<String> patterns = patternsByFolder.getOrDefault(folder, List.of()).stream()
                .map(PathPattern::text)
                .toList();
        Predicate<String> isExcluded = project.matcher(patterns, project.startOf(folder));
        return project.filesIn(folder).stream()
                .map(file -> SitePaths.join(folder, file))
                .filter(path -> !isExcluded.test(path) && !path.matches("(.*/)?(\\.|node_modules/).*"))
                .toList();
    }

    /** Where the first page matches. */
    Optional<Location> findInPages(Pattern text) {
        for (String folder : patternsByFolder.keySet()) {
            for (String path : filesIn(folder)) {
                Optional<Location> found =
                        path.matches(".*\\.mdx?") ? imported.project().find(path, text) : Optional.empty();
                if (found.isPresent()) {
                    return found;
                }
            }
        }
        return Optional.empty();
    }
}
