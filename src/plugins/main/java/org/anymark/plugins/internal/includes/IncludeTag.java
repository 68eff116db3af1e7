package org.anymark.plugins.internal.includes;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.anymark.site.model.Location;

/**
 * One tag of {@link IncludeMarkdown}.
 *
 * @param isMarkdown false for {@code include}, which takes a file as it is
 * @param arguments its own, over the site's
 */
record IncludeTag(boolean isMarkdown, String path, Map<String, String> arguments, Location place) {
    /** These are options of the plugin too. */
    static final List<String> SHARED_ARGUMENTS = List.of(
            "start",
            "end",
            "dedent",
            "preserve-includer-indent",
            "trailing-newlines",
            "rewrite-relative-urls",
            "heading-offset",
            "recursive");

    static final String QUOTED = "\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:[^'\\\\]++|\\\\.)*+'";

    private static final Pattern ARGUMENT = Pattern.compile("(?s)([\\w-]++)=(" + QUOTED + "|\\S*+)");

    /** @param match has the tag's name, its quoted path and its arguments */
    static IncludeTag of(MatchResult match, Map<String, String> defaults, Location place) {
        Map<String, String> arguments = new TreeMap<>(defaults);
        ARGUMENT.matcher(match.group(3))
                .results()
                .forEach(found -> arguments.put(found.group(1), unquoted(found.group(2))));
        return new IncludeTag(
                match.group(1).equals("include-markdown"),
                unquoted(match.group(2)).replace('\\', '/'),
                arguments,
                place);
    }

    private static String unquoted(String value) {
        if (!value.matches("(?s)" + QUOTED)) {
            return value;
        }
        return value.substring(1, value.length() - 1).replace("\\\"", "\"").replace("\\'", "'");
    }

    String text(String name) {
        return arguments.getOrDefault(name, "").replace("\\n", "\n").replace("\\t", "\t");
    }

    boolean flag(String name, boolean fallback) {
        return arguments.containsKey(name) ? text(name).equals("true") : fallback;
    }

    int headingOffset() {
        String offset = text("heading-offset");
        return isMarkdown && offset.matches("-?\\d{1,2}") ? Integer.parseInt(offset) : 0;
    }

    /** Comments are not seen, and a file's encoding is found out. */
    List<String> unsupportedArguments() {
        return arguments.keySet().stream()
                .filter(name -> !SHARED_ARGUMENTS.contains(name)
                        && !List.of("comments", "encoding", "exclude").contains(name))
                .toList();
    }
}
