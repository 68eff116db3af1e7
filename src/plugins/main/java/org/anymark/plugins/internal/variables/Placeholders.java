package org.anymark.plugins.internal.variables;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.site.event.BeforeParsePage;
import org.anymark.site.model.Location;
import org.anymark.site.support.TextFiles;

/** Fills in the {@code {{ name }}} of a page, and reports those that look like slips. */
final class Placeholders {
    private static final Pattern PLACEHOLDER = Pattern.compile(
            "[\\\\$]?\\{\\{\\h{0,40}+([\\p{L}\\p{M}\\p{N}_.-]{1,100}+)\\h{0,40}+(\\|[^{}\\n]{1,100}+)?}}");
    private static final Set<String> OF_BUILD_TOOLS =
            Set.of("project.version", "project.groupId", "project.artifactId");
    private static final int NAME = 1;
    private static final int FILTER = 2;

    private final Map<String, String> values;
    private final VariableSlips slips;

    Placeholders(Map<String, String> values, VariableSlips slips) {
        this.values = values;
        this.slips = slips;
    }

    void fillIn(BeforeParsePage event) {
        List<MatchResult> inText = placeholdersIn(event.text());
        if (growthBy(inText) > TextFiles.MAX_BYTES) {
            event.error("the variables would add more than " + (TextFiles.MAX_BYTES >> 20) + " MiB to this page");
            return;
        }
        if (!inText.isEmpty()) {
            event.setText(replace(
                    event.text(),
                    inText,
                    (offset, message) -> event.report(event.locate(offset).warning(Variables.NAME, message))));
        }
        for (String key : List.of("title", "description", "hero")) {
            event.editFrontMatter(
                    key,
                    text -> fillIn(
                            text,
                            message -> event.report(
                                    Location.startOf(event.locate(0).file()).warning(Variables.NAME, message))));
        }
        for (MatchResult found : inText) {
            if (OF_BUILD_TOOLS.contains(found.group(NAME))
                    && !values.containsKey(found.group(NAME))
                    && found.group().startsWith("{")) {
                event.note(
                        "'" + found.group(NAME)
                                + "' has no value, so it is published as typed; Maven, Gradle and --variable give it one, and 'variables: false' keeps it");
            }
        }
    }

    /** For a short text outside the markup. */
    String fillIn(String text, Consumer<String> warn) {
        List<MatchResult> found = placeholdersIn(text);
        return growthBy(found) > TextFiles.MAX_BYTES
                ? text
                : replace(text, found, (_, message) -> warn.accept(message));
    }

    /** Trying the expression only at braces is many times faster than letting it search. */
    private static List<MatchResult> placeholdersIn(String text) {
        List<MatchResult> found = new ArrayList<>();
        Matcher matcher = PLACEHOLDER.matcher(text);
        for (int braces = text.indexOf("{{"); braces >= 0; braces = text.indexOf("{{", braces + 1)) {
            boolean hasPrefix = braces > 0 && (text.charAt(braces - 1) == '\\' || text.charAt(braces - 1) == '$');
            if (matcher.region(hasPrefix ? braces - 1 : braces, text.length()).lookingAt()) {
                found.add(matcher.toMatchResult());
            }
        }
        return found;
    }

    private long growthBy(List<MatchResult> placeholders) {
        return placeholders.stream()
                .mapToLong(found -> values.getOrDefault(found.group(NAME), "").length())
                .sum();
    }

    private String replace(String text, List<MatchResult> placeholders, BiConsumer<Integer, String> warn) {
        if (placeholders.isEmpty()) {
            return text;
        }
        StringBuilder filled = new StringBuilder(text.length());
        int copied = 0;
        for (MatchResult found : placeholders) {
            filled.append(text.substring(copied, found.start())).append(replacement(found, warn));
            copied = found.end();
        }
        return filled.append(text.substring(copied)).toString();
    }

    private String replacement(MatchResult found, BiConsumer<Integer, String> warn) {
        String written = found.group();
        if (written.startsWith("$")) {
            return written;
        }
        boolean isEscaped = written.startsWith("\\");
        boolean hasFilter = found.group(FILTER) != null;
        String value = values.get(found.group(NAME));
        if (value != null && !hasFilter) {
            return isEscaped ? written.substring(1) : value;
        }
        Optional<String> slip = slips.explain(found.group(NAME), hasFilter);
        if (slip.isPresent() && isEscaped) {
            return written.substring(1);
        }
        slip.ifPresent(message -> warn.accept(found.start(), message));
        return written;
    }
}
