package org.anymark.site.internal.configure;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.site.internal.disk.FileNames;
import org.anymark.site.internal.problem.Place;
import org.anymark.site.internal.text.SitePaths;

/** Patterns as in {@code .gitignore}: the last one that matches a path, or a folder above it, decides. */
public final class PathPatterns {
    private static final int MAX_WILDCARDS = 8;
    private static final Pattern LETS_IN_HIDDEN = Pattern.compile("!(.*/)?\\.[^/]+/?");

    private record Rule(Setting line, Pattern pattern, boolean negated, boolean foldersOnly) {}

    private final List<Rule> rules;

    private PathPatterns(List<Rule> rules) {
        this.rules = rules;
    }

    static PathPatterns of(List<Setting> settings) {
        List<Rule> rules = new ArrayList<>();
        for (Setting setting : settings) {
            for (String line : SitePaths.composed(setting.path())
                    .lines()
                    .map(String::strip)
                    .toList()) {
                if (!line.isEmpty() && !line.startsWith("#")) {
                    rules.add(rule(line, setting.place()));
                }
            }
        }
        return new PathPatterns(rules);
    }

    public boolean matches(String path) {
        // A link may be of any length, and each of its folders is tried.
        return path.length() <= FileNames.LONGEST_PATH && matches(path, false);
    }

    /** Whether nothing in the folder can be let in again, so that it need not be walked. */
    public boolean matchesAllOf(String folder) {
        return matches(folder, true) && rules.stream().noneMatch(Rule::negated);
    }

    /** Whether a rule such as {@code !.well-known} names this very file or folder, which would be hidden otherwise. */
    public boolean reveals(String path) {
        return rules.stream()
                .anyMatch(rule -> letsInHidden(rule.line().text())
                        && rule.pattern().matcher(path).matches());
    }

    /** The rules whose path starts with this folder. */
    public List<Setting> startingWith(String folder) {
        return rules.stream()
                .map(Rule::line)
                .filter(line -> line.text().replaceFirst("^!?\\.?/?", "").startsWith(folder + "/"))
                .toList();
    }

    static boolean letsInHidden(String line) {
        return LETS_IN_HIDDEN.matcher(line).matches();
    }

    private boolean matches(String path, boolean isFolder) {
        for (int i = rules.size() - 1; i >= 0; i--) {
            Rule rule = rules.get(i);
            for (String part = rule.foldersOnly() && !isFolder ? SitePaths.folder(path) : path;
                    !part.isEmpty();
                    part = SitePaths.folder(part)) {
                if (rule.pattern().matcher(part).matches()) {
                    return !rule.negated();
                }
            }
        }
        return false;
    }

    private static Rule rule(String line, Place place) {
        boolean negated = line.startsWith("!");
        String glob = line.substring(negated ? 1 : 0).replaceFirst("/+$", "");
        StringBuilder regex = new StringBuilder(glob.contains("/") ? "" : "(?:.*/)?");
        Matcher token =
                Pattern.compile("\\*\\*/|\\*+|\\?|\\[[!^]?[\\w.-]+]|.").matcher(glob.replaceFirst("^\\.?/", ""));
        int wildcards = 0;
        while (token.find()) {
            wildcards += token.group().startsWith("*") ? 1 : 0;
            regex.append(translate(token.group()));
        }
        try {
            // Each wildcard multiplies the time that a failing match takes.
            if (wildcards <= MAX_WILDCARDS) {
                return new Rule(
                        new Setting(line, place),
                        Pattern.compile(regex.toString(), Pattern.DOTALL),
                        negated,
                        line.endsWith("/"));
            }
        } catch (IllegalArgumentException e) {
            throw place.failure("wrong-value", "the range in '" + line + "' runs backwards");
        }
        throw place.failure("limit", "'" + line + "' has more than " + MAX_WILDCARDS + " wildcards");
    }

    private static String translate(String token) {
        if (token.startsWith("**")) {
            return token.endsWith("/") ? "(?:.*/)?" : ".*";
        }
        if (token.equals("*") || token.equals("?")) {
            return token.equals("*") ? "[^/]*" : "[^/]";
        }
        return token.length() > 2 ? token.replace("[!", "[^") : Pattern.quote(token);
    }
}
