package org.anymark.plugins.internal.variables;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.anymark.epa.EventDispatcher;
import org.anymark.site.event.BeforeParsePage;
import org.anymark.site.event.BuildStarted;
import org.anymark.site.event.PagePlugin;
import org.anymark.site.event.PluginInfo;
import org.anymark.site.internal.shared.PlaceholderFiller;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.model.Location;
import org.anymark.site.model.Options;

/**
 * Replaces {@code {{ name }}} in pages, code blocks included. It works before parsing, so that links, headers and
 * search see the values too. Names that it does not know belong to somebody else's templates, and stay.
 */
@PluginInfo(name = Variables.NAME, onByDefault = false)
public final class Variables implements PagePlugin, PlaceholderFiller {
    static final String NAME = "variables";

    private final Map<String, String> environment;
    private final Map<String, String> values = new HashMap<>();
    private final Set<String> collections = new HashSet<>();
    private Placeholders placeholders = new Placeholders(Map.of(), VariableSlips.none());

    public Variables() {
        this(System.getenv());
    }

    Variables(Map<String, String> environment) {
        this.environment = environment;
    }

    @Override
    public void registerHandlers(EventDispatcher events) {
        events.registerForEvent(BuildStarted.class, this::readValues);
        events.registerForEvent(BeforeParsePage.class, event -> placeholders.fillIn(event));
    }

    @Override
    public String fillIn(String markup, Location writtenAt, Consumer<Diagnostic> warnings) {
        return placeholders.fillIn(markup, message -> warnings.accept(writtenAt.warning(NAME, message)));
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
        VariableSlips slips = new VariableSlips(
                Set.copyOf(values.keySet()),
                collections,
                event.site().variables().keySet());
        values.putAll(event.site().variables());
        placeholders = new Placeholders(values, slips);
    }

    private void addExtra(String prefix, Map<?, ?> extra) {
        extra.forEach((key, value) -> {
            if (value instanceof Map<?, ?> nested) {
                collections.add(prefix + key);
                addExtra(prefix + key + ".", nested);
            } else if (value instanceof List) {
                collections.add(prefix + key);
            } else {
                values.put(prefix + key, String.valueOf(value));
            }
        });
    }
}
