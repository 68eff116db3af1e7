package org.anymark.site.internal.builtin;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.epa.EventDispatcher;
import org.anymark.site.event.BeforeParsePage;
import org.anymark.site.event.BuildStarted;
import org.anymark.site.internal.disk.TextFiles;
import org.anymark.site.internal.text.Nearest;
import org.anymark.site.model.Options;

/**
 * Replaces {@code {{ name }}} in pages, code blocks included. It works before parsing, so that links, headers and
 * search see the values too. Names that it does not know belong to somebody else's templates, and stay.
 */
final class Variables extends ParallelPlugin {
    private static final Pattern PLACEHOLDER =
            Pattern.compile("([\\\\$])?\\{\\{ {0,4}([A-Za-z_][\\w.-]{0,100}+) {0,4}}}");

    private final Map<String, String> environment;
    private final Map<String, String> values = new HashMap<>();

    Variables(Map<String, String> environment) {
        this.environment = environment;
    }

    @Override
    public void registerHandlers(EventDispatcher events) {
        events.registerForEvent(BuildStarted.class, this::readValues);
        events.registerForEvent(BeforeParsePage.class, event -> {
            if (growthOf(event.text()) > TextFiles.MAX_BYTES) {
                event.error("the variables would add more than " + (TextFiles.MAX_BYTES >> 20) + " MiB to this page");
                return;
            }
            event.setText(replace(event.text(), (offset, message) -> event.warn(offset, message)));
            for (String key : List.of("title", "description")) {
                if (event.frontMatter().get(key) instanceof String text
                        && text.contains("{{")
                        && growthOf(text) <= TextFiles.MAX_BYTES) {
                    event.setFrontMatter(key, replace(text, (offset, message) -> event.warn(message)));
                }
            }
        });
    }

    private void readValues(BuildStarted event) {
        addExtra("", event.site().extra());
        Options options = event.options();
        for (String name : options.keys()) {
            if (!options.hasSection(name)) {
                values.put(name, options.text(name, ""));
                continue;
            }
            Options source = options.section(name);
            source.allowOnly("env", "default");
            String variable = source.text("env", name);
            // Somebody else's pull request must not be able to print the build machine's secrets.
            String value = event.site().isSafe() ? null : environment.get(variable);
            if (value == null
                    && !source.keys().contains("default")
                    && !event.site().isSafe()) {
                event.error("'" + name + "' needs the environment variable " + variable
                        + ", which is not set; set it, or give a 'default'");
            }
            values.put(name, value != null ? value : source.text("default", ""));
        }
    }

    private void addExtra(String prefix, Map<?, ?> extra) {
        extra.forEach((key, value) -> {
            if (value instanceof Map<?, ?> nested) {
                addExtra(prefix + key + ".", nested);
            } else if (!(value instanceof List)) {
                values.put(prefix + key, String.valueOf(value));
            }
        });
    }

    private long growthOf(String text) {
        return text.contains("{{")
                ? PLACEHOLDER
                        .matcher(text)
                        .results()
                        .mapToLong(
                                found -> values.getOrDefault(found.group(2), "").length())
                        .sum()
                : 0;
    }

    private String replace(String text, BiConsumer<Integer, String> warn) {
        if (!text.contains("{{")) {
            return text;
        }
        Nearest names = new Nearest(values.keySet());
        return PLACEHOLDER.matcher(text).replaceAll(found -> {
            String value = values.get(found.group(2));
            String before = Objects.toString(found.group(1), "");
            if (value == null && before.isEmpty()) {
                names.to(found.group(2))
                        .filter(name -> Math.abs(name.length() - found.group(2).length()) <= 1)
                        .ifPresent(name -> warn.accept(
                                found.start(),
                                "there is no variable '" + found.group(2) + "'" + Nearest.didYouMean(name)));
            }
            if (value == null || before.equals("$")) {
                return Matcher.quoteReplacement(found.group());
            }
            boolean isEscaped = !before.isEmpty();
            return Matcher.quoteReplacement(isEscaped ? found.group().substring(1) : value);
        });
    }
}
