package org.anymark.core.internal.pipeline.configure;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.anymark.site.model.Location;
import org.anymark.site.support.FileNames;
import org.anymark.site.support.SitePaths;

/**
 * The path patterns of a setting. They read as in {@code .gitignore}, with one addition: a {@code !} pattern may let in
 * a file although an earlier pattern names a folder above it.
 */
public final class PathPatterns {
    /** Each such star doubles the number of patterns. */
    private static final int MOST_STARS_ACROSS_FOLDERS = 6;

    private static final Pattern TWO_STARS_IN_A_NAME = Pattern.compile("[^/*]\\*\\*|\\*\\*[^/*]");

    private static final Pattern PLAIN_NAME = Pattern.compile("[\\w.-]+");

    private final List<Setting> lines = new ArrayList<>();
    private final List<PathRule> rules = new ArrayList<>();

    private PathPatterns() {}

    public static PathPatterns of(List<Setting> settings) {
        PathPatterns patterns = new PathPatterns();
        for (Setting setting : settings) {
            SitePaths.composed(setting.text()).lines().forEach(line -> patterns.add(line.strip(), setting.place()));
        }
        return patterns;
    }

    /** The patterns that together match what this one would, if its first few stars matched slashes too. */
    public static List<String> withStarsAcrossFolders(String pattern) {
        String[] pieces = pattern.split("\\*+", MOST_STARS_ACROSS_FOLDERS + 1);
        List<String> patterns = List.of(pieces[0]);
        for (int i = 1; i < pieces.length; i++) {
            String piece = pieces[i];
            patterns = patterns.stream()
                    .flatMap(start -> Stream.of(start + "*" + piece, start + "*/**/*" + piece))
                    .toList();
        }
        return patterns;
    }

    /** The patterns in which two stars stand inside a name, such as {@code old/**.md}. They count as one star. */
    public List<Setting> withTwoStarsInAName() {
        return lines.stream()
                .filter(line -> !line.text().startsWith("!")
                        && TWO_STARS_IN_A_NAME.matcher(line.text()).find())
                .toList();
    }

    /** Whether the patterns name this file, or a folder above it. */
    public boolean matches(String path) {
        // A link may be of any length, and each of its folders is tried.
        if (rules.isEmpty() || path.length() > FileNames.LONGEST_PATH) {
            return false;
        }
        BitSet named = new BitSet();
        applyTo(named, List.of(path.split("/", -1)), false);
        return !named.isEmpty();
    }

    /** The patterns as they were typed, in order. */
    public List<String> lines() {
        return lines.stream().map(Setting::text).toList();
    }

    /** The patterns whose path starts with this folder. */
    public List<Setting> startingWith(String folder) {
        return lines.stream()
                .filter(line -> line.path().replaceFirst("^!?\\.?/?", "").startsWith(folder + "/"))
                .toList();
    }

    /**
     * Marks the names along a path that the patterns leave out, and unmarks those that they let in again. Letting in
     * a folder unmarks nothing below it, so {@code !config/} does not undo {@code *.env}.
     */
    void applyTo(BitSet leftOut, List<String> path, boolean isFolder) {
        for (PathRule rule : rules) {
            BitSet matched = rule.matchesAlong(path, isFolder);
            if (rule.letsIn()) {
                leftOut.clear(0, matched.length());
            } else {
                leftOut.or(matched);
            }
        }
    }

    /** Whether a {@code !} pattern could match anything in this folder. One that spells out another folder cannot. */
    boolean mayLetInBelow(List<String> folder) {
        for (Setting line : lines) {
            if (line.text().startsWith("!") && !startsElsewhere(line.text(), folder)) {
                return true;
            }
        }
        return false;
    }

    private static boolean startsElsewhere(String negated, List<String> folder) {
        if (!negated.startsWith("!/")) {
            return false;
        }
        String[] names = negated.substring(2).split("/", -1);
        for (int i = 0;
                i < Math.min(names.length, folder.size())
                        && PLAIN_NAME.matcher(names[i]).matches();
                i++) {
            if (!names[i].equals(folder.get(i))) {
                return true;
            }
        }
        return false;
    }

    /** Whether a {@code !} pattern spells out this hidden name, as {@code !.well-known/security.txt} does. */
    boolean spellsOut(String hiddenName) {
        return rules.stream().anyMatch(rule -> rule.letsIn() && rule.glob().spellsOut(hiddenName));
    }

    /** Whether such a pattern also matches the hidden name at this depth of the path, or something below it. */
    boolean reveals(List<String> path, int depth, boolean isFolder) {
        return rules.stream()
                .filter(rule -> rule.letsIn() && rule.glob().spellsOut(path.get(depth)))
                .anyMatch(rule -> rule.matchesAlong(path, isFolder).length() > depth);
    }

    private void add(String line, Location place) {
        if (line.isEmpty() || line.startsWith("#")) {
            return;
        }
        lines.add(new Setting(line, place));
        rules.add(rule(line, place));
        // A backslash may be an escape, or a path as it is typed on Windows. Reading it both ways leaks no file.
        if (line.contains("\\")) {
            rules.add(rule(line.replace('\\', '/'), place));
        }
    }

    /** Forgives what git would silently never match: {@code ./} in front, doubled slashes, and a lone bracket. */
    private static PathRule rule(String typed, Location place) {
        StringBuilder line =
                new StringBuilder(typed.replaceFirst("^(!?)\\./", "$1/").replaceAll("//+", "/"));
        for (int at = 0; at < line.length(); at++) {
            if (line.charAt(at) == '\\') {
                at++;
            } else if (line.charAt(at) == '[') {
                Optional<CharacterClass> brackets = CharacterClass.read(line.toString(), at);
                if (brackets.isEmpty()) {
                    line.insert(at++, '\\');
                } else if (brackets.get().runsBackwards()) {
                    throw place.failure("wrong-value", "the range in '" + typed + "' runs backwards");
                } else {
                    at = brackets.get().end() - 1;
                }
            }
        }
        return PathRule.of(line.toString());
    }
}
