package org.anymark.plugins.internal.macros;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.epa.EventDispatcher;
import org.anymark.site.event.BeforeParsePage;
import org.anymark.site.event.BuildStarted;
import org.anymark.site.event.JinjaRules;
import org.anymark.site.event.PagePlugin;
import org.anymark.site.event.PluginInfo;
import org.anymark.site.model.Options;
import org.anymark.site.support.SitePaths;

/** Runs each page's text as a template before it is parsed: in Pebble, or with the option {@code jinja} as MkDocs reads it. */
@PluginInfo(name = "macros", onByDefault = false)
public final class Macros implements PagePlugin {
    private static final Pattern TITLE_HEADER = Pattern.compile("\\A\\s*+# *+([^#\\n].*)");

    private Map<String, Object> shared = Map.of();
    private Optional<JinjaRules> jinja = Optional.empty();
    private boolean runsOnEveryPage = true;

    @Override
    public void registerHandlers(EventDispatcher events) {
        events.registerForEvent(BuildStarted.class, this::readOptions);
        events.registerForEvent(BeforeParsePage.class, this::run);
    }

    private void readOptions(BuildStarted event) {
        Options options = event.options();
        options.allowOnly("jinja", "data", "variables", "every-page");
        if (options.hasSection("jinja") || options.flag("jinja", false)) {
            jinja = Optional.of(jinjaRules(options, event.site().contentFolder()));
        }
        runsOnEveryPage = options.flag("every-page", true);
        shared = new SharedVariables(event).gather(jinja.isPresent());
    }

    private static JinjaRules jinjaRules(Options macros, Path contentFolder) {
        if (!macros.hasSection("jinja")) {
            return new JinjaRules(contentFolder, JinjaRules.Undefined.KEEP, false);
        }
        Options options = macros.section("jinja");
        options.allowOnly("includes", "undefined", "included");
        String undefined = options.text("undefined", "keep");
        if (!List.of("keep", "warn", "empty").contains(undefined)) {
            throw options.locationOf("undefined").failure("wrong-value", "'undefined' must be keep, warn or empty");
        }
        return new JinjaRules(
                options.paths("includes").stream().findFirst().orElse(contentFolder),
                JinjaRules.Undefined.valueOf(undefined.toUpperCase(Locale.ROOT)),
                options.flag("included", false));
    }

    private void run(BeforeParsePage event) {
        if (!runsOn(event.frontMatter())) {
            return;
        }
        if (jinja.isPresent()) {
            event.runAsJinja(variablesOf(event), jinja.get());
            return;
        }
        for (String key : List.of("title", "description")) {
            if (event.frontMatter().get(key) instanceof String text && text.contains("{")) {
                event.runAsTemplate(key, variablesOf(event));
            }
        }
        event.runAsTemplate(variablesOf(event));
    }

    private boolean runsOn(Map<String, Object> frontMatter) {
        // The second is the key of the MkDocs plugin, where "no" is false too.
        String wish = String.valueOf(frontMatter.getOrDefault("macros", frontMatter.get("render_macros")));
        return runsOnEveryPage ? !wish.matches("(?i)false|no|off") : wish.matches("(?i)true|yes|on");
    }

    private Map<String, Object> variablesOf(BeforeParsePage event) {
        Map<String, Object> frontMatter = event.frontMatter();
        Map<String, Object> variables = new HashMap<>(shared);
        variables.putAll(event.copyForTemplate(frontMatter));
        variables.putIfAbsent(
                "page",
                jinja.isPresent()
                        ? pageAsInMkDocs(event)
                        : Map.of("path", event.page().path(), "meta", frontMatter));
        return variables;
    }

    private static Map<String, Object> pageAsInMkDocs(BeforeParsePage event) {
        String path = event.page().path();
        Map<String, Object> page = new TreeMap<>();
        page.put("path", path);
        page.put("meta", event.frontMatter());
        page.put(
                "file",
                new TreeMap<>(Map.of(
                        "src_path", path, "src_uri", path, "name", SitePaths.withoutExtension(SitePaths.name(path)))));
        Matcher header = TITLE_HEADER.matcher(event.text());
        Object title = event.frontMatter().get("title");
        if (title != null) {
            page.put("title", title);
        } else if (header.find() && !header.group(1).contains("page.title")) {
            page.put("title", header.group(1).strip());
        }
        return page;
    }
}
