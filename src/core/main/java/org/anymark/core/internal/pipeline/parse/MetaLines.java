package org.anymark.core.internal.pipeline.parse;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Front matter with no fences, as MultiMarkdown writes it: {@code Title: Home} and the like, up to a blank line. */
final class MetaLines {
    /** A page may as well open with "Note: ...", so the first key must be a usual one. */
    private static final Pattern FIRST =
            Pattern.compile("(?i)(title|summary|description|authors?|date|template|tags|keywords):");

    private static final Pattern KEY = Pattern.compile(" {0,3}([\\w-]++):(.*+)");

    private MetaLines() {}

    static boolean open(PageText page) {
        return page.bodyLine() == 1 && FIRST.matcher(page.body()).lookingAt();
    }

    /** The same page, with those lines as YAML. */
    static PageText split(PageText page) {
        List<String> lines = page.body().lines().toList();
        Map<String, String> values = new LinkedHashMap<>();
        String key = "";
        int count = 0;
        for (String line : lines) {
            Matcher pair = KEY.matcher(line);
            String value;
            if (pair.matches()) {
                key = pair.group(1).toLowerCase(Locale.ROOT);
                value = pair.group(2);
            } else if (line.startsWith("    ") && !line.isBlank()) {
                // An indented line goes on with the value above it.
                value = line;
            } else {
                break;
            }
            values.merge(key, value.strip(), (before, more) -> before + " " + more);
            count++;
        }
        StringBuilder yaml = new StringBuilder();
        values.forEach((name, value) -> yaml.append(name + ": '" + value.replace("'", "''") + "'\n"));
        String body = String.join("\n", lines.subList(count, lines.size())) + "\n";
        return new PageText(page.file(), yaml.toString(), false, body, count + 1);
    }
}
