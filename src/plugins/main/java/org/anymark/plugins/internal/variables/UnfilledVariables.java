package org.anymark.plugins.internal.variables;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.engine.CodeRanges;
import org.anymark.engine.LineStarts;
import org.anymark.engine.Position;
import org.anymark.epa.EventDispatcher;
import org.anymark.site.event.AfterParsePage;
import org.anymark.site.event.BeforeParsePage;
import org.anymark.site.event.BuildStarted;
import org.anymark.site.event.PagePlugin;
import org.anymark.site.internal.shared.PlaceholderFiller;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.model.Location;
import org.anymark.site.support.Lazy;

/**
 * Works while the settings list neither {@link Variables} nor the macros. It fills in only what a build tool gave, and
 * reports the other placeholders that the plugin would have filled in. Those in code are taken for another tool's.
 */
public final class UnfilledVariables implements PagePlugin, PlaceholderFiller {
    /** Its warnings have the name of the plugin as their code, as those of any plugin do. */
    private static final String PLUGIN = "variables";

    private static final Pattern PLACEHOLDER =
            Pattern.compile("(?<![\\\\$])\\{\\{\\h{0,40}+([\\w.-]{1,100}+)\\h{0,40}+}}");

    private Placeholders given = new Placeholders(Map.of(), VariableSlips.none());

    @Override
    public void registerHandlers(EventDispatcher events) {
        events.registerForEvent(BuildStarted.class, started -> {
            Map<String, Boolean> listed = started.listedPlugins();
            if (listed.containsKey(PLUGIN) || listed.getOrDefault("macros", false)) {
                return;
            }
            Map<String, String> values = started.site().variables();
            given = new Placeholders(values, new VariableSlips(Set.of(), Set.of(), values.keySet()));
            events.registerForEvent(BeforeParsePage.class, given::fillIn);
            if (!started.site().extra().isEmpty()) {
                events.registerForEvent(AfterParsePage.class, UnfilledVariables::check);
            }
        });
    }

    @Override
    public String fillIn(String markup, Location writtenAt, Consumer<Diagnostic> warnings) {
        return given.fillIn(markup, message -> warnings.accept(writtenAt.warning(PLUGIN, message)));
    }

    private static void check(AfterParsePage event) {
        if (!event.text().contains("{{")) {
            return;
        }
        Lazy<CodeRanges> code = new Lazy<>(() -> event.engine().codeIn(event.text()));
        Set<String> reported = new HashSet<>();
        for (Matcher found = PLACEHOLDER.matcher(event.text()); found.find(); ) {
            String name = found.group(1);
            boolean isUnfilled = hasValue(event.site().extra(), name)
                    && !event.site().variables().containsKey(name);
            if (isUnfilled && !code.get().contains(found.start()) && reported.add(name)) {
                Position at = new LineStarts(event.text()).positionOf(found.start());
                String message = "'" + name
                        + "' is set under 'extra', but this is published as typed; add 'variables' to 'plugins'"
                        + " to fill it in, or 'variables: false' to keep it";
                event.report(event.locate(at.line(), at.column()).warning(PLUGIN, message));
            }
        }
    }

    private static boolean hasValue(Map<String, Object> extra, String dottedName) {
        Object value = extra;
        for (String key : dottedName.split("\\.", -1)) {
            value = value instanceof Map<?, ?> map ? map.get(key) : null;
        }
        return value != null && !(value instanceof Map) && !(value instanceof List);
    }
}
