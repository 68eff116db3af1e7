package org.anymark.core.internal.pipeline.parse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.core.internal.base.data.Toml;
import org.anymark.core.internal.base.data.Value.Table;
import org.anymark.core.internal.base.data.Yaml;
import org.anymark.core.internal.pipeline.configure.MarkupSettings;
import org.anymark.engine.LineStarts;
import org.anymark.site.model.Location;

/**
 * A page's text, split into front matter and markup. Lines of dashes also make rules and headers, so what stands
 * between two of them is front matter only if it looks like keys.
 *
 * @param header the front matter without its fences, or an empty string
 * @param bodyLine the line of the file that the body starts on
 */
record PageText(Path file, String header, boolean isToml, String body, int bodyLine) {
    private static final String YAML_FENCE = "---";
    private static final String TOML_FENCE = "+++";
    private static final char NO_BREAK_SPACE = 0xA0;
    private static final Pattern YAML_KEY =
            Pattern.compile("[ \\t]*+(?:([\\p{L}_$][\\p{L}\\p{N}_. -]*+)|\"[^\"]++\"|'[^']++'):([\\s\\xA0].*+|)");
    private static final Pattern TOML_KEY =
            Pattern.compile("[ \\t]*+(?:(?:([\\w.-]++)|\"[^\"]++\")[ \\t]*+=.*+|\\[\\[?[\\w.-]++]]?\\s*+)");
    private static final Pattern KNOWN_KEY =
            Pattern.compile("\\s*+(?:" + String.join("|", MarkupSettings.FRONT_MATTER_KEYS) + ")\\s*+[:=].*+");

    static PageText split(String text, Path file) {
        PageText plain = new PageText(file, "", false, text, 1);
        int start = 0;
        while (start < text.length() && text.charAt(start) <= ' ') {
            start++;
        }
        boolean isToml = text.startsWith(TOML_FENCE, start);
        if (!isToml && !text.startsWith(YAML_FENCE, start)) {
            return plain;
        }
        // Only the lines of the front matter are cut apart, since a page may be long.
        List<String> lines = new ArrayList<>();
        Iterator<String> unread = text.lines().iterator();
        String fence = isToml ? TOML_FENCE : YAML_FENCE;
        int opening = new LineStarts(text.substring(0, start)).positionOf(start).line() - 1;
        while (lines.size() <= opening) {
            lines.add(unread.next());
        }
        if (!isFence(lines.get(opening), fence)) {
            return plain;
        }
        boolean isClosed = false;
        while (!isClosed && unread.hasNext()) {
            lines.add(unread.next());
            isClosed = closes(lines.get(lines.size() - 1), fence);
        }
        List<String> inside = lines.subList(opening + 1, isClosed ? lines.size() - 1 : lines.size());
        if (!isClosed) {
            if (!inside.isEmpty() && KNOWN_KEY.matcher(inside.get(0)).matches()) {
                throw new Location(file, opening + 1, 1)
                        .failure("syntax", "this front matter is never closed; end it with a line of " + fence);
            }
            return plain;
        }
        if (!looksLikeKeys(inside, isToml ? TOML_KEY : YAML_KEY)) {
            return plain;
        }
        // Blank lines above the fence are kept, so that a mistake in the keys is reported at its line.
        String header = "\n".repeat(opening) + String.join("\n", inside) + "\n";
        int bodyStart = lines.stream().mapToInt(line -> line.length() + 1).sum();
        String body = text.substring(Math.min(bodyStart, text.length()));
        return new PageText(file, header, isToml, body.endsWith("\n") ? body : body + "\n", lines.size() + 1);
    }

    Location bodyStart() {
        return new Location(file, bodyLine, 1);
    }

    /** @param allowsRepeatedKeys whether the last of two equal keys counts, as most YAML readers have it */
    Table frontMatter(boolean allowsRepeatedKeys) {
        Location start = new Location(file, 2, 1);
        if (header.isBlank()) {
            return Table.empty(start);
        }
        if (isToml) {
            return Toml.read(header, start);
        }
        if (allowsRepeatedKeys) {
            return Yaml.readWithRepeatedKeys(header, start);
        }
        return Yaml.read(header, start);
    }

    /** YAML may also end in three dots. */
    private static boolean closes(String line, String fence) {
        return isFence(line, fence) || (fence.equals(YAML_FENCE) && isFence(line, "..."));
    }

    private static boolean isFence(String line, String fence) {
        return line.startsWith(fence)
                && line.substring(fence.length()).replace(NO_BREAK_SPACE, ' ').isBlank();
    }

    private static boolean looksLikeKeys(List<String> lines, Pattern keyPattern) {
        List<String> written = lines.stream().filter(line -> !line.isBlank()).toList();
        List<String> keys = written.stream()
                .filter(line -> !line.stripLeading().startsWith("#"))
                .toList();
        if (keys.isEmpty()) {
            // "# order: 3" is a key that was commented out, where "# Kettles" is a header between two rules.
            return written.isEmpty()
                    || written.stream()
                            .map(line -> line.replaceFirst("^\\s*#+\\s*", ""))
                            .anyMatch(line -> isLowerCaseKey(line, keyPattern));
        }
        if (KNOWN_KEY.matcher(keys.get(0)).matches()) {
            return true;
        }
        if (keyPattern.matcher(keys.get(0)).matches()) {
            boolean hasSeveralKeysDirectlyBelowFence =
                    keys.size() > 1 && !lines.get(0).isBlank();
            return hasSeveralKeysDirectlyBelowFence || isLowerCaseKey(keys.get(0), keyPattern);
        }
        // The first line is no key. A later one that we know, in a block without blank lines, shows that it is a slip.
        return written.size() == lines.size()
                && keys.stream().anyMatch(line -> KNOWN_KEY.matcher(line).matches());
    }

    /** "Part 1: Basics" is a title, and "Note: ..." after a rule is prose. A key in lower case is neither. */
    private static boolean isLowerCaseKey(String line, Pattern keyPattern) {
        Matcher key = keyPattern.matcher(line);
        if (!key.matches()) {
            return false;
        }
        String name = Objects.toString(key.group(1), "");
        return name.equals(name.toLowerCase(Locale.ROOT))
                && !name.strip().contains(" ")
                && name.chars().allMatch(c -> c < 128);
    }
}
