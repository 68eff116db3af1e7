package org.anymark.core.internal.host;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.model.Location;
import org.anymark.site.model.SiteSettings;
import org.anymark.site.model.Source;

/** Calls the filters, functions and variables of plugins for the templates of one page. */
public final class PluginCalls {

    private final PluginEffects effects;
    private final Extensions extensions;
    private final SiteSettings site;
    private final Source page;

    /** @param effects where what the plugins do goes, which is to the page itself while it is parsed */
    public PluginCalls(PluginEffects effects, Extensions extensions, SiteSettings site, Source page) {

        this.effects = effects;
        this.extensions = extensions;
        this.site = site;
        this.page = page;
    }

    public Extensions extensions() {
        return extensions;
    }

    public Path siteFolder() {
        return site.folder();
    }

    public void report(Diagnostic diagnostic) {
        effects.problems().add(diagnostic);
    }

    public Object filter(String name, Object input, List<Object> arguments) {
        return requireNonNull(extensions.filters().get(name)).apply(input, arguments);
    }

    public Object function(String name, List<Object> arguments, Supplier<Location> caller) {
        return call(requireNonNull(extensions.functions().get(name)), arguments, caller);
    }

    /** The variables that plugins have added, in a new map. */
    public Map<String, Object> variables() {
        Map<String, Object> values = new HashMap<>();
        extensions
                .variables()
                .forEach((name, source) -> values.put(name, call(source, List.of(), source.plugin()::place)));
        return values;
    }

    /** The site's language, for dates, numbers and letter case. */
    public Locale locale() {
        return Locale.forLanguageTag(site.language());
    }

    private Object call(PluginFunction function, List<Object> arguments, Supplier<Location> caller) {
        return function.body().apply(new HostedCall(function, effects, site, page, arguments, caller));
    }
}
