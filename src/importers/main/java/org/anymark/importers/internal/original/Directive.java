package org.anymark.importers.internal.original;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One <code>{table of contents}</code>, with the indented lines under it.
 *
 * @param depth how many levels of headers it lists
 */
record Directive(int depth, List<Entry> entries) {
    static final String MARKER = "{table of contents}";

    private static final Pattern DEPTH = Pattern.compile("depth:\\s*+(\\d{1,2})");
    private static final Pattern TITLED = Pattern.compile("([^<>]++)<([^<>]++)>");

    /** @param title empty if the page's own title is meant */
    record Entry(String title, String name) {}

    static Directive read(List<String> lines) {
        int depth = 6;
        List<Entry> entries = new ArrayList<>();
        for (String line : lines) {
            Matcher option = DEPTH.matcher(line.strip());
            Matcher titled = TITLED.matcher(line.strip());
            if (option.matches()) {
                depth = Integer.parseInt(option.group(1));
            } else if (titled.matches()) {
                entries.add(new Entry(titled.group(1).strip(), titled.group(2).strip()));
            } else if (!line.isBlank()) {
                entries.add(new Entry("", line.strip()));
            }
        }
        return new Directive(depth, entries);
    }
}
