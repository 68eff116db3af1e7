package org.anymark.plugins.internal.variables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.engine.LineStarts;
import org.anymark.engine.Position;
import org.anymark.epa.EventDispatcher;
import org.anymark.site.event.AfterParsePage;
import org.anymark.site.event.BeforeParsePage;
import org.anymark.site.event.BuildStarted;
import org.anymark.site.event.PagePlugin;
import org.anymark.site.support.Tags;

/**
 * Works while the settings list neither {@link Variables} nor the macros. It fills in only what a build tool gave, and
 * reports the other placeholders that the plugin would have filled in. Those in code are taken for another tool's.
 */
public final class UnfilledVariables implements PagePlugin {
    /** Its warnings have the name of the plugin as their code, as those of any plugin do. */
    private static final String PLUGIN = "variables";

    private static final Pattern PLACEHOLDER =
            Pattern.compile("(?<![\\\\$])\\{\\{\\h{0,40}+([\\w.-]{1,100}+)\\h{0,40}+}}");

    @Override
    public void registerHandlers(EventDispatcher events) {
        events.registerForEvent(BuildStarted.class, started -> {
            Map<String, Boolean> listed = started.listedPlugins();
            if (listed.containsKey(PLUGIN) || listed.getOrDefault("macros", false)) {
                return;
            }
            if (!started.site().variables().isEmpty()) {
                Placeholders given = new Placeholders(started.site().variables(), VariableSlips.none());
                events.registerForEvent(BeforeParsePage.class, given::fillIn);
            }
            if (!started.site().extra().isEmpty()) {
                events.registerForEvent(AfterParsePage.class, UnfilledVariables::check);
            }
        });
    }

    private static void check(AfterParsePage event) {
        if (!event.text().contains("{{")) {
            return;
        }
        Map<String, List<Integer>> typed = new HashMap<>();
        for (Matcher found = PLACEHOLDER.matcher(event.text()); found.find(); ) {
            String name = found.group(1);
            if (hasValue(event.site().extra(), name)
                    && !event.site().variables().containsKey(name)) {
                typed.computeIfAbsent(name, _ -> new ArrayList<>()).add(found.start());
            }
        }
        if (typed.isEmpty()) {
            return;
        }
        Map<String, List<Boolean>> inCode = findInCode(event.renderedHtml());
        LineStarts lines = new LineStarts(event.text());
        typed.forEach((name, offsets) -> {
            List<Boolean> uses = inCode.getOrDefault(name, List.of());
            if (Collections.frequency(uses, true) >= offsets.size()) {
                return;
            }
            // One in a link's address is encoded in the HTML, and so is not among the uses.
            int first = uses.contains(false) ? uses.indexOf(false) : uses.size();
            Position at = lines.positionOf(offsets.get(first));
            String message =
                    "'" + name + "' is set under 'extra', but this is published as typed; add 'variables' to 'plugins'"
                            + " to fill it in, or 'variables: false' to keep it";
            event.report(event.locate(at.line(), at.column()).warning(PLUGIN, message));
        });
    }

    /** For each name, whether each of its placeholders in the HTML stands in code. */
    private static Map<String, List<Boolean>> findInCode(String html) {
        Map<String, List<Boolean>> uses = new HashMap<>();
        Tags tags = new Tags(html);
        boolean hasTag = tags.next();
        int openCode = 0;
        for (Matcher found = PLACEHOLDER.matcher(html); found.find(); ) {
            for (; hasTag && tags.start() < found.start(); hasTag = tags.next()) {
                if (tags.is("code") || tags.is("pre") || tags.is("script")) {
                    openCode += tags.isEndTag() ? -1 : 1;
                }
            }
            uses.computeIfAbsent(found.group(1), _ -> new ArrayList<>()).add(openCode > 0);
        }
        return uses;
    }

    private static boolean hasValue(Map<String, Object> extra, String dottedName) {
        Object value = extra;
        for (String key : dottedName.split("\\.", -1)) {
            value = value instanceof Map<?, ?> map ? map.get(key) : null;
        }
        return value != null && !(value instanceof Map) && !(value instanceof List);
    }
}
