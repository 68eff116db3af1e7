package org.anymark.plugins.internal.jinja;

import java.util.Map;
import org.anymark.epa.EventDispatcher;
import org.anymark.site.event.JinjaRules;
import org.anymark.site.event.PagePlugin;
import org.anymark.site.internal.shared.JinjaRunner;
import org.anymark.site.internal.shared.MarkupFile;
import org.anymark.site.internal.shared.MarkupOutput;

/** Runs a page as Jinja when a plugin asks for that, as {@code macros} does. It hears no event. */
public final class Jinja implements PagePlugin, JinjaRunner {
    @Override
    public void registerHandlers(EventDispatcher events) {}

    @Override
    public MarkupOutput run(MarkupFile page, String path, Map<String, Object> variables, JinjaRules rules, Site site) {
        return new PageRun(page.placeOf(1, 1), site, rules.undefined()).run(page, path, variables);
    }
}
